using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc.Runtime;

/// <summary>For generated code: one correction for each syndrome.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CorrectionTable
{
    /// <summary>Reads a table whose entries are 16 bits of X and 16 bits of Z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PauliString Narrow(ReadOnlySpan<byte> table, ulong syndrome)
    {
        // One comparison checks both the argument and the bounds.
        uint entries = (uint)table.Length / 4;
        if (syndrome >= entries)
        {
            CodeRange.ThrowSyndrome(syndrome, entries);
        }

        ref byte entry = ref Unsafe.Add(ref MemoryMarshal.GetReference(table), (nint)(4 * syndrome));
        return new PauliString(
            Unsafe.ReadUnaligned<ushort>(ref entry),
            Unsafe.ReadUnaligned<ushort>(ref Unsafe.Add(ref entry, 2))
        );
    }

    /// <summary>Reads a table whose entries are X and then Z, each six bits to a character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PauliString Packed(ReadOnlySpan<byte> table, int qubits, int syndromeBits, ulong syndrome)
    {
        CodeRange.CheckSyndrome(syndrome, syndromeBits);
        int count = Sextets.Count(qubits);
        ReadOnlySpan<byte> entry = table.Slice((int)syndrome * 2 * count, 2 * count);
        ulong x = 0,
            z = 0;
        for (int i = 0; i < count; i++)
        {
            x |= (ulong)(entry[i] - Sextets.Zero) << (Sextets.Width * i);
            z |= (ulong)(entry[count + i] - Sextets.Zero) << (Sextets.Width * i);
        }

        return new PauliString(x, z);
    }

    /// <summary>
    /// The paper's decoder, from an entry of a <see cref="DecoderKind.Guaranteed"/> table.
    /// The entry is a guaranteed error exactly when some guaranteed error has its syndrome.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IfGuaranteed(PauliString entry, Capability capability, out PauliString correction)
    {
        bool guaranteed = capability.Guarantees(entry);
        correction = guaranteed ? entry : default;
        return guaranteed;
    }
}
