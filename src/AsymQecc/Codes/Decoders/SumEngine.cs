namespace AsymQecc;

/// <summary>Maximum likelihood without a table: it adds up the errors of each syndrome when it meets it.</summary>
internal abstract class SumEngine(StabilizerCode code, QubitChannels channels) : DecoderEngine(code)
{
    /// <summary>Keeps rounding from deciding a comparison of two probabilities.</summary>
    protected const double RoundingMargin = 1.001;

    private FlipCache? _cache;

    public override DecoderKind Kind => DecoderKind.MaximumLikelihood;

    /// <summary>What the sum reads.</summary>
    public abstract byte[] Data { get; }

    public override void DecodeObservables(ReadOnlySpan<byte> syndromes, Span<byte> flips)
    {
        if (FlipCache.Fits(Code))
        {
            (_cache ??= new FlipCache(this)).DecodeObservables(syndromes, flips);
        }
        else
        {
            base.DecodeObservables(syndromes, flips);
        }
    }

    protected QubitChannels Channels { get; } = channels;

    /// <summary>An error is corrected if it alone outweighs all that any other class could have.</summary>
    public override Func<int, int, bool> SureCorrections(PauliAxis prevalent, CancellationToken cancellation)
    {
        if (OddsOf(prevalent) is not { } odds)
        {
            return (_, _) => false;
        }

        SiteBounds[] counts = ClassBounds.Tabulate(odds, LogicalWeights.Of(Code, prevalent, cancellation));
        int phaseChecks = new StandardForm(Code.N, Code.Stabilizers, prevalent).PhaseBasis.Length - Code.K;
        double leastRare = odds.Min(qubit => Math.Min(qubit.X, qubit.Y));
        double leastZ = odds.Min(qubit => qubit.Z);
        return (rare, phases) =>
            AddsUp(prevalent, rare, rare + phases)
            && Math.Pow(leastRare, rare) * Math.Pow(leastZ, phases)
                > RoundingMargin * new ClassBounds(counts, phaseChecks).OfRival(rare, rare + phases, default);
    }

    /// <summary>Whether the sum is sure to include every error of this size.</summary>
    protected abstract bool AddsUp(PauliAxis prevalent, int rareSites, int weight);

    /// <summary>Null if some qubit is so seldom free of errors that products of odds could overflow.</summary>
    protected QubitOdds[]? OddsOf(PauliAxis prevalent) =>
        Channels.Each.All(channel => channel.Pi >= 1e-4)
            ?
            [
                .. Channels
                    .Each.Select(channel => channel.SwapZWith(prevalent))
                    .Select(p => new QubitOdds(p.Px / p.Pi, p.Py / p.Pi, p.Pz / p.Pi)),
            ]
            : null;
}
