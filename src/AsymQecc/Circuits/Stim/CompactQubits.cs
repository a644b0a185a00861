using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>Numbers the qubits that a circuit uses from 0, in their order, and leaves the rest of its text as it is.</summary>
internal static class CompactQubits
{
    /// <summary>Matches the qubits among targets. Numbers in brackets are those of results and sweep bits.</summary>
    private static readonly Regex _qubit = new(@"(?<![\[\-0-9])[0-9]+");

    public static string Of(string text, CancellationToken cancellation)
    {
        List<Statement> statements = CircuitReader.ReadStatements(text, cancellation).Statements;
        List<int> used = Statement.UsedQubits(statements);
        string Renumbered(Match qubit) =>
            used.BinarySearch(int.Parse(qubit.Value, CultureInfo.InvariantCulture)) is >= 0 and var number
                ? Invariant($"{number}")
                : "";

        string Compact(Statement statement)
        {
            string targets = statement.Name is "MPAD" or "SHIFT_COORDS"
                ? statement.Targets
                : _qubit.Replace(statement.Targets, Renumbered);

            // The coordinates of qubits that are not used go with them.
            bool isDropped = statement.Name == "QUBIT_COORDS" && string.IsNullOrWhiteSpace(targets);
            return statement.Before + (isDropped ? "" : statement.Head + targets) + statement.Comment;
        }

        return string.Concat(statements.Select(Compact));
    }
}
