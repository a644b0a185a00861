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
    private readonly PrunedDecoder _ofResults;
    private readonly PrunedDecoder _ofEvents;

    /// <summary>Where the tables for detection events lie among the bytes.</summary>
    private readonly int _eventsAt;

    private CompiledDecoder(ReadOnlySpan<byte> tables)
    {
        _ofResults = new(tables);
        _eventsAt = tables.Length - PrunedHeader.EventTablesOf(tables).Length;
        _ofEvents = _eventsAt == 0 ? _ofResults : new(tables.Slice(_eventsAt));
    }

    /// <summary>The corrected observables for a circuit's results, with any sweep bits 0.</summary>
    public static ulong Read(
        ref CompiledDecoder? store,
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> measurements,
        out double confidence
    ) => (store ??= new(tables)).Read(tables, measurements, sweep: default, out confidence);

    /// <summary>The corrected observables for a circuit's results and sweep bits.</summary>
    public static ulong Read(
        ref CompiledDecoder? store,
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> measurements,
        ReadOnlySpan<byte> sweep,
        out double confidence
    )
    {
        store ??= new(tables);
        PackedShots.RequireOne(sweep, store._ofResults.SweepBits, nameof(sweep));
        return store.Read(tables, measurements, sweep, out confidence);
    }

    /// <summary>The likeliest flips of the observables for some detection events.</summary>
    public static ulong Decode(
        ref CompiledDecoder? store,
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> events,
        out double confidence
    )
    {
        PrunedDecoder decoder = (store ??= new(tables))._ofEvents;
        PackedShots.RequireOne(events, decoder.Header.Detectors, nameof(events));
        confidence = decoder.Decode(tables.Slice(store._eventsAt), events, areResults: false).Confidence;
        return BinaryPrimitives.ReadUInt64LittleEndian(decoder.Answer);
    }

    /// <summary>A stream with memory of its own.</summary>
    public static StreamingDecoder CreateStream(DecoderTables tables) => new(Require.NotNull(tables, nameof(tables)));

    private ulong Read(
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> measurements,
        ReadOnlySpan<byte> sweep,
        out double confidence
    )
    {
        PackedShots.RequireOne(measurements, _ofResults.Header.Results, nameof(measurements));
        confidence = _ofResults.Decode(tables, measurements, areResults: true, sweep).Confidence;
        return BinaryPrimitives.ReadUInt64LittleEndian(_ofResults.Answer);
    }
}
