using System.ComponentModel;

namespace AsymQecc.Runtime;

/// <summary>For generated code: runs the constant bytes behind the members of a <c>[LookupDecoder]</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CompiledLookup
{
    /// <summary>The predicted flips of the observables for some detection events.</summary>
    public static ulong Decode(ReadOnlySpan<byte> program, ReadOnlySpan<byte> entries, ReadOnlySpan<byte> events)
    {
        var tables = new LookupTables(program, entries, areResults: false);
        PackedShots.RequireOne(events, tables.ShotBits, nameof(events));
        return LookupState.Decode(tables, events, sweep: default);
    }

    /// <summary>The corrected observables for a circuit's results, with any sweep bits 0.</summary>
    public static ulong Read(ReadOnlySpan<byte> program, ReadOnlySpan<byte> entries, ReadOnlySpan<byte> measurements)
    {
        var tables = new LookupTables(program, entries, areResults: true);
        PackedShots.RequireOne(measurements, tables.ShotBits, nameof(measurements));
        return LookupState.Decode(tables, measurements, sweep: default);
    }

    /// <summary>The corrected observables for a circuit's results and sweep bits.</summary>
    public static ulong Read(
        ReadOnlySpan<byte> program,
        ReadOnlySpan<byte> entries,
        ReadOnlySpan<byte> measurements,
        ReadOnlySpan<byte> sweep
    )
    {
        var tables = new LookupTables(program, entries, areResults: true);
        PackedShots.RequireOne(measurements, tables.ShotBits, nameof(measurements));
        PackedShots.RequireOne(sweep, tables.Header.SweepBits, nameof(sweep));
        return LookupState.Decode(tables, measurements, sweep);
    }

    /// <summary>Decodes the detection events of many shots.</summary>
    public static void DecodeBatch(
        ReadOnlySpan<byte> program,
        ReadOnlySpan<byte> entries,
        ReadOnlySpan<byte> events,
        Span<byte> flips
    ) =>
        LookupBatch.DecodeChecked(
            new(program, entries, areResults: false),
            events,
            sweeps: default,
            flips,
            nameof(events)
        );

    /// <summary>Decodes the results of many shots.</summary>
    public static void ReadBatch(
        ReadOnlySpan<byte> program,
        ReadOnlySpan<byte> entries,
        ReadOnlySpan<byte> measurements,
        Span<byte> observables,
        ReadOnlySpan<byte> sweeps
    ) =>
        LookupBatch.DecodeChecked(
            new(program, entries, areResults: true),
            measurements,
            sweeps,
            observables,
            nameof(measurements)
        );

    /// <summary>A stream of results, or of a model's detection events.</summary>
    public static StreamingLookup CreateStream(DecoderTables program, DecoderTables entries) =>
        new(Require.NotNull(program, nameof(program)), Require.NotNull(entries, nameof(entries)));
}
