namespace AsymQecc;

/// <summary>What became of some shots whose right answers are known.</summary>
public sealed record DecodeReport
{
    internal DecodeReport() { }

    /// <summary>How many there were, with those that were discarded.</summary>
    public long Shots { get; internal init; }

    /// <summary>How many of those that were kept got a wrong answer.</summary>
    public long Failures { get; internal init; }

    /// <summary>How many were left out, since their confidence was too low or a post-selected detector fired.</summary>
    public long Discarded { get; internal init; }

    /// <summary>The lower end of the 95% Wilson interval for the failure rate, among the shots that were kept.</summary>
    public double Low => Shots == Discarded ? 0 : Wilson.Low(Failures, Shots - Discarded, Wilson.Quantile95);

    /// <summary>Its upper end.</summary>
    public double High => Wilson.High(Failures, Shots - Discarded, Wilson.Quantile95);

    /// <summary>How many the noise cannot explain. They were not corrected.</summary>
    public long Unexplained { get; internal init; }

    /// <summary>How many had too many explanations, and were decoded with a smaller gap.</summary>
    public long Capped { get; internal init; }

    /// <summary>The share of the detectors that fired.</summary>
    public double EventRate { get; internal init; }

    /// <summary>The share that the noise gives.</summary>
    public double ExpectedEventRate { get; internal init; }

    /// <summary>Sentences on what looks wrong, such as shots that would fit better in the other bit order.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];
}
