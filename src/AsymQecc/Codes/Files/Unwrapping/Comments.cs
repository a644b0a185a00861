using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>Blanks comments out.</summary>
internal static class Comments
{
    private const string Comment = @"(?<mark>[#%]+|//)(?<words>.*)|/\*(?s:.*?)(?:\*/|(?<open>\z))";

    private static readonly Regex _comment = CodeText.Pattern(Comment);

    // In JSON, a string may hold an address or a share.
    private static readonly Regex _commentOrString = CodeText.Pattern(@"(?<string>""[^""\n]*"")|" + Comment);

    // #REF!, #N/A and their translations, and the #### of a narrow column. More cells follow, unless it is the row's
    // last.
    private static readonly Regex _errorCell = CodeText.Pattern(
        @"\G(?:#[A-Z/0]{3,12}[!?]|#N/?[AV]|#{3,30}(?=[,;\t]+[01IXYZ]))""?"
            + @"(?:[,;\t]| {1,8}[01IXYZ]\b|(?<=[,;\t]""?#\S{3,14}) *$)"
    );

    /// <param name="text">The text to change.</param>
    /// <param name="claims">
    /// Hears of each comment that has a line to itself, since NumPy writes its headers as comments.
    /// </param>
    public static void Remove(CodeText text, Claims? claims = null)
    {
        string Blank(Match match)
        {
            if (match.Groups["string"].Success)
            {
                return match.Value;
            }

            if (match.Groups["open"].Success)
            {
                throw text.Fault(match.Index, "this comment is never closed");
            }

            if (_errorCell.Match(text.Chars, match.Index) is { Success: true } cell)
            {
                string error = cell.Value.Split(',', ';', '\t', ' ', '"')[0];
                throw text.Fault(match.Index, $"this cell holds the spreadsheet error {error}; mend its formula");
            }

            Group words = match.Groups["words"];
            bool hasOwnLine = words.Success && (match.Index == 0 || text.Chars[match.Index - 1] == '\n');
            bool isKept = hasOwnLine && claims?.HearComment(words.Value.Trim(), text.PlaceOf(match.Index)) == true;
            return isKept
                ? words.Value.PadLeft(match.Length)
                : new string([.. match.Value.Select(c => c == '\n' ? c : ' ')]);
        }

        text.Replace(
            text.Chars.TrimStart().StartsWith("{", StringComparison.Ordinal) ? _commentOrString : _comment,
            Blank
        );
    }
}
