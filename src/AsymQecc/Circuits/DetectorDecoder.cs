namespace AsymQecc;

/// <summary>
/// Exact maximum likelihood for any narrow detector error model in Stim's format. It is safe to share between threads.
/// </summary>
public sealed class DetectorDecoder
{
    private readonly ExperimentDecoder _decoder;

    internal DetectorDecoder(FaultModel model, CancellationToken cancellation)
    {
        _decoder = ExperimentDecoder.Exact(new(model, Folds: []), needsConfidence: true, out int width, cancellation)
            ?? throw new CostLimitException(
                $"This model is {width} bits wide, past the limit of {MaxWidth} for exact decoding; "
                    + "prune the sum, with [CircuitDecoder] or 'asymqecc decode --gap'."
            );
        (Detectors, Observables, Width) = (model.Detectors, model.Observables, width);
    }

    /// <summary>The greatest <see cref="Width"/> that is decoded.</summary>
    public static int MaxWidth => ExactDecoder.MaxWidth;

    /// <summary>The bits in a shot of detection events.</summary>
    public int Detectors { get; }

    /// <summary>The bits in a shot of flips.</summary>
    public int Observables { get; }

    /// <summary>
    /// The most observables and unread detectors that the sum tracks at once. Each one doubles its time and memory.
    /// </summary>
    public int Width { get; }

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
    )
    {
        int eventBytes = Bits.BytesFor(Detectors);
        int flipBytes = Bits.BytesFor(Observables);
        int shots = PackedShots.Count(events, eventBytes, flips, flipBytes, nameof(events));
        if (!confidences.IsEmpty && confidences.Length < shots)
        {
            throw new ArgumentException(
                $"There are {shots} shots, but the span holds only {confidences.Length} confidences.",
                nameof(confidences)
            );
        }

        Span<ShotVerdict> verdict = stackalloc ShotVerdict[1];
        for (int shot = 0; shot < shots; shot++)
        {
            _decoder.Decode(
                events.Slice(shot * eventBytes, eventBytes),
                sweeps: default,
                flips.Slice(shot * flipBytes, flipBytes),
                verdict,
                cancellationToken
            );
            if (!confidences.IsEmpty)
            {
                confidences[shot] = verdict[0].Confidence;
            }
        }
    }
}
