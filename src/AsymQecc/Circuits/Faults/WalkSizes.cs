namespace AsymQecc;

/// <summary>How much work a circuit is for <see cref="CheckedWalk"/>.</summary>
internal static class WalkSizes
{
    /// <summary>About what a fold leaves of a loop. A shorter one is written out.</summary>
    public const int FewTurns = 10;

    public static double Of(Instruction instruction) =>
        instruction switch
        {
            Noise({ Qubits: > 0 } channel, var qubits) => 1
                + ((double)qubits.Length / channel.Qubits * Math.Max(1, channel.Errors.Length)),
            DetectorRule detector => 1 + detector.ResultsBack.Length,
            ObservableRule observable => 1 + observable.ResultsBack.Length + observable.Factors.Length,
            Measurement { Heralded: { } noise } => Of(noise),
            Measurement measurement => 1 + measurement.Factors.Length,
            Repetition loop => 1 + loop.Layers.Count,
            _ => 1,
        };

    /// <summary>The least that a walk must handle, if each inner loop comes down to a few turns.</summary>
    public static double Folded(IReadOnlyList<Layer> layers) =>
        layers.Count
        + layers
            .SelectMany(layer => layer.Instructions)
            .Sum(each => each is Repetition loop ? Math.Min(loop.Count, FewTurns) * Folded(loop.Layers) : 1);

    /// <summary>Within a fold, inner loops with rules are written out.</summary>
    public static double InFold(IReadOnlyList<Layer> layers) =>
        layers
            .SelectMany(layer => layer.Instructions)
            .Sum(each =>
                each is Repetition loop
                && Circuit.Count<DetectorRule>(loop.Layers) + Circuit.Count<ObservableRule>(loop.Layers) > 0
                    ? loop.Count * InFold(loop.Layers)
                    : 1
            );
}
