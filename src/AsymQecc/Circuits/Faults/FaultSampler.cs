namespace AsymQecc;

/// <summary>Draws the faults of shot after shot. It skips from one to the next, so rare faults cost little.</summary>
internal sealed class FaultSampler
{
    private readonly FoldedModel _folded;

    /// <summary>With every loop written out: where the copies of each source begin. Null if nothing is folded.</summary>
    private readonly long[]? _firstCopies;
    private readonly long _sources;

    /// <summary>The most that the faults of any one source add up to.</summary>
    private readonly double _highestRate;
    private SeededRandom _random;

    /// <summary>How many sources pass before the next one that may have a fault.</summary>
    private double _skipped;

    public FaultSampler(FaultModel model, SeededRandom random)
        : this(new FoldedModel(model, Folds: []), random) { }

    public FaultSampler(FoldedModel folded, SeededRandom random)
    {
        FaultModel model = folded.Shortened;
        (_folded, _random) = (folded, random);
        _firstCopies = folded.Folds.Count == 0 ? null : new long[model.SourceCount];
        foreach (FaultSource source in model.Sources)
        {
            _firstCopies?[source.Index] = _sources;
            _sources += folded.Copies(source).Count;
        }

        IEnumerable<double> rates = model.Sources.Select(source => source.Faults.Sum(fault => fault.Probability));
        _highestRate = Math.Min(1, rates.DefaultIfEmpty().Max());
        Restart(random);
    }

    public void Restart(SeededRandom random)
    {
        _random = random;
        _skipped = DrawSkip();
    }

    /// <summary>Writes a whole shot's detection events and the flips of its observables, both in the b8 layout.</summary>
    public void DrawShot(Span<byte> events, Span<byte> flips)
    {
        events.Clear();
        flips.Clear();
        while (TryDraw(out Fault fault, out int shift))
        {
            foreach (int detector in fault.Detectors)
            {
                Bits.Flip(events, detector + shift);
            }

            foreach (int observable in fault.Observables)
            {
                Bits.Flip(flips, Targets.ObservableOf(observable));
            }
        }
    }

    /// <summary>Gives the shot's next fault. False ends the shot, and the next call begins another.</summary>
    /// <param name="fault">As the shortened model has it.</param>
    /// <param name="shift">What to add to its detectors, for the turns of loops before it.</param>
    public bool TryDraw(out Fault fault, out int shift)
    {
        while (_skipped < _sources)
        {
            // Sources are visited at the highest rate, so one with a lower rate sometimes has no fault after all.
            FaultSource source = SourceAt(_sources - 1 - (long)_skipped, out shift);
            double rest = _random.Fraction() * _highestRate;
            _skipped += 1 + DrawSkip();
            for (int i = source.Count - 1; i >= 0; i--)
            {
                fault = source[i];
                rest -= fault.Probability;
                if (rest < 0)
                {
                    return true;
                }
            }
        }

        _skipped -= _sources;
        fault = default;
        shift = 0;
        return false;
    }

    private FaultSource SourceAt(long copy, out int shift)
    {
        if (_firstCopies is null)
        {
            shift = 0;
            return _folded.Shortened.SourceAt((int)copy);
        }

        int found = Array.BinarySearch(_firstCopies, copy);
        FaultSource source = _folded.Shortened.SourceAt(found >= 0 ? found : ~found - 1);
        (int first, int period, _) = _folded.Copies(source);
        shift = first + (period * (int)(copy - _firstCopies[source.Index]));
        return source;
    }

    private double DrawSkip() =>
        _highestRate switch
        {
            0 => double.PositiveInfinity,
            1 => 0,
            _ => Math.Floor(Math.Log(1 - _random.Fraction()) / Precise.LogOnePlus(-_highestRate)),
        };
}
