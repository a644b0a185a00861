namespace AsymQecc;

/// <summary>Tries the usual mistakes in reading shots on a sample of them.</summary>
internal sealed class Misreadings(FoldedModel folded, bool areResults, ShotOrigin origin)
{
    public ShotSample Sample { get; } = new();

    /// <summary>The remedy, if no sweep bits were given, and some of these targets depend on them.</summary>
    public string? MissingSweeps(IEnumerable<int> targets)
    {
        HashSet<int> swept = [.. folded.Rules.Where(rule => rule.Sweeps.Length > 0).Select(rule => rule.Target)];
        bool IsSwept(int target) =>
            swept.Contains(target < Targets.FirstObservable ? folded.InShortened(target) : target);
        return areResults && Sample.Sweeps.Length == 0 && swept.Count > 0 && targets.Any(IsSwept)
            ? $"Its {folded.SweepBits} sweep bits were taken as 0: {origin.GiveSweeps}."
            : null;
    }

    private RoughCost Costs => field ??= new(folded);

    public SampleReading Read(Rows shots) => new(areResults ? folded : folded.ForEvents, Costs, shots, Sample.Sweeps);

    /// <summary>The other way of reading the sample that beats the given way most, if any does with so much evidence.</summary>
    public Suspect? BetterThan(SampleReading given, double evidence)
    {
        SampleReading best = given;
        Suspect? found = null;
        foreach (Suspect suspect in origin.Suspects)
        {
            if (Sample.Reread(suspect.Kind) is { } shots && Read(shots) is var other && other.Beats(best, evidence))
            {
                best = other;
                found = suspect;
            }
        }

        return found;
    }
}
