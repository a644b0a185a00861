using System.Globalization;

namespace AsymQecc;

/// <summary>OpenQASM programs on the register q.</summary>
internal sealed class QasmWriter(Circuit circuit, QasmDialect dialect) : ProgramWriter(circuit)
{
    private readonly int _resultCount = circuit.ResultCount;

    protected override string? Barrier => dialect.HasBarriers ? "barrier q;" : null;

    private int Registers => _resultCount == 0 ? 0 : 1 + ((_resultCount - 1) / dialect.MaxRegisterBits);

    protected override void WriteCircuit()
    {
        Lines($"OPENQASM {dialect.Version}.0;");
        if (dialect.Library is { } library)
        {
            Lines($"include \"{library}\";");
        }

        Heading();
        Lines(dialect.Version == 2 ? $"qreg q[{DataQubits}];" : $"qubit[{DataQubits}] q;");
        if (Circuit.Ancillas > 0)
        {
            Lines(Circuit.Ancillas == 1 ? "qubit ancilla;" : $"qubit[{Circuit.Ancillas}] ancilla;");
        }

        // So many registers could not be declared, if the circuit is past the limit.
        RequireSmallEnough();
        for (int register = 0; register < Registers; register++)
        {
            int bits = Math.Min(dialect.MaxRegisterBits, _resultCount - (register * dialect.MaxRegisterBits));
            Lines(
                dialect.Version == 2
                    ? $"creg {RegisterName(register)}[{bits}];"
                    : $"bit[{bits}] {RegisterName(register)};"
            );
        }

        WriteInstructions();
    }

    protected override string IfSet(int result) =>
        dialect.Condition is { } condition
            ? $"if ({string.Format(CultureInfo.InvariantCulture, condition, BitOf(result))})"
            : throw new ArgumentException(
                $"{dialect.Backend}'s OpenQASM {dialect.Version} cannot act on a single result, as this circuit does. "
                    + "Export OpenQASM 3 for Qiskit, or Q#; or rewrite the circuit without resets, which removes its feedback too."
            );

    protected override string Conditional(int result, string statement) =>
        dialect.Version == 2 ? $"{IfSet(result)} {statement}" : base.Conditional(result, statement);

    protected override string? Wait(int qubit) => dialect.Wait is null ? null : $"{dialect.Wait} {Name(qubit)};";

    protected override string Statement(Instruction instruction) =>
        instruction switch
        {
            SingleGate gate when gate.Kind == Clifford.SAdjoint => $"{dialect.NameOf("sdg")} {Name(gate.Qubit)};",
            SingleGate gate => $"{Lower(gate.Kind.Name)} {Name(gate.Qubit)};",
            ControlledGate gate =>
                $"{dialect.NameOf("c" + Lower(gate.TargetAxis))} {Name(gate.Control)}, {Name(gate.Target)};",
            Preparation preparation => $"reset {Name(preparation.Qubit)};",
            Measurement { Factors: [var measured] } when dialect.Version == 2 =>
                $"measure {Name(measured.Qubit)} -> {BitOf(NextResult())};",
            Measurement { Factors: [var measured] } => $"{BitOf(NextResult())} = measure {Name(measured.Qubit)};",
            _ => throw new InvalidOperationException($"OpenQASM has no {instruction.GetType().Name}."),
        };

    private static string Lower(object name) => $"{name}".ToLowerInvariant();

    private string BitOf(int result) =>
        $"{RegisterName(result / dialect.MaxRegisterBits)}[{result % dialect.MaxRegisterBits}]";

    /// <summary>The numbers have one length, since pytket sorts registers by their names.</summary>
    private string RegisterName(int register) =>
        Registers == 1
            ? Circuit.ResultName
            : $"{Circuit.ResultName}_{$"{register}".PadLeft($"{Registers - 1}".Length, '0')}";
}
