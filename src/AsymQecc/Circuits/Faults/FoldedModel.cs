namespace AsymQecc;

/// <summary>
/// A stretch of a loop that stands for many. The faults that begin in it, at their lowest detector, come
/// <paramref name="Count"/> more times, and all later ones move on to make way. Around it, as far as a fault reaches,
/// the model repeats with the same period.
/// </summary>
/// <param name="First">Its first detector.</param>
/// <param name="Period">How many detectors it has.</param>
/// <param name="Count">How many periods are left out.</param>
internal readonly record struct Fold(int First, int Period, int Count);

/// <summary>Adds some results to a detector or an observable.</summary>
/// <param name="Target">Which.</param>
/// <param name="Results">How many results there have been.</param>
/// <param name="ResultsBack">Counted back from the latest, which is 1.</param>
internal sealed record ResultRule(int Target, int Results, int[] ResultsBack)
{
    /// <summary>Whether it adds 1 too, so that the target is 0 without noise.</summary>
    public bool IsInverted { get; init; }

    /// <summary>The sweep bits that it adds, for the same reason.</summary>
    public int[] Sweeps { get; init; } = [];
}

/// <summary>
/// What a decoder must know of a circuit or a detector error model: its faults, with long loops folded, and for a circuit
/// the rules that turn results into detectors and observables.
/// </summary>
/// <param name="Shortened">Its faults, with the middle of each long loop left out.</param>
/// <param name="Folds">What is left out, in rising order.</param>
internal sealed record FoldedModel(FaultModel Shortened, IReadOnlyList<Fold> Folds)
{
    private readonly int _foldedDetectors = Folds.Sum(fold => fold.Period * fold.Count);

    public int Detectors => Shortened.Detectors + _foldedDetectors;

    public int Observables => Shortened.Observables;

    /// <summary>How many a circuit gives in all; null for a model.</summary>
    public int? Results { get; init; }

    public int SweepBits { get; init; }

    /// <summary>One more than the highest qubit that a circuit names.</summary>
    public int Qubits { get; init; }

    public bool IsCircuit => Results is not null;

    /// <summary>The bits of a shot as users have it: a circuit's results, or a model's detection events.</summary>
    public int ShotBits => Results ?? Detectors;

    /// <summary>If the circuit's detectors miss some heralds, the model whose <see cref="HeraldDetectors"/> do not.</summary>
    public Lazy<FoldedModel>? WithHeralds { get; init; }

    /// <summary>Gives the numbers that some of its detectors have there.</summary>
    public Func<HashSet<int>, IEnumerable<int>>? NumbersWithHeralds { get; init; }

    /// <summary>What to decode raw results with, since they hold every herald.</summary>
    public FoldedModel ForResults => WithHeralds?.Value ?? this;

    /// <summary>The same faults, for shots that are given as detection events.</summary>
    public FoldedModel ForEvents =>
        this with
        {
            Results = null,
            SweepBits = 0,
            Rules = [],
            RuleLoops = [],
            WithHeralds = null,
            LineOfPauliTerm = null,
        };

    /// <summary>In the order of time, for the shortened circuit.</summary>
    public IReadOnlyList<ResultRule> Rules { get; init; } = [];

    /// <summary>The loops among the rules that have no detector, and so no fold.</summary>
    public IReadOnlyList<Loop> RuleLoops { get; init; } = [];

    /// <summary>Where a channel's errors are taken as independent, though they exclude each other. All else is exact.</summary>
    public int? ApproximatedLine { get; init; }

    /// <summary>A sentence that says so.</summary>
    public string? Approximation =>
        ApproximatedLine is { } line
            ? Invariant(
                $"The errors at line {line} exclude each other, but they are repeated without a detector, and are taken as independent. So confidences and rates are approximate."
            )
            : null;

    /// <summary>Where an observable takes in an operator that is not measured, so that results cannot give its value.</summary>
    public int? LineOfPauliTerm { get; init; }

    /// <summary>How a circuit's faults came about; null for a model.</summary>
    public MergedFaults? Merged { get; init; }

    /// <summary>Names a fault that flips these targets of the shortened model.</summary>
    public string Describe(int[] targets) =>
        Merged?.Describe(targets) ?? $"the error {string.Join(" ", targets.Select(Targets.Name))}";

    /// <summary>Whether a file's name is that of a circuit or of a model; null for neither.</summary>
    public static bool? IsCircuitName(string path) =>
        path.EndsWith(".stim", StringComparison.OrdinalIgnoreCase) ? true
        : path.EndsWith(".dem", StringComparison.OrdinalIgnoreCase) ? false
        : null;

    /// <summary>Reads a circuit, or else a detector error model.</summary>
    /// <exception cref="FormatException">The text has a fault, at the line that the message gives.</exception>
    /// <exception cref="CostLimitException">It is past a limit.</exception>
    public static FoldedModel Read(TextReader text, bool isCircuit, CancellationToken cancellation) =>
        isCircuit
            ? CheckedWalk.Run(CircuitReader.Read(text, cancellation), cancellation)
            : new ModelReader(text, folds: true, cancellation).Read();

    /// <summary>Itself, if its shots can be decoded. A circuit without detectors still has observables to read.</summary>
    /// <exception cref="FormatException">They cannot.</exception>
    public FoldedModel RequireDecodable() =>
        this switch
        {
            { LineOfPauliTerm: { } line } => throw LineErrors.Fault(
                line,
                "an observable takes in an operator that is not measured, so no results can give its value; measure it, or decode the circuit's error model"
            ),
            { Results: null, Detectors: 0 } => throw new FormatException(
                "It has no detectors, so there is nothing to decode."
            ),
            { Results: not null, Observables: 0 } => throw new FormatException(
                "It has no OBSERVABLE_INCLUDE, so there is nothing to decode."
            ),
            { Results: 0 } => throw new FormatException("It measures nothing, so there is nothing to decode."),
            _ => this,
        };

    public static InvalidOperationException NoResults() =>
        new("An error model has no measurement results; give its detection events.");

    /// <exception cref="CostLimitException">An answer does not fit 64 bits.</exception>
    public void RequireOneWordOfObservables()
    {
        if (Observables > 64)
        {
            throw new CostLimitException(
                $"It has {Observables} observables, but a compiled decoder returns at most 64; split it, or decode batches with NoisyCircuit or 'asymqecc decode'."
            );
        }
    }

    /// <summary>The detector of the shortened model that stands for one of a whole shot.</summary>
    public int InShortened(int detector)
    {
        for (int i = 0; i < Folds.Count && detector >= Folds[i].First; i++)
        {
            (int first, int period, int count) = Folds[i];
            detector -= period * Math.Min(count, (detector - first) / period);
        }

        return detector;
    }

    /// <summary>The model with every loop written out, or null if that would pass the limits on a model.</summary>
    public FaultModel? Unrolled()
    {
        if (Folds.Count == 0)
        {
            return Shortened;
        }

        if (
            Detectors - 1 > ModelLimits.MaxIndex
            || Shortened.Sources.Sum(source => (1.0 + source.Targets.Length) * Copies(source).Count)
                > ModelLimits.MaxSize
        )
        {
            return null;
        }

        var whole = new FaultModel { Detectors = Detectors, Observables = Observables };
        foreach (FaultSource source in Shortened.Sources)
        {
            (int shift, int period, int count) = Copies(source);
            for (int copy = 0; copy < count; copy++)
            {
                whole.Add(source, shift + (copy * period));
            }
        }

        return whole;
    }

    /// <summary>Where a source of the shortened model first comes in the whole one, and then how far apart and how often.</summary>
    public (int Shift, int Period, int Count) Copies(FaultSource source)
    {
        if (Folds.Count == 0)
        {
            return (0, 0, 1);
        }

        int first = source.Detectors is [var lowest, ..] ? lowest : -1;
        int shift = 0;
        foreach (Fold fold in Folds.TakeWhile(fold => fold.First <= first))
        {
            if (first < fold.First + fold.Period)
            {
                return (shift, fold.Period, 1 + fold.Count);
            }

            shift += fold.Period * fold.Count;
        }

        return (shift, 0, 1);
    }
}
