using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// In a YAML file that lists the generators under a key, blanks out the keys that say nothing of the code, with all
/// that stands under them. Without that, they would be taken for damaged rows.
/// </summary>
internal static class YamlKeys
{
    // A key at the margin, the rest of its line, and the indented lines and list items below it.
    private static readonly Regex _entry = CodeText.Pattern(
        @"^(?<key>[A-Za-z_][\w -]{0,60}):(?![^ \t\n])(?<value>.*(?:\n(?:[ \t].*|- .*|(?=\n)))*)"
    );
    private static readonly Regex _list = CodeText.Pattern(@"\A\s*(?:- |\[)");
    private static readonly Regex _rowLabel = CodeText.Pattern("^[A-Za-z]_?[0-9]+$");
    private static readonly Regex _listOfRows = CodeText.Pattern(@"\A\s*(?:- |\[)[ ""'+-]*[IXYZ][IXYZ_0-9*]+\b");

    public static void RemoveUnneeded(CodeText text, Claims claims)
    {
        if (
            !_entry
                .Matches(text.Chars)
                .Cast<Match>()
                .Any(entry => HoldsGenerators(entry) && _list.IsMatch(entry.Groups["value"].Value))
        )
        {
            return;
        }

        ForeignFormats.RefuseSubsystemCode(text);
        text.Replace(_entry, entry =>
        {
            string key = entry.Groups["key"].Value;
            string value = entry.Groups["value"].Value;
            if (HoldsGenerators(entry) || key is "n" or "k" or "N" or "K" || CouldHoldRows(key, value))
            {
                return entry.Value;
            }

            // As a comment can, any key may tell how the bits are laid out.
            claims.HearComment(entry.Value.Trim(), text.PlaceOf(entry.Index));
            return Regex.Replace(entry.Value, ".", " ");
        });
    }

    private static bool HoldsGenerators(Match entry) =>
        Headings.OfKey(entry.Groups["key"].Value) is not (null or RowRole.Logical);

    /// <summary>Skipping a row would give another code without a word.</summary>
    private static bool CouldHoldRows(string key, string value) =>
        Headings.OfKey(key) is null && (_rowLabel.IsMatch(key) || _listOfRows.IsMatch(value));
}
