using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Splits rows that brackets or quotes delimit, not lines: a list of strings, or of lists or tuples of cells.
/// </summary>
internal static class ListSplitter
{
    private const string Spaces = " \t\n";

    // A string of one character is a cell of a row, and not a row.
    private static readonly Regex _opening = new(
        @"\G\s*[\[({](?=\s*(?:""[^""\n]{2}|'[^'\n]{2}|[\[({][\s\[({]{0,40}(?:[01""']|[-+]?[IXYZ_])))"
    );
    private static readonly Regex _parameters = new(@"\G\s*\[\[\s*1[0-9]\s*,\s*[0-9]{1,2}\s*(?:,[\s0-9/]{1,8})?\]\]");

    /// <summary>
    /// The items of the list that begins at an offset and the offset after it, or null if none begins there.
    /// </summary>
    public static (List<Stretch> Items, int End)? TrySplit(CodeText text, int start)
    {
        if (
            _opening.Match(text.Chars, start) is not { Success: true } opening
            || _parameters.IsMatch(text.Chars, start)
        )
        {
            return null;
        }

        int at = start + opening.Length;
        char closing = Closing(text.Chars[at - 1]);
        var items = new List<Stretch>();
        for (
            at = text.Skip(at, Spaces);
            at == text.Chars.Length || text.Chars[at] != closing;
            at = text.Skip(at, Spaces + ",|")
        )
        {
            int end = EndOfItem(text, at, closing);
            items.Add(new Stretch(at + 1, end));
            at = end + 1;
        }

        // What is left of array([...]) is a list whose only item is the list.
        if (
            items is [var only]
            && closing == ')'
            && TrySplit(text, only.Start - 1) is var (inner, _)
            && text.Chars[only.End] != ')'
        )
        {
            return (inner, at + 1);
        }

        return IsOneOfSeveralRows(text, items, at + 1) ? null : (items, at + 1);
    }

    private static char Closing(char opening) =>
        opening switch
        {
            '[' => ']',
            '(' => ')',
            '{' => '}',
            _ => opening,
        };

    /// <summary>A line may be one row in brackets, or its X half and its Z half, if more such lines follow.</summary>
    private static bool IsOneOfSeveralRows(CodeText text, List<Stretch> items, int end)
    {
        int next = text.Skip(end, Spaces + ",;");
        bool areHalves = items.Count == 2 && !items.Exists(item => text[item].Any(char.IsLetter));
        return (items.Count == 1 || areHalves)
            && next < text.Chars.Length
            && text.Chars[next] is '[' or '(' or '-' or '+';
    }

    /// <summary>A row in brackets may wrap, as NumPy prints it. A string may not.</summary>
    private static int EndOfItem(CodeText text, int start, char listClosing)
    {
        if (start == text.Chars.Length || text.Chars[start] is not ('"' or '\'' or '[' or '(' or '{'))
        {
            throw text.Unexpected(start, $"a quoted row, a row in brackets or the closing {listClosing}");
        }

        char opening = text.Chars[start];
        char closing = Closing(text.Chars[start]);
        for (
            int at = start + 1, depth = 1;
            at < text.Chars.Length && (opening != closing || text.Chars[at] != '\n');
            at++
        )
        {
            depth +=
                text.Chars[at] == closing ? -1
                : text.Chars[at] == opening ? 1
                : 0;
            if (depth == 0)
            {
                return at;
            }
        }

        throw text.Fault(start, $"this row has no closing {closing}");
    }
}
