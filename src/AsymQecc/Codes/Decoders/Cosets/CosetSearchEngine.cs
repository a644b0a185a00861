namespace AsymQecc;

/// <summary>The guaranteed decoder of a code too large for a table: it searches each syndrome's coset.</summary>
internal sealed class CosetSearchEngine(StabilizerCode code) : DecoderEngine(code)
{
    private readonly long _usualSteps = (long)
        new LightOperators(code, code.Capability.Prevalent, CancellationToken.None).EstimateSteps(
            code.Capability.MaxRareSites,
            code.Capability.MaxWeight
        );

    public override DecoderKind Kind => DecoderKind.Guaranteed;

    public override Verdict Judge(ulong syndrome, bool wantsConfidence) => new(Cosets.Decode(syndrome), _usualSteps);
}
