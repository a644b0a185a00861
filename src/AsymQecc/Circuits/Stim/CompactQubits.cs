using System.Text;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>Numbers the qubits that a circuit uses from 0, in their order, and leaves the rest of its text as it is.</summary>
internal static class CompactQubits
{
    public static string Of(string text, CancellationToken cancellation)
    {
        List<Statement> statements = [];
        CircuitReader.Read(new StringReader(text), cancellation, statements);
        List<int> used = Statement.UsedQubits(statements, text);
        string Renumbered(Match qubit) =>
            used.BinarySearch(Statement.QubitsIn(qubit.Value)[0]) is >= 0 and var number ? Invariant($"{number}") : "";

        var compact = new StringBuilder();
        int copied = 0;
        foreach (Statement statement in statements.Where(each => each.UsesQubits || each.Name == "QUBIT_COORDS"))
        {
            // The coordinates of qubits that are not used go with them.
            string targets = Statement.Qubit.Replace(statement.TargetsIn(text), Renumbered);
            bool isDropped = !statement.UsesQubits && string.IsNullOrWhiteSpace(targets);
            compact.Append(text, copied, (isDropped ? statement.Start : statement.FirstTarget) - copied);
            compact.Append(isDropped ? "" : targets);
            copied = statement.End;
        }

        return compact.Append(text, copied, text.Length - copied).ToString();
    }
}
