using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// The role that a heading, a label or a key gives to rows. Only its letters count, so "H_x", "hx" and "Hx:" are alike.
/// </summary>
internal static class Headings
{
    private const int MaxLength = 200;
    private const string Generators =
        "(?:stabili[sz]er|generator|(?:parity)?check)s?(?:generators|matrix|group|operators|checks)?";
    private const string NotStabilizers = "(?:logical|destabili[sz]er|gauge|observable)s?";

    private static readonly (Regex Name, RowRole Role)[] _names =
    [
        (new($"^(?:[hsg]x|x(?:type)?{Generators}|{Generators}x)$"), RowRole.Hx),
        (new($"^(?:[hsg]z|z(?:type)?{Generators}|{Generators}z)$"), RowRole.Hz),
        (new($"^{Generators}$"), RowRole.Generator),
        (
            new($"^(?:[xz]?{NotStabilizers}[xyz]?s?(?:operators?|ops|generators)?|l[xz]|[xz]l|[xz]bar)$"),
            RowRole.Logical
        ),
    ];

    private static readonly Regex _matrixName = CodeText.Pattern(@"^H_?[xz] ?[:=]?$", RegexOptions.IgnoreCase);
    private static readonly Regex _matrixInTitle = CodeText.Pattern(@"\bH_?([xz])\b", RegexOptions.IgnoreCase);

    public static bool IsMatrixName(string line) => _matrixName.IsMatch(line);

    public static bool IsName(string line) => Letters(line) == "name" && !line.Any(char.IsDigit);

    /// <summary>
    /// For a line that may be nothing but a heading. "S1 = X" has the letters of one, so only a colon or the like may
    /// follow the words.
    /// </summary>
    public static RowRole? OfLine(string line) =>
        line.TrimEnd(':', '=', ',', ';', '"', '\'', ' ', '\t')
            .All(c => char.IsLetter(c) || c is ' ' or '-' or '_' or '"' or '\'')
            ? OfLabel(line)
            : null;

    /// <summary>Null for a label that says nothing, such as "G1".</summary>
    public static RowRole? OfLabel(string label)
    {
        string letters = Letters(label);
        return _names.Where(name => name.Name.IsMatch(letters)).Select(name => (RowRole?)name.Role).FirstOrDefault();
    }

    /// <summary>For a key of JSON or YAML.</summary>
    public static RowRole? OfKey(string key) => key is "H" or "h" or "matrix" ? RowRole.Generator : OfLabel(key);

    /// <summary>For a title that speaks of one matrix of a CSS code, and not of the other.</summary>
    public static RowRole? OfTitle(string title) =>
        _matrixInTitle.Matches(title).Cast<Match>().Select(match => OfLabel(match.Value)).Distinct().ToArray()
            is [var only]
            ? only
            : null;

    private static string Letters(string words) =>
        string.Concat(words.Take(MaxLength).Where(char.IsLetter).Select(char.ToLowerInvariant));
}
