namespace AsymQecc;

/// <summary>
/// The one run-time decoder of circuits and models, by the exact or the pruned sum. The public decoders, the command, fits
/// and designs all go through it.
/// </summary>
internal sealed class ShotDecoder : IBatchDecoder
{
    /// <summary>From this width on, the exact sum takes about a millisecond for a shot, or more.</summary>
    public const int SlowWidth = 18;

    private readonly Pool<IShotWorker> _workers;
    private readonly int _answerBytes;

    private ShotDecoder(FoldedModel folded, int width, Func<IShotWorker> createWorker)
    {
        Model = folded;
        Width = width;
        _workers = new(() =>
            RememberingWorker.Suits(folded) ? new RememberingWorker(folded, createWorker()) : createWorker()
        );
        _answerBytes = Bits.BytesFor(folded.Observables);
    }

    public FoldedModel Model { get; }

    public int Width { get; }

    /// <summary>Those of a pruned sum; null for an exact one.</summary>
    public byte[]? Tables { get; private init; }

    /// <summary>The sums notice a cancellation themselves.</summary>
    public int ShotsPerTask => 64;

    public bool GivesVerdicts => true;

    /// <summary>Without a gap, it chooses one from the noise.</summary>
    /// <exception cref="CostLimitException">The model is too wide, or its tables are too large.</exception>
    public static ShotDecoder Pruned(FoldedModel folded, double? gap, CancellationToken cancellation)
    {
        byte[] tables = PrunedCompiler.Compile(folded, gap, PrunedCompiler.MaxBytes, cancellation);
        return new(folded, PrunedHeader.Of(tables).Width, () => new PrunedWorker(tables)) { Tables = tables };
    }

    /// <summary>If only the answers must be exact, and not their confidences, it can be much faster.</summary>
    /// <exception cref="CostLimitException">The model is too wide or too long.</exception>
    public static ShotDecoder Exact(FoldedModel folded, bool needsConfidence, CancellationToken cancellation)
    {
        const string remedy = "prune the sum, with CreateDecoder, [CircuitDecoder] or 'asymqecc decode --gap'.";
        return ExactLayout(folded, cancellation) switch
        {
            null => throw new CostLimitException($"This model is too long for exact decoding; {remedy}"),
            { Width: > ExactDecoder.MaxWidth and var width } => throw new CostLimitException(
                $"This model is {width} bits wide, past the limit of {ExactDecoder.MaxWidth} for exact decoding; {remedy}"
            ),
            var layout => Exact(folded, layout, needsConfidence, cancellation),
        };
    }

    /// <summary>The exact sum if the model allows, and else the pruned one.</summary>
    /// <param name="folded">The model.</param>
    /// <param name="needsConfidence">False if only the answers must be exact, which can be much faster.</param>
    /// <param name="notice">The rest of a sentence about the model, if its user should know how it is decoded.</param>
    /// <param name="cancellation">Stops the building.</param>
    public static ShotDecoder ExactIfNarrow(
        FoldedModel folded,
        bool needsConfidence,
        out string? notice,
        CancellationToken cancellation
    )
    {
        FrontierLayout? layout = ExactLayout(folded, cancellation);
        notice = null;
        if (layout is not { Width: <= ExactDecoder.MaxWidth })
        {
            notice =
                $"is {(layout is null ? "too long" : $"{layout.Width} bits wide")}, so the sum is not exact, but pruned as with --gap auto.";
            return Pruned(folded, gap: null, cancellation);
        }

        if (layout.Width >= SlowWidth && needsConfidence)
        {
            notice =
                $"is {layout.Width} bits wide, so exact confidences are slow. --gap 10 is far faster, and nearly as good.";
        }

        return Exact(folded, layout, needsConfidence, cancellation);
    }

    /// <summary>The narrowest layout that is found. Null if the model is too long to have its loops written out.</summary>
    public static FrontierLayout? ExactLayout(FoldedModel folded, CancellationToken cancellation) =>
        folded.Unrolled() is { } model
            ? FrontierLayout.Choose(model, ModelParts.Split(model), readsPairs: true, cancellation)
            : null;

    /// <summary>The verdicts may be left out.</summary>
    public void Decode(ShotSpan shots, Span<byte> answers, Span<ShotVerdict> verdicts, CancellationToken cancellation)
    {
        using Pool<IShotWorker>.Lease worker = _workers.Rent();
        for (int shot = 0; shot < shots.Count; shot++)
        {
            ShotVerdict verdict = worker.Workspace.Decode(
                shots.Slice(shot, 1),
                answers.Slice(shot * _answerBytes, _answerBytes),
                cancellation
            );
            if (!verdicts.IsEmpty)
            {
                verdicts[shot] = verdict;
            }
        }
    }

    /// <summary>For a program's batch. The confidences may be left out, and so may sweep bits that are all 0.</summary>
    /// <exception cref="ArgumentException">The spans do not fit each other.</exception>
    public void DecodeChecked(
        ReadOnlySpan<byte> bytes,
        bool areResults,
        ReadOnlySpan<byte> sweeps,
        Span<byte> answers,
        Span<double> confidences,
        string name,
        CancellationToken cancellation
    )
    {
        int shotBytes = Bits.BytesFor(areResults ? Model.ShotBits : Model.Detectors);
        var shots = new ShotSpan(
            PackedShots.Count(bytes, shotBytes, answers, _answerBytes, name),
            bytes,
            areResults,
            sweeps
        );
        PackedShots.RequireRows(sweeps, shots.Count, sweeps.IsEmpty ? 0 : Model.SweepBits, nameof(sweeps));
        if (!confidences.IsEmpty && confidences.Length < shots.Count)
        {
            throw new ArgumentException(
                $"There are {shots.Count} shots, but the span holds only {confidences.Length} confidences.",
                nameof(confidences)
            );
        }

        const int shotsAtOnce = 64;
        Span<ShotVerdict> verdicts =
            stackalloc ShotVerdict[confidences.IsEmpty ? 0 : Math.Min(shots.Count, shotsAtOnce)];
        for (int first = 0; first < shots.Count; first += shotsAtOnce)
        {
            int count = Math.Min(shotsAtOnce, shots.Count - first);
            Decode(shots.Slice(first, count), answers.Slice(first * _answerBytes), verdicts, cancellation);
            for (int i = 0; i < count && !confidences.IsEmpty; i++)
            {
                confidences[first + i] = verdicts[i].Confidence;
            }
        }
    }

    private static ShotDecoder Exact(
        FoldedModel folded,
        FrontierLayout layout,
        bool needsConfidence,
        CancellationToken cancellation
    )
    {
        if (layout.Width >= SlowWidth && !needsConfidence && ScreeningTables(folded, cancellation) is { } tables)
        {
            // It is built by the first shot that needs it, whose caller may have another token.
            var late = new Lazy<ExactDecoder>(() => new(layout, CancellationToken.None));
            return new(folded, layout.Width, () => new ScreenedWorker(new(tables), new(folded, late)));
        }

        // Built now, so that any refusal comes before the first shot is read.
        var sum = new ExactDecoder(layout, cancellation);
        return new(folded, layout.Width, () => new ExactWorker(folded, new(() => sum)));
    }

    private static byte[]? ScreeningTables(FoldedModel folded, CancellationToken cancellation)
    {
        try
        {
            return PrunedCompiler.Compile(folded, ScreenedWorker.Gap, PrunedCompiler.MaxBytes, cancellation);
        }
        catch (CostLimitException)
        {
            return null;
        }
    }
}
