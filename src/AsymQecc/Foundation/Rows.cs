namespace AsymQecc;

/// <summary>Runs of bytes of one length, as for shots, that lie one after another.</summary>
internal readonly record struct Rows(byte[] Bytes, int Length)
{
    public Span<byte> this[int row] => Slice(row, 1);

    /// <summary>So many rows of zeros, each padded to whole bytes.</summary>
    public static Rows Of(int count, int bits) => new(new byte[count * Bits.BytesFor(bits)], Bits.BytesFor(bits));

    public Span<byte> Slice(int first, int count) => Bytes.AsSpan(first * Length, count * Length);
}
