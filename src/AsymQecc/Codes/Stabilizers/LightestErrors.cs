using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// For each pattern of anticommutation with some operators, a lightest error that has it, and among those one with the
/// fewest sites that are not prevalent. It is a shortest path through the qubits, so it takes n passes over the
/// patterns.
/// </summary>
internal sealed class LightestErrors
{
    // One site outweighs any number of rare sites.
    private const int SiteCost = 128;
    private const int Unreached = 1 << 20;

    private readonly PauliString[][] _letters;
    private readonly int[][] _patterns;
    private readonly byte[][] _choices;

    public LightestErrors(PauliString[] operators, int qubits, PauliAxis prevalent, CancellationToken cancellation)
    {
        PauliString[] inOrderOfCost = [new(0, 0), new(0, 1), new(1, 0), new(1, 1)];
        PauliString[] LettersOn(int qubit) =>
            Array.ConvertAll(inOrderOfCost, letter => letter.SwapZWith(prevalent).Shifted(qubit));
        int PatternOf(PauliString letter) => (int)PauliLists.Anticommuting(operators, letter);
        _letters = [.. Enumerable.Range(0, qubits).Select(LettersOn)];
        _patterns = Array.ConvertAll(_letters, letters => Array.ConvertAll(letters, PatternOf));
        _choices = new byte[qubits][];

        int[] costs = new int[1 << operators.Length],
            next = new int[costs.Length];
        costs.AsSpan(1).Fill(Unreached);
        for (int qubit = 0; qubit < qubits; qubit++)
        {
            cancellation.ThrowIfCancellationRequested();
            _choices[qubit] = Extend(costs, next, _patterns[qubit]);
            (costs, next) = (next, costs);
        }
    }

    [MethodImpl(Bits.HotLoop)]
    public PauliString With(int pattern)
    {
        PauliString error = default;
        for (int qubit = _choices.Length - 1; pattern != 0; qubit--)
        {
            int letter = _choices[qubit][pattern];
            error *= _letters[qubit][letter];
            pattern ^= _patterns[qubit][letter];
        }

        return error;
    }

    [MethodImpl(Bits.HotLoop)]
    private static byte[] Extend(int[] costs, int[] next, int[] patterns)
    {
        var choices = new byte[costs.Length];
        int phase = patterns[1];
        int rare = patterns[2];
        int both = patterns[3];
        for (int i = 0; i < costs.Length; i++)
        {
            // The letter rides in the two low bits, so one minimum picks both, and a tie goes to the earlier letter.
            int best = Least(
                Least(costs[i] << 2, ((costs[i ^ phase] + SiteCost) << 2) | 1),
                Least(((costs[i ^ rare] + SiteCost + 1) << 2) | 2, ((costs[i ^ both] + SiteCost + 1) << 2) | 3)
            );
            next[i] = best >> 2;
            choices[i] = (byte)(best & 3);
        }

        return choices;
    }

    /// <summary>The minimum without a branch, which would be mispredicted half of the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(int a, int b) => b + ((a - b) & ((a - b) >> 31));
}
