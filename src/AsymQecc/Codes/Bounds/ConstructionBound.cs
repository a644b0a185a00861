namespace AsymQecc;

/// <summary>What the paper's syndrome assignment can reach.</summary>
internal static class ConstructionBound
{
    /// <summary>The paper's n ≥ 1 + 4t. It is a limit of the construction, not a theorem about all codes.</summary>
    public static long MinimumLength(Capability capability) => 1 + (4 * ((long)capability.TG + capability.TZ));

    /// <summary>At n = 1 + 4t the assignment is a conference graph, whose order must be a sum of two squares.</summary>
    public static bool AllowsConferenceGraph(int n)
    {
        IEnumerable<int> squares = Enumerable.Range(0, n + 1).Select(root => root * root);
        return squares.Any(square => squares.Contains(n - square));
    }
}
