namespace AsymQecc;

/// <summary>
/// Lets a <see cref="TableRate"/> skip most of a long loop. A decoder forgets the past within some turns. From then on, all
/// that a further turn does is to flip the observables with fixed probabilities, and any number of turns is a power of those.
/// </summary>
internal sealed class LoopDrift(int observables)
{
    /// <summary>The share of the rate by which a turn may still change what skipping would give.</summary>
    private const double Tolerance = 1e-11;

    /// <summary>A single turn could be that calm by chance.</summary>
    private const int LeastCalmTurns = 2;

    private readonly int _values = 1 << observables;

    /// <summary>For each parity of the observables, the chance that one more turn flips it.</summary>
    private double[] _flips = new double[1 << observables];
    private double[]? _earlier;
    private int _calmTurns;

    /// <summary>Takes the chances after one more turn, and says whether so many further turns can be skipped.</summary>
    public bool HasSettled(double[] chances, int stateBits, int turns)
    {
        // The belief that fails least shows a turn's flips with the most digits.
        int safest = Enumerable
            .Range(0, chances.Length >> stateBits)
            .Select(belief => belief << stateBits)
            .OrderBy(first => WrongParities(chances, first).Sum())
            .First();
        double[] now = WrongParities(chances, safest);
        double[] before = WrongParities(_earlier ?? chances, safest);
        double[] flips =
        [
            .. now.Zip(before, (wrong, was) =>
                Math.Abs(1 - (2 * was)) > Tolerance ? (wrong - was) / (1 - (2 * was)) : 0.5
            ),
        ];

        double[] Skipped(double[] each) =>
            [.. now.Zip(each, (wrong, flip) => Precise.OneOf(wrong, Precise.OddOf(flip, turns)))];
        double change = Skipped(flips).Zip(Skipped(_flips), (a, b) => Math.Abs(a - b)).Sum();
        _calmTurns = _earlier is not null && change <= Tolerance * Skipped(flips).Sum() ? _calmTurns + 1 : 0;
        _flips = flips;
        _earlier = chances;
        return _calmTurns >= LeastCalmTurns;
    }

    public void Skip(double[] chances, int turns)
    {
        // The chance of each flip of the observables follows from those of their parities, by a Walsh-Hadamard transform.
        double[] spread = [.. _flips.Select(flip => -2 * Precise.OddOf(flip, turns) / _values)];
        WalshHadamard.Transform(spread);
        spread[0] += 1;
        double[] before = [.. chances];
        for (int state = 0; state < chances.Length; state++)
        {
            chances[state] = 0;
            for (int flip = 0; flip < _values; flip++)
            {
                chances[state] += spread[flip] * before[state ^ flip];
            }
        }
    }

    /// <summary>For each parity of the observables, the chance that the answer has it wrong.</summary>
    private double[] WrongParities(double[] chances, int first)
    {
        var wrong = new double[_values];
        for (int parity = 1; parity < _values; parity++)
        {
            for (int flip = 1; flip < _values; flip++)
            {
                wrong[parity] += Bits.IsOdd((ulong)(parity & flip)) ? chances[first + flip] : 0;
            }
        }

        return wrong;
    }
}
