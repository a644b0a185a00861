namespace AsymQecc;

/// <summary>
/// The MacWilliams transform of a complete weight enumerator, whose entry [x, y, z] is for operators with so many of
/// each letter.
/// </summary>
internal static class MacWilliams
{
    public static IEnumerable<(int X, int Y, int Z)> Types(int n) =>
        from x in Enumerable.Range(0, n + 1)
        from y in Enumerable.Range(0, n - x + 1)
        from z in Enumerable.Range(0, n - x - y + 1)
        select (x, y, z);

    /// <summary>
    /// Substitutes i + x + y + z, i + x - y - z, i - x + y - z and i - x - y + z for I, X, Y and Z.
    /// That matrix is four butterflies on two letters each. Sums may wrap on the way; a result that fits is still
    /// exact.
    /// </summary>
    public static long[,,] Transform(long[,,] enumerator)
    {
        // The butterflies leave the exponents of x and y in each other's places.
        long[,,] mixed = Butterfly(Butterfly(Butterfly(Butterfly(enumerator, 0, 1), 2, 3), 0, 2), 1, 3);
        var result = (long[,,])mixed.Clone();
        foreach ((int x, int y, int z) in Types(mixed.GetLength(0) - 1))
        {
            result[x, y, z] = mixed[y, x, z];
        }

        return result;
    }

    /// <summary>Substitutes a + b for letter a, and a - b for letter b. Letter 0 is I.</summary>
    private static long[,,] Butterfly(long[,,] enumerator, int a, int b)
    {
        int n = enumerator.GetLength(0) - 1;
        var result = new long[n + 1, n + 1, n + 1];
        foreach ((int x, int y, int z) in Types(n))
        {
            int[] powers = [n - x - y - z, x, y, z];
            int total = powers[a] + powers[b];
            var product = new long[total + 1];
            product[0] = enumerator[x, y, z];
            for (int factor = 0; factor < total; factor++)
            {
                for (int j = factor + 1; j > 0; j--)
                {
                    product[j] += factor < powers[a] ? product[j - 1] : -product[j - 1];
                }
            }

            for (int j = 0; j <= total; j++)
            {
                powers[a] = total - j;
                powers[b] = j;
                result[powers[1], powers[2], powers[3]] += product[j];
            }
        }

        return result;
    }
}
