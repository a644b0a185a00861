using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>Sets of up to 64 positions, held in a word.</summary>
internal static class Bits
{
    /// <summary>2^64 over the golden ratio. Multiplying by it spreads any difference into the highest bits.</summary>
    public const ulong Mixer = 0x9E3779B97F4A7C15;

    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 does not name. A compiler run is too short for tiering.
    /// </summary>
    public const MethodImplOptions HotLoop = (MethodImplOptions)512;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong set)
    {
#if NET
        return System.Numerics.BitOperations.PopCount(set);
#else
        // Sums of 2, 4 and 8 bits in parallel; the product then adds all eight bytes into the top one.
        set -= (set >> 1) & 0x5555555555555555;
        set = (set & 0x3333333333333333) + ((set >> 2) & 0x3333333333333333);
        return (int)((((set + (set >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
#endif
    }

    public static bool IsOdd(ulong set) => (Count(set) & 1) != 0;

    public static bool Has(ulong set, int position) => ((set >> position) & 1) != 0;

    /// <summary>In Stim's b8 layout: eight to a byte, the least significant first.</summary>
    public static bool Has(ReadOnlySpan<byte> packed, int position) =>
        ((packed[position >> 3] >> (position & 7)) & 1) != 0;

    public static void Flip(Span<byte> packed, int position) => packed[position >> 3] ^= (byte)(1 << (position & 7));

    /// <summary>How many bytes so many bits take in that layout.</summary>
    public static int BytesFor(int bits) => (bits + 7) / 8;

    public static ulong Single(int position) => 1UL << position;

    /// <summary>Positions 0 to <paramref name="count"/> - 1. A shift by 64 would wrap to a shift by 0.</summary>
    public static ulong Below(int count) => count >= 64 ? ulong.MaxValue : (1UL << count) - 1;

    /// <summary>The highest <paramref name="count"/> bits, as a number. They are the best mixed of a hash.</summary>
    public static int Top(ulong hash, int count) => (int)(hash >> (64 - count));

    /// <summary>Moves each bit up by 0 to 63 places, and those that leave at the top come back at the bottom.</summary>
    public static ulong Rotate(ulong set, int places) => places == 0 ? set : (set << places) | (set >> (64 - places));

    /// <summary>The lowest member alone: negation flips every bit above it.</summary>
    public static ulong Lowest(ulong set) => set & (0 - set);

    public static int LowestPosition(ulong set)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(set);
#else
        return Count(Lowest(set) - 1);
#endif
    }

    /// <summary>The number of bits up to the highest one that is set.</summary>
    public static int Length(ulong set)
    {
#if NET
        return 64 - System.Numerics.BitOperations.LeadingZeroCount(set);
#else
        int length = 0;
        for (; set != 0; set >>= 1)
        {
            length++;
        }

        return length;
#endif
    }

    /// <summary>The <paramref name="count"/> lowest members.</summary>
    public static ulong Take(ulong set, int count)
    {
        ulong rest = set;
        for (int i = 0; i < count; i++)
        {
            rest &= rest - 1;
        }

        return set ^ rest;
    }

    public static IEnumerable<int> Positions(ulong set)
    {
        for (; set != 0; set &= set - 1)
        {
            yield return LowestPosition(set);
        }
    }

    /// <summary>The set of positions below <paramref name="count"/> that pass a test.</summary>
    public static ulong Where(int count, Func<int, bool> test)
    {
        ulong set = 0;
        for (int i = 0; i < count; i++)
        {
            set |= test(i) ? Single(i) : 0;
        }

        return set;
    }

    /// <summary>The sum over GF(2) of the rows that <paramref name="selection"/> picks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Sum(ReadOnlySpan<ulong> rows, ulong selection)
    {
        ulong sum = 0;
        for (; selection != 0; selection &= selection - 1)
        {
            sum ^= rows[LowestPosition(selection)];
        }

        return sum;
    }

    /// <summary>Bit j is set when row j shares an odd number of bits with <paramref name="set"/>.</summary>
    public static ulong Parities(ReadOnlySpan<ulong> rows, ulong set)
    {
        ulong parities = 0;
        for (int j = 0; j < rows.Length; j++)
        {
            parities |= IsOdd(rows[j] & set) ? Single(j) : 0;
        }

        return parities;
    }

    /// <summary>The members of a set that <paramref name="selection"/> picks: bit i picks the i-th lowest.</summary>
    public static ulong Spread(ulong selection, ulong set)
    {
        ulong picked = 0;
        for (; selection != 0; selection >>= 1, set &= set - 1)
        {
            picked |= (selection & 1) * Lowest(set);
        }

        return picked;
    }

    /// <summary>Every sum of rows: entry i is the sum that the bits of i pick.</summary>
    public static ulong[] Span(ReadOnlySpan<ulong> rows)
    {
        var sums = new ulong[1 << rows.Length];
        for (int row = 0; row < rows.Length; row++)
        {
            for (int i = 0; i < 1 << row; i++)
            {
                sums[(1 << row) + i] = sums[i] ^ rows[row];
            }
        }

        return sums;
    }
}
