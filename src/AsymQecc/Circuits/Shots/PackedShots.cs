using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>A batch of shots in Stim's b8 layout, each padded to whole bytes.</summary>
internal static class PackedShots
{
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

    /// <summary>Checks that the shots are whole, and that their flips fit apart from them.</summary>
    public static int Count(ReadOnlySpan<byte> shots, int shotBytes, Span<byte> flips, int flipBytes, string name)
    {
        int count = shots.Length / Math.Max(shotBytes, 1);
        if (count * shotBytes != shots.Length)
        {
            throw new ArgumentException(
                $"Each shot takes {shotBytes} bytes, so {shots.Length} bytes end in the middle of one.",
                name
            );
        }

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
