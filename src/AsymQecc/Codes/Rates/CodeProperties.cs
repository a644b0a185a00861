using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>The classical figures of merit of a code.</summary>
public static class CodeProperties
{
    private const int MaxEnumeratedBits = 28;

    /// <summary>The least weight of a logical operator.</summary>
    /// <exception cref="CostLimitException">It would take more than 300,000,000 steps.</exception>
    public static int Distance(this StabilizerCode code, CancellationToken cancellationToken = default) =>
        new LightOperators(Require.NotNull(code, nameof(code)), PauliAxis.Z, cancellationToken).LeastLogicalWeight(
            PauliString.MaxQubits
        );

    /// <summary>Whether some stabilizer element other than the identity is lighter than the distance.</summary>
    /// <exception cref="CostLimitException">It would take more than 300,000,000 steps.</exception>
    public static bool IsDegenerate(this StabilizerCode code, CancellationToken cancellationToken = default)
    {
        int lighter = code.Distance(cancellationToken) - 1;
        return lighter > 0 && new LightOperators(code, PauliAxis.Z, cancellationToken).HasAnyUpTo(lighter);
    }

    /// <summary>Entry w, from 0 to n, is the number of stabilizer elements of weight w.</summary>
    /// <exception cref="CostLimitException">n - k is above 28.</exception>
    [MethodImpl(Bits.HotLoop)]
    public static IReadOnlyList<long> WeightEnumerator(
        this StabilizerCode code,
        CancellationToken cancellationToken = default
    )
    {
        if (Require.NotNull(code, nameof(code)).SyndromeBits > MaxEnumeratedBits)
        {
            throw new CostLimitException(
                $"A weight enumerator needs n - k <= {MaxEnumeratedBits}, but this {code} code has {code.SyndromeBits}."
            );
        }

        var counts = new long[code.N + 1];
        counts[0] = 1;
        foreach (PauliString element in new GroupWalk(code.Stabilizers, cancellationToken))
        {
            counts[element.Weight]++;
        }

        return counts;
    }
}
