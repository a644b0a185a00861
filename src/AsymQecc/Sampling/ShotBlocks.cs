namespace AsymQecc;

/// <summary>Some shots, those that failed, and those whose class was not proved to be the likeliest.</summary>
internal readonly record struct ShotCounts(long Shots, long Failures, long Unproved)
{
    /// <summary>Those of the shots that post-selection left out. They count as no failures.</summary>
    public long Discarded { get; init; }

    public static ShotCounts operator +(ShotCounts a, ShotCounts b) =>
        new(a.Shots + b.Shots, a.Failures + b.Failures, a.Unproved + b.Unproved)
        {
            Discarded = a.Discarded + b.Discarded,
        };
}

/// <summary>Runs a block of shots, with the block's own random numbers.</summary>
internal delegate ShotCounts BlockRunner(long shots, SeededRandom random);

/// <summary>
/// Shares shots out among threads. Each block has a random stream of its own, so it does not matter which thread takes
/// it.
/// </summary>
internal sealed record ShotBlocks(
    long Shots,
    int Seed,
    int? Threads,
    IProgress<long>? Progress,
    CancellationToken Cancellation
)
{
    private readonly object _lock = new();

    /// <summary>The blocks that are done, which is all that a cancelled run leaves.</summary>
    public ShotCounts SoFar { get; private set; }

    /// <param name="blockShots">The shots in each block but the last.</param>
    /// <param name="createRunner">Makes the runner of one thread.</param>
    public ShotCounts Run(long blockShots, Func<BlockRunner> createRunner)
    {
        Require.That(Shots > 0, Shots, "shots", "positive");
        long blocks = ((Shots - 1) / blockShots) + 1;
        long nextBlock = -1;
        ParallelOptions parallel = Workers.Options(Threads, Cancellation);
        Parallel.For(0, parallel.MaxDegreeOfParallelism, parallel, _ =>
        {
            BlockRunner? runner = null;
            for (long block; (block = Interlocked.Increment(ref nextBlock)) < blocks; )
            {
                runner ??= createRunner();
                Add(runner(Math.Min(blockShots, Shots - (block * blockShots)), new SeededRandom(Seed, block)));
            }
        });
        return SoFar;
    }

    private void Add(ShotCounts block)
    {
        long done;
        lock (_lock)
        {
            SoFar += block;
            done = SoFar.Shots;
        }

        Progress?.Report(done);
    }
}
