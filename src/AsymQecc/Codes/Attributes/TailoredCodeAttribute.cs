namespace AsymQecc;

/// <summary>
/// Picks the best code that we have for the channel of <see cref="CodeAttribute.ErrorRate"/> and
/// <see cref="CodeAttribute.Asymmetry"/>, and gives this partial type its stabilizers, its maximum-likelihood decoder
/// and its error rates as static members. The same arguments give the same code in every release.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class TailoredCodeAttribute : CodeAttribute
{
    /// <summary>A code on at most <paramref name="n"/> physical qubits, with n - K ≤ 16 and n + K ≤ 20.</summary>
    public TailoredCodeAttribute(int n)
    {
        N = n;
        Decoder = DecoderKind.MaximumLikelihood;
    }

    /// <summary>The most physical qubits. The code has fewer if those do as well.</summary>
    public int N { get; }

    /// <summary>The number of logical qubits. The default is 1.</summary>
    public int K { get; set; } = 1;

    /// <summary>
    /// The edition of the codes to pick from. The default is 1, in every release; a later one may hold a better code.
    /// </summary>
    public int Edition { get; set; } = 1;
}
