namespace AsymQecc;

/// <summary>Takes the first construction of a list that has exactly the length wanted.</summary>
/// <param name="constructions">The list, which is built only if a search gets this far.</param>
internal sealed class ExactConstruction(Func<IReadOnlyList<Construction>> constructions) : ISearchStrategy
{
    public Proposal? Propose(SearchContext context)
    {
        SearchRequest request = context.Request;
        KnownCode? known = KnownCode
            .From(constructions(), request.K, request.Capability)
            .FirstOrDefault(candidate =>
                candidate.Copies == 1 && candidate.N == request.N && candidate.IsAffordable(request.Capability)
            );
        return known is null ? null : new Proposal(CodeTransforms.Relabel(known.Build(), request.Seed), known.Name);
    }
}
