namespace AsymQecc;

/// <summary>One way to find a code, with Z prevalent.</summary>
internal interface ISearchStrategy
{
    /// <summary>A candidate for the capability test, or null. It must depend on the request alone.</summary>
    Proposal? Propose(SearchContext context);
}

internal sealed record Proposal(StabilizerCode Code, string Origin);

/// <param name="Request">What is wanted.</param>
/// <param name="HasFallback">
/// Whether a code of the first edition will serve if the searches fail, so that they should be brief.
/// </param>
/// <param name="Cancellation">Stops the search.</param>
internal sealed record SearchContext(SearchRequest Request, bool HasFallback, CancellationToken Cancellation)
{
    public StepBudget Budget(long steps) => new(steps, Cancellation);
}
