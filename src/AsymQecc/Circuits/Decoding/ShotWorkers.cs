namespace AsymQecc;

/// <summary>One thread's memory for decoding with one of the frontier sums.</summary>
internal interface IShotWorker
{
    /// <summary>Decodes one shot.</summary>
    ShotVerdict Decode(ShotSpan shot, Span<byte> answer, CancellationToken cancellation);
}

internal sealed class PrunedWorker(byte[] tables) : IShotWorker
{
    private readonly PrunedDecoder _decoder = new(tables);

    public ShotVerdict Decode(ShotSpan shot, Span<byte> answer, CancellationToken cancellation)
    {
        long before = _decoder.Work;
        ShotVerdict verdict = _decoder.Decode(tables, shot.Bytes, shot.AreResults, shot.Sweeps, cancellation);
        _decoder.Answer.Slice(0, answer.Length).CopyTo(answer);
        return verdict with
        {
            Fired = shot.AreResults ? _decoder.Fired : PackedShots.Ones(shot.Bytes, _decoder.Header.Detectors),
            Work = _decoder.Work - before,
        };
    }
}

/// <summary>The sum and its memory are built when a shot first needs them.</summary>
internal sealed class ExactWorker(FoldedModel folded, Lazy<ExactDecoder> sum) : IShotWorker
{
    private readonly int _detectors = folded.Detectors;

    private EventFinder Finder => field ??= new(folded);

    private ExactDecoder.Workspace Workspace => field ??= sum.Value.CreateWorkspace();

    public ShotVerdict Decode(ShotSpan shot, Span<byte> answer, CancellationToken cancellation)
    {
        ReadOnlySpan<byte> events = shot.AreResults ? Finder.Find(shot.Bytes, shot.Sweeps) : shot.Bytes;
        double confidence = sum.Value.Decode(events, answer, Workspace, cancellation);
        if (shot.AreResults)
        {
            Finder.AddObservablesTo(answer);
        }

        return new(confidence) { Fired = PackedShots.Ones(events, _detectors) };
    }
}

/// <summary>Gives a slow exact sum only the shots that a pruned one doubts.</summary>
internal sealed class ScreenedWorker(PrunedWorker pruned, ExactWorker exact) : IShotWorker
{
    /// <summary>With this gap the pruned sum's confidence is within a few percent.</summary>
    public const double Gap = 12;

    /// <summary>So an answer that is this sure is the likeliest.</summary>
    private const double SureEnough = 0.6;

    public ShotVerdict Decode(ShotSpan shot, Span<byte> answer, CancellationToken cancellation) =>
        pruned.Decode(shot, answer, cancellation) is { Confidence: >= SureEnough, IsCapped: false } sure
            ? sure
            : exact.Decode(shot, answer, cancellation);
}
