using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// The paper's Algorithm 1. Z on qubit l has syndrome e_l, Z on the last qubit has all ones, and the syndromes of the
/// Xs are picked at random, one qubit at a time. Commutation is enforced at each pick, where the paper checks it last.
/// </summary>
internal sealed class SyndromeAssignment : ISearchStrategy
{
    private const long StepsPerEffort = 100_000_000;

    // Up to n = 17 a pick sees every syndrome. Beyond, it restarts sooner than it would run dry.
    private const ulong CandidatesPerPick = 1 << 16;

    public Proposal? Propose(SearchContext context)
    {
        SearchRequest request = context.Request;
        if (request.Method != SearchMethod.SyndromeAssignment && !request.IsPapersCase)
        {
            return null;
        }

        var random = new SeededRandom(request.Seed);
        StepBudget budget = context.Budget(StepsPerEffort * request.Effort);
        var xSyndromes = new ulong[request.N];
        while (!budget.IsSpent)
        {
            if (TryAssign(xSyndromes, request.LogicalWeight, random, budget))
            {
                return new Proposal(
                    new StabilizerCode(request.N, Stabilizers(xSyndromes)),
                    "syndrome assignment (the paper's Algorithm 1)"
                );
            }
        }

        return null;
    }

    /// <summary>
    /// The paper's conversion: generator j has Z or Y where X has syndrome bit j, and X or Y where Z has it.
    /// </summary>
    /// <param name="xSyndromes">The syndrome of X on each qubit.</param>
    internal static IEnumerable<PauliString> Stabilizers(ulong[] xSyndromes) =>
        Enumerable
            .Range(0, xSyndromes.Length - 1)
            .Select(j => new PauliString(
                Bits.Single(j) | Bits.Single(xSyndromes.Length - 1),
                Bits.Where(xSyndromes.Length, qubit => Bits.Has(xSyndromes[qubit], j))
            ));

    private static bool TryAssign(ulong[] xSyndromes, int logicalWeight, SeededRandom random, StepBudget budget)
    {
        int last = xSyndromes.Length - 1;
        int[] order = random.Permutation(last);
        xSyndromes[last] = Bits.Where(last, j => order[j] < last / 2);
        for (int qubit = 0; qubit < last; qubit++)
        {
            if (!TryPick(xSyndromes, qubit, logicalWeight, random, budget))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Bits.HotLoop)]
    private static bool TryPick(
        ulong[] xSyndromes,
        int qubit,
        int logicalWeight,
        SeededRandom random,
        StepBudget budget
    )
    {
        // Generators j and l commute when s_j(X_l) + s_l(X_j) + s_j(X_n) + s_l(X_n) = 0, which fixes the bits j < l.
        int last = xSyndromes.Length - 1;
        ulong forced = 0;
        for (int j = 0; j < qubit; j++)
        {
            forced |= (((xSyndromes[j] >> qubit) ^ (xSyndromes[last] >> j) ^ (xSyndromes[last] >> qubit)) & 1) << j;
        }

        var candidates = new ShuffledRange(last - qubit - 1, random);
        ulong count = Math.Min(candidates.Count, CandidatesPerPick),
            tried = 0;
        bool found = false;
        while (!found && tried < count)
        {
            xSyndromes[qubit] = forced | (candidates[tried++] << (qubit + 1));
            found = IsUnassigned(xSyndromes, qubit, logicalWeight);
        }

        return budget.Spend((4 * (long)tried) + xSyndromes.Length) && found;
    }

    /// <summary>
    /// Whether no error with X or Y on this qubit shares a syndrome with an error that is already assigned.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsUnassigned(ulong[] xSyndromes, int qubit, int logicalWeight)
    {
        // A syndrome is also that of two Z patterns, its bits and their complement. Errors collide when one of them is
        // light.
        int n = xSyndromes.Length;
        ulong site = Bits.Single(qubit);
        bool free =
            GraphCode.LighterWeight(site, xSyndromes[qubit], n) >= logicalWeight
            && GraphCode.LighterWeight(site | Bits.Single(n - 1), xSyndromes[qubit] ^ xSyndromes[n - 1], n)
                >= logicalWeight;
        for (int other = 0; free && other < qubit; other++)
        {
            free =
                GraphCode.LighterWeight(site | Bits.Single(other), xSyndromes[qubit] ^ xSyndromes[other], n)
                >= logicalWeight;
        }

        return free;
    }
}
