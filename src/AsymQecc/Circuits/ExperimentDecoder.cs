using System.Collections.Concurrent;

namespace AsymQecc;

/// <summary>
/// Decodes batches of an experiment's shots, from any thread. A circuit's shots are its results, and the answers are
/// its corrected observables. A model's shots are detection events, and the answers are the likeliest flips.
/// </summary>
internal sealed class ExperimentDecoder
{
    /// <summary>From this width on, the exact sum takes about a millisecond for a shot, or more.</summary>
    public const int SlowWidth = 18;

    // With this gap the pruned sum's confidence is within a few percent, so an answer that is this sure is the likeliest.
    private const double ScreeningGap = 12;
    private const double SureEnough = 0.6;

    private readonly Experiment _experiment;
    private readonly Func<DecodeShot> _createWorker;
    private readonly ConcurrentBag<DecodeShot> _idleWorkers = [];

    private ExperimentDecoder(Experiment experiment, int width, Func<DecodeShot> createWorker) =>
        (_experiment, Width, _createWorker) = (experiment, width, createWorker);

    /// <summary>It owns one thread's memory.</summary>
    private delegate ShotVerdict DecodeShot(ReadOnlySpan<byte> shot, Span<byte> answer, CancellationToken cancellation);

    public int Width { get; }

    public int ShotBits => _experiment.Results ?? _experiment.Detectors;

    /// <summary>
    /// The exact sum, or null with the width that is too great for it. That is 0 if the model is too long. If only the
    /// answers must be exact, a slow sum gets only the shots that a pruned one doubts.
    /// </summary>
    public static ExperimentDecoder? Exact(
        Experiment experiment,
        bool needsConfidence,
        out int width,
        CancellationToken cancellation
    )
    {
        width = 0;
        if (experiment.Unrolled() is not { } model)
        {
            return null;
        }

        var layout = FrontierLayout.Choose(model, ModelParts.Split(model), readsPairs: true, cancellation);
        width = layout.Width;
        if (width > ExactDecoder.MaxWidth)
        {
            return null;
        }

        var exact = new Lazy<ExactDecoder>(() => new(layout, cancellation));
        byte[] rules = ReadoutCompiler.Compile(experiment);
        DecodeShot CreateWorker()
        {
            ExactDecoder.Workspace? work = null;
            ShotVerdict OfEvents(ReadOnlySpan<byte> events, Span<byte> flips, CancellationToken token) =>
                new(exact.Value.Decode(events, flips, work ??= exact.Value.CreateWorkspace(), token));
            return experiment.Results is { } results ? OfResults(OfEvents, experiment, results, rules) : OfEvents;
        }

        if (width >= SlowWidth && !needsConfidence && Screening(experiment, cancellation) is { } pruned)
        {
            return new(experiment, width, () => Screened(pruned._createWorker(), CreateWorker()));
        }

        // Any refusal comes before the first shot is read.
        _ = exact.Value;
        return new(experiment, width, CreateWorker);
    }

    /// <exception cref="CostLimitException">The model is too wide, or its tables are too large.</exception>
    public static ExperimentDecoder Pruned(Experiment experiment, double? gap, CancellationToken cancellation)
    {
        byte[] tables = PrunedCompiler.Compile(experiment, gap, PrunedCompiler.MaxBytes, cancellation);
        return new(experiment, PrunedHeader.Of(tables).Width, () =>
        {
            var decoder = new PrunedDecoder(tables);
            return (shot, answer, token) =>
            {
                ShotVerdict verdict = decoder.Decode(tables, shot, areResults: experiment.Results is not null, token);
                decoder.Answer.Slice(0, answer.Length).CopyTo(answer);
                return verdict;
            };
        });
    }

    /// <summary>There is one shot for each verdict. Shots and answers are in the b8 layout.</summary>
    public void Decode(
        ReadOnlySpan<byte> shots,
        Span<byte> answers,
        Span<ShotVerdict> verdicts,
        CancellationToken cancellation
    )
    {
        (int shotBytes, int answerBytes) = (Bits.BytesFor(ShotBits), Bits.BytesFor(_experiment.Observables));
        DecodeShot worker = _idleWorkers.TryTake(out DecodeShot? idle) ? idle : _createWorker();
        for (int shot = 0; shot < verdicts.Length; shot++)
        {
            verdicts[shot] = worker(
                shots.Slice(shot * shotBytes, shotBytes),
                answers.Slice(shot * answerBytes, answerBytes),
                cancellation
            );
        }

        _idleWorkers.Add(worker);
    }

    private static ExperimentDecoder? Screening(Experiment experiment, CancellationToken cancellation)
    {
        try
        {
            return Pruned(experiment, ScreeningGap, cancellation);
        }
        catch (CostLimitException)
        {
            return null;
        }
    }

    private static DecodeShot Screened(DecodeShot pruned, DecodeShot exact) =>
        (shot, answer, cancellation) =>
            pruned(shot, answer, cancellation) is { Confidence: >= SureEnough, IsCapped: false } sure
                ? sure
                : exact(shot, answer, cancellation);

    private static DecodeShot OfResults(DecodeShot ofEvents, Experiment experiment, int resultCount, byte[] rules)
    {
        var readout = new Readout(experiment.Observables);
        (BitRing results, BitRing events) = (
            new(BitRing.WordsFor(resultCount)),
            new(BitRing.WordsFor(experiment.Detectors))
        );
        return (shot, observables, cancellation) =>
        {
            readout.Restart();
            results.Clear();
            events.Clear();
            results.Add(shot, resultCount);
            while (readout.Advance(rules, results, events)) { }

            ShotVerdict verdict = ofEvents(events.Packed, observables, cancellation);
            readout.AddObservablesTo(observables);
            return verdict;
        };
    }
}
