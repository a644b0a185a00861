using System.Globalization;

namespace AsymQecc;

/// <summary>Stim circuits, with a TICK between layers.</summary>
internal sealed class StimWriter(Circuit circuit) : CircuitWriter(circuit, "#")
{
    protected override void WriteCircuit()
    {
        Heading();
        WriteLayers(Circuit.Layers);
    }

    private static string Statement(Instruction instruction) =>
        instruction switch
        {
            SingleGate gate => $"{gate.Kind.Name} {gate.Qubit}",
            ControlledGate gate => $"{UnlessZ(gate.ControlAxis)}C{gate.TargetAxis} {gate.Control} {gate.Target}",
            Preparation preparation => $"R{UnlessZ(preparation.Basis)} {preparation.Qubit}",
            Measurement { IsPlain: true, Factors: [var (qubit, basis)] } plain =>
                $"M{UnlessZ(basis)}{Flip(plain)} {Inversion(plain.IsInverted)}{qubit}",
            Measurement { Factors.Length: > 0 } product =>
                $"MPP{Flip(product)} {Inversion(product.IsInverted)}{string.Join("*", product.Factors)}",
            Noise(var channel, var qubits) =>
                $"PAULI_CHANNEL_{channel.Qubits}({Numbers(channel.Probabilities)}) {string.Join(" ", qubits)}",
            DetectorRule detector => "DETECTOR" + Results(detector.ResultsBack),
            ObservableRule { Factors: [] } sum => $"OBSERVABLE_INCLUDE({sum.Index}){Results(sum.ResultsBack)}",
            _ => throw new InvalidOperationException($"Stim has no {instruction.GetType().Name}."),
        };

    private static string UnlessZ(PauliAxis axis) => axis == PauliAxis.Z ? "" : axis.ToString();

    private static string Flip(Measurement measurement) =>
        measurement.FlipProbability > 0 ? $"({Numbers([measurement.FlipProbability])})" : "";

    private static string Inversion(bool isInverted) => isInverted ? "!" : "";

    private static string Numbers(IEnumerable<double> values) =>
        string.Join(", ", values.Select(value => value.ToString("R", CultureInfo.InvariantCulture)));

    private static string Results(int[] resultsBack) => string.Concat(resultsBack.Select(back => $" rec[-{back}]"));

    private void WriteLayers(IReadOnlyList<Layer> layers)
    {
        for (int i = 0; i < layers.Count; i++)
        {
            if (i > 0)
            {
                Lines("TICK");
            }

            foreach (Instruction instruction in layers[i].Instructions)
            {
                Write(instruction);
            }
        }
    }

    private void Write(Instruction instruction)
    {
        if (instruction is Repetition repetition)
        {
            Block($"REPEAT {repetition.Count} {{", () => WriteLayers(repetition.Layers));
            Lines("}");
        }
        else
        {
            Lines(Statement(instruction));
        }
    }
}
