namespace AsymQecc.Tables;

/// <summary>
/// The values that the syndrome x(q) of X may have on each qubit, over one classical code, and which of them go together.
/// A set of values has a bit for each, in <see cref="Words"/> words for each qubit.
/// </summary>
internal sealed class Choices
{
    public const int WordBits = 64;

    /// <summary>For a qubit and an earlier one, whether each value of x(p) + x(q) leaves a light operator on both without a syndrome.</summary>
    private readonly bool[][][] _isUnseen;

    /// <summary>Found when they are first needed, since many searches end at once.</summary>
    private readonly ulong[]?[][] _partners;

    /// <param name="classical">Its columns are the syndromes z(q) of Z.</param>
    /// <param name="generators">How many bits a syndrome has.</param>
    /// <param name="weight">The most that a light operator has.</param>
    public Choices(ClassicalCode classical, int generators, int weight)
    {
        int[] qubits = [.. Enumerable.Range(0, classical.Columns.Length)];
        Values = Array.ConvertAll(qubits, qubit =>
        {
            // Swapping X and Y on a qubit adds z(q) to x(q), so one bit of it may be taken as 0.
            bool[] isUnseen = classical.SumsOf(weight - 1, generators, qubit);
            int lowestOfZ = 1 << int.TrailingZeroCount(classical.Columns[qubit]);
            return Enumerable.Range(0, isUnseen.Length).Where(x => !isUnseen[x] && (x & lowestOfZ) == 0).ToArray();
        });
        Words = 1 + (Values.Max(values => values.Length) / WordBits);
        WithBit = [.. Enumerable.Range(0, generators).Select(bit => Where((_, x) => ((x >> bit) & 1) != 0))];
        _isUnseen = Array.ConvertAll(qubits, one =>
            Array.ConvertAll(qubits[..one], other => classical.SumsOf(weight - 2, generators, one, other))
        );
        _partners = Array.ConvertAll(Values, values => new ulong[]?[values.Length]);
    }

    /// <summary>For each qubit, those under which every light operator with X or Y there alone has a syndrome.</summary>
    public int[][] Values { get; }

    public int Words { get; }

    /// <summary>For each bit of a syndrome, the set of values that have it.</summary>
    public ulong[][] WithBit { get; }

    /// <summary>The set of the values that go with one: every light operator on both their qubits has a syndrome.</summary>
    public ulong[] PartnersOf(int qubit, int choice) =>
        _partners[qubit][choice] ??= FindPartners(qubit, Values[qubit][choice]);

    /// <summary>The set of the values that pass a test of their qubit and themselves.</summary>
    public ulong[] Where(Func<int, int, bool> test)
    {
        var set = new ulong[Values.Length * Words];
        for (int qubit = 0; qubit < Values.Length; qubit++)
        {
            for (int i = 0; i < Values[qubit].Length; i++)
            {
                set[(qubit * Words) + (i / WordBits)] |= (test(qubit, Values[qubit][i]) ? 1UL : 0) << (i % WordBits);
            }
        }

        return set;
    }

    private ulong[] FindPartners(int qubit, int own) =>
        Where((other, x) => other != qubit && !_isUnseen[Math.Max(qubit, other)][Math.Min(qubit, other)][x ^ own]);
}
