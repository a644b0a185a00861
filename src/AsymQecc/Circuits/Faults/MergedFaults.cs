namespace AsymQecc;

/// <summary>Some sources of a walk that stand for further turns of a loop.</summary>
/// <param name="FirstSource">The first of them.</param>
/// <param name="EndSource">The one after the last.</param>
/// <param name="Count">How many more times they come.</param>
internal readonly record struct RepeatedSources(int FirstSource, int EndSource, int Count)
{
    public IEnumerable<int> Indexes => Enumerable.Range(FirstSource, EndSource - FirstSource);
}

/// <summary>
/// Turns a circuit's faults into independent ones, one for each effect. That is exact where <see cref="IndependentErrors"/>
/// knows how. Other faults that exclude each other are taken as independent if they are rare, which is right to first
/// order, and else they stay one source.
/// </summary>
internal sealed class MergedFaults
{
    /// <summary>Taken as independent, two of a source's faults may coincide at most this often.</summary>
    private const double MaxCoincidence = 0.01;

    private readonly FaultModel _raw;
    private readonly int _shift;
    private readonly IndependentFaults<int[]> _merged = new(new SequenceComparer<int>());
    private readonly List<List<(int[] Targets, double Probability)>> _exclusive = [];

    /// <summary>How often a source comes, if it lies in loops without detectors.</summary>
    private readonly Dictionary<int, long> _times = [];

    /// <param name="raw">From a walk.</param>
    /// <param name="shift">What to add to the number of each detector.</param>
    /// <param name="idleLoops">Their turns have the very same faults.</param>
    /// <param name="folds">The turns of these have the same faults on later detectors.</param>
    public MergedFaults(
        FaultModel raw,
        int shift,
        IEnumerable<RepeatedSources> idleLoops,
        IEnumerable<RepeatedSources> folds
    )
    {
        (_raw, _shift) = (raw, shift);
        foreach (RepeatedSources loop in idleLoops)
        {
            foreach (int source in loop.Indexes)
            {
                _times[source] = (long)Math.Min(TimesOf(source) * (1.0 + loop.Count), 1L << 62);
            }
        }

        for (int source = raw.SourceCount - 1; source >= 0; source--)
        {
            Add(source);
        }

        foreach (RepeatedSources fold in folds)
        {
            RepeatUndetected(fold);
        }
    }

    /// <summary>The line of a channel that mixes more than wholly, so that no independent faults come near it.</summary>
    public int? OvermixingLine { get; private set; }

    /// <summary>The sources before they were merged: where each lies, how often it comes, and how far to move its detectors.</summary>
    public IEnumerable<(FaultSource Source, FaultLocation Location, long Times, int Shift)> Origins =>
        _raw.Sources.Select(source => (source, _raw.LocationOf(source), TimesOf(source.Index), _shift));

    public FaultModel ToModel()
    {
        var model = new FaultModel { Detectors = _raw.Detectors + _shift, Observables = _raw.Observables };
        foreach ((int[] targets, double probability) in _merged.Merged.Where(fault => fault.Probability > 0))
        {
            model.BeginSource();
            model.Add(probability, targets, _shift);
        }

        foreach (List<(int[] Targets, double Probability)> faults in _exclusive)
        {
            model.BeginSource();
            faults.ForEach(fault => model.Add(fault.Probability, fault.Targets, _shift));
        }

        return model;
    }

    /// <summary>Names the likeliest of the circuit's faults that flip these targets.</summary>
    public string Describe(int[] targets)
    {
        int[] unshifted = [.. targets.Select(target => Targets.Shifted(target, -_shift))];
        (FaultSource source, int index) = _raw
            .Sources.SelectMany(source => Enumerable.Range(0, source.Count).Select(index => (source, index)))
            .Where(each => each.source[each.index].Targets.SequenceEqual(unshifted))
            .OrderBy(each => each.source[each.index].Probability)
            .Last();
        return _raw.LocationOf(source).Describe(index);
    }

    private long TimesOf(int source) => _times.TryGetValue(source, out long times) ? times : 1;

    private void Add(int source)
    {
        (List<(int[] Targets, double Probability)> faults, bool areIndependent) = FaultsOf(source);
        if (areIndependent)
        {
            faults.ForEach(fault => _merged.Add(fault.Targets, fault.Probability));
            return;
        }

        _exclusive.Add(faults);
        if (faults.Sum(fault => fault.Probability) > faults.Count / (faults.Count + 1.0))
        {
            OvermixingLine ??= _raw.LocationOf(_raw.SourceAt(source)).Instruction.Line;
        }
    }

    /// <summary>Faults without a detector have no place in a fold, so their further repetitions are added here.</summary>
    private void RepeatUndetected(RepeatedSources fold)
    {
        IEnumerable<(int[] Targets, double Probability)> independent = fold
            .Indexes.Select(FaultsOf)
            .Where(source => source.AreIndependent)
            .SelectMany(source => source.Faults);
        foreach ((int[] targets, double probability) in independent.Where(IsUndetected))
        {
            _merged.Add(targets, Precise.OddOf(probability, fold.Count));
        }
    }

    private static bool IsUndetected((int[] Targets, double Probability) fault) =>
        fault.Targets[0] >= Targets.FirstObservable;

    private (List<(int[] Targets, double Probability)> Faults, bool AreIndependent) FaultsOf(int index)
    {
        FaultSource source = _raw.SourceAt(index);
        double[]? exact =
            source.Count > 1 && _raw.LocationOf(source).Instruction is Noise noise
                ? IndependentErrors.Of(noise.Channel)
                : null;
        List<(int[] Targets, double Probability)> faults = [];
        for (int i = 0; i < source.Count; i++)
        {
            double probability = exact?[i] ?? source[i].Probability;
            if (probability == 0 || source[i].Targets.IsEmpty)
            {
                continue;
            }

            // Faults that exclude each other and have one effect simply add up.
            int[] targets = source[i].Targets.ToArray();
            int same = exact is null ? faults.FindIndex(other => other.Targets.AsSpan().SequenceEqual(targets)) : -1;
            if (same >= 0)
            {
                faults[same] = (targets, Math.Min(1, faults[same].Probability + probability));
            }
            else
            {
                faults.Add((targets, probability));
            }
        }

        if (_times.TryGetValue(index, out long times))
        {
            return (faults.ConvertAll(fault => (fault.Targets, Precise.OddOf(fault.Probability, times))), true);
        }

        // Two independent faults could cancel a herald, and so leave an error that it denies.
        bool isHeralded = faults.Count > 1 && _raw.LocationOf(source).Instruction is Measurement;
        bool areRare = !isHeralded && Coincidence(faults) <= MaxCoincidence;
        return (faults, exact is not null || areRare || faults.TrueForAll(IsUndetected));
    }

    /// <summary>The sum of the products of all pairs.</summary>
    private static double Coincidence(List<(int[] Targets, double Probability)> faults)
    {
        (double total, double pairs) = (0, 0);
        foreach ((_, double probability) in faults)
        {
            pairs += total * probability;
            total += probability;
        }

        return pairs;
    }
}
