using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>Numbers the qubits that a circuit uses from 0, in their order, and leaves the rest of its text as it is.</summary>
internal static class CompactQubits
{
    private const string Coordinates = "QUBIT_COORDS";

    /// <summary>Numbers in brackets are those of results and sweep bits.</summary>
    private static readonly Regex _qubit = new(@"(?<![\[\-0-9])[0-9]+");

    public static string Of(string text, CancellationToken cancellation)
    {
        List<Statement> statements = [];
        CircuitReader.Read(new StringReader(text), cancellation, statements);
        statements.RemoveAll(statement => statement.Name is "MPAD" or "SHIFT_COORDS");

        string TargetsOf(Statement statement) =>
            text.Substring(statement.FirstTarget, statement.End - statement.FirstTarget);
        List<int> used =
        [
            .. statements
                .Where(statement => statement.Name != Coordinates)
                .SelectMany(statement => _qubit.Matches(TargetsOf(statement)).Cast<Match>().Select(QubitOf))
                .Distinct()
                .OrderBy(qubit => qubit),
        ];
        string Renumbered(Match match) =>
            used.BinarySearch(QubitOf(match)) is >= 0 and var number ? Invariant($"{number}") : "";

        var compact = new StringBuilder();
        int copied = 0;
        foreach (Statement statement in statements)
        {
            string targets = _qubit.Replace(TargetsOf(statement), Renumbered);
            bool isOfUnusedQubits = statement.Name == Coordinates && string.IsNullOrWhiteSpace(targets);
            compact.Append(text, copied, (isOfUnusedQubits ? statement.Start : statement.FirstTarget) - copied);
            compact.Append(isOfUnusedQubits ? "" : targets);
            copied = statement.End;
        }

        return compact.Append(text, copied, text.Length - copied).ToString();
    }

    private static int QubitOf(Match match) => int.Parse(match.Value, CultureInfo.InvariantCulture);
}
