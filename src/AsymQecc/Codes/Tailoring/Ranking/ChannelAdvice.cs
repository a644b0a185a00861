namespace AsymQecc;

/// <summary>Says which code to use on a channel, with perfect measurements.</summary>
public static class ChannelAdvice
{
    /// <summary>Ranks the shortest code of each capability. The list is empty if none fits, or none reaches the target.</summary>
    /// <param name="channel">The noise on each qubit.</param>
    /// <param name="maxQubits">The most physical qubits to use.</param>
    /// <param name="target">With one, the codes that reach this logical error rate, the shortest first. Else the best is first.</param>
    /// <param name="k">How many logical qubits to store.</param>
    /// <param name="decoder">Maximum likelihood brings in the tailored codes, and can take minutes for long ones.</param>
    /// <param name="top">How many codes to list at most.</param>
    /// <param name="progress">Receives the number of ratings done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is out of range.</exception>
    public static IReadOnlyList<RankedCode> RankCodes(
        this PauliChannel channel,
        int maxQubits,
        double? target = null,
        int k = 1,
        DecoderKind decoder = DecoderKind.Guaranteed,
        int top = 10,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Require.InRange(maxQubits, 1, PauliString.MaxQubits, nameof(maxQubits));
        Require.Probability(target ?? 0, nameof(target));
        Require.AtLeast(top, 1, nameof(top));
        var template = new SearchRequest(N: 0, TG: 1, TZ: 0)
        {
            K = Require.InRange(k, 1, PauliString.MaxQubits - 1, nameof(k)),
            Prevalent = channel.LikeliestError(PauliAxis.Z),
        };
        RankedCode[] ranked = new CodeRanking(template, channel, progress, cancellationToken).Rank(
            maxQubits,
            decoder,
            target,
            top
        );
        return [.. CodeRanking.Reaching(ranked, target).Take(top)];
    }

    /// <summary>
    /// Searches for the code on n qubits that fails least often under maximum likelihood, beginning with the best tailored
    /// code. The result does not depend on the threads, but a later release may find a better one.
    /// </summary>
    /// <param name="channel">The noise on each qubit.</param>
    /// <param name="n">How many physical qubits to use.</param>
    /// <param name="k">How many logical qubits to store.</param>
    /// <param name="seeds">How many attempts to make.</param>
    /// <param name="threads">By default, one for each core.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="ArgumentException">A number is out of range, or the code would be too large for an exact rate.</exception>
    public static StabilizerCode SearchForCode(
        this PauliChannel channel,
        int n,
        int k = 1,
        int seeds = RateContest.DefaultSeeds,
        int? threads = null,
        CancellationToken cancellationToken = default
    )
    {
        var contest = new RateContest(n, k, channel, cancellationToken);
        Parallel.For(0, Require.AtLeast(seeds, 0, nameof(seeds)), Workers.Options(threads, cancellationToken), seed =>
            contest.Enter(seed, cancellationToken)
        );
        return contest.Best();
    }
}
