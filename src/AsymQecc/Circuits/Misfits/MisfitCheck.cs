namespace AsymQecc;

/// <summary>Warns, at most once, if shots do not fit their experiment, and names the likeliest cause.</summary>
internal sealed class MisfitCheck(FoldedModel folded, bool areResults, ShotOrigin origin, Action<string> warn)
{
    /// <summary>So many shots are decoded again in the other bit order, if too many have failed.</summary>
    private const int Retried = 64;

    private readonly Misreadings _mistakes = new(folded, areResults, origin);

    /// <summary>How many shots the latest look at the events had.</summary>
    private int _seen;
    private bool _hasWarned;

    public EventRates Rates { get; } = new(folded);

    private ShotSample Sample => _mistakes.Sample;

    public double RateOf(ShotTotals totals) => totals.Events / Math.Max(1, (double)totals.Shots * folded.Detectors);

    /// <summary>Takes the latest chunk. Shots that do not fit are slow to decode, so the first are judged at once.</summary>
    public void Add(ShotChunk chunk)
    {
        Sample.Add(chunk);
        if (_seen == 0)
        {
            JudgeSample();
        }
    }

    public void Finish(ShotTotals totals, IBatchDecoder decoder)
    {
        if (!_hasWarned && Sample.Count > 2 * _seen)
        {
            JudgeSample();
        }

        if (!_hasWarned && areResults && Misfit.OfFailures(totals) is { } failures)
        {
            // Many failures alone may be the device's doing, or those of a circuit that is meant to flip an observable.
            Warn(
                failures,
                origin.Suspects.FirstOrDefault(suspect => FailsLess(suspect.Kind, totals, decoder))?.Remedy
                    ?? _mistakes.MissingSweeps
            );
        }

        if (!_hasWarned && Misfit.OfRate(RateOf(totals), totals.Shots, folded.Detectors, Rates) is { } rate)
        {
            Warn(rate, (rate.IsNoisier ? _mistakes.MissingSweeps : null) ?? origin.MeasureNoise);
        }
    }

    private void JudgeSample()
    {
        if (Sample.Count < Misfit.LeastShots)
        {
            return;
        }

        _seen = Sample.Count;
        SampleReading given = _mistakes.Read(Sample.Shots);
        string? otherReading = _mistakes.BetterThan(given);

        if (Misfit.OfSample(given, Rates) is { } misfit)
        {
            Warn(misfit, otherReading ?? _mistakes.MissingSweeps ?? origin.MeasureNoise);
        }
        else
        {
            Warn(new("their detection events are not those that its faults cause"), otherReading);
        }
    }

    private bool FailsLess(Misreading kind, ShotTotals totals, IBatchDecoder decoder)
    {
        if (
            _seen == 0
            || kind == Misreading.Transposed
            || Sample.Reread(kind) is not { } reversed
            || _mistakes.Read(Sample.Shots).Beats(_mistakes.Read(reversed))
        )
        {
            return false;
        }

        var answer = new byte[Bits.BytesFor(folded.Observables)];
        int tried = Math.Min(Retried, Sample.Count);
        int failures = 0;
        for (int i = 0; i < tried; i++)
        {
            int shot = i * Sample.Count / tried;
            decoder.Decode(
                new(1, reversed[shot], areResults, Sample.Sweeps[shot]),
                answer,
                verdicts: default,
                CancellationToken.None
            );
            failures += answer.Any(flips => flips != 0) ? 1 : 0;
        }

        // A low rate could show no failure by chance, so one is added.
        return 4.0 * (failures + 1) / tried < (double)totals.Failures / (totals.Shots - totals.Discarded);
    }

    private void Warn(Misfit misfit, string? advice)
    {
        if (advice is not null)
        {
            _hasWarned = true;
            warn($"Warning: the shots do not fit {origin.Experiment}, since {misfit.Finding}. {advice}");
        }
    }
}
