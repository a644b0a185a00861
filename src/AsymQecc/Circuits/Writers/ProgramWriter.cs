namespace AsymQecc;

/// <summary>
/// A programming language: it can branch on results, has no noise, and prepares, controls and measures along Z alone.
/// </summary>
internal abstract class ProgramWriter(Circuit circuit) : CircuitWriter(circuit, "//")
{
    private int _results;

    protected int DataQubits => Circuit.Qubits - Circuit.Ancillas;

    /// <summary>An instruction that acts along Z.</summary>
    protected abstract string Statement(Instruction instruction);

    /// <summary>
    /// The start of an if statement on one result. Hosts disagree on a register's bit order, so none is read as a
    /// number.
    /// </summary>
    protected abstract string IfSet(int result);

    protected string Name(int qubit)
    {
        int ancilla = qubit - DataQubits;
        if (ancilla < 0)
        {
            return $"q[{qubit}]";
        }

        return Circuit.Ancillas == 1 ? "ancilla" : $"ancilla[{ancilla}]";
    }

    protected int NextResult() => _results++;

    protected void WriteInstructions()
    {
        foreach (Instruction instruction in Circuit.Layers.SelectMany(layer => layer.Instructions))
        {
            if (instruction is TableCorrection table)
            {
                WriteBranches(table.Corrections, bit: 0, syndrome: 0);
            }
            else
            {
                Lines([.. AlongZ(instruction).Select(Statement)]);
            }
        }
    }

    private static IEnumerable<Instruction> AlongZ(Instruction instruction) =>
        instruction switch
        {
            Preparation(var qubit, var basis) => [new Preparation(qubit), .. TurningFromZ(basis, qubit)],
            Measurement([var (qubit, basis)], var isInverted) =>
            [
                .. SingleGate.TurningToZ(basis, qubit),
                .. isInverted ? [new SingleGate(Clifford.X, qubit)] : Array.Empty<Gate>(),
                Measurement.Of(qubit),
            ],
            ControlledGate gate =>
            [
                .. SingleGate.TurningToZ(gate.ControlAxis, gate.Control),
                gate with
                {
                    ControlAxis = PauliAxis.Z,
                },
                .. TurningFromZ(gate.ControlAxis, gate.Control),
            ],
            _ => [instruction],
        };

    private static IEnumerable<Gate> TurningFromZ(PauliAxis axis, int qubit) =>
        Enumerable.Reverse(SingleGate.TurningToZ(axis, qubit)).Select(gate => gate.Inverse);

    private void WriteBranches(PauliString[] corrections, int bit, int syndrome)
    {
        if (1 << bit == corrections.Length)
        {
            Lines([.. Gate.Applying(corrections[syndrome]).Select(Statement)]);
            return;
        }

        Block(IfSet(bit) + " {", () => WriteBranches(corrections, bit + 1, syndrome | (1 << bit)));
        Block("} else {", () => WriteBranches(corrections, bit + 1, syndrome));
        Lines("}");
    }
}
