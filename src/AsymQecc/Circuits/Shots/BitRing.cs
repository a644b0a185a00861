using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>Keeps the latest of any number of bits.</summary>
/// <param name="words">How many words of 64 it keeps: a power of two. One of them may be lost to the newest bits.</param>
internal sealed class BitRing(int words)
{
    /// <summary>A stream takes in this many bits before it decodes them.</summary>
    public const int Chunk = 1024;

    private readonly ulong[] _words = new ulong[words];

    /// <summary>How many there have been.</summary>
    public int Count { get; private set; }

    /// <summary>In the b8 layout, while it still has them all.</summary>
    public ReadOnlySpan<byte> Packed => MemoryMarshal.AsBytes<ulong>(_words);

    /// <summary>Enough to keep so many bits.</summary>
    public static int WordsFor(int bits) => 1 << Bits.Length((ulong)(bits / 64) + 2);

    public void Clear() => Count = 0;

    /// <summary>The 64 bits from one on. Any past <see cref="Count"/> mean nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Window(int first)
    {
        // Shifting twice gives 0 where one shift by 64 would wrap round.
        ulong[] held = _words;
        ulong low = held[(first >> 6) & (held.Length - 1)];
        ulong high = held[((first >> 6) + 1) & (held.Length - 1)];
        return (low >> (first & 63)) | (high << 1 << (63 - (first & 63)));
    }

    /// <summary>Adds the lowest 1 to 64 bits of a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong bits, int count)
    {
        ulong[] held = _words;
        int used = Count & 63;
        ref ulong last = ref held[(Count >> 6) & (held.Length - 1)];
        last = (last & (Bits.Single(used) - 1)) | (bits << used);
        held[((Count >> 6) + 1) & (held.Length - 1)] = bits >> 1 >> (63 - used);
        Count += count;
    }

    /// <summary>Adds bits in Stim's b8 layout.</summary>
    public void Add(ReadOnlySpan<byte> packed, int count)
    {
        for (int first = 0; first < count; first += 64)
        {
            ReadOnlySpan<byte> rest = packed.Slice(first / 8);
            ulong word = 0;
            for (int i = Math.Min(rest.Length, sizeof(ulong)) - 1; i >= 0; i--)
            {
                word = (word << 8) | rest[i];
            }

            Add(word, Math.Min(64, count - first));
        }
    }
}
