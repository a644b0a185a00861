namespace AsymQecc;

/// <summary>A maximum-likelihood decoder's answer, with how far it can be trusted.</summary>
public sealed class DecodingResult
{
    internal DecodingResult(Verdict verdict) =>
        (Correction, Confidence, IsProved) = (verdict.Correction, verdict.Confidence, verdict.IsProved);

    /// <summary>A correction that has the syndrome.</summary>
    public PauliString Correction { get; }

    /// <summary>
    /// The probability that the correction leaves no logical error, or 0 if the channel cannot give the syndrome.
    /// A sum over the coset search gives its share among the errors that were added up.
    /// </summary>
    public double Confidence { get; }

    /// <summary>
    /// Whether no logical class can be likelier. If not, it is the best that a bounded amount of work found.
    /// </summary>
    public bool IsProved { get; }
}
