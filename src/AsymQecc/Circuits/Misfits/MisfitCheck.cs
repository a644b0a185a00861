namespace AsymQecc;

/// <summary>Warns, at most once, if shots do not fit their experiment, and names the likeliest cause.</summary>
internal sealed class MisfitCheck(FoldedModel folded, bool areResults, ShotOrigin origin, Action<string> warn)
{
    /// <summary>If the shots fail so many times as often as their confidences expect, the other bit order is tried.</summary>
    private const double FailuresForRetry = 1.5;

    /// <summary>The most shots that are then decoded again, and the most detectors that those may have in all.</summary>
    private const int MostRetried = 1024;
    private const int MostDetectorsRetried = 1 << 16;

    private readonly Misreadings _mistakes = new(folded, areResults, origin);

    /// <summary>How many shots the latest look at the events had.</summary>
    private int _seen;
    private bool _hasWarned;

    public EventRates Rates { get; } = new(folded);

    private ShotSample Sample => _mistakes.Sample;

    private IEnumerable<int> AllDetectors => Enumerable.Range(0, folded.Detectors);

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

    public void Finish(ShotTotals totals, IBatchDecoder decoder, CancellationToken cancellation)
    {
        if (!_hasWarned && Sample.Count > 2 * _seen)
        {
            JudgeSample();
        }

        // Many failures alone may be the device's doing, or those of a circuit that is meant to flip an observable.
        if (
            !_hasWarned
            && Sample.Observables is not null
            && Misfit.OfFailures(totals, FailuresForRetry) is { } failures
        )
        {
            Warn(
                failures,
                origin.Suspects.FirstOrDefault(suspect => FailsLess(suspect.Kind, decoder, cancellation))?.Remedy
            );
        }

        if (!_hasWarned && areResults && Misfit.OfFailures(totals) is { } many)
        {
            Warn(many, _mistakes.MissingSweeps(Enumerable.Range(0, folded.Observables).Select(Targets.Observable)));
        }

        if (!_hasWarned && Misfit.OfRate(RateOf(totals), totals.Shots, folded.Detectors, Rates) is { } rate)
        {
            Warn(rate, (rate.IsNoisier ? _mistakes.MissingSweeps(AllDetectors) : null) ?? OtherNoise(RateOf(totals)));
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
        if (Misfit.OfSample(given, Rates) is not { } misfit)
        {
            Warn(
                new("their detection events are not those that its faults cause"),
                _mistakes.BetterThan(given, Misfit.ToAccuse)?.Remedy
            );
            return;
        }

        Warn(
            misfit,
            _mistakes.BetterThan(given, Misfit.ToExplain)?.Remedy
                ?? _mistakes.MissingSweeps(misfit.Detector is { } detector ? [detector] : AllDetectors)
                ?? OtherNoise(given.Fired.Average() / given.Shots)
        );
    }

    /// <summary>A fit would refuse shots that look random, so it is not advised for those.</summary>
    private string OtherNoise(double eventRate) =>
        Math.Abs(eventRate - 0.5) < 0.5 - Misfit.MostEventRate
            ? "They look like random bits. Check that they are its own, and in the right format."
            : origin.MeasureNoise;

    /// <summary>Whether the other bit order mends far more of the sample's shots than it breaks.</summary>
    private bool FailsLess(Misreading kind, IBatchDecoder decoder, CancellationToken cancellation)
    {
        Rows given = Sample.Shots;
        if (
            _seen == 0
            || kind == Misreading.Transposed
            || Sample.Reread(kind) is not { } reversed
            || _mistakes.Read(given).Beats(_mistakes.Read(reversed), Misfit.ToExplain)
        )
        {
            return false;
        }

        const int leastRetried = 64;
        int tried = Math.Min(
            Sample.Count,
            Math.Max(leastRetried, Math.Min(MostRetried, MostDetectorsRetried / (1 + folded.Detectors)))
        );
        (int mended, int broken) = (0, 0);
        for (int i = 0; i < tried; i++)
        {
            int shot = i * Sample.Count / tried;
            bool fails = Fails(given, shot, decoder, cancellation);
            if (fails != Fails(reversed, shot, decoder, cancellation))
            {
                mended += fails ? 1 : 0;
                broken += fails ? 0 : 1;
            }
        }

        const int leastMendedForEachBroken = 3;
        return mended > leastMendedForEachBroken * broken
            && Misfit.SurpriseOfGain(mended - broken, mended + broken) > Misfit.ToExplain;
    }

    private bool Fails(Rows shots, int shot, IBatchDecoder decoder, CancellationToken cancellation)
    {
        int bits = areResults ? folded.ShotBits : folded.Detectors;
        var answer = new byte[Bits.BytesFor(folded.Observables)];
        decoder.Decode(
            new(1, shots[shot].Slice(0, Bits.BytesFor(bits)), areResults, Sample.Sweeps[shot]),
            answer,
            new ShotVerdict[1],
            cancellation
        );

        // Observables that are appended to a shot have been turned round with it.
        bool RightAnswer(int observable) =>
            Sample.WrittenBits > bits
                ? Bits.Has(shots[shot], bits + observable)
                : Bits.Has(Sample.Observables!.Value[shot], observable);
        return Enumerable
            .Range(0, folded.Observables)
            .Any(observable => Bits.Has(answer, observable) != RightAnswer(observable));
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
