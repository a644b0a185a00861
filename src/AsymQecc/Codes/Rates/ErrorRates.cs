using System.Runtime.CompilerServices;
using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>Exact error rates. Each is a sum of positive terms, so it keeps its digits however small it is.</summary>
public static class ErrorRates
{
    private static readonly ConditionalWeakTable<SyndromeDecoder, byte[]> _failureCounts = new();

    /// <summary>
    /// The codeword error probability: that of an error which the code's capability does not guarantee.
    /// </summary>
    public static double Cwep(this StabilizerCode code, PauliChannel channel) =>
        Require.NotNull(code, nameof(code)).Capability.Cwep(code.N, channel);

    /// <summary>
    /// The codeword error probability of any code of length n with this capability: the sum of
    /// C(n,f) C(n-f,z) (px + py)^f pz^z (1 - ρ)^(n-f-z) over f &gt; tG or f + z &gt; tG + tZ.
    /// </summary>
    public static double Cwep(this Capability capability, int qubits, PauliChannel channel)
    {
        Require.InRange(qubits, 1, PauliString.MaxQubits, nameof(qubits));
        Span<int> guaranteed = ErrorCounts.Guaranteed(capability, stackalloc int[qubits + 1]);
        return ErrorCounts.Beyond(qubits, channel, capability.Prevalent, guaranteed);
    }

    /// <summary>The probability that an error times its correction is not a stabilizer element.</summary>
    /// <exception cref="CostLimitException">n - k is above 16, or n + k above 20.</exception>
    public static double LogicalErrorRate(
        this SyndromeDecoder decoder,
        PauliChannel channel,
        CancellationToken cancellationToken = default
    )
    {
        DecoderLimits.RequireClasses("An exact logical error rate", Require.NotNull(decoder, nameof(decoder)).Code);
        byte[] counts = _failureCounts.GetValue(decoder, key => FailureCounts.Of(key.Engine, cancellationToken));
        return FailurePolynomial.Evaluate(counts, decoder.Code.N, channel);
    }

    /// <summary>As <see cref="LogicalErrorRate"/>, on a device where each qubit has a channel of its own.</summary>
    /// <exception cref="ArgumentException">There is not one channel for each qubit.</exception>
    /// <exception cref="CostLimitException">n - k is above 16, or n + k above 20.</exception>
    public static double CalibratedErrorRate(
        this SyndromeDecoder decoder,
        IEnumerable<PauliChannel> channels,
        CancellationToken cancellationToken = default
    )
    {
        StabilizerCode code = Require.NotNull(decoder, nameof(decoder)).Code;
        DecoderLimits.RequireClasses("An exact logical error rate", code);
        double[] probabilities = ClassProbabilities.Of(code, new(code.N, channels), cancellationToken);
        for (int syndrome = 0; syndrome < 1 << code.SyndromeBits; syndrome++)
        {
            probabilities[ClassProbabilities.IndexOf(code, syndrome, decoder.Decode((ulong)syndrome))] = 0;
        }

        return Math.Min(probabilities.Sum(), 1);
    }
}
