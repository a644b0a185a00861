using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>Tries the 2^(n/2) circulant graphs in a seeded order, for one logical qubit.</summary>
internal sealed class CirculantSearch : ISearchStrategy
{
    private const long Steps = 30_000_000;
    private const long StepsWithFallback = 2_000_000;

    public Proposal? Propose(SearchContext context) =>
        context.Request.K == 1
        && Find(context.Request, context.Budget(context.HasFallback ? StepsWithFallback : Steps)) is { } graph
            ? new Proposal(graph.ToCode(), "circulant graph")
            : null;

    public static GraphCode? Find(SearchRequest request, StepBudget budget)
    {
        int n = request.N;
        var rows = new ulong[n];
        var jumps = new ShuffledRange(n / 2, new SeededRandom(request.Seed));
        for (ulong index = 0; index < jumps.Count && n >= request.LogicalWeight && budget.Spend(2 * n); index++)
        {
            Fill(rows, jumps[index]);

            // Any support can be rotated to hold qubit 0. Small ones come first, since they refute most graphs.
            int size = 1;
            while (size <= 2 * request.TG && IsHeavy(rows, 1, rows[0], 1, size - 1, request.LogicalWeight, budget))
            {
                size++;
            }

            if (size > 2 * request.TG)
            {
                return new GraphCode(rows, [Bits.Below(n)], []);
            }
        }

        return null;
    }

    [MethodImpl(Bits.HotLoop)]
    private static void Fill(ulong[] rows, ulong jumps)
    {
        int n = rows.Length;
        ulong row = jumps << 1;
        for (int jump = 1; jump <= n / 2; jump++)
        {
            row |= ((jumps >> (jump - 1)) & 1) << (n - jump);
        }

        for (int qubit = 0; qubit < n; qubit++)
        {
            rows[qubit] = row;
            row = ((row << 1) | (row >> (n - 1))) & Bits.Below(n);
        }
    }

    /// <summary>Whether every way to add <paramref name="more"/> rare sites leaves an operator heavy enough.</summary>
    [MethodImpl(Bits.HotLoop)]
    private static bool IsHeavy(ulong[] rows, ulong x, ulong z, int from, int more, int weight, StepBudget budget)
    {
        if (more == 0)
        {
            return GraphCode.LighterWeight(x, z, rows.Length) >= weight;
        }

        bool heavy = budget.Spend(2 * (rows.Length - from));
        for (int qubit = from; heavy && qubit < rows.Length; qubit++)
        {
            heavy = IsHeavy(rows, x | Bits.Single(qubit), z ^ rows[qubit], qubit + 1, more - 1, weight, budget);
        }

        return heavy;
    }
}
