namespace AsymQecc;

/// <summary>Estimates logical error rates by sampling, for codes of any size.</summary>
public static partial class MonteCarlo
{
    // A block is sized to hold about this many decodes: enough to repay its seeding, and few enough to share out
    // evenly.
    private const double LookUpsPerBlock = 1 << 14;
    private const double SearchesPerBlock = 1 << 8;
    private const double MaxBlockShots = 1L << 40;

    /// <summary>
    /// Runs shots of noise, syndrome measurement and correction. The counts depend on the seed, and not on the threads.
    /// </summary>
    /// <param name="decoder">The decoder, and through it the code.</param>
    /// <param name="channel">The noise on each qubit.</param>
    /// <param name="shots">How many shots to run.</param>
    /// <param name="seed">Chooses the random errors.</param>
    /// <param name="threads">How many threads to use, up to 1,024; by default one for each core.</param>
    /// <param name="progress">Receives the number of shots done, from any thread.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static SimulationResult Simulate(
        this SyndromeDecoder decoder,
        PauliChannel channel,
        long shots,
        int seed = 0,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var channels = new QubitChannels(Require.NotNull(decoder, nameof(decoder)).Code.N, channel);
        return new(
            Run(decoder, channels, new(shots, seed, threads, progress, cancellationToken)),
            decoder.Kind == DecoderKind.MaximumLikelihood
        );
    }

    /// <summary>As <see cref="Simulate"/>, on a device where each qubit has a channel of its own.</summary>
    /// <exception cref="ArgumentException">There is not one channel for each qubit.</exception>
    public static SimulationResult SimulateCalibrated(
        this SyndromeDecoder decoder,
        IEnumerable<PauliChannel> channels,
        long shots,
        int seed = 0,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var each = new QubitChannels(Require.NotNull(decoder, nameof(decoder)).Code.N, channels);
        return new(
            Run(decoder, each, new(shots, seed, threads, progress, cancellationToken)),
            decoder.Kind == DecoderKind.MaximumLikelihood
        );
    }

    internal static ShotCounts Run(SyndromeDecoder decoder, QubitChannels channels, ShotBlocks blocks)
    {
        var sampler = new ShotSampler(decoder.Engine, channels);
        double decodes = decoder.Engine is TableEngine ? LookUpsPerBlock : SearchesPerBlock;
        long blockShots = (long)Math.Min(decodes / sampler.DrawnShare, MaxBlockShots);
        return blocks.Run(blockShots, () => (shots, random) => sampler.Run(shots, random, blocks.Cancellation));
    }
}
