namespace AsymQecc;

/// <summary>Finds the rows among a text's titles, headings and lists.</summary>
internal sealed class LineSplitter(CodeText text, Document document)
{
    private const int MaxTitles = 8;
    private const string TitleAdvice = "if this line is a title, put # before it";

    private readonly List<(Stretch Line, CodeFormatException Fault)> _titles = [];

    /// <summary>That of the latest heading.</summary>
    private RowRole _section = text.Matrix;

    /// <summary>That of the row before, which a row without a label continues.</summary>
    private RowRole _role = text.Matrix;
    private bool _expectsName;
    private int _listEnd = -1;
    private bool _followsList;

    private List<Row> Rows => document.Rows;

    public Document Read()
    {
        Stretch[] lines = [.. text.Lines];
        foreach (Stretch line in lines.Where(line => line.Start > _listEnd))
        {
            if (!TryReadHeading(line) && _section != RowRole.Logical)
            {
                ReadLine(line, isLast: line == lines[lines.Length - 1]);
            }
        }

        RequireRows();
        return _titles.Find(title => Titles.CouldHideRow(text[title.Line], Rows[0])).Fault is { } fault
            ? throw fault.WithAdvice(TitleAdvice)
            : document;
    }

    /// <summary>For a text that has a row on each line, and nothing else.</summary>
    public Document ReadPlainRows()
    {
        foreach (Stretch line in text.Lines)
        {
            AddRows(line, isOnlyLine: false);
        }

        RequireRows();
        return document;
    }

    private void RequireRows()
    {
        if (Rows.Count == 0)
        {
            throw _titles.Count > 0 ? _titles[0].Fault : text.Fault(0, "there are no generators");
        }
    }

    private bool TryReadHeading(Stretch line)
    {
        if (Headings.OfLine(text[line]) is { } role)
        {
            _section = _role = role == RowRole.Generator ? text.Matrix : role;
            (_expectsName, _followsList) = (false, false);
            return true;
        }

        if (!_expectsName)
        {
            return _expectsName = Headings.IsName(text[line]);
        }

        // A name may be anything, but one that is as good as a generator probably is one, below a name that is missing.
        if (text[line].All(c => RowReader.IsLetter(c) || c is '0' or '1' or ' '))
        {
            _titles.Add((line, text.Fault(line.Start, "this line follows \"name\" but reads as a generator")));
        }

        _expectsName = false;
        _section = text.Matrix;
        _role = text.Matrix;
        return true;
    }

    private void ReadLine(Stretch line, bool isLast)
    {
        // A line of brackets or separators alone is a matrix's frame, or a spreadsheet's empty row.
        bool isFrame = text[line].All(c => Cells.IsPadding(c) || c is ',' or ';' or '|');
        if (Rows.Count == 0 && !isFrame && document.Claims.TryReadHeader(text[line], text.PlaceOf(line.Start)))
        {
            return;
        }

        try
        {
            if (!TryReadList(line) && !isFrame && !RowReader.IsBareLabel(text, line))
            {
                AddRows(
                    _followsList ? throw text.Fault(line.Start, "more text follows the list of generators") : line,
                    isOnlyLine: isLast && Rows.Count == 0
                );
            }
        }
        catch (CodeFormatException fault) when (Rows.Count == 0 && fault.Line == text.PlaceOf(line.Start).Line)
        {
            ReadTitle(line, fault);
        }
    }

    private void ReadTitle(Stretch line, CodeFormatException fault)
    {
        _titles.Add(
            _titles.Count < MaxTitles && Titles.ReadsAsTitle(text, line)
                ? (line, fault)
                : throw fault.WithAdvice(TitleAdvice)
        );
        document.Claims.HearTitle(text[line], text.PlaceOf(line.Start));
        _role = Headings.OfTitle(text[line]) ?? _section;
    }

    /// <summary>After some rows, a list needs a name or a heading that says what it is.</summary>
    private bool TryReadList(Stretch line)
    {
        Stretch body = RowReader.AfterLabel(text, line);
        RowRole? named = Headings.OfLabel(text[line with { End = body.Start }]);
        bool isExpected = Rows.Count == 0 || named is not null || Rows[Rows.Count - 1].Role != _role;
        if (!isExpected || ListSplitter.TrySplit(text, body.Start) is not var (items, end))
        {
            return false;
        }

        RowRole role = named is null or RowRole.Generator ? _role : named.Value;
        Row[] rows =
            role == RowRole.Logical ? [] : [.. items.Select(item => RowReader.Read(text, item) with { Role = role })];
        int next = text.Skip(end, " \t;,)");
        if (next < text.Chars.Length && text.Chars[next] != '\n')
        {
            throw text.Fault(next, "more text follows the list of generators");
        }

        Rows.AddRange(rows);
        _listEnd = next;
        _followsList = true;
        return true;
    }

    private void AddRows(Stretch line, bool isOnlyLine)
    {
        Stretch body = WithoutRowName(line) ?? RowReader.AfterLabel(text, line);
        string label = text[line with { End = body.Start }];
        if (label.Length == 0 && _role == RowRole.Logical)
        {
            throw text.Fault(
                line.Start,
                "this row follows a logical operator, so it could be one too; give it a label"
            );
        }

        RowRole role =
            label.Length == 0 ? _role
            : Headings.OfLabel(label) is { } named and not RowRole.Generator ? named
            : _section;
        Row[] rows =
            role == RowRole.Logical
                ? []
                :
                [
                    .. SeveralRows
                        .Split(text, body, isOnlyLine)
                        .Select(part => RowReader.Read(text, part) with { Role = role }),
                ];
        if (rows is [var only])
        {
            rows[0] = only with { Place = text.PlaceOf(line.Start) };
        }

        Rows.AddRange(rows);
        _role = role;
    }

    /// <summary>Under a header, a row with one cell too many begins with its name or its number.</summary>
    private Stretch? WithoutRowName(Stretch line)
    {
        Stretch[] cells = document.Claims.ColumnCount is null
            ? []
            : [.. text.Split(line, c => c is ',' or ';' or '\t' or ' ')];
        bool hasName = cells.Length == document.Claims.ColumnCount + 1 && text[cells[0]].Any(char.IsLetterOrDigit);
        return hasName ? line with { Start = cells[0].End + 1 } : null;
    }
}
