#if NET
namespace AsymQecc;

/// <summary>
/// The members of a generated code, for methods that are generic over codes. Every annotated type that is not static
/// implements it.
/// </summary>
public interface IStabilizerCode
{
    /// <summary>The number of physical qubits.</summary>
    static abstract int N { get; }

    /// <summary>The number of logical qubits.</summary>
    static abstract int K { get; }

    /// <summary>How many errors of any type the code corrects.</summary>
    static abstract int TG { get; }

    /// <summary>How many further errors of the prevalent type it corrects.</summary>
    static abstract int TZ { get; }

    /// <inheritdoc cref="StabilizerCode.SyndromeBits"/>
    static abstract int SyndromeBits { get; }

    /// <inheritdoc cref="StabilizerCode.Fingerprint"/>
    static abstract string Fingerprint { get; }

    /// <inheritdoc cref="StabilizerCode.Stabilizers"/>
    static abstract ReadOnlySpan<PauliString> Stabilizers { get; }

    /// <inheritdoc cref="StabilizerCode.LogicalX"/>
    static abstract ReadOnlySpan<PauliString> LogicalX { get; }

    /// <inheritdoc cref="StabilizerCode.LogicalZ"/>
    static abstract ReadOnlySpan<PauliString> LogicalZ { get; }

    /// <summary>The library's object for this code: the way to circuits, analysis and simulation.</summary>
    static abstract StabilizerCode Definition { get; }

    /// <inheritdoc cref="StabilizerCode.Syndrome"/>
    static abstract ulong Syndrome(PauliString error);

    /// <inheritdoc cref="SyndromeDecoder.TryDecode"/>
    static abstract bool TryDecode(ulong syndrome, out PauliString correction);

    /// <inheritdoc cref="SyndromeDecoder.Decode"/>
    static abstract PauliString Decode(ulong syndrome);

    /// <inheritdoc cref="StabilizerCode.IsLogicalError"/>
    static abstract bool IsLogicalError(PauliString residual);

    /// <inheritdoc cref="SyndromeDecoder.DecodeObservables"/>
    static abstract void DecodeObservables(ReadOnlySpan<byte> syndromes, Span<byte> flips);

    /// <summary>The codeword error probability: that of an error which is not guaranteed.</summary>
    static abstract double Cwep(PauliChannel channel);
}

/// <summary>A generated code small enough for an exact logical error rate: n - k ≤ 16 and n + k ≤ 20.</summary>
public interface IRatedStabilizerCode : IStabilizerCode
{
    /// <summary>The probability that an error times its correction is not a stabilizer element.</summary>
    static abstract double LogicalErrorRate(PauliChannel channel);
}
#endif
