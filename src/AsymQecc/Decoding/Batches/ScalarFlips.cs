using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>The batch kernels for any machine, and for the tails that the vector kernels leave.</summary>
internal static class ScalarFlips
{
    [MethodImpl(Bits.HotLoop)]
    public static void FromBytes(ReadOnlySpan<byte> table, int syndromeBits, ReadOnlySpan<byte> syndromes, Span<byte> flips)
    {
        ref byte entries = ref Entries(table, syndromeBits, out ulong mask);
        for (int shot = 0; shot < flips.Length; shot++)
        {
            flips[shot] = (byte)(At(ref entries, syndromes[shot] & mask) - Sextets.Zero);
        }
    }

    [MethodImpl(Bits.HotLoop)]
    public static void FromPairs(ReadOnlySpan<byte> table, int syndromeBits, ReadOnlySpan<byte> syndromes, Span<byte> flips)
    {
        ref byte entries = ref Entries(table, syndromeBits, out ulong mask);

        // Four shots share one load and one store, which leaves the memory ports to the table.
        ReadOnlySpan<ulong> fours = MemoryMarshal.Cast<byte, ulong>(syndromes);
        Span<uint> results = MemoryMarshal.Cast<byte, uint>(flips).Slice(0, fours.Length);
        for (int i = 0; i < fours.Length; i++)
        {
            ulong four = fours[i];
            results[i] = (At(ref entries, four & mask)
                | (At(ref entries, (four >> 16) & mask) << 8)
                | (At(ref entries, (four >> 32) & mask) << 16)
                | (At(ref entries, (four >> 48) & mask) << 24)) - (0x01010101u * Sextets.Zero);
        }

        for (int shot = 4 * fours.Length; shot < flips.Length; shot++)
        {
            flips[shot] = (byte)(At(ref entries, (syndromes[2 * shot] | ((ulong)syndromes[(2 * shot) + 1] << 8)) & mask) - Sextets.Zero);
        }
    }

    /// <summary>The slice checks once that every masked syndrome lies within the table.</summary>
    private static ref byte Entries(ReadOnlySpan<byte> table, int syndromeBits, out ulong mask)
    {
        mask = Bits.Below(syndromeBits);
        return ref MemoryMarshal.GetReference(table.Slice(0, 1 << syndromeBits));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint At(ref byte entries, ulong syndrome) => Unsafe.Add(ref entries, (nint)syndrome);
}
