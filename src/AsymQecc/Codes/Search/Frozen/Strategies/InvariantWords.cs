using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Draws a classical code that a symmetry maps to itself. It is a sum of blocks. On every cycle, the first word of a
/// block follows one linear recurrence, and the block's other words are that word's images.
/// </summary>
internal static class InvariantWords
{
    private const int MaxRecurrenceDegree = 8;
    private const int ClimbsPerChoice = 30;

    /// <summary>
    /// A basis: first the Z-only stabilizers, then the logical Zs, all of whose sums reach the weight. Null if none
    /// turns up.
    /// </summary>
    public static ulong[]? Draw(
        QubitSymmetry symmetry,
        int phaseChecks,
        int k,
        int logicalWeight,
        SeededRandom random,
        StepBudget budget
    )
    {
        List<ulong> recurrences = Recurrences(
            symmetry.Order,
            Math.Min(MaxRecurrenceDegree, Math.Max(k, phaseChecks)),
            budget
        );
        ulong[] blocks = [.. Partition(phaseChecks, recurrences, random), .. Partition(k, recurrences, random)];
        var firstWords = new ulong[blocks.Length];
        var basis = new ulong[phaseChecks + k];
        long cost = long.MaxValue;
        int choices = blocks.Length * symmetry.Cycles.Count;
        for (
            int climb = 0;
            climb < ClimbsPerChoice * choices && cost > 0 && budget.Spend(100 + (3L << basis.Length));
            climb++
        )
        {
            // The first pass fills every block on every cycle. After it, a change stays only if it is no worse.
            int choice = climb < choices ? climb : random.Below(choices),
                block = choice % blocks.Length;
            (int start, int length) = symmetry.Cycles[choice / blocks.Length];
            ulong before = firstWords[block];
            firstWords[block] =
                (before & ~(Bits.Below(length) << start)) | (Sequence(blocks[block], length, random) << start);
            Expand(firstWords, blocks, symmetry, basis);

            // A qubit outside every word does not help to tell logical operators apart, so it counts against the code
            // too.
            int unusedQubits = symmetry.Qubits - Bits.Count(basis.Aggregate((a, b) => a | b));
            long changed = Deficit(basis, phaseChecks, logicalWeight) + unusedQubits;
            if (changed <= cost || climb < choices)
            {
                cost = changed;
            }
            else
            {
                firstWords[block] = before;
            }
        }

        Expand(firstWords, blocks, symmetry, basis);
        return Deficit(basis, phaseChecks, logicalWeight) == 0 ? basis : null;
    }

    private static int Degree(ulong polynomial) => Bits.Length(polynomial) - 1;

    /// <summary>The divisors of x^order + 1 up to a degree, with bit i for x^i.</summary>
    private static List<ulong> Recurrences(int order, int maxDegree, StepBudget budget)
    {
        budget.Spend((long)order << maxDegree);
        var divisors = new List<ulong>();
        for (ulong polynomial = 3; polynomial < 2UL << maxDegree; polynomial += 2)
        {
            ulong power = 1,
                top = Bits.Single(Degree(polynomial));
            for (int i = 0; i < order; i++)
            {
                power <<= 1;
                power ^= (power & top) != 0 ? polynomial : 0;
            }

            if (power == 1)
            {
                divisors.Add(polynomial);
            }
        }

        return divisors;
    }

    /// <summary>Recurrences whose degrees add up to a dimension. There is always one of degree 1, x + 1.</summary>
    private static List<ulong> Partition(int dimension, List<ulong> recurrences, SeededRandom random)
    {
        var blocks = new List<ulong>();
        while (dimension > 0)
        {
            blocks.Add(random.Pick(recurrences.FindAll(polynomial => Degree(polynomial) <= dimension)));
            dimension -= Degree(blocks[blocks.Count - 1]);
        }

        return blocks;
    }

    /// <summary>
    /// A random sequence that follows the recurrence, or zeros if it does not close after so many bits.
    /// </summary>
    private static ulong Sequence(ulong recurrence, int length, SeededRandom random)
    {
        int degree = Degree(recurrence);
        ulong first = random.Next() & Bits.Below(degree),
            state = first,
            sequence = 0;
        for (int i = 0; i < length; i++)
        {
            sequence |= (state & 1) << i;
            state = (state >> 1) | (Bits.IsOdd(state & recurrence) ? Bits.Single(degree - 1) : 0);
        }

        return state == first ? sequence : 0;
    }

    private static void Expand(ulong[] firstWords, ulong[] blocks, QubitSymmetry symmetry, ulong[] basis)
    {
        for (int block = 0, row = 0; block < blocks.Length; block++)
        {
            ulong word = firstWords[block];
            for (int i = Degree(blocks[block]); i > 0; i--, word = symmetry.Apply(word))
            {
                basis[row++] = word;
            }
        }
    }

    /// <summary>
    /// The weight that the words lack, summed in Gray-code order. A stabilizer needs 2, or it would only idle a qubit.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    private static long Deficit(ulong[] basis, int phaseChecks, int logicalWeight)
    {
        long deficit = 0;
        ulong word = 0;
        for (ulong i = 1; i < Bits.Single(basis.Length); i++)
        {
            word ^= basis[Bits.LowestPosition(i)];
            deficit += Math.Max(0, (i >> phaseChecks == 0 ? 2 : logicalWeight) - Bits.Count(word));
        }

        return deficit;
    }
}
