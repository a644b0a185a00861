namespace AsymQecc;

/// <summary>Refuses a table that leaves its identities blank, which would otherwise read as a shorter code.</summary>
internal static class BlankIdentities
{
    public static void Refuse(List<Row> rows)
    {
        int? margin = rows.Min(row => row.LeadingBlanks);
        if (rows.Find(row => row.LeadingBlanks > margin) is { } shifted)
        {
            throw shifted.Place.Fault(
                "this row begins with an empty cell where another has a value; write the identity as I, _ or 0"
            );
        }

        if (FindGapAmongSpaces(rows) is { } gapped)
        {
            throw gapped.Place.Fault("this row has a blank where another has a letter; write each identity as I or _");
        }
    }

    /// <summary>
    /// Among spaces a blank shows only by the columns, so it takes a table with no identity at all whose letters lie on
    /// one grid.
    /// </summary>
    private static Row? FindGapAmongSpaces(List<Row> rows)
    {
        if (!rows.TrueForAll(row => row.SpacedLine is not null && row.Symbols.IndexOfAny(['I', 'i', '_']) < 0))
        {
            return null;
        }

        int[][] columns =
        [
            .. rows.Select(row =>
                Enumerable.Range(0, row.SpacedLine!.Length).Where(i => row.SpacedLine[i] != ' ').ToArray()
            ),
        ];
        int[] grid = [.. columns.SelectMany(row => row).Distinct().OrderBy(column => column)];
        int[] pitches = [.. grid.Skip(1).Select((column, i) => column - grid[i]).Distinct()];

        // A row that is only indented is careless, unless it is padded to the same width as the others.
        bool isPadded = rows.TrueForAll(row => row.SpacedLine!.Length == rows[0].SpacedLine!.Length);
        bool HasGap(int[] row) =>
            row.Length < grid.Length
            && (isPadded || row[row.Length - 1] - row[0] > pitches[0] * (row.Length - 1) && pitches[0] > 1);
        return pitches.Length == 1 && Array.FindIndex(columns, HasGap) is var found and >= 0 ? rows[found] : null;
    }
}
