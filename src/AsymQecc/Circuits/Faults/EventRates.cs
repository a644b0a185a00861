namespace AsymQecc;

/// <summary>How often an experiment's detectors fire, by its own noise.</summary>
internal sealed class EventRates
{
    private readonly FoldedModel _folded;

    /// <summary>For the detectors of the shortened model.</summary>
    private readonly double[] _rates;

    public EventRates(FoldedModel folded)
    {
        FaultModel model = folded.Shortened;
        _folded = folded;
        _rates = new double[model.Detectors];
        var ofSource = new double[model.Detectors];
        (double events, double squares) = (0, 0);
        for (int index = 0; index < model.SourceCount; index++)
        {
            FaultSource source = model.SourceAt(index);
            for (int i = 0; i < source.Count; i++)
            {
                Fault fault = source[i];
                foreach (int detector in fault.Detectors)
                {
                    ofSource[detector] += fault.Probability;
                    events += fault.Probability;
                    squares += fault.Probability * fault.Detectors.Length;
                }
            }

            foreach (int detector in source.Detectors)
            {
                _rates[detector] = Precise.OneOf(_rates[detector], ofSource[detector]);
                ofSource[detector] = 0;
            }
        }

        double inFolds = folded.Folds.Sum(fold => fold.Count * _rates.Skip(fold.First).Take(fold.Period).Sum());
        Mean = (_rates.Sum() + inFolds) / Math.Max(1, folded.Detectors);
        Burst = events > 0 ? squares / events : 1;
    }

    /// <summary>The share of the detectors that fire.</summary>
    public double Mean { get; }

    /// <summary>How many events the fault behind an event has, on average. Chance moves their count in such steps.</summary>
    public double Burst { get; }

    public double Of(int detector) => _rates[_folded.InShortened(detector)];
}
