using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc.Runtime;

/// <summary>
/// For generated code: syndromes as sums of stored ones, since the syndrome of a product is the sum of its factors'.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SyndromeTable
{
    /// <summary>For short codes: one load for each byte of the error's 2n bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ByBytes(ReadOnlySpan<byte> table, int qubits, PauliString error)
    {
        CodeRange.CheckError(error, qubits);
        ulong bits = error.X | (error.Z << qubits);

        // The length is a constant where this is inlined, so the tests fold away.
        return (ulong)(
            Part(table, 0, bits)
            ^ (qubits > 4 ? Part(table, 1, bits) : 0)
            ^ (qubits > 8 ? Part(table, 2, bits) : 0)
            ^ (qubits > 12 ? Part(table, 3, bits) : 0)
            ^ (qubits > 16 ? Part(table, 4, bits) : 0)
        );
    }

    /// <summary>For any code: one load for each qubit that the error acts on.</summary>
    public static ulong BySites(ReadOnlySpan<byte> table, int qubits, PauliString error)
    {
        CodeRange.CheckError(error, qubits);
        ReadOnlySpan<ulong> columns = MemoryMarshal.Cast<byte, ulong>(table);
        return Bits.Sum(columns, error.X) ^ Bits.Sum(columns.Slice(qubits), error.Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Part(ReadOnlySpan<byte> table, int part, ulong bits)
    {
        // Indexing the entry's last byte checks the bounds of both.
        ref byte last = ref Unsafe.AsRef(in table[(512 * part) + (2 * (byte)(bits >> (8 * part))) + 1]);
        return Unsafe.ReadUnaligned<ushort>(ref Unsafe.Subtract(ref last, 1));
    }
}
