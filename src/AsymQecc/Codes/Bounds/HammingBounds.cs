using System.Numerics;

namespace AsymQecc;

/// <summary>
/// The generalized quantum Hamming bound (GQHB): a non-degenerate code needs a syndrome for each guaranteed error.
/// With tZ = 0 it is the quantum Hamming bound. The arithmetic is exact, and nothing overflows.
/// </summary>
/// <remarks>A count over errors of weight above 2,048 throws <see cref="CostLimitException"/>.</remarks>
public static class HammingBounds
{
    private const int WeightLimit = 2048;

    /// <summary>
    /// The number of guaranteed errors on n qubits: the sum over j ≤ tG + tZ and i ≤ tG of C(n,j) C(j,i) 2^i.
    /// </summary>
    public static BigInteger CountErrors(int n, int tG, int tZ) =>
        Count(Require.AtLeast(n, 0, nameof(n)), new Capability(tG, tZ));

    /// <summary>Whether 2^(n-k) is at least the number of guaranteed errors.</summary>
    public static bool Holds(int n, int k, int tG, int tZ) =>
        Holds(Require.AtLeast(n, 0, nameof(n)), Require.AtLeast(k, 1, nameof(k)), new Capability(tG, tZ));

    /// <summary>The least n at which the bound holds.</summary>
    public static long MinimumLength(int k, int tG, int tZ)
    {
        var capability = new Capability(tG, tZ);
        long fails = Require.AtLeast(k, 1, nameof(k)) - 1,
            holds = k;
        while (!Holds(holds, k, capability))
        {
            fails = holds;
            holds = 2 * holds;
        }

        while (holds - fails > 1)
        {
            long middle = (fails + holds) / 2;
            (fails, holds) = Holds(middle, k, capability) ? (fails, middle) : (middle, holds);
        }

        return holds;
    }

    private static bool Holds(long n, int k, Capability capability)
    {
        // With 2t ≥ n the Z errors alone number more than 2^(n-1).
        if (n < k || 2 * ((long)capability.TG + capability.TZ) >= n)
        {
            return false;
        }

        // A shift, since 2^(n-k) itself may not fit in memory.
        return ((Count(n, capability) - 1) >> (int)Math.Min(n - k, int.MaxValue)).IsZero;
    }

    private static BigInteger Count(long n, Capability capability)
    {
        long weight = Math.Min((long)capability.TG + capability.TZ, n);
        if (weight > WeightLimit)
        {
            throw new CostLimitException($"Errors are counted up to weight {WeightLimit}, but these reach {weight}.");
        }

        // At weight j: the C(n,j) supports, the patterns on one support, and those of them that have all tG rare sites.
        BigInteger total = 0,
            supports = 1,
            patterns = 1,
            saturated = 0;
        for (int j = 0; j <= weight; j++)
        {
            total += supports * patterns;
            if (j >= capability.TG)
            {
                saturated = j == capability.TG ? BigInteger.One << j : saturated * j / (j - capability.TG);
            }
            patterns = (3 * patterns) - (2 * saturated);
            supports = supports * (n - j) / (j + 1);
        }

        return total;
    }
}
