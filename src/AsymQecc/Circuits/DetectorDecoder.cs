namespace AsymQecc;

/// <summary>
/// Exact maximum likelihood for any narrow detector error model in Stim's format. It is safe to share between threads.
/// </summary>
public sealed class DetectorDecoder
{
    private readonly ShotDecoder _decoder;

    internal DetectorDecoder(FaultModel model, CancellationToken cancellation) =>
        _decoder = ShotDecoder.Exact(new(model, Folds: []), needsConfidence: true, cancellation);

    /// <summary>The greatest <see cref="Width"/> that is decoded.</summary>
    public static int MaxWidth => ExactDecoder.MaxWidth;

    /// <summary>The bits in a shot of detection events.</summary>
    public int Detectors => _decoder.Model.Detectors;

    /// <summary>The bits in a shot of flips.</summary>
    public int Observables => _decoder.Model.Observables;

    /// <summary>
    /// The most observables and unread detectors that the sum tracks at once. Each one doubles its time and memory.
    /// </summary>
    public int Width => _decoder.Width;

    /// <summary>A decoder for the text of a model.</summary>
    /// <exception cref="FormatException">The text is not a model. The message gives the line.</exception>
    /// <exception cref="CostLimitException">The model is too wide, too deeply nested or too large.</exception>
    public static DetectorDecoder Parse(string model, CancellationToken cancellationToken = default) =>
        new(
            new ModelReader(new StringReader(Require.NotNull(model, nameof(model))), folds: false, cancellationToken)
                .Read()
                .Shortened,
            cancellationToken
        );

    /// <summary>
    /// Decodes a batch in Stim's b8 layout. A shot that the model cannot produce gets no flips, and the confidence 0.
    /// </summary>
    /// <param name="events">The detection events.</param>
    /// <param name="flips">Receives the likeliest flips of the observables.</param>
    /// <param name="confidences">
    /// Unless it is empty, receives for each shot the probability that all its flips are right.
    /// </param>
    /// <param name="cancellationToken">Stops the batch.</param>
    /// <exception cref="ArgumentException">
    /// The last shot is cut short, or the answers do not fit or overlap the events.
    /// </exception>
    public void DecodeObservables(
        ReadOnlySpan<byte> events,
        Span<byte> flips,
        Span<double> confidences = default,
        CancellationToken cancellationToken = default
    ) =>
        _decoder.DecodeChecked(
            events,
            areResults: false,
            sweeps: default,
            flips,
            confidences,
            nameof(events),
            cancellationToken
        );
}
