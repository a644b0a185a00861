namespace AsymQecc;

/// <summary>A verified code, and how it was built.</summary>
internal sealed record SearchResult(StabilizerCode Code, string Origin);

/// <summary>Finds codes at run time, with the engine that the source generator uses.</summary>
public static class CodeSearch
{
    // Released attributes depend on this order and on each strategy's every step. New strategies go at the end.
    private static readonly ISearchStrategy[] _strategies =
    [
        new SyndromeAssignment(),
        new ExactConstruction(() => AlgebraicCodes.All),
        new CirculantSearch(),
        new SymmetricSearch(),
        new ExactConstruction(() => Catalogue.First.Constructions),
        .. Edition.All.Select(edition => new Lengthening(edition)),
    ];

    /// <summary>
    /// The code that <c>[AsymmetricCode]</c> gives for the same arguments, or null if the budget runs out.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An argument is out of range, or a bound or a limit rules the code out.
    /// </exception>
    public static StabilizerCode? Find(
        int n,
        int tG,
        int tZ,
        int k = 1,
        int seed = 0,
        PauliAxis prevalent = PauliAxis.Z,
        SearchMethod method = SearchMethod.Auto,
        int effort = 1,
        CancellationToken cancellationToken = default
    )
    {
        var request = new SearchRequest(n, tG, tZ)
        {
            K = k,
            Seed = seed,
            Prevalent = prevalent,
            Method = method,
            Effort = effort,
        };
        return RequestCheck.Of(request) is { } objection
            ? throw new ArgumentException(objection.Message)
            : Run(request, cancellationToken)?.Code;
    }

    /// <summary>The lowest of the first so many seeds for which <see cref="Find"/> gives a code, or null. It tries them on several threads.</summary>
    /// <exception cref="ArgumentException">An argument is out of range, or a bound or a limit rules the code out.</exception>
    public static int? FindSeed(
        int n,
        int tG,
        int tZ,
        int seeds,
        int k = 1,
        int? threads = null,
        CancellationToken cancellationToken = default
    )
    {
        var request = new SearchRequest(n, tG, tZ) { K = k };
        if (RequestCheck.Of(request) is { } objection)
        {
            throw new ArgumentException(objection.Message);
        }

        var race = new SeedRace(new(First: 0, Require.AtLeast(seeds, 0, nameof(seeds))), (seed, token) =>
            Run(request with { Seed = seed }, token) is not null
        );
        int? winner = race.Run(Workers.Options(threads, cancellationToken), progress: null);
        cancellationToken.ThrowIfCancellationRequested();
        return winner;
    }

    /// <summary>
    /// The least n from which <see cref="Find"/> succeeds with any seed, or null if we have no such code within 64
    /// qubits.
    /// </summary>
    public static int? ShortestKnownLength(int tG, int tZ, int k = 1) =>
        KnownCodes.Shortest(Require.AtLeast(k, 1, nameof(k)), new Capability(tG, tZ))?.N;

    /// <summary>Runs a request that <see cref="RequestCheck"/> has passed.</summary>
    internal static SearchResult? Run(SearchRequest request, CancellationToken cancellation)
    {
        var capability = new Capability(request.TG, request.TZ, request.Prevalent);
        var context = new SearchContext(request, HasFallback: Edition.First.Reaches(request), cancellation);
        foreach (
            ISearchStrategy strategy in _strategies.Take(request.Method == SearchMethod.Auto ? _strategies.Length : 1)
        )
        {
            if (strategy.Propose(context) is { } proposal)
            {
                StabilizerCode code = CodeTransforms.WithPrevalent(proposal.Code, request.Prevalent);
                if (code.N == request.N && code.K == request.K && code.Corrects(capability, cancellation))
                {
                    return new SearchResult(code.Trusting(capability), proposal.Origin);
                }
            }
        }

        return null;
    }

    /// <summary>How an attribute builds our shortest code, which need not be the first way that we knew. There must be one.</summary>
    internal static string OriginOfShortest(SearchRequest request, CancellationToken cancellation)
    {
        KnownCode known = KnownCodes.Shortest(request.K, request.Capability)!;
        SearchRequest shortest = request with { N = known.N };
        return (RequestCheck.Of(shortest) is null ? Run(shortest, cancellation)?.Origin : null) ?? known.Name;
    }

    internal static string DescribeFailure(SearchRequest request) =>
        $"The search for a {request.Describe()} ran out of steps. {RequestCheck.WayOut(request)} "
        + "Another seed, a higher effort or 'asymqecc search' may find one, if it exists.";
}
