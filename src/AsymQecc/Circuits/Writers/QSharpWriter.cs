namespace AsymQecc;

/// <summary>Q# operations on an array of qubits. Their names differ, so all can stand in one file.</summary>
internal sealed class QSharpWriter(Circuit circuit) : ProgramWriter(circuit)
{
    protected override void WriteCircuit()
    {
        Heading();
        if (Circuit.IsWhole)
        {
            Block($"operation {Circuit.Name}() : Result[] {{", () =>
                WriteMeasuringBody($"use q = Qubit[{DataQubits}];", "ResetAll(q);")
            );
        }
        else if (Circuit.Ancillas > 0)
        {
            (string use, string release) =
                Circuit.Ancillas == 1
                    ? ("use ancilla = Qubit();", "Reset(ancilla);")
                    : ($"use ancilla = Qubit[{Circuit.Ancillas}];", "ResetAll(ancilla);");
            Block($"operation {Circuit.Name}(q : Qubit[]) : Result[] {{", () => WriteMeasuringBody(use, release));
        }
        else
        {
            Block($"operation {Circuit.Name}(q : Qubit[]) : Unit is Adj + Ctl {{", WriteInstructions);
        }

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

    private void WriteMeasuringBody(string use, string release)
    {
        IEnumerable<string> results = Enumerable.Range(0, Circuit.ResultCount).Select(result => $"s{result}");
        Lines(use);
        WriteInstructions();
        Lines(release);
        Lines($"let {Circuit.ResultName} = [{string.Join(", ", results)}];", $"return {Circuit.ResultName};");
    }
}
