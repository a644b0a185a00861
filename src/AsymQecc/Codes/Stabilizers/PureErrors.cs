namespace AsymQecc;

internal static class PureErrors
{
    /// <summary>Some error with a syndrome. Unlike <see cref="Gf2Basis"/>, it allocates nothing.</summary>
    public static PauliString Of(ReadOnlySpan<PauliString> stabilizers, ulong syndrome)
    {
        // Each row gets a single error that it sees, and that no later row sees once they have been reduced.
        Span<PauliString> rows = stackalloc PauliString[stabilizers.Length];
        stabilizers.CopyTo(rows);
        for (int row = 0; row < rows.Length; row++)
        {
            PauliString pivot = SeenBy(rows[row]);
            for (int later = row + 1; later < rows.Length; later++)
            {
                if (!rows[later].CommutesWith(pivot))
                {
                    rows[later] *= rows[row];
                    syndrome ^= ((syndrome >> row) & 1) << later;
                }
            }
        }

        PauliString error = default;
        for (int row = rows.Length - 1; row >= 0; row--)
        {
            if (rows[row].CommutesWith(error) == Bits.Has(syndrome, row))
            {
                error *= SeenBy(rows[row]);
            }
        }

        return error;
    }

    private static PauliString SeenBy(PauliString row) =>
        row.X != 0 ? new(0, Bits.Lowest(row.X)) : new(Bits.Lowest(row.Z), 0);
}
