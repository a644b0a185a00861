using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>A set of slots. The sum is compiled for each size of set, so a narrow model pays for one word alone.</summary>
internal interface ISlots<TSelf>
    where TSelf : unmanaged, ISlots<TSelf>
{
    bool IsEmpty { get; }

    /// <summary>Its highest bits are the best mixed.</summary>
    ulong Hash { get; }

    int Lowest { get; }

    TSelf WithoutLowest { get; }

    TSelf Xor(TSelf other);

    TSelf And(TSelf other);

    TSelf Or(TSelf other);

    /// <summary>With a slot flipped, if <paramref name="bit"/> is 1.</summary>
    TSelf Flip(int slot, int bit = 1);
}

/// <summary>Up to 64 slots.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Word(ulong Value) : ISlots<Word>
{
    public bool IsEmpty => Value == 0;

    public ulong Hash => Value * Bits.Mixer;

    public int Lowest => Bits.LowestPosition(Value);

    public Word WithoutLowest => new(Value & (Value - 1));

    public Word Xor(Word other) => new(Value ^ other.Value);

    public Word And(Word other) => new(Value & other.Value);

    public Word Or(Word other) => new(Value | other.Value);

    public Word Flip(int slot, int bit = 1) => new(Value ^ ((ulong)bit << slot));
}

/// <summary>Twice as many slots as its halves have.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Doubled<THalf>(THalf Low, THalf High) : ISlots<Doubled<THalf>>
    where THalf : unmanaged, ISlots<THalf>
{
    public bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low.IsEmpty & High.IsEmpty;
    }

    public ulong Hash
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low.Hash + (Bits.Rotate(High.Hash, 29) * Bits.Mixer);
    }

    public int Lowest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low.IsEmpty ? Half + High.Lowest : Low.Lowest;
    }

    public Doubled<THalf> WithoutLowest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low.IsEmpty ? new(Low, High.WithoutLowest) : new(Low.WithoutLowest, High);
    }

    private static int Half => 8 * Unsafe.SizeOf<THalf>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Doubled<THalf> Xor(Doubled<THalf> other) => new(Low.Xor(other.Low), High.Xor(other.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Doubled<THalf> And(Doubled<THalf> other) => new(Low.And(other.Low), High.And(other.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Doubled<THalf> Or(Doubled<THalf> other) => new(Low.Or(other.Low), High.Or(other.High));

    public Doubled<THalf> Flip(int slot, int bit = 1) =>
        slot < Half ? new(Low.Flip(slot, bit), High) : new(Low, High.Flip(slot - Half, bit));
}
