namespace AsymQecc;

/// <summary>The codes of <c>[AsymmetricCode]</c> that are worth ranking.</summary>
internal static class CapabilityCodes
{
    /// <summary>
    /// An edition's shortest code for each capability, by length.
    /// They take K, the seed and the prevalent error from a template.
    /// </summary>
    public static SearchRequest[] Shortest(int maxQubits, SearchRequest template, Edition edition)
    {
        var requests = new List<SearchRequest>();
        for (int tG = 0; 4 * tG < maxQubits; tG++)
        {
            for (
                int tZ = tG == 0 ? 1 : 0;
                edition.Shortest(template.K, new(tG, tZ))?.N is { } n && n <= maxQubits;
                tZ++
            )
            {
                requests.Add(template with { N = n, TG = tG, TZ = tZ });
            }
        }

        return [.. requests.OrderBy(request => request.N)];
    }

    /// <summary>Leaves out those that another of the same length outdoes.</summary>
    public static IEnumerable<SearchRequest> Strongest(SearchRequest[] requests) =>
        requests.Where(request => !Array.Exists(requests, other => Outdoes(other, request)));

    private static bool Outdoes(SearchRequest one, SearchRequest other) =>
        one != other && one.N == other.N && one.Capability.Covers(other.Capability);
}
