namespace AsymQecc.Cli;

/// <summary>Warns, at most once, if shots do not fit their experiment, and names the likeliest cause.</summary>
internal sealed class MisfitCheck(ExperimentFile file, Experiment experiment, ShotBatches batches, Action<string> warn)
{
    /// <summary>So many shots are decoded again in the other bit order, if too many have failed.</summary>
    private const int Retried = 64;

    private const string Otherwise = "If they are its own, in the right --format, 'asymqecc fit' measures their noise.";

    private readonly Misreadings _mistakes = new(experiment, batches);

    /// <summary>How many shots the latest look at the events had.</summary>
    private int _seen;
    private bool _hasWarned;

    public EventRates Rates { get; } = new(experiment);

    private ShotSample Sample => _mistakes.Sample;

    public double RateOf(ShotTotals totals) => totals.Events / Math.Max(1, (double)totals.Shots * experiment.Detectors);

    /// <summary>Takes the latest batch. Shots that do not fit are slow to decode, so the first are judged at once.</summary>
    public void Add(int shots)
    {
        Sample.Add(shots);
        if (_seen == 0)
        {
            JudgeSample();
        }
    }

    public void Finish(ShotTotals totals, ShotDecoder decoder)
    {
        if (!_hasWarned && Sample.Count > 2 * _seen)
        {
            JudgeSample();
        }

        if (!_hasWarned && batches.Shape.Kind == BitKind.Results && Misfit.OfFailures(totals) is { } failures)
        {
            // Many failures alone may be the device's doing, or those of a circuit that is meant to flip an observable.
            Warn(failures, FailsLessIfReversed(totals, decoder) ? _mistakes.OtherOrder : _mistakes.MissingSweeps);
        }

        if (!_hasWarned && Misfit.OfRate(RateOf(totals), totals.Shots, experiment.Detectors, Rates) is { } rate)
        {
            Warn(rate, (rate.IsExcess ? _mistakes.MissingSweeps : null) ?? Otherwise);
        }
    }

    private void JudgeSample()
    {
        if (Sample.Count < Misfit.LeastShots)
        {
            return;
        }

        _seen = Sample.Count;
        Reading given = _mistakes.Read(Sample.Shots);
        string? otherReading = _mistakes.BetterThan(given);

        if (Misfit.OfSample(given, Rates) is { } misfit)
        {
            Warn(misfit, otherReading ?? _mistakes.MissingSweeps ?? Otherwise);
        }
        else
        {
            Warn(new("their detection events are not those that its faults cause"), otherReading);
        }
    }

    private bool FailsLessIfReversed(ShotTotals totals, ShotDecoder decoder)
    {
        if (
            _seen == 0
            || Sample.Reversed() is not { } reversed
            || _mistakes.Read(Sample.Shots).Beats(_mistakes.Read(reversed))
        )
        {
            return false;
        }

        var answer = new byte[batches.Observables.Length];
        (int tried, int failures) = (Math.Min(Retried, Sample.Count), 0);
        for (int i = 0; i < tried; i++)
        {
            int shot = i * Sample.Count / tried;
            decoder.Decode(reversed[shot], Sample.Sweeps[shot], answer, new ShotVerdict[1]);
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
            warn($"Warning: the shots do not fit {file.Name}, since {misfit.Finding}. {advice}");
        }
    }
}
