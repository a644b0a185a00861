namespace AsymQecc.Generators;

/// <summary>What an attribute asks for that gives its type a code.</summary>
internal abstract record CodeRequest(CodeOptions Options) : Request;

/// <summary>An <c>[AsymmetricCode]</c>.</summary>
internal sealed record SearchedCodeRequest(SearchRequest Search, bool HasTwoSeeds, CodeOptions Options)
    : CodeRequest(Options);

/// <summary>A <c>[TailoredCode]</c>. Its channel is that of its options.</summary>
internal sealed record TailoredCodeRequest(TailoredRequest Tailored, CodeOptions Options) : CodeRequest(Options);

/// <summary>A <c>[StabilizerCode]</c>.</summary>
/// <param name="Inline">The inline generators, or null if there are none.</param>
/// <param name="TG">The claim, if any.</param>
/// <param name="TZ">The claim, if any.</param>
/// <param name="Prevalent">The prevalent error.</param>
/// <param name="Options">The rest.</param>
internal sealed record GivenCodeRequest(StringList? Inline, int? TG, int? TZ, PauliAxis Prevalent, CodeOptions Options)
    : CodeRequest(Options)
{
    public MatrixLayout Layout { get; init; }

    public NamedFile? File { get; init; }

    public NamedFile? Hx { get; init; }

    public NamedFile? Hz { get; init; }

    public IEnumerable<NamedFile> Files => new[] { File, Hx, Hz }.OfType<NamedFile>();
}

/// <summary>The arguments that every code attribute takes, and that do not change which code it is.</summary>
internal sealed record CodeOptions(DecoderKind Decoder, double? ErrorRate, double? Asymmetry, string? Fingerprint)
{
    /// <summary>The <c>[SyndromeRounds]</c> beside the attribute, if any.</summary>
    public RoundsRequest? Rounds { get; init; }
}
