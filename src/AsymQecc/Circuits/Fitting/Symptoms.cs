using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// All that shots can show of the noise: its *symptoms*, the sets of detectors that errors flip. Errors with one symptom
/// add their rates. The observables are left out, so no fit can look at them.
/// </summary>
internal sealed class Symptoms(FoldedModel folded, int unknowns)
{
    private readonly Dictionary<int[], int> _shared = new(new SequenceComparer<int>());
    private readonly List<Rule> _rules = [];
    private readonly List<(int Shift, int Period, int Count)> _copies = [];
    private readonly List<(int Unknown, int Symptom, double Times)> _causes = [];

    /// <summary>How a symptom's probability follows from its rate.</summary>
    private enum Rule
    {
        Independent,
        Exclusive,
        Fixed,
    }

    /// <summary>Each of its faults is one symptom.</summary>
    public FoldedModel Model { get; } = new(new() { Detectors = folded.Shortened.Detectors }, folded.Folds);

    public int Count => _rules.Count;

    /// <summary>Each unknown, with a symptom that it has, and how many times over.</summary>
    public IReadOnlyList<(int Unknown, int Symptom, double Times)> Causes => _causes;

    private FaultModel Faults => Model.Shortened;

    /// <summary>How often a shot has the chance of a symptom. It is more than once within a fold.</summary>
    public double CopiesOf(int symptom) => _copies[symptom].Count;

    /// <summary>The detectors of a whole shot that a symptom flips, once for each of its chances.</summary>
    public IEnumerable<int> DetectorsOf(int symptom)
    {
        (int shift, int period, int count) = _copies[symptom];
        int[] detectors = Faults.FaultAt(symptom).Detectors.ToArray();
        return from copy in Enumerable.Range(0, count)
            from detector in detectors
            select detector + shift + (copy * period);
    }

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

            if (!known.TryGetValue(detectors, out int symptom))
            {
                symptom = known[detectors] = Count;
                AddSymptom(
                    source[i],
                    shift,
                    isExclusive ? Rule.Exclusive : Rule.Independent,
                    beginsSource: !isExclusive || symptom == first
                );
            }

            _causes.Add((firstUnknown + i, symptom, times));
        }

        CountCopies();
    }

    /// <summary>Takes a source that keeps its probabilities.</summary>
    public void AddFixed(FaultSource source, int shift)
    {
        int first = Count;
        foreach (Fault fault in source.Faults.Where(fault => fault.Probability > 0 && !fault.Detectors.IsEmpty))
        {
            AddSymptom(fault, shift, Rule.Fixed, beginsSource: Count == first);
        }

        CountCopies();
    }

    [MethodImpl(Bits.HotLoop)]
    private double[] RatesFor(double[] ratesOfUnknowns)
    {
        var rates = new double[Count];
        foreach ((int unknown, int symptom, double times) in _causes)
        {
            rates[symptom] += ratesOfUnknowns[unknown] * times;
        }

        return rates;
    }

    /// <summary>For each unknown, how many chances a shot gives it to flip detectors.</summary>
    public double[] Chances => field ??= CountChances();

    private double[] CountChances()
    {
        var chances = new double[unknowns];
        foreach ((int unknown, int symptom, double times) in _causes)
        {
            chances[unknown] += times * _copies[symptom].Count;
        }

        return chances;
    }

    /// <summary>Shares each symptom's errors among its causes, as their rates are.</summary>
    [MethodImpl(Bits.HotLoop)]
    public double[] Share(double[] errorCounts, double[] ratesOfUnknowns)
    {
        double[] rates = RatesFor(ratesOfUnknowns);
        var shares = new double[unknowns];
        foreach ((int unknown, int symptom, double times) in _causes)
        {
            shares[unknown] += errorCounts[symptom] * times * ratesOfUnknowns[unknown] / rates[symptom];
        }

        return shares;
    }

    public EventRates EventRatesFor(double[] ratesOfUnknowns)
    {
        Set(ratesOfUnknowns);
        return new(Model);
    }

    /// <summary>Gives the model the probabilities that these unknowns make.</summary>
    public void Set(double[] ratesOfUnknowns)
    {
        const double mostInAll = 0.999;
        double[] rates = RatesFor(ratesOfUnknowns);
        foreach (FaultSource source in Faults.Sources.Where(source => _rules[source.FirstFault] != Rule.Fixed))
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
                Faults.SetProbability(
                    source.FirstFault + i,
                    isExclusive ? own[i] * Math.Min(1, mostInAll / total) : NoiseLocation.ProbabilityOf(own[i])
                );
            }
        }
    }

    /// <summary>
    /// How many errors have happened, if each symptom was seen so often in so many shots. It is seen after an odd number
    /// of them, which is r coth r on average for the rate r; and an even number is r tanh r.
    /// </summary>
    public double[] ErrorCounts(double[] ratesOfUnknowns, double[] seen, double shots)
    {
        double[] errorCounts = [.. seen];
        double[] rates = RatesFor(ratesOfUnknowns);
        foreach (int symptom in Enumerable.Range(0, Count).Where(symptom => _rules[symptom] == Rule.Independent))
        {
            double p = Faults.FaultAt(symptom).Probability;
            double tanh = p / (1 - p);
            double unseen = Math.Max(0, (shots * _copies[symptom].Count) - seen[symptom]);
            errorCounts[symptom] =
                Math.Min(rates[symptom], NoiseLocation.MaxRate) * ((seen[symptom] / tanh) + (unseen * tanh));
        }

        return errorCounts;
    }

    private void AddSymptom(Fault fault, int shift, Rule rule, bool beginsSource)
    {
        if (beginsSource)
        {
            Faults.BeginSource();
        }

        Faults.Add(fault.Probability, fault.Detectors, shift);
        _rules.Add(rule);
    }

    private void CountCopies()
    {
        while (_copies.Count < Count)
        {
            _copies.Add(Model.Copies(SourceOf(_copies.Count)));
        }
    }

    private FaultSource SourceOf(int symptom)
    {
        int source = Faults.SourceCount - 1;
        while (Faults.SourceAt(source).FirstFault > symptom)
        {
            source--;
        }

        return Faults.SourceAt(source);
    }
}
