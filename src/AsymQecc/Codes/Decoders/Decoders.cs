namespace AsymQecc;

/// <summary>Builds decoders at run time.</summary>
public static class Decoders
{
    /// <summary>
    /// The decoder for the code's <see cref="StabilizerCode.Capability"/>: a table up to n - k = 16, and a coset search
    /// above.
    /// </summary>
    public static SyndromeDecoder CreateDecoder(
        this StabilizerCode code,
        CancellationToken cancellationToken = default
    ) => Create(code, DecoderKind.Guaranteed, default, cancellationToken);

    /// <summary>
    /// The decoder that fails least often on <paramref name="channel"/>: a table for a small code, and else a sum for
    /// each syndrome.
    /// </summary>
    /// <exception cref="CostLimitException">
    /// The code is large and dense, and too many of the channel's errors are beyond a bounded sum.
    /// </exception>
    public static SyndromeDecoder CreateMaximumLikelihoodDecoder(
        this StabilizerCode code,
        PauliChannel channel,
        CancellationToken cancellationToken = default
    ) => Create(code, DecoderKind.MaximumLikelihood, channel, cancellationToken);

    /// <summary>The maximum-likelihood decoder for a device on which each qubit has a channel of its own.</summary>
    /// <exception cref="ArgumentException">There is not one channel for each qubit.</exception>
    /// <exception cref="CostLimitException">As for <see cref="CreateMaximumLikelihoodDecoder"/>.</exception>
    public static SyndromeDecoder CreateCalibratedDecoder(
        this StabilizerCode code,
        IEnumerable<PauliChannel> channels,
        CancellationToken cancellationToken = default
    )
    {
        var each = new QubitChannels(Require.NotNull(code, nameof(code)).N, channels);
        return new(DecoderEngine.For(code, DecoderKind.MaximumLikelihood, each, cancellationToken));
    }

    internal static SyndromeDecoder Create(
        StabilizerCode code,
        DecoderKind kind,
        PauliChannel channel,
        CancellationToken cancellation
    ) => new(DecoderEngine.For(Require.NotNull(code, nameof(code)), kind, new(code.N, channel), cancellation));
}
