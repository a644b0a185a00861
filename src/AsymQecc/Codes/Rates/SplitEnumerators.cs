using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Counts the operators of a code on n qubits by their type: the number of rare sites, and the number of Zs.
/// </summary>
internal sealed class SplitEnumerators
{
    private readonly int _qubits;

    public SplitEnumerators(int qubits)
    {
        _qubits = qubits;
        Types =
        [
            .. from rareSites in Enumerable.Range(0, qubits + 1)
            from phases in Enumerable.Range(0, qubits - rareSites + 1)
            select (rareSites, phases),
        ];
        Transforms = Array.ConvertAll(Types, Transform);
    }

    public (int RareSites, int Phases)[] Types { get; }

    /// <summary>
    /// The MacWilliams matrix: entry [i][j] is what a stabilizer element of type i adds to the normalizer's of type j,
    /// times 2^(n-k).
    /// </summary>
    public long[][] Transforms { get; }

    /// <summary>
    /// How many logical operators there are of each type. It takes 2^(n-k) steps, however many logical qubits there
    /// are.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    public long[] CountLogicals(ReadOnlySpan<PauliString> generators)
    {
        // In Gray-code order each element is the one before times one generator.
        int side = _qubits + 1;
        Span<int> elements = stackalloc int[side * side];
        elements[0] = 1;
        PauliString element = default;
        for (ulong i = 1; i < Bits.Single(generators.Length); i++)
        {
            element *= generators[Bits.LowestPosition(i)];
            elements[(side * Bits.Count(element.X)) + Bits.Count(element.Z & ~element.X)]++;
        }

        var logicals = new long[Types.Length];
        for (int type = 0; type < Types.Length; type++)
        {
            long count = elements[(side * Types[type].RareSites) + Types[type].Phases];
            long[] transform = Transforms[type];
            for (int j = 0; count != 0 && j < logicals.Length; j++)
            {
                logicals[j] += count * transform[j];
            }

            logicals[type] -= count << generators.Length;
        }

        for (int type = 0; type < logicals.Length; type++)
        {
            logicals[type] >>= generators.Length;
        }

        return logicals;
    }

    /// <summary>
    /// The coefficients of u^a z^b in (1 + 2u + z)^(n - rareSites - phases) (1 - z)^rareSites (1 - 2u + z)^phases.
    /// </summary>
    private long[] Transform((int RareSites, int Phases) type)
    {
        var product = new long[_qubits + 1, _qubits + 1];
        product[0, 0] = 1;
        for (int qubit = 0; qubit < _qubits; qubit++)
        {
            (int u, int z) = qubit < type.RareSites ? (0, -1) : (qubit < type.RareSites + type.Phases ? -2 : 2, 1);
            for (int a = qubit + 1; a >= 0; a--)
            {
                for (int b = qubit + 1 - a; b >= 0; b--)
                {
                    product[a, b] += (a > 0 ? u * product[a - 1, b] : 0) + (b > 0 ? z * product[a, b - 1] : 0);
                }
            }
        }

        return Array.ConvertAll(Types, other => product[other.RareSites, other.Phases]);
    }
}
