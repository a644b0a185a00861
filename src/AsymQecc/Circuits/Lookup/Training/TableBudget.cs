namespace AsymQecc;

/// <summary>
/// What the tables may take: bytes, and work for training and rating them. Work is counted and not timed, so that every
/// machine builds the same tables.
/// </summary>
/// <param name="bytes">For the entries.</param>
/// <param name="work">In products of single precision.</param>
/// <param name="mostBeliefs">As many as an entry can name.</param>
internal sealed class TableBudget(long bytes, double work, int mostBeliefs)
{
    /// <summary>All sweeps together cost as much as so many over the full tables.</summary>
    public const double Sweeps = 6;

    /// <summary>A longer loop is trained as if it had so many turns, so it gets the same tables however long it is.</summary>
    public const int MostTrainedTurns = 16;

    /// <summary>Rating such a loop takes about so many turns, until it has settled.</summary>
    private const int TurnsToSettle = 24;

    // Beyond the faults, in products: for copying and searching a cell, choosing an entry, and keeping a belief's state.
    private const double WorkOfCell = 12;
    private const double WorkOfEntry = 6000;
    private const double WorkOfState = 800;

    public int MostBeliefs => mostBeliefs;

    public Usage UsageOfOne(BeliefSet set) =>
        new(
            set.Readers.Sum(step => (double)(sizeof(uint) << step.Shape.Events)) / bytes,
            set.Readers.Sum(WorkOfRow) / work
        );

    public Usage UsageOf(IEnumerable<BeliefSet> sets) =>
        sets.Aggregate(default(Usage), (sum, set) => sum + (set.Beliefs.Count * UsageOfOne(set)));

    public double ShareOf(IEnumerable<BeliefSet> sets) => UsageOf(sets).Share;

    /// <summary>Of one belief, as a share of the budget.</summary>
    public double PriceOf(BeliefSet set) => UsageOfOne(set).Share;

    public static double WorkOfRow(TrainedStep step)
    {
        StepShape shape = step.Shape;
        double oneWay = step.Noise.Work + (WorkOfCell * (1 << shape.CellBits));
        double sweep =
            (2 * oneWay)
            + (WorkOfEntry * (1 << shape.Events))
            + (WorkOfState * (1 << shape.BitsBefore))
            + step.WorkOfTerms;

        // Rating goes one way, in double precision.
        return (Sweeps * sweep) + (2 * oneWay * (step.Visits < MostTrainedTurns ? step.Visits : TurnsToSettle));
    }

    /// <summary>Shares of the two budgets.</summary>
    public readonly record struct Usage(double Bytes, double Work)
    {
        public double Share => Math.Max(Bytes, Work);

        public static Usage operator +(Usage a, Usage b) => new(a.Bytes + b.Bytes, a.Work + b.Work);

        public static Usage operator *(int count, Usage each) => new(count * each.Bytes, count * each.Work);
    }
}
