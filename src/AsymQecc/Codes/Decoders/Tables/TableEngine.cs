using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>Looks each syndrome up.</summary>
internal abstract class TableEngine : DecoderEngine
{
    protected TableEngine(StabilizerCode code, PauliString[] corrections)
        : base(code)
    {
        Corrections = corrections;
        Flips = RuntimeTables.Flips(code, corrections);
        DenseFlips = RuntimeTables.DenseFlips(code, Flips);
    }

    /// <summary>The correction for each syndrome.</summary>
    public PauliString[] Corrections { get; }

    public byte[] Flips { get; }

    public byte[] DenseFlips { get; }

    public override PauliString Decode(ulong syndrome) => Corrections[syndrome];

    public override void DecodeObservables(ReadOnlySpan<byte> syndromes, Span<byte> flips)
    {
        if (Flips.Length > 0)
        {
            FlipTable.Decode(Flips, DenseFlips, Code.SyndromeBits, syndromes, flips);
        }
        else
        {
            base.DecodeObservables(syndromes, flips);
        }
    }
}

/// <summary>A table that undoes every guaranteed error, and so also tells which syndromes are guaranteed.</summary>
internal sealed class GuaranteedTableEngine(StabilizerCode code, CancellationToken cancellation)
    : TableEngine(code, GuaranteedCorrections.Of(code, cancellation))
{
    public override DecoderKind Kind => DecoderKind.Guaranteed;

    public override Verdict Judge(ulong syndrome, bool wantsConfidence) => new(Corrections[syndrome], Steps: 1);

    public override bool TryDecode(ulong syndrome, out PauliString correction) =>
        CorrectionTable.IfGuaranteed(Decode(syndrome), Code.Capability, out correction);
}

/// <summary>A table of the likeliest classes on one channel.</summary>
internal sealed class LikeliestTableEngine : TableEngine
{
    private readonly double[] _confidences;

    public LikeliestTableEngine(StabilizerCode code, QubitChannels channels, CancellationToken cancellation)
        : this(code, LikeliestCorrections.Of(code, channels, cancellation)) { }

    private LikeliestTableEngine(StabilizerCode code, (PauliString[] Corrections, double[] Confidences) table)
        : base(code, table.Corrections) => _confidences = table.Confidences;

    public override DecoderKind Kind => DecoderKind.MaximumLikelihood;

    public override Verdict Judge(ulong syndrome, bool wantsConfidence) =>
        new(Corrections[syndrome], Steps: 1, IsProved: true, _confidences[syndrome]);
}
