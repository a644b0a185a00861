namespace AsymQecc;

/// <summary>
/// Keeps the best of many attempts at a code for any Pauli channel, beginning with the pool's best.
/// Attempts may come from several threads, and their order does not change the result.
/// </summary>
internal sealed class RateContest
{
    public const int DefaultSeeds = 64;

    private readonly object _lock = new();
    private readonly int _n;
    private readonly PauliChannel _channel;
    private readonly PauliAxis _prevalent;
    private readonly RatedCode _fromPool;
    private (RatedCode Code, long Seed) _best;

    public RateContest(int n, int k, PauliChannel channel, CancellationToken cancellation)
    {
        if (new TailoredRequest(n, new(1, 1, PauliAxis.Z)) { K = k }.Check(1) is { } objection)
        {
            throw new ArgumentException(objection.Message);
        }

        _prevalent = channel.LikeliestError(PauliAxis.Z);
        (_n, _channel) = (n, channel);
        _fromPool = TailoredCodes
            .BestByLength(
                TailoredPool.Editions[TailoredPool.Editions.Count - 1],
                n,
                k,
                channel.SwapZWith(_prevalent),
                cancellation
            )
            .Last();
        _best = (_fromPool, long.MinValue);
    }

    public void Enter(int seed, CancellationToken cancellation)
    {
        RatedCode found = new RateSearch(_n, _fromPool.Code.K, _channel.SwapZWith(_prevalent)).Attempt(
            seed,
            _fromPool.Code,
            cancellation
        );
        lock (_lock)
        {
            if (
                TailoredCodes.TieMargin * found.Rate < _fromPool.Rate
                && (found.Rate, (long)seed).CompareTo((_best.Code.Rate, _best.Seed)) < 0
            )
            {
                _best = (found, seed);
            }
        }
    }

    /// <summary>The best so far. It takes no token, since it is also what an interrupted search gives.</summary>
    public StabilizerCode Best() => TailoredCodes.Finish(_best.Code.Code, _prevalent, CancellationToken.None);

    public string ToCodeFile()
    {
        StabilizerCode code = Best();
        string origin =
            _best.Code == _fromPool
                ? "from the pool; no seed beat it"
                : Invariant($"from seed {_best.Seed}; the pool's best has {_fromPool.Rate:0.0000e0}");
        string[] lines =
        [
            $"# {code} for the channel {_channel}",
            Invariant($"# Maximum-likelihood rate {_best.Code.Rate:0.0000e0}, {origin}"),
            .. code.Generators.Select(generator => generator.ToString(code.N)),
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }
}
