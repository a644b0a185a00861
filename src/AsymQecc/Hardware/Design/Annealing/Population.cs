namespace AsymQecc;

/// <summary>Plans that are annealed side by side. Each has its own random numbers, so the threads do not matter.</summary>
internal sealed class Population(int count, int seed, ParallelOptions parallel)
{
    private readonly Pool<ConfusionScorer> _scorers = new(() => new());
    private readonly SeededRandom[] _randoms =
    [
        .. Enumerable.Range(0, count).Select(member => new SeededRandom(seed, member)),
    ];

    public delegate ScoredPlan Successor(int member, ConfusionScorer scorer, SeededRandom random);

    public ScoredPlan[] Members { get; } = new ScoredPlan[count];

    public void Replace(Successor next) => Parallel.For(0, count, parallel, member =>
        {
            using Pool<ConfusionScorer>.Lease scorer = _scorers.Rent();
            Members[member] = next(member, scorer.Workspace, _randoms[member]);
        });
}
