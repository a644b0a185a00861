namespace AsymQecc.Tables;

/// <summary>A binary linear code, as the columns of its parity checks: a word is in it if its columns add up to zero.</summary>
/// <param name="Checks">How many rows there are.</param>
/// <param name="Columns">The first ones are the unit vectors, one for each check.</param>
internal sealed record ClassicalCode(int Checks, int[] Columns)
{
    /// <summary>
    /// Every code with so many independent checks and at least this distance, up to the order of its positions. A few may
    /// come twice. Leaving out a code's last column gives a shorter one, so they are found column by column.
    /// </summary>
    public static ClassicalCode[] All(int length, int checks, int distance)
    {
        ClassicalCode[] codes = [new(checks, [.. Enumerable.Range(0, checks).Select(check => 1 << check)])];
        for (int columns = checks; columns < length; columns++)
        {
            codes =
            [
                .. codes
                    .SelectMany(code => code.Extensions(distance))
                    .Where(code => WordOrder.EndsInGreatest([.. code.Basis()], code.Columns.Length))
                    .DistinctBy(code => code.Form(), new SequenceComparer<ulong>()),
            ];
        }

        return codes;
    }

    /// <summary>For each vector, whether it is a sum of at most so many columns, with any of some free ones beside them.</summary>
    public bool[] SumsOf(int most, int bits, params int[] free)
    {
        var counts = new int[1 << bits];
        Array.Fill(counts, Columns.Length + most + 1, 1, counts.Length - 1);
        for (int position = 0; position < Columns.Length; position++)
        {
            // Using a column twice never helps, so the table can be changed in place.
            int cost = free.Contains(position) ? 0 : 1;
            for (int sum = 0; sum < counts.Length; sum++)
            {
                counts[sum] = Math.Min(counts[sum], counts[sum ^ Columns[position]] + cost);
            }
        }

        return Array.ConvertAll(counts, count => count <= most);
    }

    /// <summary>Whether every word has the same bit in both positions.</summary>
    public bool AreTwins(int one, int other) => Basis().All(word => (((word >> one) ^ (word >> other)) & 1) == 0);

    private IEnumerable<ulong> Basis() =>
        Enumerable
            .Range(Checks, Columns.Length - Checks)
            .Select(position => (uint)Columns[position] | Bits.Single(position));

    private IEnumerable<ClassicalCode> Extensions(int distance)
    {
        bool[] isNear = SumsOf(distance - 2, Checks);
        return Enumerable
            .Range(0, isNear.Length)
            .Where(column => !isNear[column])
            .Select(column => this with { Columns = [.. Columns, column] });
    }

    private ulong[] Form() => WordOrder.Sorted([.. Basis()], Columns.Length);
}
