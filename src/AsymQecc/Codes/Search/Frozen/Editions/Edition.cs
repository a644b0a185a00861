namespace AsymQecc;

/// <summary>
/// The codes that need no search, as one release knew them. An edition adds to the one before it and is then frozen,
/// since attributes depend on its every entry and on their order.
/// </summary>
internal sealed class Edition
{
    private readonly Lazy<IReadOnlyList<Construction>> _constructions;

    private Edition(Edition? earlier, Func<IEnumerable<Construction>> added) =>
        _constructions = new(() => [.. earlier?.Constructions ?? [], .. added()]);

    public static Edition First { get; } = new(null, () => AlgebraicCodes.All.Concat(Catalogue.First.Constructions));

    public static Edition Second { get; } = new(First, () => Catalogue.Second.Constructions);

    /// <summary>Oldest first. A new edition goes at the end.</summary>
    public static IReadOnlyList<Edition> All { get; } = [First, Second];

    /// <summary>This edition's codes, after those of every earlier one.</summary>
    public IReadOnlyList<Construction> Constructions => _constructions.Value;

    public KnownCode? Shortest(int k, Capability capability) => KnownCode.Shortest(Constructions, k, capability);

    /// <summary>Whether a request is sure to succeed with this edition's codes.</summary>
    public bool Reaches(SearchRequest request) =>
        request.IsPapersCase
        || (request.Method == SearchMethod.Auto && Shortest(request.K, request.Capability)?.N <= request.N);
}
