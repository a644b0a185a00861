namespace AsymQecc;

/// <summary>A code and its maximum-likelihood rate on some channel.</summary>
internal sealed record RatedCode(StabilizerCode Code, double Rate);

/// <summary>
/// Looks for the [[n,k]] code that fails least often on one channel, with Z its likeliest error. It anneals by random
/// Clifford gates, first on the union bound, which is quick, and then on the exact rate. One search serves one thread.
/// </summary>
internal sealed class RateSearch
{
    // Each stage of an attempt gets about this many steps, or so many moves if those are fewer.
    private const double StageSteps = 120_000_000;
    private const int MovesPerQubitPair = 40;
    private const double StepsPerDraw = 200_000;

    private readonly int _n;
    private readonly int _k;
    private readonly PauliChannel _channel;
    private readonly SplitEnumerators _enumerators;
    private readonly UnionBound _bound;
    private readonly OptimalRate _exact;

    public RateSearch(int n, int k, PauliChannel channel)
    {
        (_n, _k, _channel) = (n, k, channel);
        _enumerators = new SplitEnumerators(n);
        _bound = new UnionBound(_enumerators, channel);
        _exact = new OptimalRate(n + k);
    }

    private double BoundSteps =>
        (1.2 * Bits.Single(_n - _k)) + (_enumerators.Types.Length * _enumerators.Types.Length / 4.0) + 500;

    private double ExactSteps => (0.4 * _n * Bits.Single(_n + _k)) + 3000;

    /// <summary>
    /// One attempt. By turns it starts from the best of some symmetric codes, from a code that is known if there is
    /// any, and from scratch.
    /// </summary>
    public RatedCode Attempt(int seed, StabilizerCode? known, CancellationToken cancellation)
    {
        var random = new SeededRandom(seed);
        StabilizerCode? start = (seed & 3) switch
        {
            0 or 2 => BestSymmetric(random, cancellation),
            1 => known is null ? null : CodeTransforms.Lengthen(known, _n),
            _ => null,
        };
        return Improve(start, random, cancellation);
    }

    /// <summary>A code that is no worse than the start. Without one, it starts hot, from idle qubits.</summary>
    public RatedCode Improve(StabilizerCode? start, SeededRandom random, CancellationToken cancellation)
    {
        double heat = start is null ? 0.3 : 0.1 * random.Fraction();
        start ??= new StabilizerCode(
            _n,
            Enumerable.Range(_k, _n - _k).Select(qubit => PauliString.On(qubit, PauliAxis.X))
        );
        double Bound(PauliString[] normalizer) => _bound.Of(_enumerators.CountLogicals(normalizer.AsSpan(0, _n - _k)));
        double Exact(PauliString[] normalizer) => _exact.Of(normalizer, _n, _channel);

        PauliString[] first = start.NormalizerBasis;
        PauliString[] steered = Anneal(first, Bound, BoundSteps, heat, random, cancellation).Normalizer;
        (PauliString[] best, double rate) = Anneal(
            Exact(steered) <= Exact(first) ? steered : first,
            Exact,
            ExactSteps,
            0.03,
            random,
            cancellation
        );
        return new RatedCode(new StabilizerCode(_n, best.Take(_n - _k)), rate);
    }

    private StabilizerCode? BestSymmetric(SeededRandom random, CancellationToken cancellation)
    {
        List<PauliString>? best = null;
        double least = double.PositiveInfinity;
        for (int draw = 0; draw < StageSteps / (StepsPerDraw + BoundSteps); draw++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (
                InvariantCodes.DrawForRate(_n, _k, random) is { } rows
                && _bound.Of(_enumerators.CountLogicals([.. rows])) is var bound
                && bound < least
            )
            {
                (best, least) = (rows, bound);
            }
        }

        return best is null ? null : new StabilizerCode(_n, best);
    }

    /// <summary>The heat is the share by which a move may typically raise the score. It falls to a thirtieth.</summary>
    private (PauliString[] Normalizer, double Score) Anneal(
        PauliString[] start,
        Func<PauliString[], double> score,
        double stepsPerScore,
        double heat,
        SeededRandom random,
        CancellationToken cancellation
    )
    {
        (PauliString[] Normalizer, double Score) current = (start, score(start));
        (PauliString[] Normalizer, double Score) best = current;
        int moves = (int)Math.Min(StageSteps / stepsPerScore, MovesPerQubitPair * _n * _n);
        for (int move = 0; move < moves; move++)
        {
            cancellation.ThrowIfCancellationRequested();

            // A quarter turn about a Pauli operator multiplies by it whatever anticommutes with it. These generate all
            // Clifford gates.
            PauliString axis = default;
            for (int sites = random.Below(4) == 0 ? 1 + (2 * random.Below(2)) : 2; sites > 0; sites--)
            {
                axis *= PauliString.On(random.Below(_n), (PauliAxis)random.Below(3));
            }

            PauliString[] moved = Array.ConvertAll(current.Normalizer, row =>
                row.CommutesWith(axis) ? row : row * axis
            );
            double movedScore = score(moved);
            double allowed = heat * Math.Pow(30, -(double)move / moves) * -Math.Log(1 - random.Fraction());
            current = movedScore <= current.Score * (1 + allowed) ? (moved, movedScore) : current;
            best = current.Score < best.Score ? current : best;
        }

        return best;
    }
}
