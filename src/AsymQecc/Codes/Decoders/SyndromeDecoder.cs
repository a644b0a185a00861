namespace AsymQecc;

/// <summary>
/// A decoder built at run time. It gives the same answers as a generated class, and is safe to share between threads.
/// </summary>
public sealed class SyndromeDecoder
{
    internal SyndromeDecoder(DecoderEngine engine) => Engine = engine;

    /// <summary>The code that it decodes.</summary>
    public StabilizerCode Code => Engine.Code;

    /// <summary>How it chooses a correction.</summary>
    public DecoderKind Kind => Engine.Kind;

    internal DecoderEngine Engine { get; }

    /// <summary>
    /// The paper's decoder: true exactly for the syndromes of guaranteed errors, whatever <see cref="Kind"/> is.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The syndrome has a bit beyond the code.</exception>
    public bool TryDecode(ulong syndrome, out PauliString correction)
    {
        CodeRange.CheckSyndrome(syndrome, Code.SyndromeBits);
        return Engine.TryDecode(syndrome, out correction);
    }

    /// <summary>A correction that has this syndrome.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The syndrome has a bit beyond the code.</exception>
    public PauliString Decode(ulong syndrome)
    {
        CodeRange.CheckSyndrome(syndrome, Code.SyndromeBits);
        return Engine.Decode(syndrome);
    }

    /// <summary>
    /// The likeliest class, with the probability that it is right, for post-selection. It may work longer than
    /// <see cref="Decode"/>.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The syndrome has a bit beyond the code.</exception>
    /// <exception cref="InvalidOperationException">This is the guaranteed decoder, which knows no channel.</exception>
    public DecodingResult DecodeWithConfidence(ulong syndrome)
    {
        CodeRange.CheckSyndrome(syndrome, Code.SyndromeBits);
        return Kind == DecoderKind.MaximumLikelihood
            ? new DecodingResult(Engine.Judge(syndrome, wantsConfidence: true))
            : throw new InvalidOperationException(
                "The guaranteed decoder knows no channel, and so no confidence; use a maximum-likelihood decoder."
            );
    }

    /// <summary>
    /// Decodes a batch in Stim's b8 layout. Flip bit 2i is for logical X i, and bit 2i + 1 for logical Z i.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The last shot is cut short, the flips do not fit, or the two overlap.
    /// </exception>
    public void DecodeObservables(ReadOnlySpan<byte> syndromes, Span<byte> flips) =>
        Engine.DecodeObservables(syndromes, flips);
}
