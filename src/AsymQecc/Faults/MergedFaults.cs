namespace AsymQecc;

/// <summary>
/// Turns a circuit's faults into independent ones, one for each effect, as Stim does. That is exact for depolarizing
/// noise and for most channels on one qubit. Other faults that exclude each other are taken as independent, which is
/// right to first order.
/// </summary>
internal sealed class MergedFaults
{
    private readonly FaultModel _raw;
    private readonly int _shift;
    private readonly IndependentFaults<int[]> _merged = new(new SequenceComparer<int>());

    /// <param name="raw">From a walk.</param>
    /// <param name="shift">What to add to the number of each detector.</param>
    public MergedFaults(FaultModel raw, int shift)
    {
        (_raw, _shift) = (raw, shift);
        for (int source = raw.SourceCount - 1; source >= 0; source--)
        {
            foreach ((int[] targets, double probability) in Independent(raw.SourceAt(source)))
            {
                _merged.Add(targets, probability);
            }
        }
    }

    /// <summary>Faults without a detector have no place in a fold, so their further repetitions are added here.</summary>
    public void RepeatUndetected(int firstSource, int endSource, int times)
    {
        IEnumerable<FaultSource> sources = Enumerable.Range(firstSource, endSource - firstSource).Select(_raw.SourceAt);
        foreach (
            (int[] targets, double probability) in sources
                .SelectMany(Independent)
                .Where(fault => fault.Targets[0] >= Targets.FirstObservable)
        )
        {
            _merged.Add(targets, Precise.OddOf(probability, times));
        }
    }

    public FaultModel ToModel()
    {
        var model = new FaultModel { Detectors = _raw.Detectors + _shift, Observables = _raw.Observables };
        foreach ((int[] targets, double probability) in _merged.Merged.Where(fault => fault.Probability > 0))
        {
            model.BeginSource();
            model.Add(probability, targets, _shift);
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
        return _raw.PlaceOf(source).Describe(index);
    }

    /// <summary>Independent probabilities that give just this channel, if they are known.</summary>
    private static double[]? Decomposed(NoiseChannel channel)
    {
        // 1 - sqrt(1 - x), without the loss of digits for a small x.
        static double RootLoss(double x) => x / (1 + Math.Sqrt(1 - x));

        // Each error multiplies the expectation of an operator that anticommutes with it by 1 - 2p.
        double[] p = channel.Probabilities;
        double[]? halved = channel switch
        {
            { IsDepolarizing: true, Qubits: 1 } => [.. p.Select(each => RootLoss(4 * each))],
            { IsDepolarizing: true } => [.. p.Select(each => RootLoss(RootLoss(RootLoss(16 * each))))],
            { Qubits: 1, Errors.Length: 3 }
                when p.Sum() - p.Min() < 0.5 && channel.Errors.Distinct().Count(error => error != default) == 3 =>
            [
                .. Enumerable
                    .Range(0, 3)
                    .Select(i =>
                    {
                        (double own, double second, double third) = (p[i], p[(i + 1) % 3], p[(i + 2) % 3]);
                        return RootLoss(4 * (own - ((own + second) * (own + third))) / (1 - (2 * (second + third))));
                    }),
            ],
            _ => null,
        };
        return halved?.All(each => each >= 0) == true ? [.. halved.Select(each => each / 2)] : null;
    }

    private List<(int[] Targets, double Probability)> Independent(FaultSource source)
    {
        double[]? exact =
            source.Count > 1 && _raw.PlaceOf(source).Instruction is Noise noise ? Decomposed(noise.Channel) : null;
        List<(int[] Targets, double Probability)> faults = [];
        for (int i = 0; i < source.Count; i++)
        {
            if (source[i] is not { Probability: > 0, Targets.IsEmpty: false } fault)
            {
                continue;
            }

            // Faults that exclude each other and have one effect simply add up.
            int[] targets = fault.Targets.ToArray();
            int same = exact is null ? faults.FindIndex(other => other.Targets.AsSpan().SequenceEqual(targets)) : -1;
            if (same >= 0)
            {
                faults[same] = (targets, Math.Min(1, faults[same].Probability + fault.Probability));
            }
            else
            {
                faults.Add((targets, exact?[i] ?? fault.Probability));
            }
        }

        return faults;
    }
}
