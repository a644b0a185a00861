namespace AsymQecc;

/// <summary>
/// The options that <see cref="AsymmetricCodeAttribute"/> and <see cref="StabilizerCodeAttribute"/> share.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public abstract class CodeAttribute : Attribute
{
    private protected CodeAttribute() { }

    /// <summary>The prevalent error. The default is Z.</summary>
    public PauliAxis Prevalent { get; set; }

    /// <summary>
    /// What <c>Decode</c> does. <see cref="DecoderKind.MaximumLikelihood"/> needs <see cref="ErrorRate"/> and
    /// <see cref="Asymmetry"/>.
    /// </summary>
    public DecoderKind Decoder { get; set; }

    /// <summary>The error rate ρ of the channel that a maximum-likelihood decoder is built for.</summary>
    public double ErrorRate { get; set; }

    /// <summary>The asymmetry A of that channel, as in <see cref="PauliChannel.Biased"/>.</summary>
    public double Asymmetry { get; set; }

    /// <summary>If set, the build fails unless the code has this fingerprint.</summary>
    public string? Fingerprint { get; set; }
}
