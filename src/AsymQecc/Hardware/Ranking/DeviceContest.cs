namespace AsymQecc;

/// <summary>Gives every candidate a little effort, the better ones more, and the best few all that <c>design</c> would.</summary>
internal sealed class DeviceContest(Device device, int rounds, int steps, int seed, ParallelOptions parallel)
{
    private const double FirstEffort = 0.03;
    private const double SecondEffort = 0.15;
    private const int Semifinalists = 5;
    private const int Finalists = 3;

    /// <summary>A step's time grows with the square of a round's gates. Past so many, a code gets fewer steps.</summary>
    private const double GatesOfFullEffort = 40;

    private readonly Dictionary<DeviceCandidate, double> _sharesOfSteps = [];
    private long _done;

    /// <returns>The finalists and the others, each with the best first.</returns>
    public (RankedDesign[] Finalists, RankedDesign[] Others) Run(
        DeviceCandidate[] candidates,
        IProgress<long>? progress
    )
    {
        foreach (DeviceCandidate candidate in candidates)
        {
            double gates = LightGenerators
                .Of(candidate.Code, parallel.CancellationToken)
                .Basis.Sum(check => check.Weight);
            _sharesOfSteps[candidate] = Math.Min(1, GatesOfFullEffort * GatesOfFullEffort / (gates * gates));
        }

        RankedDesign[] Rate(IEnumerable<DeviceCandidate> some, double effort, int ownSeed) =>
            [
                .. some.Select(candidate => Enter(candidate, effort, ownSeed, progress))
                    .OrderBy(entrant => entrant.Design.Rate),
            ];

        // The screening has other samples than the final rating, so luck in the one does not flatter the other.
        RankedDesign[] first = Rate(candidates, FirstEffort, seed ^ 1);
        RankedDesign[] second = Rate(Best(first, Semifinalists), SecondEffort, seed ^ 2);
        RankedDesign[] last = Rate(Best(second, Finalists), effort: 1, seed);
        return (
            last,
            [
                .. last.Concat(second)
                    .Concat(first)
                    .GroupBy(entrant => entrant.Candidate, (_, same) => same.First())
                    .Skip(last.Length)
                    .OrderBy(entrant => entrant.Design.Rate),
            ]
        );
    }

    private RankedDesign Enter(DeviceCandidate candidate, double effort, int ownSeed, IProgress<long>? progress)
    {
        int ownSteps = (int)(effort * steps * _sharesOfSteps[candidate]);
        ExperimentDesign design = ExperimentDesigner.Design(
            candidate.Code,
            device,
            rounds,
            ownSteps,
            ownSeed,
            effort,
            parallel,
            progress: null
        );
        progress?.Report(++_done);
        return new(candidate, ownSteps, design);
    }

    private static IEnumerable<DeviceCandidate> Best(RankedDesign[] ranked, int count)
    {
        IEnumerable<DeviceCandidate> candidates = ranked.Select(entrant => entrant.Candidate);
        return candidates
            .Take(count)
            .Union(
                candidates
                    .Where(candidate => candidate.Family != CodeFamily.None)
                    .GroupBy(candidate => candidate.Family, (_, same) => same.First())
            );
    }
}
