using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>What some faults cost together, and how many they are.</summary>
internal readonly record struct Explanation(double Cost, int Faults)
{
    public static Explanation operator +(Explanation a, Explanation b) => new(a.Cost + b.Cost, a.Faults + b.Faults);
}

/// <summary>
/// About minus the logarithm of a shot's probability, from faults that are picked greedily. That is enough to compare
/// two ways of reading a file, and unlike a decoder it is just as quick for the wrong one.
/// </summary>
internal sealed class RoughCost
{
    private readonly FoldedModel _folded;
    private readonly Buckets _faultsFrom;
    private readonly double[] _costs;

    public RoughCost(FoldedModel folded)
    {
        FaultModel model = folded.Shortened;
        _folded = folded;
        _costs = new double[model.FaultCount];
        (double total, double entropy) = (0, 0);
        for (int i = 0; i < _costs.Length; i++)
        {
            double probability = Math.Max(model.FaultAt(i).Probability, double.Epsilon);
            _costs[i] = -Math.Log(probability);
            total += probability;
            entropy += probability * _costs[i];
        }

        Penalty = new(2 * (total > 0 ? Math.Max(1, entropy / total) : 1), Faults: 2);
        _faultsFrom = new(model.Detectors, add =>
        {
            for (int i = 0; i < model.FaultCount; i++)
            {
                if (model.FaultAt(i).Detectors is [var first, ..])
                {
                    add(first, i);
                }
            }
        });
    }

    /// <summary>For an event that no one fault explains, or a logical error: two typical faults.</summary>
    public Explanation Penalty { get; }

    /// <summary>It clears the events, and adds the flips of the faults that it picks.</summary>
    [MethodImpl(Bits.HotLoop)]
    public Explanation Of(Span<byte> events, Span<byte> flips)
    {
        Explanation all = default;
        for (int at = 0; at < events.Length; at++)
        {
            while (events[at] != 0)
            {
                all += Explain((8 * at) + Bits.LowestPosition(events[at]), events, flips);
            }
        }

        return all;
    }

    /// <summary>Takes the fault that saves most, of those that begin at an event and flip nothing but events.</summary>
    [MethodImpl(Bits.HotLoop)]
    private Explanation Explain(int detector, Span<byte> events, Span<byte> flips)
    {
        int own = _folded.InShortened(detector);
        scoped ReadOnlySpan<int> best = [own];
        double bestCost = Penalty.Cost;
        int? chosen = null;
        foreach (int fault in _faultsFrom[own])
        {
            ReadOnlySpan<int> detectors = _folded.Shortened.FaultAt(fault).Detectors;
            bool isBetter = _costs[fault] - (detectors.Length * Penalty.Cost) < bestCost - (best.Length * Penalty.Cost);
            for (int i = 1; i < detectors.Length && isBetter; i++)
            {
                int other = detectors[i] + detector - own;
                isBetter = other / 8 < events.Length && Bits.Has(events, other);
            }

            if (isBetter)
            {
                best = detectors;
                bestCost = _costs[fault];
                chosen = fault;
            }
        }

        foreach (int explained in best)
        {
            Bits.Flip(events, explained + detector - own);
        }

        if (chosen is null)
        {
            return Penalty;
        }

        foreach (int observable in _folded.Shortened.FaultAt(chosen.Value).Observables)
        {
            Bits.Flip(flips, Targets.ObservableOf(observable));
        }

        return new(bestCost, Faults: 1);
    }
}
