using System.Buffers.Binary;
using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// Decodes shot after shot while their bits arrive: a circuit's results, or a model's detection events. It allocates
/// nothing once it is made, and serves one thread at a time.
/// </summary>
public sealed class StreamingDecoder
{
    private readonly DecoderTables _tables;
    private readonly PrunedDecoder _decoder;

    internal StreamingDecoder(DecoderTables tables)
    {
        _tables = tables;
        _decoder = new(tables());
        Reset();
    }

    /// <summary>How many bits the present shot still lacks.</summary>
    public int Remaining { get; private set; }

    /// <summary>How many finished shots had too many explanations, and were decoded with a smaller gap.</summary>
    public long CappedShots { get; private set; }

    /// <summary>How many finished shots the noise could not explain. They were not corrected.</summary>
    public long UnexplainedShots { get; private set; }

    private bool TakesResults => _decoder.Header.Results >= 0;

    /// <summary>Takes the shot's next bit, and decodes as far as it allows.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The shot is whole already.</exception>
    public void Push(bool bit) => Push([bit]);

    /// <summary>Takes the shot's next bits, one in each element, and decodes as far as they allow.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The shot does not lack so many.</exception>
    public void Push(ReadOnlySpan<bool> bits)
    {
        PackedShots.RequireRoom(bits.Length, bits.Length, Remaining, nameof(bits));
        Span<byte> packed = stackalloc byte[sizeof(ulong)];
        while (!bits.IsEmpty)
        {
            int count = PackedShots.Pack(bits, packed);
            Push(packed, count);
            bits = bits.Slice(count);
        }
    }

    /// <summary>Takes the shot's next bits, packed eight to a byte, and decodes as far as they allow.</summary>
    /// <param name="bits">
    /// The first is the lowest bit of the first byte, so the results 0, 1, 1 are <c>[0b110]</c> and not
    /// <c>[0, 1, 1]</c>. Bits past <paramref name="count"/> are ignored.
    /// </param>
    /// <param name="count">How many bits to take.</param>
    /// <exception cref="ArgumentOutOfRangeException">The span does not hold so many, or the shot does not lack so many.</exception>
    public void Push(ReadOnlySpan<byte> bits, int count)
    {
        PackedShots.RequireRoom(count, 8L * bits.Length, Remaining, nameof(count));
        Remaining -= count;
        _decoder.Push(_tables(), bits, count, TakesResults);
    }

    /// <summary>Ends the shot, and begins the next.</summary>
    /// <param name="confidence">The probability that the answer is right, or 0 if the shot is not explained.</param>
    /// <returns>Observable i in bit i: its corrected value for a circuit, and its likeliest flip for a model.</returns>
    /// <exception cref="InvalidOperationException">The shot still lacks bits.</exception>
    public ulong Finish(out double confidence)
    {
        ShotVerdict verdict =
            Remaining == 0
                ? _decoder.Finish()
                : throw new InvalidOperationException(
                    $"The shot lacks {Remaining} bits; push them, or call Reset to drop it."
                );
        ulong answer = BinaryPrimitives.ReadUInt64LittleEndian(_decoder.Answer);
        confidence = verdict.Confidence;
        CappedShots += verdict.IsCapped ? 1 : 0;
        UnexplainedShots += confidence == 0 ? 1 : 0;
        Reset();
        return answer;
    }

    /// <summary>Drops the bits of the present shot.</summary>
    public void Reset() => Restart(sweep: default);

    /// <summary>Drops the bits of the present shot, and begins one that has these sweep bits. Other shots have zeros.</summary>
    /// <param name="sweep">Packed eight to a byte, with the first in the lowest bit.</param>
    /// <exception cref="ArgumentException">They are not as many as the circuit has.</exception>
    public void Reset(ReadOnlySpan<byte> sweep)
    {
        PackedShots.RequireOne(sweep, _decoder.SweepBits, nameof(sweep));
        Restart(sweep);
    }

    private void Restart(ReadOnlySpan<byte> sweep)
    {
        _decoder.Restart(sweep);
        Remaining = TakesResults ? _decoder.Header.Results : _decoder.Header.Detectors;
    }
}
