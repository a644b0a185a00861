namespace AsymQecc;

/// <summary>Tries the usual mistakes in reading shots on a sample of them.</summary>
internal sealed class Misreadings(FoldedModel folded, bool areResults, ShotOrigin origin)
{
    public ShotOrigin Origin => origin;

    public ShotSample Sample { get; } = new();

    public string? MissingSweeps =>
        areResults && folded.SweepBits > 0 && Sample.Sweeps.Length == 0
            ? $"Its {folded.SweepBits} sweep bits were taken as 0: {origin.GiveSweeps}."
            : null;

    private RoughCost Costs => field ??= new(folded);

    public SampleReading Read(Rows shots) => new(areResults ? folded : folded.ForEvents, Costs, shots, Sample.Sweeps);

    /// <summary>The remedy for another way of reading the sample, if one beats the given way.</summary>
    public string? BetterThan(SampleReading given)
    {
        SampleReading best = given;
        string? remedy = null;
        foreach (Suspect suspect in origin.Suspects)
        {
            if (Sample.Reread(suspect.Kind) is { } shots && Read(shots) is var other && other.Beats(best))
            {
                best = other;
                remedy = suspect.Remedy;
            }
        }

        return remedy;
    }
}
