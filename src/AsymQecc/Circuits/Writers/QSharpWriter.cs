namespace AsymQecc;

/// <summary>Q# operations on an array of qubits. Their names differ, so all can stand in one file.</summary>
internal sealed class QSharpWriter(Circuit circuit) : ProgramWriter(circuit)
{
    protected override void WriteCircuit()
    {
        bool measures = Circuit.Ancillas > 0;
        string returned = measures ? "Result[]" : "Unit is Adj + Ctl";
        Heading();
        Block(
            $"operation {Circuit.Name}(q : Qubit[]) : {returned} {{",
            measures ? WriteMeasuringBody : WriteInstructions
        );
        Lines("}");
    }

    protected override string IfSet(int result) => $"if s{result} == One";

    protected override string Statement(Instruction instruction) =>
        instruction switch
        {
            SingleGate gate when gate.Kind == Clifford.SAdjoint => $"Adjoint S({Name(gate.Qubit)});",
            SingleGate gate => $"{gate.Kind.Name}({Name(gate.Qubit)});",
            ControlledGate gate => $"C{gate.TargetAxis}({Name(gate.Control)}, {Name(gate.Target)});",
            Preparation preparation => $"Reset({Name(preparation.Qubit)});",
            Measurement { Factors: [var measured] } => $"let s{NextResult()} = M({Name(measured.Qubit)});",
            _ => throw new InvalidOperationException($"Q# has no {instruction.GetType().Name}."),
        };

    private void WriteMeasuringBody()
    {
        bool hasOne = Circuit.Ancillas == 1;
        IEnumerable<string> results = Enumerable.Range(0, Circuit.ResultCount).Select(result => $"s{result}");
        Lines(hasOne ? "use ancilla = Qubit();" : $"use ancilla = Qubit[{Circuit.Ancillas}];");
        WriteInstructions();
        Lines(hasOne ? "Reset(ancilla);" : "ResetAll(ancilla);");
        Lines($"let {Circuit.ResultName} = [{string.Join(", ", results)}];", $"return {Circuit.ResultName};");
    }
}
