using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Tells a title from a damaged row. Skipping a row would give another code without a word, so any doubt counts against
/// the title.
/// </summary>
internal static class Titles
{
    // Besides the Pauli letters: what a scan, or a Greek or Cyrillic keyboard, makes of them.
    private const string LookAlikes =
        "IXYZixyz_l\u0399\u03a7\u03a5\u0396\u0406\u0425\u0423\u0445\u0443\uff29\uff38\uff39\uff3a\ufffd";

    private static readonly Regex _token = new(@"[\w\ufffd]+");

    private static readonly Regex _columnNames = new(@"^\W{0,4}(?:[Qq]_?[0-9]{1,2}\W{0,4}){2,}$");
    private static readonly Regex _numberedLabel = new(@"[0-9][\])}""']?\s*[=:]$");
    private static readonly Regex _factors = new("^(?:[XYZxyz]_?[0-9]+)+$");

    /// <summary>Whether a line that is no row has words, a code's parameters or column names.</summary>
    public static bool ReadsAsTitle(CodeText text, Stretch line)
    {
        Stretch body = RowReader.AfterLabel(text, line);
        string chars = text[body];
        return !_numberedLabel.IsMatch(text[new Stretch(line.Start, body.Start)])
            && (Tokens(chars).Any(IsWord) || Claims.HasParameters(chars) || _columnNames.IsMatch(chars));
    }

    /// <summary>
    /// Whether a title also has enough letters or bits to hide a generator like <paramref name="row"/>.
    /// </summary>
    public static bool CouldHideRow(string title, Row row)
    {
        string[] tokens = Tokens(title);
        return row.Form switch
        {
            RowForm.Sparse => tokens.Any(_factors.IsMatch),
            RowForm.Binary => tokens
                .Where(token => 3 * token.Count(c => c is '0' or '1') >= 2 * token.Length)
                .Sum(token => token.Length)
                >= row.Symbols.Length - 2,
            _ => tokens.Where(token => 3 * token.Count(LooksLikeLetter) >= 2 * token.Length).Sum(token => token.Length)
                >= row.Symbols.Length
                || (tokens is [var only] && only.Length == row.Symbols.Length && only.All(char.IsUpper)),
        };
    }

    private static string[] Tokens(string chars) =>
        [.. _token.Matches(chars).Cast<Match>().Select(match => match.Value)];

    private static bool LooksLikeLetter(char c) => LookAlikes.Any(letter => letter == c);

    private static bool IsWord(string token)
    {
        int others = token.Count(c => char.IsLetter(c) && !LooksLikeLetter(c));
        return others >= 2 && 2 * others > token.Length;
    }
}
