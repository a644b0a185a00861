namespace AsymQecc;

/// <summary>Samples a model's shots and decodes them, on one thread.</summary>
internal sealed class SampledShots
{
    private const int MaxShots = 256;

    /// <summary>A block of a simulation has about so many detectors in all: enough to repay its seeding.</summary>
    private const int DetectorsInBlock = 1 << 17;

    private readonly IBatchDecoder _decoder;
    private readonly FaultSampler _sampler;
    private readonly Rows _events;
    private readonly Rows _flips;
    private readonly Rows _answers;
    private readonly ShotVerdict[] _verdicts;

    public SampledShots(FoldedModel folded, IBatchDecoder decoder)
    {
        _decoder = decoder;
        _sampler = new(folded, new(seed: 0));
        _verdicts = new ShotVerdict[Math.Min(MaxShots, ShotsInBlock(folded))];
        _events = Rows.Of(_verdicts.Length, folded.Detectors);
        _flips = Rows.Of(_verdicts.Length, folded.Observables);
        _answers = Rows.Of(_verdicts.Length, folded.Observables);
    }

    public PostSelection? PostSelection { get; init; }

    /// <summary>How many states the decoder has handled so far.</summary>
    public long Work { get; private set; }

    /// <summary>Runs a whole simulation, on its threads.</summary>
    public static ShotCounts Simulate(
        FoldedModel folded,
        IBatchDecoder decoder,
        PostSelection? selection,
        ShotBlocks blocks
    ) => blocks.Run(ShotsInBlock(folded), () =>
        {
            var own = new SampledShots(folded, decoder) { PostSelection = selection };
            return (shots, random) => own.Run(shots, random, blocks.Cancellation);
        });

    public ShotCounts Run(long shots, SeededRandom random, CancellationToken cancellation)
    {
        _sampler.Restart(random);
        long failures = 0;
        long kept = 0;
        for (long left = shots; left > 0; left -= _verdicts.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Draw((int)Math.Min(left, _verdicts.Length));
            failures += CountFailures(count, cancellation);
            kept += count;
        }

        return new(shots, failures, Unproved: 0) { Discarded = shots - kept };
    }

    private static int ShotsInBlock(FoldedModel folded) =>
        1 + (DetectorsInBlock / (1 + folded.Detectors + folded.Observables));

    /// <summary>Returns how many of them are kept.</summary>
    private int Draw(int shots)
    {
        int kept = 0;
        for (int shot = 0; shot < shots; shot++)
        {
            _sampler.DrawShot(_events[kept], _flips[kept]);
            kept += PostSelection?.Discards(_events[kept]) == true ? 0 : 1;
        }

        return kept;
    }

    private int CountFailures(int shots, CancellationToken cancellation)
    {
        _decoder.Decode(
            new(shots, _events.Slice(0, shots), areResults: false),
            _answers.Slice(0, shots),
            _verdicts,
            cancellation
        );
        int failures = 0;
        for (int shot = 0; shot < shots; shot++)
        {
            failures += _answers[shot].SequenceEqual(_flips[shot]) ? 0 : 1;
            Work += _verdicts[shot].Work;
        }

        return failures;
    }
}
