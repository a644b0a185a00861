using System.Text;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Rewrites a circuit for a chip that can neither reset a qubit nor act on a result. A reset is a measurement, and then a flip
/// if that gave 1. So the flip is left out and tracked in a <see cref="ResultFrame"/>, as is all feedback, and each detector
/// and observable takes in the results that the missing flips would have changed. Without noise, they keep their values.
/// </summary>
internal sealed class ResetRemover
{
    private static readonly Regex _comment = new(@"#[^\r\n]*");
    private static readonly SignedPauliString _zero = new(PauliString.On(0, PauliAxis.Z));

    private readonly List<Statement> _statements;
    private readonly CancellationToken _cancellation;
    private readonly StringBuilder _text = new();
    private readonly ResultFrame _frame = new();

    /// <summary>For each result of the given circuit, those of the new one whose sum it is.</summary>
    private readonly List<int[]> _sums = [];

    /// <summary>Null for a qubit whose state is not known. One that is missing is still in |0⟩.</summary>
    private readonly Dictionary<int, KnownState?> _states = [];

    private int _results;
    private long _size;

    /// <summary>The head of the latest line, if more targets may join it.</summary>
    private string? _openHead;

    private ResetRemover(List<Statement> statements, CancellationToken cancellation)
    {
        _statements = statements;
        _cancellation = cancellation;
    }

    public static string Rewrite(string text, CancellationToken cancellation)
    {
        (Circuit circuit, List<Statement> statements) = CircuitReader.ReadStatements(text, cancellation);
        if (!circuit.Has(IsRemoved))
        {
            return text;
        }

        var remover = new ResetRemover(statements, cancellation);
        remover.WriteBlock(start: 0, keepsComments: true);
        return remover._text.ToString().TrimStart('\n') + "\n";
    }

    private static bool IsRemoved(Instruction instruction) => instruction is Preparation or Feedback;

    /// <summary>Loops are written out, since their turns no longer look alike. Returns where the block ends.</summary>
    private int WriteBlock(int start, bool keepsComments)
    {
        for (int next = start; ; next++)
        {
            Statement statement = _statements[next];
            Spend(1);
            foreach (Match comment in _comment.Matches(keepsComments ? statement.Before : ""))
            {
                Write(comment.Value);
            }

            if (statement.Name is Statement.EndOfLoop or Statement.EndOfText)
            {
                return next;
            }

            if (statement.Name != Statement.StartOfLoop)
            {
                WriteStatement(statement);
                _text.Append(keepsComments ? statement.Comment : "");
                _openHead = null;
                continue;
            }

            int body = next + 1;
            for (int turn = 0; turn < statement.Turns; turn++)
            {
                next = WriteBlock(body, keepsComments && turn == 0);
            }
        }
    }

    private void WriteStatement(Statement statement)
    {
        Instruction[] instructions = [.. statement.Operations.SelectMany(operation => operation.Instructions)];
        Spend(instructions.Length);
        switch (instructions)
        {
            case [DetectorRule detector]:
                Write(statement.Head, TargetsOf(detector.ResultsBack, factors: []));
                break;
            case [ObservableRule observable]:
                Write(statement.Head, TargetsOf(observable.ResultsBack, observable.Factors));
                break;
            case var _ when instructions.Any(IsRemoved):
                // What is left of MRX is MX.
                string head = statement.Name is ['M', 'R', ..] ? statement.Head.Remove(1, 1) : statement.Head;
                Array.ForEach(statement.Operations, operation => WriteOperation(head, operation));
                break;
            default:
                Write(statement.Head, statement.Targets);
                Array.ForEach(instructions, Follow);
                break;
        }
    }

    private void WriteOperation(string head, Operation operation)
    {
        if (!operation.Instructions.All(IsRemoved))
        {
            Join(head, operation.Targets);
        }

        Array.ForEach(operation.Instructions, Follow);
    }

    private void Follow(Instruction instruction)
    {
        switch (instruction)
        {
            case SingleGate gate:
                _frame.Pass(gate);
                _states[gate.Qubit] = StateOf(gate.Qubit) is { } state
                    ? state with
                    {
                        Stabilizer = gate.Kind.Conjugate(state.Stabilizer, qubit: 0),
                    }
                    : null;
                break;
            case ControlledGate gate:
                _frame.Pass(gate);
                _states[gate.Control] = _states[gate.Target] = null;
                break;
            case SweptPauli swept:
                _states[swept.Pauli.Qubit] = null;
                break;
            case Measurement measurement:
                HashSet<int> sum = _frame.Flipping(measurement.Factors);
                _sums.Add([.. sum, Measure(measurement)]);
                Spend(sum.Count / 8);
                break;
            case Feedback feedback:
                _frame.Add(feedback.Pauli, _sums[_sums.Count - feedback.ResultBack]);
                break;
            case Preparation(var qubit, var basis):
                Prepare(qubit, basis);
                break;
        }
    }

    /// <summary>Returns the number of its result.</summary>
    private int Measure(Measurement measurement)
    {
        foreach ((int qubit, PauliAxis axis) in measurement.Factors)
        {
            var stabilizer = new SignedPauliString(PauliString.On(0, axis), measurement.IsInverted);
            _states[qubit] = measurement.Factors.Length == 1 ? new(stabilizer, [_results]) : null;
        }

        return _results++;
    }

    private void Prepare(int qubit, PauliAxis basis)
    {
        if (StateOf(qubit) is null)
        {
            Join("M", Invariant($" {qubit}"));
            Measure(Measurement.Of(qubit));
        }

        KnownState state = StateOf(qubit)!;
        var wanted = new SignedPauliString(PauliString.On(0, basis));
        Clifford turn = Clifford.All.First(gate => gate.Conjugate(state.Stabilizer, qubit: 0).Equals(wanted));
        if (turn != Clifford.I)
        {
            Join(turn.Name, Invariant($" {qubit}"));
        }

        _states[qubit] = state with { Stabilizer = wanted };
        _frame.Clear(qubit);
        _frame.Add(new(qubit, basis == PauliAxis.Z ? PauliAxis.X : PauliAxis.Z), state.Sign);
    }

    private KnownState? StateOf(int qubit) =>
        _states.TryGetValue(qubit, out KnownState? state) ? state : new(_zero, Sign: []);

    private string TargetsOf(int[] resultsBack, Factor[] factors)
    {
        HashSet<int> results = _frame.Flipping(factors);
        foreach (int back in resultsBack)
        {
            results.SymmetricExceptWith(_sums[_sums.Count - back]);
        }

        Spend(results.Count);
        return string.Concat(
                results.OrderByDescending(result => result).Select(result => Invariant($" rec[{result - _results}]"))
            ) + string.Concat(factors.Select(factor => $" {factor}"));
    }

    private void Write(string head, string targets = "")
    {
        _text.Append('\n').Append(head).Append(targets);
        _openHead = null;
    }

    private void Join(string head, string targets)
    {
        _text.Append(head == _openHead ? "" : "\n" + head).Append(targets);
        _openHead = head;
    }

    private void Spend(int size)
    {
        _cancellation.ThrowIfCancellationRequested();
        if ((_size += size) > CircuitReader.MaxSize)
        {
            throw new CostLimitException(
                Invariant(
                    $"Without resets its loops are written out, and the circuit then passes the limit of {CircuitReader.MaxSize:N0} operations; use fewer rounds."
                )
            );
        }
    }

    /// <summary>One qubit's state, apart from noise.</summary>
    /// <param name="Stabilizer">An operator on qubit 0, which stands for this qubit.</param>
    /// <param name="Sign">The state has its eigenvalue -1 if this result is 1, and otherwise +1. It may be empty.</param>
    private sealed record KnownState(SignedPauliString Stabilizer, int[] Sign);
}
