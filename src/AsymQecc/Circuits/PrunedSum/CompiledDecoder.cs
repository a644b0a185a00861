using System.Buffers.Binary;
using System.ComponentModel;

namespace AsymQecc.Runtime;

/// <summary>For generated code: gives the constant bytes of a decoder, which no field can hold.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate ReadOnlySpan<byte> DecoderTables();

/// <summary>For generated code: one thread's memory for the members of a <c>[CircuitDecoder]</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CompiledDecoder
{
    private readonly PrunedDecoder _decoder;

    private CompiledDecoder(ReadOnlySpan<byte> tables) => _decoder = new(tables);

    /// <summary>The corrected observables for a circuit's results.</summary>
    public static ulong Read(
        ref CompiledDecoder? store,
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> measurements,
        out double confidence
    ) => (store ??= new(tables)).Decode(tables, measurements, areResults: true, nameof(measurements), out confidence);

    /// <summary>The likeliest flips of the observables for some detection events.</summary>
    public static ulong Decode(
        ref CompiledDecoder? store,
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> events,
        out double confidence
    ) => (store ??= new(tables)).Decode(tables, events, areResults: false, nameof(events), out confidence);

    /// <summary>A stream with memory of its own.</summary>
    public static StreamingDecoder CreateStream(DecoderTables tables) => new(Require.NotNull(tables, nameof(tables)));

    private ulong Decode(
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> shot,
        bool areResults,
        string name,
        out double confidence
    )
    {
        int bits = areResults ? _decoder.Header.Results : _decoder.Header.Detectors;
        if (shot.Length != Bits.BytesFor(bits))
        {
            throw new ArgumentException(
                $"A shot has {bits} bits, packed into {Bits.BytesFor(bits)} bytes with the first in the lowest bit, but {shot.Length} bytes were given.",
                name
            );
        }

        confidence = _decoder.Decode(tables, shot, areResults).Confidence;
        return BinaryPrimitives.ReadUInt64LittleEndian(_decoder.Answer);
    }
}
