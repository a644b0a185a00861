namespace AsymQecc;

/// <summary>
/// Compiles a Stim circuit or detector error model into a decoder of constant tables. The type gets <c>Decode</c> for
/// detection events, <c>CreateStream</c>, and for a circuit <c>Read</c>, which takes its raw results.
/// </summary>
/// <param name="file">A <c>.stim</c> or <c>.dem</c> file among the project's <c>AdditionalFiles</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class CircuitDecoderAttribute(string file) : Attribute
{
    /// <summary>The file's name, or its path from the project's folder.</summary>
    public string File { get; } = file;

    /// <summary>
    /// At first, explanations that are less likely than the best by more than e to this power are dropped. The decoder
    /// goes back with a wider gap where a shot calls for it. More is slower, and makes the confidence more exact. Left
    /// out, it is chosen from the noise, although this property then reads 10.
    /// </summary>
    public double Gap { get; set; } = 10;
}
