namespace AsymQecc;

/// <summary>Estimates logical error rates that are too small to simulate.</summary>
public static class RareRates
{
    /// <summary>About a minute on two cores.</summary>
    internal const long StepsPerEffort = 80_000_000_000;

    /// <summary>
    /// Samples the errors of each number of rare and of prevalent sites by themselves, since each such stratum has a
    /// known probability. The result depends on the seed, and not on the threads.
    /// </summary>
    /// <param name="decoder">The decoder, and through it the code.</param>
    /// <param name="channel">The noise on each qubit.</param>
    /// <param name="precision">It stops once both ends of the interval are within this share of the estimate.</param>
    /// <param name="effort">Or else after this much work, where 1 is about two minutes of one core.</param>
    /// <param name="seed">Chooses the random errors.</param>
    /// <param name="threads">How many threads to use, up to 1,024; by default one for each core.</param>
    /// <param name="progress">Receives each better estimate.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public static RateEstimate Estimate(
        this SyndromeDecoder decoder,
        PauliChannel channel,
        double precision = 0.1,
        double effort = 1,
        int seed = 0,
        int? threads = null,
        IProgress<RateEstimate>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Require.That(precision > 0, precision, nameof(precision), "positive");
        Require.That(effort > 0, effort, nameof(effort), "positive");
        var sampler = new StratifiedSampler(
            Require.NotNull(decoder, nameof(decoder)).Engine,
            channel,
            seed,
            Workers.Options(threads, cancellationToken)
        );
        return sampler.Refine(effort * StepsPerEffort, estimate =>
        {
            progress?.Report(estimate);
            return estimate.IsWithin(precision);
        });
    }
}
