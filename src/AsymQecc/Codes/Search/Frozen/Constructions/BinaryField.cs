namespace AsymQecc;

/// <summary>GF(2^m) for m from 2 to 7, as polynomials in a primitive element α.</summary>
internal sealed class BinaryField(int m)
{
    // x^m + x + 1 is primitive for each of these m but 5, which takes x^5 + x^2 + 1.
    private readonly ulong _modulus = Bits.Single(m) | (m == 5 ? 5UL : 3UL);

    public ulong TimesAlpha(ulong value) => (value << 1) ^ (Bits.Has(value, m - 1) ? _modulus : 0);

    /// <summary>The non-zero elements: entry i is α^i.</summary>
    public ulong[] Powers()
    {
        var powers = new ulong[(1 << m) - 1];
        powers[0] = 1;
        for (int i = 1; i < powers.Length; i++)
        {
            powers[i] = TimesAlpha(powers[i - 1]);
        }

        return powers;
    }
}
