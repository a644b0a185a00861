namespace AsymQecc.Cli;

/// <summary>Stim's six formats, and two more that are only read.</summary>
internal enum ShotFormat
{
    Text,
    Binary,
    RunLengths,
    Transposed,
    Hits,
    Named,
    NumPy,
    Counts,
}

internal static class ShotFormats
{
    public static (string Word, ShotFormat Format)[] OfStim { get; } =
    [
        ("01", ShotFormat.Text),
        ("b8", ShotFormat.Binary),
        ("r8", ShotFormat.RunLengths),
        ("ptb64", ShotFormat.Transposed),
        ("hits", ShotFormat.Hits),
        ("dets", ShotFormat.Named),
    ];

    public static (string Word, ShotFormat Format)[] All { get; } =
    [.. OfStim, ("npy", ShotFormat.NumPy), ("counts", ShotFormat.Counts)];

    public static string Word(this ShotFormat format) => All.First(each => each.Format == format).Word;

    public static bool IsBinary(this ShotFormat format) =>
        format is ShotFormat.Binary or ShotFormat.RunLengths or ShotFormat.Transposed;
}

/// <summary>What the bits of an incoming shot are.</summary>
/// <param name="Own">How many detection events, or measurement results, it has.</param>
/// <param name="Observables">How many observables the experiment has.</param>
/// <param name="AreResults">Whether they are measurement results.</param>
/// <param name="HasAppended">Whether the observables follow them.</param>
internal sealed record ShotShape(int Own, int Observables, bool AreResults, bool HasAppended)
{
    public int Bits => Own + (HasAppended ? Observables : 0);

    public int Bytes => AsymQecc.Bits.BytesFor(Bits);

    public override string ToString() =>
        $"{Own} {(AreResults ? "measurement results" : "detectors")}"
        + (HasAppended ? $" and {Observables} observables" : "");
}
