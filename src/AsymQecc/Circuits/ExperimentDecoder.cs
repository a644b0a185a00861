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
    private delegate ShotVerdict DecodeShot(
        ReadOnlySpan<byte> shot,
        ReadOnlySpan<byte> sweep,
        Span<byte> answer,
        CancellationToken cancellation
    );

    public int Width { get; }

    private int ShotBits => _experiment.Results ?? _experiment.Detectors;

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
        DecodeShot CreateWorker()
        {
            ExactDecoder.Workspace? work = null;
            var finder = new EventFinder(experiment);
            return (shot, sweep, answer, token) =>
            {
                ReadOnlySpan<byte> events = finder.Find(shot, sweep);
                double confidence = exact.Value.Decode(events, answer, work ??= exact.Value.CreateWorkspace(), token);
                finder.AddObservablesTo(answer);
                return new(confidence) { Fired = PackedShots.Ones(events, model.Detectors) };
            };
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
            bool areResults = experiment.Results is not null;
            return (shot, sweep, answer, token) =>
            {
                ShotVerdict verdict = decoder.Decode(tables, shot, areResults, sweep, token);
                decoder.Answer.Slice(0, answer.Length).CopyTo(answer);
                return verdict with
                {
                    Fired = areResults ? decoder.Fired : PackedShots.Ones(shot, decoder.Header.Detectors),
                };
            };
        });
    }

    /// <summary>There is one shot for each verdict. All are in the b8 layout, and sweep bits may be left out.</summary>
    public void Decode(
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps,
        Span<byte> answers,
        Span<ShotVerdict> verdicts,
        CancellationToken cancellation
    )
    {
        (int shotBytes, int answerBytes) = (Bits.BytesFor(ShotBits), Bits.BytesFor(_experiment.Observables));
        int sweepBytes = sweeps.IsEmpty ? 0 : Bits.BytesFor(_experiment.SweepBits);
        DecodeShot worker = _idleWorkers.TryTake(out DecodeShot? idle) ? idle : _createWorker();
        for (int shot = 0; shot < verdicts.Length; shot++)
        {
            verdicts[shot] = worker(
                shots.Slice(shot * shotBytes, shotBytes),
                sweeps.Slice(shot * sweepBytes, sweepBytes),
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
        (shot, sweep, answer, cancellation) =>
            pruned(shot, sweep, answer, cancellation) is { Confidence: >= SureEnough, IsCapped: false } sure
                ? sure
                : exact(shot, sweep, answer, cancellation);
}
