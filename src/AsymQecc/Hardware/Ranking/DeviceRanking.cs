namespace AsymQecc;

/// <summary>Which codes do best on a device, by whole designed experiments.</summary>
public sealed record DeviceRanking
{
    internal DeviceRanking() { }

    /// <summary>The best few, and the best of each family, designed with full effort. The best is first.</summary>
    public IReadOnlyList<RankedDesign> Finalists { get; internal init; } = [];

    /// <summary>The others, whose designs and rates are rough.</summary>
    public IReadOnlyList<RankedDesign> ScreenedOut { get; internal init; } = [];

    /// <summary>What the ranking means, in a sentence or two.</summary>
    public string Verdict { get; internal init; } = "";

    /// <summary>A sentence for each code that was left out because of one of your own, or as one that does not fit.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];
}

/// <summary>A code, with the experiments that were designed for it.</summary>
public sealed record RankedDesign
{
    internal RankedDesign(DeviceCandidate candidate, int steps, ExperimentDesign design) =>
        (Candidate, Steps, Design) = (candidate, steps, design);

    /// <summary>For a person, as in "surface-3" or "[[9,1]] (1,1)".</summary>
    public string Name => Candidate.Name;

    /// <summary>The code.</summary>
    public StabilizerCode Code => Candidate.Code;

    /// <summary>How many changes its search tried. A code with many gates gets fewer.</summary>
    public int Steps { get; }

    /// <summary>Its experiments, and how well they do.</summary>
    public ExperimentDesign Design { get; }

    internal DeviceCandidate Candidate { get; }
}
