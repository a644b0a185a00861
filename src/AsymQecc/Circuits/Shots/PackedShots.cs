using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>A batch of shots in Stim's b8 layout, each padded to whole bytes.</summary>
internal static class PackedShots
{
    /// <summary>Stim's ptb64 layout has groups of so many shots, in which each eight bytes hold one bit of all of them.</summary>
    public const int TransposedGroup = 64;

    /// <summary>How many of a shot's bits are 1. Its padding does not count.</summary>
    [MethodImpl(Bits.HotLoop)]
    public static int Ones(ReadOnlySpan<byte> shot, int bits)
    {
        int ones = 0;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(shot.Slice(0, bits / 8)))
        {
            ones += Bits.Count(word);
        }

        for (int first = bits / 64 * 64; first < bits; first += 8)
        {
            ones += Bits.Count(shot[first / 8] & (Bits.Single(Math.Min(8, bits - first)) - 1));
        }

        return ones;
    }

    /// <summary>Adds 1 to the count of each bit that is set. The padding must be clear.</summary>
    [MethodImpl(Bits.HotLoop)]
    public static void Tally(ReadOnlySpan<byte> shot, int[] counts)
    {
        for (int at = 0; at < shot.Length; at++)
        {
            for (ulong rest = shot[at]; rest != 0; rest &= rest - 1)
            {
                counts[(8 * at) + Bits.LowestPosition(rest)]++;
            }
        }
    }

    /// <summary>Puts the last bit first, and so on.</summary>
    [MethodImpl(Bits.HotLoop)]
    public static void Reverse(Span<byte> shot, int bits)
    {
        for (int low = 0, high = bits - 1; low < high; low++, high--)
        {
            int differs = ((shot[low / 8] >> (low % 8)) ^ (shot[high / 8] >> (high % 8))) & 1;
            shot[low / 8] ^= (byte)(differs << (low % 8));
            shot[high / 8] ^= (byte)(differs << (high % 8));
        }
    }

    /// <summary>Sets the bits of one shot of a ptb64 group.</summary>
    [MethodImpl(Bits.HotLoop)]
    public static void PickTransposed(ReadOnlySpan<byte> group, int index, int bits, Span<byte> shot)
    {
        for (int bit = 0; bit < bits; bit++)
        {
            shot[bit / 8] |= (byte)(
                ((group[(bit * (TransposedGroup / 8)) + (index / 8)] >> (index % 8)) & 1) << (bit % 8)
            );
        }
    }

    /// <summary>Checks that one shot has its length.</summary>
    public static void RequireOne(ReadOnlySpan<byte> shot, int bits, string name)
    {
        if (shot.Length != Bits.BytesFor(bits))
        {
            throw new ArgumentException(
                $"A shot has {bits} bits, packed into {Bits.BytesFor(bits)} bytes with the first in the lowest bit, but {shot.Length} bytes were given.",
                name
            );
        }
    }

    /// <summary>Checks that a stream can take so many of the bits that it is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireRoom(int count, long given, int remaining, string name)
    {
        static ArgumentOutOfRangeException NoRoom(int count, long given, int remaining, string name) =>
            new(
                name,
                count == given
                    ? $"{count} bits were given, but the shot lacks {remaining}."
                    : $"count is {count}, but the span holds {given} bits, and the shot lacks {remaining}."
            );

        if (count < 0 || count > remaining || count > given)
        {
            throw NoRoom(count, given, remaining, name);
        }
    }

    /// <summary>Packs as many of the first bits as fit, and returns how many.</summary>
    public static int Pack(ReadOnlySpan<bool> bits, Span<byte> packed)
    {
        int count = Math.Min(bits.Length, 8 * packed.Length);
        packed.Clear();
        for (int i = 0; i < count; i++)
        {
            packed[i / 8] |= (byte)((bits[i] ? 1 : 0) << (i % 8));
        }

        return count;
    }

    /// <summary>Checks that the shots are whole.</summary>
    public static int Count(ReadOnlySpan<byte> shots, int shotBytes, string name)
    {
        int count = shots.Length / Math.Max(shotBytes, 1);
        return count * shotBytes == shots.Length
            ? count
            : throw new ArgumentException(
                $"Each shot takes {shotBytes} bytes, so {shots.Length} bytes end in the middle of one, and are not whole shots.",
                name
            );
    }

    /// <summary>Checks that a list which goes with some shots has a row for each.</summary>
    public static void RequireRows(ReadOnlySpan<byte> rows, int shots, int bits, string name)
    {
        long bytes = (long)shots * Bits.BytesFor(bits);
        if (rows.Length != bytes)
        {
            throw new ArgumentException($"The {name} of {shots} shots have {bytes} bytes, not {rows.Length}.", name);
        }
    }

    /// <summary>Checks that the shots are whole, and that their flips fit apart from them.</summary>
    public static int Count(ReadOnlySpan<byte> shots, int shotBytes, Span<byte> flips, int flipBytes, string name)
    {
        int count = Count(shots, shotBytes, name);
        if (flips.Length < (long)count * flipBytes)
        {
            throw new ArgumentException(
                $"{count} shots need {(long)count * flipBytes} bytes of flips, but the span holds only {flips.Length}.",
                nameof(flips)
            );
        }

        return shots.Overlaps(flips.Slice(0, count * flipBytes))
            ? throw new ArgumentException($"The flips must not overlap the {name}.", nameof(flips))
            : count;
    }
}
