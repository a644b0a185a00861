namespace AsymQecc;

/// <summary>
/// Advice on the lengths that work with any seed. It reads every edition, so its answers improve from release to
/// release: no search may depend on them.
/// </summary>
internal static class KnownCodes
{
    public static Edition Latest => Edition.All[Edition.All.Count - 1];

    public static IReadOnlyList<Construction> Constructions => Latest.Constructions;

    public static KnownCode? Shortest(int k, Capability capability) => Latest.Shortest(k, capability);

    /// <summary>Whether a request is sure to succeed.</summary>
    public static bool Reaches(SearchRequest request) => Latest.Reaches(request);
}
