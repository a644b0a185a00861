namespace AsymQecc;

/// <summary>An operation, with what a device makes of it.</summary>
internal sealed class TimedOperation(Statement statement, Operation operation)
{
    public Statement Statement => statement;

    public string Targets => operation.Targets;

    /// <summary>A product may name one twice.</summary>
    public int[] Qubits { get; } = [.. operation.Qubits.Distinct()];

    public Instruction[] Instructions => operation.Instructions;

    /// <summary>Null for noise, and for all else that takes no time.</summary>
    public LayerKind? Kind =>
        Instructions switch
        {
            _ when Qubits.Length == 0 => null,
            _ when statement.Name is "I" or "II" => LayerKind.Wait,
            [Preparation, ..] => LayerKind.Reset,
            [Measurement { Heralded: null }, ..] => LayerKind.Measurement,
            [Gate or Feedback or SweptPauli, ..] => Qubits.Length == 2 ? LayerKind.TwoQubit : LayerKind.OneQubit,
            _ => null,
        };

    /// <summary>The axis along which it leaves its qubit, if it resets it.</summary>
    public PauliAxis? ResetAxis => Instructions is [.., Preparation last] ? last.Basis : null;

    /// <summary>Whether an error on its one qubit, just before it, flips its result.</summary>
    public bool IsFlippedBy(PauliString error) =>
        Instructions is [Measurement { IsPlain: true, Factors: [var measured] }, ..]
        && !error.CommutesWith(PauliString.On(0, measured.Axis));
}
