namespace AsymQecc;

/// <summary>
/// Verifies a code of your own at compile time, and gives this partial type its decoder and error rates as static
/// members.
/// </summary>
/// <param name="generators">
/// One generator in each string, such as <c>"XZZXI"</c>, <c>"-X0*Z2"</c> or <c>"10010|01100"</c>.
/// </param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class StabilizerCodeAttribute(params string[] generators) : CodeAttribute
{
    /// <summary>The generators as they were written.</summary>
    public IReadOnlyList<string> Generators { get; } = generators;

    /// <summary>
    /// An <c>AdditionalFiles</c> item to read instead of inline generators: its name, or the end of its path.
    /// </summary>
    public string? File { get; set; }

    /// <summary>
    /// With <see cref="HzFile"/>, in place of other generators: the X checks of a CSS code, with a bit for each qubit.
    /// </summary>
    public string? HxFile { get; set; }

    /// <summary>With <see cref="HxFile"/>: the Z checks.</summary>
    public string? HzFile { get; set; }

    /// <summary>
    /// The order of the columns, where generators are rows of bits. By default a header says, or else X comes first.
    /// </summary>
    public MatrixLayout Layout { get; set; }

    /// <summary>
    /// How many errors of any type the code is claimed to correct. Left out, it is the largest number that holds.
    /// </summary>
    public int TG { get; set; }

    /// <summary>
    /// How many further errors of the prevalent type it is claimed to correct. Left out, it is the largest number that
    /// holds.
    /// </summary>
    public int TZ { get; set; }
}
