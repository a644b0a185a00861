namespace AsymQecc;

/// <summary>Some sources of a walk that stand for further turns of a loop.</summary>
/// <param name="FirstSource">The first of them.</param>
/// <param name="EndSource">The one after the last.</param>
/// <param name="Count">How many more times they come.</param>
internal readonly record struct RepeatedSources(int FirstSource, int EndSource, int Count)
{
    public IEnumerable<int> Indexes => Enumerable.Range(FirstSource, EndSource - FirstSource);
}

/// <summary>Turns a circuit's faults into independent ones, one for each effect, wherever that is exact. The others stay in their sources.</summary>
/// <remarks>
/// Most channels are independent errors in disguise. Others need a few negative probabilities for that, which faults
/// elsewhere with the same effects usually outweigh. A channel stays whole only where they do not.
/// </remarks>
internal sealed class MergedFaults
{
    /// <summary>A channel that stays whole outweighs nothing, so others may follow it. After so many waves, all do.</summary>
    private const int MaxWaves = 6;

    private readonly FaultModel _raw;
    private readonly SourceForms _forms;
    private readonly int _shift;

    /// <summary>How often a source comes, if it lies in loops without detectors.</summary>
    private readonly Dictionary<int, long> _times = [];

    /// <summary>How many more times it comes, if it lies in a fold.</summary>
    private readonly Dictionary<int, int> _foldedTurns = [];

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
        _raw = raw;
        _forms = new(raw);
        _shift = shift;
        foreach (RepeatedSources loop in idleLoops)
        {
            foreach (int source in loop.Indexes)
            {
                _times[source] = (long)Math.Min(TimesOf(source) * (1.0 + loop.Count), 1L << 62);
            }
        }

        foreach (RepeatedSources fold in folds)
        {
            foreach (int source in fold.Indexes)
            {
                _foldedTurns[source] = fold.Count;
            }
        }
    }

    /// <summary>The sources before they were merged: where each lies, how often it comes, and how far to move its detectors.</summary>
    public IEnumerable<(FaultSource Source, FaultLocation Location, long Times, int Shift)> Origins =>
        _raw.Sources.Select(source => (source, _raw.LocationOf(source), TimesOf(source.Index), _shift));

    /// <summary>The model, with the line of a channel that it could only approximate, if there is one.</summary>
    public (FaultModel Model, int? ApproximatedLine) ToExactModel()
    {
        // All turns of a loop must be written alike, so it is a place in the circuit's text that stays whole.
        HashSet<(int[]? Qubits, int First)> whole = [];
        for (int wave = 0; ; wave++)
        {
            List<FaultSource> signed = [];
            List<LooseFault>? SignedUnlessWhole(FaultSource source)
            {
                List<LooseFault>? faults =
                    wave == MaxWaves || whole.Contains(PlaceOf(source)) ? null : _forms.Signed(source);
                if (faults is not null)
                {
                    signed.Add(source);
                }

                return faults;
            }

            Merger merger = Merge(SignedUnlessWhole);
            HashSet<int[]> unsound = signed.Count == 0 ? [] : UnsoundEffects(merger);
            if (unsound.Count == 0)
            {
                return (ToModel(merger), merger.ApproximatedLine);
            }

            whole.UnionWith(
                signed
                    .Where(source => _forms.Signed(source)!.Exists(fault => unsound.Contains(fault.Targets)))
                    .Select(PlaceOf)
            );
        }
    }

    /// <summary>The model as Stim approximates it: the rare faults of a channel are taken as independent.</summary>
    /// <exception cref="FormatException">A channel mixes more than wholly, so that no independent faults come near it.</exception>
    public FaultModel ToApproximateModel()
    {
        List<LooseFault>? IfRare(FaultSource source)
        {
            List<LooseFault> faults = SourceForms.Exclusive(source);
            return _forms.IsRare(source) || faults.TrueForAll(fault => fault.IsUndetected) ? faults : null;
        }

        Merger merger = Merge(IfRare);
        foreach ((List<LooseFault> faults, int line) in merger.Exclusive)
        {
            if (faults.Sum(fault => fault.Probability) > faults.Count / (faults.Count + 1.0))
            {
                throw LineErrors.Fault(
                    line,
                    "this channel mixes more than wholly, which a model's independent errors cannot; decode the circuit itself"
                );
            }
        }

        return ToModel(merger);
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

    private (int[]? Qubits, int First) PlaceOf(FaultSource source)
    {
        FaultLocation location = _raw.LocationOf(source);
        return ((location.Instruction as Noise)?.Qubits, location.FirstQubit);
    }

    /// <param name="convert">Gives independent faults for a source that has none by itself, or null to keep it whole.</param>
    private Merger Merge(Func<FaultSource, List<LooseFault>?> convert)
    {
        var merger = new Merger();
        for (int index = _raw.SourceCount - 1; index >= 0; index--)
        {
            FaultSource source = _raw.SourceAt(index);
            if ((_forms.Independent(source) ?? convert(source)) is { } independent)
            {
                AddIndependent(merger, index, independent);
                continue;
            }

            // Faults without a detector have no place in a fold, and the turns of an idle loop must become one.
            List<LooseFault> faults = SourceForms.Exclusive(source);
            int line = _raw.LocationOf(source).Instruction.Line;
            if (
                _times.ContainsKey(index)
                || (_foldedTurns.ContainsKey(index) && faults.TrueForAll(fault => fault.IsUndetected))
            )
            {
                merger.ApproximatedLine ??= line;
                AddIndependent(merger, index, faults);
            }
            else
            {
                merger.Exclusive.Add((faults, line));
            }
        }

        return merger;
    }

    private void AddIndependent(Merger merger, int source, List<LooseFault> faults)
    {
        _foldedTurns.TryGetValue(source, out int foldedTurns);
        foreach (LooseFault fault in faults)
        {
            double probability = Precise.OddOf(fault.Probability, TimesOf(source));
            merger.Independent.Add(
                fault.Targets,
                fault.IsUndetected ? Precise.OddOf(probability, 1L + foldedTurns) : probability
            );
        }
    }

    /// <summary>Those whose probability has stayed negative, and those that no single fault of the circuit has.</summary>
    private HashSet<int[]> UnsoundEffects(Merger merger)
    {
        var real = new HashSet<int[]>(
            _raw.Sources.SelectMany(SourceForms.Exclusive).Select(fault => fault.Targets),
            new SequenceComparer<int>()
        );
        bool IsSound(int[] effect, double probability) =>
            probability == 0 || (probability > 0 && real.Contains(effect));
        return new(
            merger
                .Independent.Merged.Where(each => !IsSound(each.Effect, each.Probability))
                .Select(each => each.Effect),
            new SequenceComparer<int>()
        );
    }

    private FaultModel ToModel(Merger merger)
    {
        var model = new FaultModel { Detectors = _raw.Detectors + _shift, Observables = _raw.Observables };
        foreach ((int[] targets, double probability) in merger.Independent.Merged.Where(fault => fault.Probability > 0))
        {
            model.BeginSource();
            model.Add(probability, targets, _shift);
        }

        foreach ((List<LooseFault> faults, _) in merger.Exclusive)
        {
            model.BeginSource();
            faults.ForEach(fault => model.Add(fault.Probability, fault.Targets, _shift));
        }

        return model;
    }

    private sealed class Merger
    {
        public IndependentFaults<int[]> Independent { get; } = new(new SequenceComparer<int>());

        public List<(List<LooseFault> Faults, int Line)> Exclusive { get; } = [];

        public int? ApproximatedLine { get; set; }
    }
}
