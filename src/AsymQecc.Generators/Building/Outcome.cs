using System.Collections.Immutable;

namespace AsymQecc.Generators;

/// <summary>
/// What became of a request. The cache gives equal requests the same object, so identity serves as
/// equality.
/// </summary>
internal sealed class Outcome(Request request, Built? built, params Finding[] findings)
{
    public Request Request { get; } = request;

    /// <summary>Null after any error: a code that failed a check is never emitted.</summary>
    public Built? Built { get; } = built;

    public ImmutableArray<Finding> Findings { get; } = ImmutableArray.Create(findings);

    public static Dictionary<Request, Outcome> Index(IEnumerable<Outcome> outcomes) =>
        outcomes.GroupBy(outcome => outcome.Request).ToDictionary(same => same.Key, same => same.First());
}
