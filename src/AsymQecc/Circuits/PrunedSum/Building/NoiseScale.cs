namespace AsymQecc;

/// <summary>
/// What a model's faults typically cost and how far they reach, from which the pruned sum takes its settings. The
/// constants were tuned on surface and colour codes, against wide gaps, for p from 1e-2 to 1e-6.
/// </summary>
internal sealed class NoiseScale
{
    /// <summary>An event is expected to cost this much less than its share of a fault, so that a run of faults shows as a rise.</summary>
    private const int Discount = Costs.Nat / 10;

    private const int LeastMargin = 2 * Costs.Nat;

    /// <summary>The rise that the first gap allows before a second look.</summary>
    private const int FirstAllowance = 5 * Costs.Nat / 2;

    private const int LeastRound = 12;
    private const int StretchesInRound = 2;
    private const int RoundsInWindow = 2;

    /// <summary>After a dead end, the sum can go back at least so many steps.</summary>
    private const int LeastMemory = 512;

    /// <summary>Where a step has more states on average, a wider gap would only hit the cap.</summary>
    private const int MostStatesForLook = 300;

    private readonly short[] _expectedCosts;

    public NoiseScale(FrontierLayout layout)
    {
        Layout = layout;
        Sources = CenteredSource.AllOf(layout.Model);
        var totals = new double[layout.Model.Detectors];
        var shares = new double[totals.Length];
        foreach (CenteredSource source in Sources)
        {
            foreach ((int[] targets, double probability) in source.Changes)
            {
                ReadOnlySpan<int> detectors = probability > 0 ? Targets.DetectorsAmong(targets) : [];
                double share = detectors.IsEmpty ? 0 : (double)Costs.Of(probability) / detectors.Length;
                foreach (int detector in detectors)
                {
                    totals[detector] += probability;
                    shares[detector] += probability * share;
                }
            }
        }

        _expectedCosts =
        [
            .. totals.Zip(shares, (total, share) => total > 0 ? Costs.Shortened((share / total) - Discount) : (short)0),
        ];
        HasHeralds = Sources.Any(source => IsHeralded(source, totals));

        int eventCost = (int)
            totals.Where(total => total > 0).Select(total => Costs.Of(Math.Min(1, total))).DefaultIfEmpty().Average();

        // Most detectors stay open for about a round.
        int[] waits =
        [
            .. Enumerable.Range(0, layout.Steps).Select(step => StepsOpen(layout, step)).OrderBy(wait => wait),
        ];
        int round = Math.Max(LeastRound, waits[waits.Length * 3 / 4]);
        Stride = round / StretchesInRound;
        int window = RoundsInWindow * StretchesInRound;
        Settings = new(
            Checkpoints: 1 << Bits.Length((ulong)Math.Max(LeastMemory / Stride, 2 * window)),
            window,
            Margin: Math.Max(LeastMargin, eventCost - LeastMargin),
            MostWork: MostStatesForLook * RoundsInWindow * round,
            eventCost
        );
    }

    public FrontierLayout Layout { get; }

    /// <summary>Those of the layout's model, with the probabilities that it had when this was made.</summary>
    public CenteredSource[] Sources { get; }

    /// <summary>The steps of a stretch.</summary>
    public int Stride { get; }

    public LookSettings Settings { get; }

    public bool HasHeralds { get; }

    /// <summary>The gap to begin with, if the user has not chosen one.</summary>
    public int FirstGap => Settings.Margin + FirstAllowance;

    /// <summary>What an event there usually adds to the cost of a shot: its share of the fault that causes it.</summary>
    public short ExpectedCostOf(int detector) => _expectedCosts[detector];

    /// <summary>A herald is a detector that every fault of one source flips, and no other fault.</summary>
    private static bool IsHeralded(CenteredSource source, double[] totals)
    {
        double total = source.Changes.Sum(change => change.Probability);
        bool IsHerald(int detector) =>
            totals[detector] == total && source.Changes.All(change => Targets.Has(change.Targets, detector));
        return source.Changes is [var first, _, ..] && Targets.DetectorsAmong(first.Targets).ToArray().Any(IsHerald);
    }

    private static int StepsOpen(FrontierLayout layout, int step) =>
        layout.ReadsOf(step).Detector is >= 0 and var detector ? step - layout.OpeningStepOf(detector) : 0;
}
