namespace AsymQecc;

/// <summary>What an X, a Y or a Z on each qubit would flip, at one moment of a circuit.</summary>
internal sealed class ErrorEffects(int qubits)
{
    private const int Axes = 3;

    /// <summary>How many targets may be handled in all. Only errors that never die out come near it.</summary>
    private const long MaxWork = 200_000_000;

    /// <summary>The lists are never changed, only replaced, so they can be shared.</summary>
    private readonly int[][] _effects = [.. Enumerable.Repeat(Array.Empty<int>(), Axes * qubits)];
    private int[] _sum = new int[64];
    private int[] _nextSum = new int[64];
    private long _work;

    /// <summary>Every list, in a fixed order.</summary>
    public IReadOnlyList<int[]> All => _effects;

    public int[] Of(Factor[] product) => product.Aggregate(Array.Empty<int>(), (sum, factor) => Xor(sum, Of(factor)));

    public int[] Of(Factor error) => _effects[IndexOf(error.Qubit, error.Axis)];

    /// <summary>The effect of an error whose qubit i stands for <paramref name="on"/>[i]. It lasts until the next call.</summary>
    public ReadOnlySpan<int> Of(PauliString error, ReadOnlySpan<int> on)
    {
        ReadOnlySpan<int> sum = [];
        for (ulong rest = error.Support; rest != 0; rest &= rest - 1)
        {
            int site = Bits.LowestPosition(rest);
            int[] part = Of(new Factor(on[site], error.AxisAt(site)));
            Spend(part.Length);
            if (sum.IsEmpty)
            {
                sum = part;
                continue;
            }

            if (_nextSum.Length < sum.Length + part.Length)
            {
                _nextSum = new int[2 * (sum.Length + part.Length)];
            }

            sum = _nextSum.AsSpan(0, Targets.Xor(sum, part, _nextSum));
            (_sum, _nextSum) = (_nextSum, _sum);
        }

        return sum;
    }

    public void Clear(int qubit) => _effects.AsSpan(Axes * qubit, Axes).Fill([]);

    /// <summary>An error that anticommutes with a measured product also flips what its result does.</summary>
    public void AddToAnticommuting(ReadOnlySpan<Factor> product, int[] targets)
    {
        foreach ((int qubit, PauliAxis axis) in product)
        {
            for (int i = Axes * qubit; i < Axes * (qubit + 1); i++)
            {
                if (i != IndexOf(qubit, axis))
                {
                    _effects[i] = Xor(_effects[i], targets);
                }
            }
        }
    }

    /// <summary>An error before a gate does what its image does after it.</summary>
    public void MoveBefore(Gate gate)
    {
        if (gate is SingleGate(var kind, var qubit))
        {
            int[] After(PauliAxis axis) => Of(new Factor(qubit, kind.Image(axis).Pauli.AxisAt(0)));
            int[] x = After(PauliAxis.X);
            int[] y = After(PauliAxis.Y);
            int[] z = After(PauliAxis.Z);
            _effects[IndexOf(qubit, PauliAxis.X)] = x;
            _effects[IndexOf(qubit, PauliAxis.Y)] = y;
            _effects[IndexOf(qubit, PauliAxis.Z)] = z;
            return;
        }

        // An error that anticommutes with the gate's operator on one qubit gains its operator on the other.
        var pair = (ControlledGate)gate;
        Factor control = new(pair.Control, pair.ControlAxis);
        Factor target = new(pair.Target, pair.TargetAxis);
        AddToAnticommuting([control], Of(target));
        AddToAnticommuting([target], Of(control));
    }

    public void Spend(long work)
    {
        _work += work;
        if (_work > MaxWork)
        {
            throw new CostLimitException(
                "The circuit's errors flip too many detectors to be followed; let each detector compare a check with its last result."
            );
        }
    }

    public int[] Xor(int[] a, int[] b)
    {
        Spend(a.Length + b.Length);
        return Targets.Xor(a, b);
    }

    private static int IndexOf(int qubit, PauliAxis axis) => (Axes * qubit) + (int)axis;
}
