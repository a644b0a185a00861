namespace AsymQecc;

/// <summary>Draws the faults of shot after shot. It skips from one to the next, so rare faults cost little.</summary>
internal sealed class FaultSampler
{
    private readonly FaultModel _model;

    /// <summary>The most that the faults of any one source add up to.</summary>
    private readonly double _highestRate;
    private SeededRandom _random;

    /// <summary>How many sources pass before the next one that may have a fault.</summary>
    private double _skipped;

    public FaultSampler(FaultModel model, SeededRandom random)
    {
        (_model, _random) = (model, random);
        IEnumerable<double> rates = model.Sources.Select(source => source.Faults.Sum(fault => fault.Probability));
        _highestRate = Math.Min(1, rates.DefaultIfEmpty().Max());
        Restart(random);
    }

    public void Restart(SeededRandom random)
    {
        _random = random;
        _skipped = DrawSkip();
    }

    /// <summary>Writes a whole shot's detection events in the b8 layout, and returns the flips of its first 64 observables.</summary>
    public ulong DrawShot(Span<byte> events)
    {
        ulong flips = 0;
        events.Clear();
        while (TryDraw(out Fault fault))
        {
            foreach (int detector in fault.Detectors)
            {
                Bits.Flip(events, detector);
            }

            foreach (int observable in fault.Observables)
            {
                flips ^= Bits.Single(Targets.ObservableOf(observable));
            }
        }

        return flips;
    }

    /// <summary>Gives the shot's next fault. False ends the shot, and the next call begins another.</summary>
    public bool TryDraw(out Fault fault)
    {
        while (_skipped < _model.SourceCount)
        {
            // Sources are visited at the highest rate, so one with a lower rate sometimes has no fault after all.
            FaultSource source = _model.SourceAt(_model.SourceCount - 1 - (int)_skipped);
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

        _skipped -= _model.SourceCount;
        fault = default;
        return false;
    }

    private double DrawSkip() =>
        _highestRate switch
        {
            0 => double.PositiveInfinity,
            1 => 0,
            _ => Math.Floor(Math.Log(1 - _random.Fraction()) / Precise.LogOnePlus(-_highestRate)),
        };
}
