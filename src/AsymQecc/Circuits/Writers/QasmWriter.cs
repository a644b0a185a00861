namespace AsymQecc;

/// <summary>OpenQASM 3 programs on the register q.</summary>
internal class QasmWriter(Circuit circuit) : ProgramWriter(circuit)
{
    protected override string Barrier => "barrier q;";

    protected override void WriteCircuit()
    {
        Lines("OPENQASM 3.0;", "include \"stdgates.inc\";");
        Heading();
        Lines($"qubit[{DataQubits}] q;");
        if (Circuit.Ancillas > 0)
        {
            Lines(Circuit.Ancillas == 1 ? "qubit ancilla;" : $"qubit[{Circuit.Ancillas}] ancilla;");
        }

        if (Circuit.ResultCount > 0)
        {
            Lines($"bit[{Circuit.ResultCount}] {Circuit.ResultName};");
        }

        WriteInstructions();
    }

    protected override string IfSet(int result) => $"if ({Circuit.ResultName}[{result}])";

    protected override string Statement(Instruction instruction) =>
        instruction switch
        {
            SingleGate gate when gate.Kind == Clifford.SAdjoint => $"sdg {Name(gate.Qubit)};",
            SingleGate gate when gate.Kind == Clifford.I => $"id {Name(gate.Qubit)};",
            SingleGate gate => $"{Lower(gate.Kind.Name)} {Name(gate.Qubit)};",
            ControlledGate gate => $"c{Lower(gate.TargetAxis)} {Name(gate.Control)}, {Name(gate.Target)};",
            Preparation preparation => $"reset {Name(preparation.Qubit)};",
            Measurement { Factors: [var measured] } =>
                $"{Circuit.ResultName}[{NextResult()}] = measure {Name(measured.Qubit)};",
            _ => throw new InvalidOperationException($"OpenQASM has no {instruction.GetType().Name}."),
        };

    private static string Lower(object name) => $"{name}".ToLowerInvariant();
}
