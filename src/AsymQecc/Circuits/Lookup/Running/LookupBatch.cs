namespace AsymQecc;

/// <summary>Decodes many shots with a lookup decoder. An answer is one byte, since the observables are few.</summary>
internal static class LookupBatch
{
    /// <summary>For a program's batch. Sweep bits that are all 0 may be left out.</summary>
    /// <exception cref="ArgumentException">The spans do not fit each other.</exception>
    public static void DecodeChecked(
        in LookupTables tables,
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps,
        Span<byte> answers,
        string name
    )
    {
        int count = PackedShots.Count(
            shots,
            Bits.BytesFor(tables.ShotBits),
            answers,
            Bits.BytesFor(tables.Header.Observables),
            name
        );
        PackedShots.RequireRows(sweeps, count, sweeps.IsEmpty ? 0 : tables.Header.SweepBits, nameof(sweeps));
        Decode(tables, count, shots, sweeps, answers);
    }

    public static void Decode(
        in LookupTables tables,
        int count,
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps,
        Span<byte> answers
    )
    {
        if (tables.Header.Observables == 0)
        {
            return;
        }

        int shotBytes = Bits.BytesFor(tables.ShotBits);
        int sweepBytes = sweeps.IsEmpty ? 0 : Bits.BytesFor(tables.Header.SweepBits);
        int done = 0;
#if NET
        done = GatheredLookup.Decode(tables, count, shots, sweeps, answers);
#endif
        for (int shot = done; shot < count; shot++)
        {
            answers[shot] = (byte)
                LookupState.Decode(
                    tables,
                    shots.Slice(shot * shotBytes, shotBytes),
                    sweeps.Slice(shot * sweepBytes, sweepBytes)
                );
        }
    }
}
