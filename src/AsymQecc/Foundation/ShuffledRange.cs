namespace AsymQecc;

/// <summary>Every value of a given width once, in a seeded order, with no list in memory.</summary>
internal readonly struct ShuffledRange(int bits, SeededRandom random)
{
    private readonly ulong _offset = random.Next();
    private readonly ulong _first = random.Next() | 1;
    private readonly ulong _second = random.Next() | 1;

    public ulong Count => 1UL << bits;

    public ulong this[ulong index]
    {
        get
        {
            // Odd products and xor-shifts are bijections modulo a power of two.
            ulong value = ((index * _first) + _offset) & (Count - 1);
            value = ((value ^ (value >> ((bits / 2) + 1))) * _second) & (Count - 1);
            return value ^ (value >> ((bits / 2) + 1));
        }
    }
}
