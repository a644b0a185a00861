namespace AsymQecc;

/// <summary>
/// Compiles a narrow Stim circuit or detector error model into a table with one load for each round. The type gets
/// <c>Decode</c> and <c>DecodeBatch</c> for detection events, <c>CreateStream</c>, the exact <c>FailureRate</c>, and for a
/// circuit <c>Read</c> and <c>ReadBatch</c>, which take its raw results.
/// </summary>
/// <param name="file">A <c>.stim</c> or <c>.dem</c> file among the project's <c>AdditionalFiles</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class LookupDecoderAttribute(string file) : Attribute
{
    /// <summary>The file's name, or its path from the project's folder.</summary>
    public string File { get; } = file;

    /// <summary>
    /// The most that the tables may have, from 1 to 16,384. Larger ones fail less often. Above the default, the build takes
    /// longer in proportion.
    /// </summary>
    public int MaxKilobytes { get; set; } = LookupCompiler.DefaultKilobytes;
}
