namespace AsymQecc;

/// <summary>[[q,1]] codes from Paley graphs, which join two elements of GF(q) when they differ by a square.</summary>
internal static class PaleyCodes
{
    // The prime powers that are 1 mod 4, with the largest t for tG = 1, 2, ... The first is (q - 1) / 4; the others
    // were computed.
    private static readonly (int Order, int[] Weights)[] _graphs =
    [
        (5, [1]),
        (9, [2]),
        (13, [3, 2]),
        (17, [4, 3]),
        (25, [6, 4]),
        (29, [7, 5, 5, 5, 5]),
        (37, [9, 7, 5]),
        (41, [10, 8, 6]),
        (49, [12, 9, 6]),
        (53, [13, 10]),
        (61, [15, 12]),
    ];

    public static IEnumerable<Construction> All() =>
        _graphs.SelectMany(graph =>
            graph.Weights.Select(
                (t, i) =>
                    new Construction("Paley graph", graph.Order, 1, new Capability(i + 1, t - i - 1), () =>
                        Build(graph.Order)
                    )
            )
        );

    public static StabilizerCode Build(int q)
    {
        // Element a + pb stands for a + b√r, where r is no square mod p. For a prime q, b is always 0.
        int p = Enumerable.Range(2, q).First(divisor => q % divisor == 0);
        int r = Enumerable.Range(2, p).First(value => Enumerable.Range(1, p).All(root => root * root % p != value));
        int Element(int a, int b) => ((a + p) % p) + (p * ((b + p) % p));
        int Difference(int u, int v) => Element((u % p) - (v % p), (u / p) - (v / p));
        int Square(int v)
        {
            (int a, int b) = (v % p, v / p);
            return Element((a * a) + (r * b * b), 2 * a * b);
        }

        ulong squares = Enumerable.Range(1, q - 1).Aggregate(0UL, (set, v) => set | Bits.Single(Square(v)));
        ulong Neighbours(int u) => Bits.Where(q, v => Bits.Has(squares, Difference(u, v)));
        return new GraphCode([.. Enumerable.Range(0, q).Select(Neighbours)], [Bits.Below(q)], []).ToCode();
    }
}
