using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Tells the dashes of a YAML or Markdown list from minus signs. They can be bullets only if every row has one, with a
/// space after it.
/// </summary>
internal static class Bullets
{
    private static readonly Regex _dash = CodeText.Pattern(@"^[ \t]*- +(?=\S)");
    private static readonly Regex _rowWithoutDash = CodeText.Pattern(
        @"^(?>[ \t]*)(?!- )[-+\u2212\u2013]?(?>[ \t]*)[IXYZ_01][IXYZ_0-9*|,; \t]*$"
    );

    // A sign, a quote or a label after the dash, or a key on the line above it.
    private static readonly Regex _signOfList = CodeText.Pattern(
        @"^[ \t]*- +(?:[-+""'\[]|\w{1,20} ?[=:])|: *\n(?:[ \t]+- |- +\S\S)"
    );
    private static readonly Regex _dashBeforeWord = CodeText.Pattern(@"^[ \t]*- +[IXYZixyz_01][IXYZixyz_0-9]");

    public static void Remove(CodeText text)
    {
        if (_rowWithoutDash.IsMatch(text.Chars))
        {
            return;
        }

        if (_signOfList.IsMatch(text.Chars))
        {
            text.Replace(_dash, "");
        }
        else if (_dashBeforeWord.Match(text.Chars) is { Success: true } doubtful && _dash.Matches(text.Chars).Count > 1)
        {
            throw text.Fault(
                doubtful.Index,
                "these dashes could be the bullets of a list or minus signs; "
                    + "remove them, or write each sign right before its letters"
            );
        }
    }
}
