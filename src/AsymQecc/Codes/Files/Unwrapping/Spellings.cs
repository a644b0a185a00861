using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Rewrites other tools' spellings into plain rows and lists. No pattern can backtrack far, so no text can make
/// matching slow.
/// </summary>
internal static class Spellings
{
    private static readonly Spelling[] _all =
    [
        // Typeset dashes, bullets, and the angle brackets of a group.
        new(
            Sign: "",
            (@"[\u2212\u2013]", "-"),
            (@"^[ \t]*[\u2022\u25e6] ", ""),
            (@"[\u27e8\u27e9]", " "),
            (@"<(?=[-+ ]{0,3}[IXYZ_])([^<>]{1,20000})>", "$1")
        ),
        // A page of Grassl's code tables: only its parameters and its matrix are kept.
        new(
            Sign: @"\A(?>(?s:.*?)^ *Construction of a \[\[)(?s:.*?)stabilizer matrix:",
            (@"^ *Construction of a (\[\[[0-9, ]{3,12}\]\]).*", "$1"),
            (@"^(?! *\[[01 |]+\] *$|\[\[[0-9, ]{3,12}\]\]$).*", "")
        ),
        // Excel's note of a CSV file's separator.
        new(Sign: @"\A *sep=", (@"\A *sep=.?", "")),
        // A Markdown table.
        new(Sign: @"^(?> *\|? *):?-{3,80}:? *\|", (@"^[-|: ]+$", ""), (@"^ *\||\|(?= *$)", ""), (@"\|", ",")),
        // LaTeX.
        new(
            Sign: @"\\[a-z\\]|[&$]|_\{",
            (
                @"\\(?:begin|end)\{[a-zA-Z*]{1,20}\}(?:\{[lcr| ]{1,200}\})?"
                    + @"|\\(?:hline|toprule|midrule|bottomrule|left|right|langle|rangle|q?quad)\b",
                " "
            ),
            (@"\\\\(?:\[[0-9.a-z]{1,8}\])?", "\n"),
            (@"\\[\[\](),;! ]|\$", " "),
            (@"\\otimes\b", "\u2297"),
            (@"\\(?:bar|overline) ?\{? ?([XYZ]) ?\}?", "Logical $1"),
            (@"\\sigma_\{?([xyzXYZ])\}?", "$1"),
            (@"\\math(?:bb|ds)\{[1I]\}", "I"),
            (@"\\(?:math[a-z]{2,3}|text[a-z]{0,2})\{([^{}\n]{0,200})\}", "$1"),
            (@"_\{([0-9a-zA-Z]{1,4})\}", "_$1"),
            (@"&? ?= ?&?", " = "),
            (@"&", ",")
        ),
        // PennyLane and Cirq apply each letter to a wire, as in qml.PauliX(wires=0) @ cirq.Z(cirq.LineQubit(1)).
        new(
            Sign: @"\(",
            (
                @"\b(?:\w{1,12}\.)?(?:Pauli)?([IXYZ])(?:dentity)?(?:\.on)?"
                    + @"\((?:wires=)?(?:\[?q?|q\[|[\w.]{1,16}(?<open>\())([0-9]{1,3})\]?(?(open)\))\)",
                "$1$2"
            ),
            (@"(?<=[0-9] ?)@", "*"),
            (@"(?<![\w.])(?:\((-?)1(?:\.0)?(?:[-+]0j)?\)|(-?)1(?:\.0)?) ?\* ?(?=\(?[IXYZ][0-9])", "$1$2")
        ),
        // Constructors of Stim, Cirq and NumPy. Qiskit's are not among them, since it writes qubit 0 last.
        new(
            Sign: @"\(",
            (@"\b(?:\w{1,12}\.)?(?:(?:Dense)?PauliString|(?:as)?array|[Mm]atrix)(?=\()", ""),
            (@",\s{0,40}(?:dtype=[\w.'""]{1,30}|shape=\([0-9, ]{1,12}\))", "")
        ),
        // Stim's measurement of products.
        new(Sign: "^ *MPP ", ("^ *MPP ", ""), (@"!(?=[XYZ][0-9])", "-")),
        // Bits as NumPy writes floating-point numbers and truth values. "1. XZZXI" is a numbered row.
        new(
            Sign: "",
            (
                @"(?<![\w.])([01])(?:\.0{0,30}(?:[eE][-+]?0{1,3})?|[eE][-+]0{1,3})(?=[ \t]{0,8}(?:[,;|\])]|[01]\.|$))",
                "$1"
            ),
            (@"\bTrue\b(?= {0,2}(?:[,\]]|True|False|$))", "1"),
            (@"\bFalse\b(?= {0,2}(?:[,\]]|[01]\b|False|$))", "0")
        ),
    ];

    public static void Simplify(CodeText text)
    {
        foreach (Spelling spelling in _all.Where(spelling => spelling.IsUsedIn(text)))
        {
            spelling.Rewrite(text);
        }
    }

    /// <param name="Sign">A pattern that the text must hold, for the rules to apply.</param>
    /// <param name="Rules">Patterns and their replacements, in order.</param>
    private sealed record Spelling(string Sign, params (string Pattern, string Replacement)[] Rules)
    {
        private readonly Regex _sign = CodeText.Pattern(Sign);
        private readonly Lazy<Regex[]> _patterns = new(() =>
            Array.ConvertAll(Rules, rule => CodeText.Pattern(rule.Pattern))
        );

        public bool IsUsedIn(CodeText text) => _sign.IsMatch(text.Chars);

        public void Rewrite(CodeText text)
        {
            for (int i = 0; i < Rules.Length; i++)
            {
                text.Replace(_patterns.Value[i], Rules[i].Replacement);
            }
        }
    }
}
