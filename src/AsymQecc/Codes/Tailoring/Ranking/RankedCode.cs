namespace AsymQecc;

/// <summary>A code and a decoder that an attribute builds, with their rates on one channel.</summary>
public sealed record RankedCode
{
    private readonly Func<CancellationToken, StabilizerCode> _create;

    internal RankedCode(
        int n,
        int k,
        Capability capability,
        PauliChannel channel,
        Func<CancellationToken, StabilizerCode> create
    )
    {
        (N, K, Capability) = (n, k, capability);
        Cwep = capability.Cwep(n, channel);
        _create = create;
    }

    /// <summary>The number of physical qubits.</summary>
    public int N { get; }

    /// <summary>The number of logical qubits.</summary>
    public int K { get; }

    /// <summary>What it is sure to correct.</summary>
    public Capability Capability { get; }

    /// <summary>The attribute that gives just this code and this decoder.</summary>
    public string Attribute { get; internal init; } = "";

    /// <summary>The probability of an error beyond the capability.</summary>
    public double Cwep { get; }

    /// <summary>The decoder that was rated.</summary>
    public DecoderKind Decoder { get; internal init; }

    /// <summary>Its logical error rate; null if the code is too large for an exact one.</summary>
    public double? Exact { get; internal init; }

    /// <summary>For maximum likelihood on a code that is too large, an estimate of that rate.</summary>
    public RateEstimate? Estimate { get; internal init; }

    /// <summary>The rate that we can vouch for: an estimate counts at its upper end, and the CWEP bounds any decoder of ours.</summary>
    public double Rate => Exact ?? Math.Min(Estimate?.High ?? 1, Cwep);

    /// <summary>Builds the code. A large one is ranked without that.</summary>
    public StabilizerCode CreateCode(CancellationToken cancellationToken = default) => _create(cancellationToken);
}
