namespace AsymQecc;

/// <summary>A way in which shots may have been written, other than the way in which they were read.</summary>
internal enum Misreading
{
    /// <summary>The last bit first, as in Qiskit's strings.</summary>
    ReversedBits,

    /// <summary>The last byte first, as in Qiskit's packed arrays.</summary>
    ReversedBytes,

    /// <summary>As Stim's ptb64, in place of b8.</summary>
    Transposed,
}

/// <summary>A misreading that may have happened, with a sentence on how to undo it.</summary>
internal sealed record Suspect(Misreading Kind, string Remedy)
{
    /// <summary>Whether the user has said that it did not. That is then never a reason to refuse the shots.</summary>
    public bool IsDenied { get; init; }
}

/// <summary>How a front end came by its shots, and how it words the remedies.</summary>
/// <param name="Experiment">What to call the circuit or the model.</param>
/// <param name="Suspects">What may have gone wrong.</param>
/// <param name="GiveSweeps">How to pass sweep bits, as the end of a sentence.</param>
/// <param name="MeasureNoise">A sentence for shots that may simply have other noise.</param>
internal sealed record ShotOrigin(
    string Experiment,
    IReadOnlyList<Suspect> Suspects,
    string GiveSweeps,
    string MeasureNoise
)
{
    /// <summary>For the bytes that a program passes.</summary>
    public static ShotOrigin OfProgram(FoldedModel folded) =>
        new(
            folded.IsCircuit ? "the circuit" : "the model",
            [
                new(
                    Misreading.ReversedBytes,
                    "They fit better with bit 0 last, as Qiskit has it: reverse the bytes of each shot."
                ),
                new(
                    Misreading.ReversedBits,
                    "They fit better with bit 0 last, as Qiskit has it: reverse the bits of each shot."
                ),
                new(Misreading.Transposed, "They fit better as Stim's ptb64: pass them in its b8 layout."),
            ],
            "pass them beside the shots",
            "If they are its own, in the b8 layout, a fit measures their noise."
        );
}
