namespace AsymQecc;

/// <summary>A whole circuit in OpenQASM 2, which has the same gates as version 3.</summary>
internal sealed class Qasm2Writer(Circuit circuit) : QasmWriter(circuit)
{
    protected override void WriteCircuit()
    {
        Lines("OPENQASM 2.0;", "include \"qelib1.inc\";");
        Heading();
        Lines($"qreg q[{DataQubits}];");
        if (Circuit.ResultCount > 0)
        {
            Lines($"creg {Circuit.ResultName}[{Circuit.ResultCount}];");
        }

        WriteInstructions();
    }

    protected override string IfSet(int result) =>
        throw new ArgumentException(
            "OpenQASM 2 cannot act on a single result, as this circuit does. Export OpenQASM 3 or Q#."
        );

    /// <summary>Qiskit loads <c>id</c> as a rotation, which its stabilizer simulator refuses. So a barrier marks a wait.</summary>
    protected override string Statement(Instruction instruction) =>
        instruction switch
        {
            Measurement { Factors: [var measured] } =>
                $"measure {Name(measured.Qubit)} -> {Circuit.ResultName}[{NextResult()}];",
            SingleGate gate when gate.Kind == Clifford.I => $"barrier {Name(gate.Qubit)};",
            _ => base.Statement(instruction),
        };
}
