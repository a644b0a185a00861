namespace AsymQecc;

/// <summary>
/// Rewrites a circuit's instructions, in the order of time, with what every programming language has: H, S and Pauli
/// gates, and resets, controls and measurements along Z. Noise and detectors are left out, and sweep bits are 0.
/// </summary>
/// <param name="spareQubit">It gives the results that are constant.</param>
internal sealed class BasicInstructions(int spareQubit)
{
    /// <summary>The gates that undo a measurement's turn. Most qubits are reset next, and never need them.</summary>
    private readonly Dictionary<int, Gate[]> _turnsBack = [];

    public IEnumerable<Instruction> For(Instruction instruction) =>
        instruction switch
        {
            SingleGate(var kind, var qubit) =>
            [
                .. TurnBack(qubit),
                .. kind.BasicGates.Select(basic => new SingleGate(basic, qubit)),
            ],
            ControlledGate gate =>
            [
                .. TurnBack(gate.Control),
                .. TurnBack(gate.Target),
                .. SingleGate.TurningToZ(gate.ControlAxis, gate.Control),
                gate with
                {
                    ControlAxis = PauliAxis.Z,
                },
                .. Undo(SingleGate.TurningToZ(gate.ControlAxis, gate.Control)),
            ],
            Preparation(var qubit, var basis) => Prepare(qubit, basis),
            Measurement([], var isInverted) =>
            [
                .. Prepare(spareQubit, PauliAxis.Z),
                .. Measure(new(spareQubit, PauliAxis.Z), isInverted),
            ],
            Measurement(var product, var isInverted) =>
            [
                .. Gate.Gathering(product).SelectMany(For),
                .. Measure(product[0], isInverted),
                .. Gate.Gathering(product).SelectMany(For),
            ],
            Feedback feedback => [.. TurnBack(feedback.Pauli.Qubit), feedback],
            TableCorrection => [instruction],
            Noise or SweptPauli or DetectorRule or ObservableRule => [],
            _ => throw new InvalidOperationException($"No program can hold {instruction}."),
        };

    private static Gate[] Undo(IEnumerable<Gate> gates) => [.. gates.Reverse().Select(gate => gate.Inverse)];

    private Gate[] TurnBack(int qubit)
    {
        _turnsBack.TryGetValue(qubit, out Gate[]? gates);
        _turnsBack.Remove(qubit);
        return gates ?? [];
    }

    private Instruction[] Prepare(int qubit, PauliAxis basis)
    {
        _turnsBack.Remove(qubit);
        return [new Preparation(qubit), .. Undo(SingleGate.TurningToZ(basis, qubit))];
    }

    private Instruction[] Measure(Factor factor, bool isInverted)
    {
        List<Gate> turn = [.. SingleGate.TurningToZ(factor.Axis, factor.Qubit)];
        if (isInverted)
        {
            turn.Add(new SingleGate(Clifford.X, factor.Qubit));
        }

        Instruction[] instructions = [.. TurnBack(factor.Qubit), .. turn, Measurement.Of(factor.Qubit)];
        _turnsBack[factor.Qubit] = Undo(turn);
        return instructions;
    }
}
