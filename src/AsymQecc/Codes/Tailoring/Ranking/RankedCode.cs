namespace AsymQecc;

/// <summary>A code and a decoder that an attribute builds, with their rates on one channel.</summary>
internal sealed record RankedCode(int N, int K, Capability Capability, string Attribute, double Cwep)
{
    public DecoderKind Decoder { get; init; }

    public double? Exact { get; init; }

    public RateEstimate? Estimate { get; init; }

    /// <summary>
    /// The rate that we can vouch for: an estimate counts at its upper end, and the CWEP bounds any decoder of ours.
    /// </summary>
    public double Rate => Exact ?? Math.Min(Estimate?.High ?? 1, Cwep);
}
