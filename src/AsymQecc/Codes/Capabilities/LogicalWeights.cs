using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>How light a code's logical operators can be, for each number of rare sites.</summary>
internal static class LogicalWeights
{
    // Enough to find the distance of a 29-qubit code, within a fraction of a second.
    private const long StepLimit = 200_000_000;

    private static readonly ConditionalWeakTable<StabilizerCode, ConcurrentDictionary<PauliAxis, int[]>> _known = new();

    /// <summary>
    /// Entry f, from 0 to n, is at most the weight of every logical operator with up to f rare sites.
    /// </summary>
    public static int[] Of(StabilizerCode code, PauliAxis prevalent, CancellationToken cancellation) =>
        _known.GetOrCreateValue(code).GetOrAdd(prevalent, _ => Search(code, prevalent, cancellation));

    private static int[] Search(StabilizerCode code, PauliAxis prevalent, CancellationToken cancellation)
    {
        var operators = new LightOperators(code, prevalent, cancellation, StepLimit);
        var weights = new int[code.N + 1];
        int weight = code.N + 1;
        for (int sites = 0; sites <= code.N; sites++)
        {
            // An operator with so many rare sites has at least that weight, which is all that is known once searches
            // cost too much.
            while (weight > Math.Max(sites, 1) && !operators.RulesOut(sites, weight - 1, out int? found))
            {
                weight = found ?? weight - 1;
            }

            weights[sites] = weight;
        }

        return weights;
    }
}
