using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>Where one of Stim's instructions stands in its text. It lets a text be edited in place.</summary>
/// <param name="Name">In capitals.</param>
/// <param name="Start">Its first character.</param>
/// <param name="FirstTarget">The character after its name, its tag and its arguments.</param>
/// <param name="End">The character after its targets, and after any spaces that follow them.</param>
/// <param name="Instructions">What it does.</param>
internal sealed record Statement(string Name, int Start, int FirstTarget, int End, Instruction[] Instructions)
{
    /// <summary>The name of an empty statement that stands where a loop begins or ends.</summary>
    public const string EdgeOfLoop = "REPEAT";

    /// <summary>Matches the qubits among targets. Numbers in brackets are those of results and sweep bits.</summary>
    public static Regex Qubit { get; } = new(@"(?<![\[\-0-9])[0-9]+");

    /// <summary>How often the loops around it run it.</summary>
    public double Runs { get; init; } = 1;

    /// <summary>Whether its numbers are qubits that take part in the circuit.</summary>
    public bool UsesQubits => Name is not ("MPAD" or "QUBIT_COORDS" or "SHIFT_COORDS");

    public static int[] QubitsIn(string targets) =>
        [.. Qubit.Matches(targets).Cast<Match>().Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture))];

    /// <summary>In rising order.</summary>
    public static List<int> UsedQubits(IEnumerable<Statement> statements, string text) =>
        [
            .. statements
                .Where(statement => statement.UsesQubits)
                .SelectMany(statement => QubitsIn(statement.TargetsIn(text)))
                .Distinct()
                .OrderBy(qubit => qubit),
        ];

    public string TargetsIn(string text) => text.Substring(FirstTarget, End - FirstTarget);

    /// <summary>With its brackets; empty if it has none.</summary>
    public string TagIn(string text) => Regex.Match(text.Substring(Start, FirstTarget - Start), @"\[.*\]").Value;
}
