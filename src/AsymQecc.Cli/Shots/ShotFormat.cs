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

/// <summary>Whether the first bit of a shot is written first or last.</summary>
internal enum BitOrder
{
    Little,
    Big,
}

internal enum BitKind
{
    Results,
    Events,
    Sweeps,
    Observables,
}

/// <summary>What the bits of an incoming shot are.</summary>
/// <param name="Kind">What its own bits are.</param>
/// <param name="Own">How many of those it has.</param>
/// <param name="Observables">How many observables the experiment has.</param>
internal sealed record ShotShape(BitKind Kind, int Own, int Observables = 0)
{
    /// <summary>Whether the observables follow its own bits.</summary>
    public bool HasAppended { get; init; }

    /// <summary>Null if the user has not said.</summary>
    public BitOrder? Order { get; init; }

    /// <summary>That of the kit which wrote the file, as far as the file shows.</summary>
    public BitOrder UsualOrder { get; init; }

    public int Bits => Own + (HasAppended ? Observables : 0);

    public int Bytes => AsymQecc.Bits.BytesFor(Bits);

    public string Noun =>
        Kind switch
        {
            BitKind.Results => "measurement results",
            BitKind.Events => "detectors",
            BitKind.Sweeps => "sweep bits",
            _ => "observables",
        };

    public static ShotShape Of(FoldedModel folded) =>
        folded.Results is { } results
            ? new(BitKind.Results, results, folded.Observables)
            : new(BitKind.Events, folded.Detectors, folded.Observables);

    public override string ToString() => $"{Own} {Noun}" + (HasAppended ? $" and {Observables} observables" : "");
}
