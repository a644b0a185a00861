namespace AsymQecc;

// The part of the class that knows of rounds.
public static partial class MonteCarlo
{
    private const int RoundsPerBlock = 1 << 12;

    /// <summary>
    /// As <see cref="Simulate"/>, for the schedule's memory experiment of so many noisy rounds, with its round decoder.
    /// </summary>
    /// <exception cref="CostLimitException">n + k is above 20.</exception>
    public static SimulationResult SimulateRounds(
        this SyndromeSchedule schedule,
        int rounds,
        long shots,
        int seed = 0,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        new(Run(schedule, rounds, new(shots, seed, threads, progress, cancellationToken)), provesClasses: true, rounds);

    internal static ShotCounts Run(SyndromeSchedule schedule, int rounds, ShotBlocks blocks)
    {
        // A refusal must come from this thread, or it would be wrapped.
        Require.NotNull(schedule, nameof(schedule)).CreateRoundDecoder();
        long blockShots = Math.Max(1, RoundsPerBlock / Require.AtLeast(rounds, 1, nameof(rounds)));
        return blocks.Run(blockShots, () => new MemoryShots(schedule, rounds, blocks.Cancellation).Run);
    }
}
