using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// All that shots can show of the noise: its *effects*, the sets of detectors that errors flip. Errors with one effect
/// add their rates. The observables are left out, so no fit can look at them.
/// </summary>
internal sealed class Effects(Experiment experiment)
{
    private readonly Dictionary<int[], int> _shared = new(new SequenceComparer<int>());
    private readonly List<Rule> _rules = [];
    private readonly List<double> _copies = [];
    private readonly List<(int Unknown, int Effect, double Times)> _causes = [];

    /// <summary>How an effect's probability follows from its rate.</summary>
    private enum Rule
    {
        Independent,
        Exclusive,
        Fixed,
    }

    /// <summary>Each of its faults is one effect.</summary>
    public Experiment Experiment { get; } = new(new() { Detectors = experiment.Shortened.Detectors }, experiment.Folds);

    public int Count => _rules.Count;

    /// <summary>Each unknown, with an effect that it has, and how many times over.</summary>
    public IReadOnlyList<(int Unknown, int Effect, double Times)> Causes => _causes;

    private FaultModel Model => Experiment.Shortened;

    /// <summary>How often a shot has the chance of an effect. It is more than once within a fold.</summary>
    public double CopiesOf(int effect) => _copies[effect];

    /// <summary>Takes a source whose faults are consecutive unknowns.</summary>
    public void Add(FaultSource source, int shift, int firstUnknown, double times, bool isExclusive)
    {
        Dictionary<int[], int> known = isExclusive ? new(_shared.Comparer) : _shared;
        int first = Count;
        for (int i = 0; i < source.Count; i++)
        {
            int[] detectors = source[i].Detectors.ToArray();
            if (detectors.Length == 0)
            {
                continue;
            }

            if (!known.TryGetValue(detectors, out int effect))
            {
                effect = known[detectors] = Count;
                AddEffect(
                    source[i],
                    shift,
                    isExclusive ? Rule.Exclusive : Rule.Independent,
                    beginsSource: !isExclusive || effect == first
                );
            }

            _causes.Add((firstUnknown + i, effect, times));
        }

        CountCopies();
    }

    /// <summary>Takes a source that keeps its probabilities.</summary>
    public void AddFixed(FaultSource source, int shift)
    {
        int first = Count;
        foreach (Fault fault in source.Faults.Where(fault => fault.Probability > 0 && !fault.Detectors.IsEmpty))
        {
            AddEffect(fault, shift, Rule.Fixed, beginsSource: Count == first);
        }

        CountCopies();
    }

    [MethodImpl(Bits.HotLoop)]
    private double[] RatesFor(double[] unknowns)
    {
        var rates = new double[Count];
        foreach ((int unknown, int effect, double times) in _causes)
        {
            rates[effect] += unknowns[unknown] * times;
        }

        return rates;
    }

    /// <summary>For each unknown, how many chances a shot gives it to flip detectors.</summary>
    public double[] Chances(int unknowns)
    {
        var chances = new double[unknowns];
        foreach ((int unknown, int effect, double times) in _causes)
        {
            chances[unknown] += times * _copies[effect];
        }

        return chances;
    }

    /// <summary>Shares each effect's arrivals among its causes, as their rates are.</summary>
    [MethodImpl(Bits.HotLoop)]
    public double[] Share(double[] arrivals, double[] unknowns)
    {
        (double[] rates, var shares) = (RatesFor(unknowns), new double[unknowns.Length]);
        foreach ((int unknown, int effect, double times) in _causes)
        {
            shares[unknown] += arrivals[effect] * times * unknowns[unknown] / rates[effect];
        }

        return shares;
    }

    public EventRates EventRatesFor(double[] unknowns)
    {
        Set(unknowns);
        return new(Experiment);
    }

    /// <summary>Gives the model the probabilities that these unknowns make.</summary>
    public void Set(double[] unknowns)
    {
        const double mostInAll = 0.999;
        double[] rates = RatesFor(unknowns);
        foreach (FaultSource source in Model.Sources.Where(source => _rules[source.FirstFault] != Rule.Fixed))
        {
            double total = 0;
            Span<double> own = rates.AsSpan(source.FirstFault, source.Count);
            foreach (double rate in own)
            {
                total += rate;
            }

            for (int i = 0; i < own.Length; i++)
            {
                bool isExclusive = _rules[source.FirstFault] == Rule.Exclusive;
                Model.SetProbability(
                    source.FirstFault + i,
                    isExclusive ? own[i] * Math.Min(1, mostInAll / total) : NoisePlace.ProbabilityOf(own[i])
                );
            }
        }
    }

    /// <summary>
    /// How many errors have arrived, if each effect was seen so often in so many shots. It is seen after an odd number
    /// of them, which is r coth r on average for the rate r; and an even number is r tanh r.
    /// </summary>
    public double[] Arrivals(double[] unknowns, double[] seen, double shots)
    {
        double[] arrivals = [.. seen];
        double[] rates = RatesFor(unknowns);
        foreach (int effect in Enumerable.Range(0, Count).Where(effect => _rules[effect] == Rule.Independent))
        {
            double p = Model.FaultAt(effect).Probability;
            (double tanh, double unseen) = (p / (1 - p), Math.Max(0, (shots * _copies[effect]) - seen[effect]));
            arrivals[effect] = Math.Min(rates[effect], NoisePlace.MaxRate) * ((seen[effect] / tanh) + (unseen * tanh));
        }

        return arrivals;
    }

    private void AddEffect(Fault fault, int shift, Rule rule, bool beginsSource)
    {
        if (beginsSource)
        {
            Model.BeginSource();
        }

        Model.Add(fault.Probability, fault.Detectors, shift);
        _rules.Add(rule);
    }

    private void CountCopies()
    {
        while (_copies.Count < Count)
        {
            _copies.Add(Experiment.Copies(SourceOf(_copies.Count)).Count);
        }
    }

    private FaultSource SourceOf(int effect)
    {
        int source = Model.SourceCount - 1;
        while (Model.SourceAt(source).FirstFault > effect)
        {
            source--;
        }

        return Model.SourceAt(source);
    }
}
