namespace AsymQecc;

/// <summary>The sizes of a circuit or an error model, and whether one fault can defeat it.</summary>
public sealed record CircuitSummary
{
    internal CircuitSummary(FoldedModel folded, CancellationToken cancellation)
    {
        Qubits = folded.Qubits;
        Measurements = folded.Results ?? 0;
        Detectors = folded.Detectors;
        Observables = folded.Observables;
        SweepBits = folded.SweepBits;

        FoldedModel decoded = folded.ForResults;
        FaultModel shortened = decoded.Shortened;
        Faults = shortened.Sources.Sum(source => (long)source.Count * decoded.Copies(source).Count);
        Width = (
            ShotDecoder.ExactLayout(decoded, cancellation)
            ?? FrontierLayout.InOwnOrder(shortened, ModelParts.Whole(shortened), readsPairs: false)
        ).Width;
        UncorrectableFault = SingleFaults.Defeating(decoded);
    }

    /// <summary>One more than the highest qubit that a circuit names; 0 for a model.</summary>
    public int Qubits { get; }

    /// <inheritdoc cref="NoisyCircuit.Measurements"/>
    public int Measurements { get; }

    /// <inheritdoc cref="NoisyCircuit.Detectors"/>
    public int Detectors { get; }

    /// <inheritdoc cref="NoisyCircuit.Observables"/>
    public int Observables { get; }

    /// <inheritdoc cref="NoisyCircuit.SweepBits"/>
    public int SweepBits { get; }

    /// <summary>How many faults its error model has, with every loop written out.</summary>
    public long Faults { get; }

    /// <inheritdoc cref="DetectorDecoder.Width"/>
    public int Width { get; }

    /// <summary>A single fault that causes a logical error whatever the decoder, or null if there is none.</summary>
    public string? UncorrectableFault { get; }
}
