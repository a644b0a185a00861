using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>What a statement does to one target, one pair or one product.</summary>
/// <param name="Statement">The statement.</param>
/// <param name="Index">Its place among the statement's operations.</param>
/// <param name="Targets">As they are written, after a space.</param>
internal sealed record Operation(Statement Statement, int Index, string Targets)
{
    public int[] Qubits { get; } = Statement.UsesQubits ? Statement.QubitsIn(Targets) : [];

    /// <summary>Null for noise, and for all else that takes no time.</summary>
    public LayerKind? Kind =>
        Statement.Instructions switch
        {
            _ when Qubits.Length == 0 => null,
            _ when Statement.Name is "I" or "II" => LayerKind.Wait,
            [Preparation, ..] => LayerKind.Reset,
            [Measurement { Heralded: null }, ..] => LayerKind.Measurement,
            [Gate or Feedback or SweptPauli, ..] => Qubits.Length == 2 ? LayerKind.TwoQubit : LayerKind.OneQubit,
            _ => null,
        };

    /// <summary>The axis along which it leaves its qubit, if it resets it.</summary>
    public PauliAxis? ResetAxis => Statement.Instructions is [.., Preparation last] ? last.Basis : null;

    /// <summary>Each statement that can have noise has operations. A correlated error is one, however many its targets.</summary>
    public static Operation[] Of(Statement statement, string text)
    {
        string[] words = Regex
            .Replace(statement.TargetsIn(text), @"\s*\*\s*", "*")
            .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        int arity = statement switch
        {
            { Name: "E" } => Math.Max(1, words.Length),
            { Name: "SPP" or "SPP_DAG" } => 1,
            { Name: "II" or "MXX" or "MYY" or "MZZ" } => 2,
            { Instructions: [Noise noise] } => noise.Channel.Qubits,
            _ => statement.Instructions.Any(each => each is ControlledGate or Feedback or SweptPauli) ? 2 : 1,
        };
        return statement.Instructions is [] or [DetectorRule or ObservableRule]
            ? []
            :
            [
                .. Enumerable
                    .Range(0, words.Length / arity)
                    .Select(i => new Operation(statement, i, " " + string.Join(" ", words, i * arity, arity))),
            ];
    }

    /// <summary>Whether an error on its one qubit, just before it, flips its result.</summary>
    public bool IsFlippedBy(PauliString error) =>
        Statement.Instructions is [Measurement { IsPlain: true, Factors: [var measured] }, ..]
        && !error.CommutesWith(PauliString.On(0, measured.Axis));
}
