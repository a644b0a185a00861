namespace AsymQecc.Cli;

/// <summary>Warns, at most once, if shots do not fit their experiment, and names the likeliest cause.</summary>
internal sealed class MisfitCheck(ExperimentFile file, Experiment experiment, ShotBatches batches, Action<string> warn)
{
    /// <summary>So many shots are decoded again in the other bit order, if too many have failed.</summary>
    private const int Retried = 64;

    private const string Otherwise = "If they are its own, in the right --format, 'asymqecc fit' measures their noise.";

    private readonly ShotSample _sample = new(batches);

    /// <summary>How many shots the latest look at the events had.</summary>
    private int _seen;
    private bool _hasWarned;

    public EventRates Rates { get; } = new(experiment);

    private RoughCost Costs => field ??= new(experiment);

    private string OtherOrder =>
        batches.Reader.Order == BitOrder.Big
            ? "They fit better with bit 0 first: give --bit-order little."
            : "They fit better with bit 0 last, as Qiskit has it: give --bit-order big.";

    private string? MissingSweeps =>
        experiment.SweepBits > 0 && batches.Sweeps.Length == 0
            ? $"Its {experiment.SweepBits} sweep bits were taken as 0: give them with --sweep."
            : null;

    public double RateOf(ShotTotals totals) => totals.Events / Math.Max(1, (double)totals.Shots * experiment.Detectors);

    /// <summary>Takes the latest batch. Shots that do not fit are slow to decode, so the first are judged at once.</summary>
    public void Add(int shots)
    {
        _sample.Add(shots);
        if (_seen == 0)
        {
            JudgeSample();
        }
    }

    public void Finish(ShotTotals totals, ShotDecoder decoder)
    {
        if (!_hasWarned && _sample.Count > 2 * _seen)
        {
            JudgeSample();
        }

        if (!_hasWarned && batches.Shape.Kind == BitKind.Results && Misfit.OfFailures(totals) is { } failures)
        {
            // Many failures alone may be the device's doing, or those of a circuit that is meant to flip an observable.
            Warn(failures, FailsLessIfReversed(totals, decoder) ? OtherOrder : MissingSweeps);
        }

        if (!_hasWarned && Misfit.OfRate(RateOf(totals), totals.Shots, experiment.Detectors, Rates) is { } rate)
        {
            Warn(rate, (rate.IsExcess ? MissingSweeps : null) ?? Otherwise);
        }
    }

    private void JudgeSample()
    {
        if (_sample.Count < Misfit.LeastShots)
        {
            return;
        }

        _seen = _sample.Count;
        Reading given = Read(_sample.Shots);
        (Reading best, string? otherReading) = (given, null);
        if (_sample.Reversed() is { } shots && Read(shots) is var reversed && reversed.Beats(best))
        {
            (best, otherReading) = (reversed, OtherOrder);
        }

        if (ReadAsTransposed() is { } transposed && transposed.Beats(best))
        {
            otherReading = "They fit better as ptb64: give --format ptb64.";
        }

        if (Misfit.OfSample(given, Rates) is { } misfit)
        {
            Warn(misfit, otherReading ?? MissingSweeps ?? Otherwise);
        }
        else
        {
            Warn(new("their detection events are not those that its faults cause"), otherReading);
        }
    }

    private Reading Read(Rows shots) => new(experiment, Costs, shots, _sample.Sweeps);

    private Reading? ReadAsTransposed() =>
        batches.Reader is BinaryShots { Order: BitOrder.Little } && _sample.Transposed() is { } shots
            ? Read(shots)
            : null;

    private bool FailsLessIfReversed(ShotTotals totals, ShotDecoder decoder)
    {
        if (_seen == 0 || _sample.Reversed() is not { } reversed || Read(_sample.Shots).Beats(Read(reversed)))
        {
            return false;
        }

        var answer = new byte[batches.Observables.Length];
        (int tried, int failures) = (Math.Min(Retried, _sample.Count), 0);
        for (int i = 0; i < tried; i++)
        {
            int shot = i * _sample.Count / tried;
            decoder.Decode(reversed[shot], _sample.Sweeps[shot], answer, new ShotVerdict[1]);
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
