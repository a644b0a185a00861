namespace AsymQecc.Tables;

/// <summary>The table of docs/codes.md.</summary>
internal static class CodesTable
{
    /// <summary>Each (K, tG), with tZ from 0 to the last one that the table lists.</summary>
    private static readonly (int K, int TG, int LastTZ)[] _families =
    [
        (1, 0, 4),
        (1, 1, 14),
        (1, 2, 5),
        (1, 3, 2),
        (1, 4, 1),
        (1, 5, 0),
        (2, 0, 4),
        (2, 1, 6),
        (2, 2, 3),
        (2, 3, 1),
        (2, 4, 0),
        (3, 0, 4),
        (3, 1, 4),
        (3, 2, 2),
        (3, 3, 1),
        (3, 4, 0),
        (4, 0, 4),
        (4, 1, 3),
        (4, 2, 1),
        (4, 3, 0),
        (5, 1, 2),
        (5, 2, 0),
        (5, 3, 0),
        (6, 1, 2),
        (6, 2, 0),
        (6, 3, 0),
        (7, 1, 2),
        (7, 2, 0),
        (7, 3, 0),
        (8, 1, 2),
        (8, 2, 0),
        (8, 3, 0),
    ];

    public static IEnumerable<(int K, Capability Capability)> Rows =>
        from family in _families
        from tZ in Enumerable.Range(0, family.LastTZ + 1)
        where family.TG + tZ > 0
        select (family.K, new Capability(family.TG, tZ));

    public static void Write(TextWriter output)
    {
        output.WriteLine("| K | tG | tZ | GQHB | Lower bound | Our n |");
        output.WriteLine("|---|---|---|---|---|---|");
        foreach ((int k, Capability capability) in Rows)
        {
            KnownCode known = KnownCodes.Shortest(k, capability)
                ?? throw new InvalidOperationException($"We have no code for K = {k}, {capability}.");
            var request = new SearchRequest(known.N, capability.TG, capability.TZ) { K = k };
            _ = CodeSearch.Run(request, CancellationToken.None)
                ?? throw new InvalidOperationException(CodeSearch.DescribeFailure(request));
            int bound = LowerBounds.Best(k, capability).Length;
            long hamming = HammingBounds.MinimumLength(k, capability.TG, capability.TZ);
            string ours = bound == known.N ? $"**{known.N}**" : $"{known.N}";
            output.WriteLine($"| {k} | {capability.TG} | {capability.TZ} | {hamming} | {bound} | {ours} |");
        }
    }
}
