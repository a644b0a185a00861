namespace AsymQecc;

/// <summary>
/// Local search among codes that a permutation of the qubits leaves unchanged, which shrinks the space enormously.
/// Each round draws a permutation and a classical code, and then looks for a graph that completes them.
/// </summary>
internal sealed class SymmetricSearch : ISearchStrategy
{
    public const long StepsPerEffort = 150_000_000;

    private const long StepsWithFallback = 8_000_000;
    private const int MaxPhaseChecks = 5;

    // Every round lists the classical code's 2^dimension words, and the X parts.
    private const int MaxDimension = 16;
    private const double MaxSupports = 1 << 20;

    public Proposal? Propose(SearchContext context) =>
        Find(
            context.Request,
            context.Budget(context.HasFallback ? StepsWithFallback : StepsPerEffort * context.Request.Effort)
        )
            is { } graph
            ? new Proposal(graph.ToCode(), "symmetric local search")
            : null;

    public static GraphCode? Find(SearchRequest request, StepBudget budget)
    {
        if (request.K > MaxDimension || Combinatorics.SubsetsUpTo(request.N, 2 * request.TG) > MaxSupports)
        {
            return null;
        }

        var random = new SeededRandom(request.Seed);
        while (budget.Spend(100 * request.N))
        {
            var symmetry = QubitSymmetry.Draw(request.N, random);

            // One round in three has Z-only stabilizers, which plain graph codes lack.
            int room = Math.Min(MaxPhaseChecks, Math.Min(MaxDimension - request.K, request.N - request.K));
            int phaseChecks = request.TG > 0 && room > 0 && random.Below(3) == 0 ? 1 + random.Below(room) : 0;
            if (
                InvariantWords.Draw(symmetry, phaseChecks, request.K, request.LogicalWeight, random, budget)
                    is { } words
                && GraphTabuSearch.Run(symmetry, words, phaseChecks, request, random, budget) is { } graph
            )
            {
                return new GraphCode(graph, [.. words.Skip(phaseChecks)], [.. words.Take(phaseChecks)]);
            }
        }

        return null;
    }
}
