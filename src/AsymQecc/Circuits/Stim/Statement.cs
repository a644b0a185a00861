using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>What a statement does to one qubit, one pair or one product.</summary>
/// <param name="targets">As Stim writes them, each after a space.</param>
/// <param name="qubits">Those among the targets.</param>
/// <param name="instructions">What it does.</param>
internal sealed class Operation(string targets, int[] qubits, Instruction[] instructions)
{
    public string Targets => targets;

    public int[] Qubits => qubits;

    public Instruction[] Instructions => instructions;
}

/// <summary>
/// One of Stim's instructions, with its text. <see cref="Before"/>, <see cref="Head"/>, <see cref="Targets"/> and
/// <see cref="Comment"/> of all statements make up the whole text, so it can be edited and keep its layout.
/// </summary>
/// <param name="Name">In capitals.</param>
/// <param name="Line">Counted from 1.</param>
internal sealed record Statement(string Name, int Line)
{
    // The names of statements without text, which stand where a loop begins, where it ends, and where the text does.
    public const string StartOfLoop = "REPEAT";
    public const string EndOfLoop = "}";
    public const string EndOfText = "";

    /// <summary>The line ends, comments, braces and indentation since the statement before.</summary>
    public string Before { get; init; } = "";

    /// <summary>Its name, its tag and its arguments.</summary>
    public string Head { get; init; } = "";

    public string Targets { get; init; } = "";

    /// <summary>One on its own line, with the spaces before it.</summary>
    public string Comment { get; init; } = "";

    /// <summary>A chain of correlated errors is one operation, of its last statement.</summary>
    public Operation[] Operations { get; init; } = [];

    /// <summary>How often the loops around it run it.</summary>
    public double Runs { get; init; } = 1;

    /// <summary>For the start of a loop, how many turns that has.</summary>
    public int Turns { get; init; }

    public string Indentation => Before.Substring(Before.TrimEnd(' ', '\t').Length);

    public string Tag => TagIn(Head);

    /// <summary>With its brackets; empty if there is none.</summary>
    public static string TagIn(string head) => Regex.Match(head, @"\[.*\]").Value;

    /// <summary>In rising order.</summary>
    public static List<int> UsedQubits(IEnumerable<Statement> statements) =>
        [
            .. statements
                .SelectMany(statement => statement.Operations)
                .SelectMany(operation => operation.Qubits)
                .Distinct()
                .OrderBy(qubit => qubit),
        ];
}
