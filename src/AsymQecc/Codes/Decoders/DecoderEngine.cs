using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// One way to decode a code, with the data that it needs. <see cref="SyndromeDecoder"/> runs an engine, and the emitters
/// print it.
/// </summary>
internal abstract class DecoderEngine(StabilizerCode code)
{
    public StabilizerCode Code { get; } = code;

    public abstract DecoderKind Kind { get; }

    /// <summary>The data of <see cref="CosetDecoder"/>.</summary>
    public byte[] Normalizer => field ??= RuntimeTables.Normalizer(Code, Code.Capability.Prevalent);

    protected CosetDecoder Cosets => new(Normalizer, Code.SyndromeBits, Code.Capability);

    /// <summary>
    /// The only place that chooses how a code is decoded. The guaranteed decoder ignores the channels.
    /// </summary>
    /// <exception cref="CostLimitException">
    /// No method of maximum likelihood is any good for this code on these channels.
    /// </exception>
    public static DecoderEngine For(
        StabilizerCode code,
        DecoderKind kind,
        QubitChannels channels,
        CancellationToken cancellation
    ) =>
        kind switch
        {
            DecoderKind.Guaranteed when DecoderLimits.HasTable(code.N, code.K) => new GuaranteedTableEngine(
                code,
                cancellation
            ),
            DecoderKind.Guaranteed => new CosetSearchEngine(code),
            DecoderKind.MaximumLikelihood when DecoderLimits.ListsClasses(code.N, code.K) => new LikeliestTableEngine(
                code,
                channels,
                cancellation
            ),
            DecoderKind.MaximumLikelihood when LocalSumEngine.IfNarrow(code, channels, cancellation) is { } local =>
                local,
            DecoderKind.MaximumLikelihood => new CosetSumEngine(code, channels, cancellation),
            _ => throw new ArgumentOutOfRangeException(
                nameof(kind),
                "kind must be DecoderKind.Guaranteed or MaximumLikelihood."
            ),
        };

    /// <summary>A correction for a syndrome that is within the code.</summary>
    public virtual PauliString Decode(ulong syndrome) => Judge(syndrome, wantsConfidence: false).Correction;

    /// <summary>The same class, and what is known of it.</summary>
    public abstract Verdict Judge(ulong syndrome, bool wantsConfidence);

    /// <summary>
    /// A test that is true only of counts of rare sites and of prevalent ones at which every error is corrected.
    /// </summary>
    public virtual Func<int, int, bool> SureCorrections(PauliAxis prevalent, CancellationToken cancellation)
    {
        Capability capability = Code.Capability;
        int maxWeight = capability.Prevalent == prevalent ? capability.MaxWeight : capability.MaxRareSites;
        return (rare, phases) => Kind == DecoderKind.Guaranteed && rare <= capability.TG && rare + phases <= maxWeight;
    }

    public virtual bool TryDecode(ulong syndrome, out PauliString correction) =>
        Cosets.TryDecode(syndrome, out correction);

    public virtual void DecodeObservables(ReadOnlySpan<byte> syndromes, Span<byte> flips)
    {
        var batch = new ShotBatch(syndromes, flips, Code.SyndromeBits, Code.K);
        for (int shot = 0; shot < batch.Count; shot++)
        {
            batch.SetFlips(shot, Decode(batch.Syndrome(shot)), Code.LogicalX, Code.LogicalZ);
        }
    }
}
