using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>The batch kernels for any machine, and for the tails that the vector kernels leave.</summary>
internal static class ScalarFlips
{
    [MethodImpl(Bits.HotLoop)]
    public static void FromBytes(
        ReadOnlySpan<byte> table,
        int syndromeBits,
        ReadOnlySpan<byte> syndromes,
        Span<byte> flips
    )
    {
        ref byte entries = ref Entries(table, syndromeBits, out ulong mask);
        for (int shot = 0; shot < flips.Length; shot++)
        {
            flips[shot] = (byte)(At(ref entries, syndromes[shot] & mask) - Sextets.Zero);
        }
    }

    [MethodImpl(Bits.HotLoop)]
    public static void FromPairs(
        ReadOnlySpan<byte> table,
        int syndromeBits,
        ReadOnlySpan<byte> syndromes,
        Span<byte> flips
    )
    {
        ref byte entries = ref Entries(table, syndromeBits, out ulong mask);

        // Four shots share one bounds check and one store.
        ReadOnlySpan<FourShots> fours = MemoryMarshal.Cast<byte, FourShots>(syndromes);
        Span<uint> results = MemoryMarshal.Cast<byte, uint>(flips).Slice(0, fours.Length);
        for (int i = 0; i < fours.Length; i++)
        {
            ref readonly FourShots four = ref fours[i];
            results[i] =
                (
                    At(ref entries, four.A & mask)
                    | (At(ref entries, four.B & mask) << 8)
                    | (At(ref entries, four.C & mask) << 16)
                    | (At(ref entries, four.D & mask) << 24)
                ) - (0x01010101u * Sextets.Zero);
        }

        for (int shot = 4 * fours.Length; shot < flips.Length; shot++)
        {
            flips[shot] = (byte)(
                At(ref entries, (syndromes[2 * shot] | ((ulong)syndromes[(2 * shot) + 1] << 8)) & mask) - Sextets.Zero
            );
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

    private readonly record struct FourShots(ushort A, ushort B, ushort C, ushort D);
}
