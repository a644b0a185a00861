using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Refuses errors and syndromes with bits beyond a code. The throws stand apart so that the checks inline.
/// </summary>
internal static class CodeRange
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckError(PauliString error, int qubits)
    {
        if (error.Support > Bits.Below(qubits))
        {
            ThrowError(error, qubits);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckSyndrome(ulong syndrome, int bits)
    {
        if (syndrome > Bits.Below(bits))
        {
            ThrowSyndrome(syndrome, Bits.Single(bits));
        }
    }

    [DoesNotReturn]
    public static void ThrowSyndrome(ulong syndrome, ulong syndromes) =>
        throw new ArgumentOutOfRangeException(
            nameof(syndrome),
            Beyond("syndrome has bit", syndrome, Bits.LowestPosition(syndromes), "syndrome bits")
        );

    [DoesNotReturn]
    private static void ThrowError(PauliString error, int qubits) =>
        throw new ArgumentOutOfRangeException(
            nameof(error),
            Beyond("operator acts on qubit", error.Support, qubits, "qubits")
        );

    private static string Beyond(string subject, ulong value, int count, string unit) =>
        $"The {subject} {Bits.Length(value) - 1}, but the code has {count} {unit}, numbered from 0.";
}
