namespace AsymQecc;

/// <summary>
/// All that a search depends on, as the user gave it. <see cref="RequestCheck"/> says whether it can run.
/// </summary>
internal sealed record SearchRequest(int N, int TG, int TZ)
{
    public int K { get; init; } = 1;

    public int Seed { get; init; }

    public PauliAxis Prevalent { get; init; }

    public SearchMethod Method { get; init; }

    public int Effort { get; init; } = 1;

    /// <summary>The capability with Z prevalent, as the strategies see it.</summary>
    public Capability Capability => new(TG, TZ);

    /// <summary>The weight that every logical operator with at most 2 tG rare sites must reach.</summary>
    public int LogicalWeight => (2 * Capability.MaxWeight) + 1;

    /// <summary>Whether Auto would run Algorithm 1, which then always succeeds.</summary>
    public bool IsPapersCase => K == 1 && TG == 1 && N <= 17 && N == ConstructionBound.MinimumLength(Capability);

    public string Describe() => $"[[{N},{K}]] code with {Capability}";
}
