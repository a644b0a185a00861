namespace AsymQecc;

/// <summary>
/// Picks the best code for a number of qubits and a channel at run time, as the source generator does.
/// </summary>
public static class TailoredCodes
{
    // Rates closer than this share are equal but for rounding.
    internal const double TieMargin = 1 + 1e-9;

    // A later edition is worth a hint, and new circuits, once it fails this many times less often.
    private const double WorthUpgrading = 1.05;

    /// <summary>
    /// The code that <c>[TailoredCode]</c> gives for the same arguments, with its verified capability.
    /// </summary>
    /// <param name="n">The most physical qubits. The code has fewer if those do as well.</param>
    /// <param name="errorRate">ρ of the channel, as in <see cref="PauliChannel.Biased"/>.</param>
    /// <param name="asymmetry">A of that channel.</param>
    /// <param name="k">The number of logical qubits.</param>
    /// <param name="prevalent">The prevalent error.</param>
    /// <param name="edition">The edition of the pool to pick from.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// An argument is out of range, or n - k is above 16, or n + k above 20.
    /// </exception>
    public static StabilizerCode Find(
        int n,
        double errorRate,
        double asymmetry,
        int k = 1,
        PauliAxis prevalent = PauliAxis.Z,
        int edition = 1,
        CancellationToken cancellationToken = default
    )
    {
        Require.That(errorRate is > 0 and <= 1, errorRate, nameof(errorRate), "above 0 and at most 1");
        var request = new TailoredRequest(
            n,
            new(errorRate, Require.NotNegative(asymmetry, nameof(asymmetry)), prevalent)
        )
        {
            K = k,
            Edition = edition,
        };
        return request.Check(TailoredPool.Editions.Count) is { } objection
            ? throw new ArgumentException(objection.Message)
            : Finish(
                BestByLength(request, TailoredPool.Editions, cancellationToken).Last().Code,
                prevalent,
                cancellationToken
            );
    }

    /// <summary>The pick for each length that beats all shorter ones, with Z prevalent.</summary>
    internal static IEnumerable<RatedCode> BestByLength(
        TailoredRequest request,
        IReadOnlyList<TailoredPool> editions,
        CancellationToken cancellation
    ) =>
        BestByLength(
            editions[request.Edition - 1],
            request.MaxQubits,
            request.K,
            (request.Noise with { Prevalent = PauliAxis.Z }).Channel,
            cancellation
        );

    internal static IEnumerable<RatedCode> BestByLength(
        TailoredPool pool,
        int maxQubits,
        int k,
        PauliChannel channel,
        CancellationToken cancellation
    )
    {
        var exact = new OptimalRate(maxQubits + k);
        RatedCode Rate(StabilizerCode code)
        {
            cancellation.ThrowIfCancellationRequested();
            return new RatedCode(code, exact.Of(code, channel));
        }

        double bestSoFar = double.PositiveInfinity;
        foreach (
            IGrouping<int, StabilizerCode> sameLength in pool.Codes(maxQubits, k, cancellation)
                .GroupBy(code => code.N)
                .OrderBy(same => same.Key)
        )
        {
            RatedCode[] rated = [.. sameLength.Select(Rate)];
            double least = rated.Min(code => code.Rate);
            if (TieMargin * least < bestSoFar)
            {
                bestSoFar = least;
                RatedCode[] equals = Array.FindAll(rated, code => code.Rate <= TieMargin * least);
                yield return equals is [var only]
                    ? only
                    : equals
                        .OrderBy(code => LightGenerators.Of(code.Code, cancellation).Basis.Sum(row => row.Weight))
                        .First();
            }
        }
    }

    /// <summary>
    /// A picked code as the user gets it: with light generators, its prevalent error, and the capability that it
    /// happens to have.
    /// </summary>
    internal static StabilizerCode Finish(StabilizerCode picked, PauliAxis prevalent, CancellationToken cancellation)
    {
        var light = new StabilizerCode(picked.N, LightGenerators.Of(picked, cancellation).Basis);
        return CodeTransforms
            .WithPrevalent(light, prevalent)
            .WithCapability(prevalent: prevalent, cancellationToken: cancellation);
    }

    /// <summary>
    /// A sentence on what the latest edition would gain over a pick with this rate, or null if that is little.
    /// </summary>
    internal static string? DescribeUpgrade(
        TailoredRequest request,
        double rate,
        IReadOnlyList<TailoredPool> editions,
        CancellationToken cancellation
    )
    {
        if (request.Edition == editions.Count)
        {
            return null;
        }

        RatedCode latest = BestByLength(request with { Edition = editions.Count }, editions, cancellation).Last();
        return WorthUpgrading * latest.Rate < rate
            ? Invariant($"Edition = {editions.Count} gives a {latest.Code} code. ")
                + Invariant($"It fails at {latest.Rate:0.00e0}, not {rate:0.00e0}. ")
                + "It has other stabilizers, so circuits and data made for this code would not fit it."
            : null;
    }
}
