namespace AsymQecc;

/// <summary>
/// Splits a dense or binary row into its one-character cells. All must be set apart in the same way:
/// otherwise the line could be several generators, or have a cell missing.
/// </summary>
internal static class Cells
{
    private enum Gap
    {
        None,
        Space,
        Separator,
        Bar,
    }

    /// <summary>Characters that frame cells and mean nothing.</summary>
    public static bool IsPadding(char c) =>
        c is ' ' or '\t' or '\n' or '"' or '\'' or '[' or ']' or '(' or ')' or '{' or '}';

    public static bool IsSeparator(char c) => c is ',' or ';' or '*' or '\u2297';

    /// <summary>
    /// The offset of each cell. With <paramref name="hasHalves"/>, the middle may be marked by a bar or a gap of its
    /// own.
    /// </summary>
    public static List<int> Read(
        CodeText text,
        Stretch row,
        Func<char, bool> isCell,
        string expected,
        bool hasHalves = false
    )
    {
        var cells = new List<int>();
        for (int at = row.Start; at < row.End; at++)
        {
            char c = text.Chars[at];
            if (isCell(c))
            {
                cells.Add(at);
            }
            else if (!IsPadding(c) && !IsSeparator(c) && !(hasHalves && c == '|'))
            {
                throw text.Unexpected(at, expected);
            }
        }

        Gap? usual = null;
        for (int i = 1; i < cells.Count; i++)
        {
            var between = new Stretch(cells[i - 1] + 1, cells[i]);
            Gap gap = Classify(text, between);
            if (hasHalves && 2 * i == cells.Count && (gap == Gap.Bar || usual is null or Gap.None || usual == gap))
            {
                continue;
            }

            if (gap == Gap.Bar)
            {
                throw text.Fault(
                    text.Chars.IndexOf('|', between.Start),
                    $"the bar must halve the row, but it has {i} bits before it and {cells.Count - i} after"
                );
            }

            if (gap != (usual ??= gap))
            {
                throw text.Fault(
                    cells[i],
                    "this row is split unevenly, so it could be one generator or several; "
                        + "write one on each line, with one kind of separator"
                );
            }
        }

        return cells;
    }

    /// <summary>
    /// How many empty cells begin a table's row, or null if no separator or tab sets its cells apart.
    /// </summary>
    public static int? CountLeadingBlanks(CodeText text, Stretch row, List<int> cells)
    {
        string gap = cells.Count > 1 ? text[new Stretch(cells[0], cells[1])] : "";
        if (gap.Any(IsSeparator))
        {
            return text[row with { End = cells[0] }].Count(IsSeparator);
        }

        // The row comes trimmed and without its sign, so its first tabs may lie before it.
        int start = row.Start;
        while (start > 0 && text.Chars[start - 1] is '\t' or ' ' or '+' or '-')
        {
            start--;
        }

        return gap.Any(c => c == '\t') ? text[new Stretch(start, cells[0])].Count(c => c == '\t') : null;
    }

    /// <summary>
    /// The whole line around a row, if it has nothing but letters and spaces, and is no wider than a table could be.
    /// </summary>
    public static string? SpacedLine(CodeText text, Stretch row)
    {
        const int widest = 16 * PauliString.MaxQubits;
        int start = row.Start;
        while (start > 0 && text.Chars[start - 1] == ' ')
        {
            start--;
        }

        var line = new Stretch(start, text.Skip(row.End, " "));
        bool isWhole =
            (start == 0 || text.Chars[start - 1] == '\n')
            && (line.End == text.Chars.Length || text.Chars[line.End] == '\n');
        return isWhole && line.Length <= widest && text[line].All(c => c == ' ' || RowReader.IsLetter(c))
            ? text[line]
            : null;
    }

    private static Gap Classify(CodeText text, Stretch between)
    {
        string gap = text[between];
        if (gap.Any(c => c == '|'))
        {
            return Gap.Bar;
        }

        int separators = gap.Count(IsSeparator);
        return separators > 1 || (separators == 0 && gap.Count(c => c == '\t') > 1 && !gap.Any(c => c == '\n'))
                ? throw text.Fault(between.Start + 1, "a cell is empty; write the identity as I, _ or 0")
            : separators == 1 ? Gap.Separator
            : gap.Length > 0 ? Gap.Space
            : Gap.None;
    }
}
