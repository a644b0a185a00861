using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Reads one generator: an optional label, an optional sign, and dense letters, sparse factors or bits.
/// </summary>
internal static class RowReader
{
    // The counts are bounded so that no line can make matching slow.
    private const string NameOrNumber = @"[""']?(?:\p{L}[\p{L}_ ]{0,20}[0-9_\[\](){}]{0,8}|[0-9]{1,3})[""']?";

    // "G1 =", "S[2]:", "3)" or "3. ".
    private static readonly Regex _label = new(
        $@"^{NameOrNumber}\s{{0,20}}[=:]|^[0-9]{{1,3}}(?:\)|\.(?=\s+[-+A-Za-z_]))"
    );

    // A table's first column, as in "G1,X,Z,Z,X,I" or "Logical Z1,Z,Z,I,I".
    private static readonly Regex _labelCell = new(
        @"^[""']?(?:[GgSsMmKk]_?[0-9]{1,3}[""']?[\s,;]|[Ll]ogical[\w ]{0,6}[""']? ?[\t,;])"
    );
    private static readonly Regex _sparseFactor = new("[IXYZixyz]_?[0-9]");
    private static readonly Regex _sparseOnly = new(@"^[""'IXYZixyz_0-9\s=:]*$");

    public static Row Read(CodeText text, Stretch line)
    {
        Stretch body = AfterLabel(text, line);
        int start = body.Start;
        while (start < body.End && Cells.IsPadding(text.Chars[start]))
        {
            start++;
        }

        char sign = start < body.End ? text.Chars[start] : ' ';
        Stretch rest = sign is '-' or '+' ? body with { Start = start + 1 } : body;
        string symbols = text[rest];
        Place place = text.PlaceOf(line.Start);
        bool isBinary =
            symbols.Count(c => c is '0' or '1') > symbols.Count(IsLetter) && !_sparseFactor.IsMatch(symbols);
        Row row = !isBinary && IsSparse(symbols) ? Sparse(text, rest, place) : OfCells(text, rest, isBinary, place);
        return row with { IsNegative = sign == '-' };
    }

    public static Stretch AfterLabel(CodeText text, Stretch line)
    {
        string chars = text[line];
        Match label = _label.Match(chars);

        // Before sparse factors, "X0:" or "S0 " may as well be a damaged factor, so it stays and is reported.
        bool couldBeFactor = !label.Success || (_sparseFactor.IsMatch(label.Value) && _sparseOnly.IsMatch(label.Value));
        label = label.Success ? label : _labelCell.Match(chars);
        bool isDoubtful =
            couldBeFactor && label.Length < "Logical".Length && _sparseFactor.IsMatch(chars, label.Length);
        return isDoubtful ? line : line with { Start = line.Start + label.Length };
    }

    /// <summary>
    /// A label with nothing after it names the rows below, unless it has a number or could be a row itself.
    /// </summary>
    public static bool IsBareLabel(CodeText text, Stretch line) =>
        AfterLabel(text, line).Length == 0
        && !text[line].Any(char.IsDigit)
        && text[line].Any(c => char.IsLetter(c) && !IsLetter(c));

    public static bool IsLetter(char c) => PauliString.FromLetter(c, 0) is not null;

    /// <summary>Sparse rows give their first letter a number. A digit later on is a slip in a dense row.</summary>
    private static bool IsSparse(string letters) =>
        _sparseFactor.Match(letters) is { Success: true } first
        && (!letters.Take(first.Index).Any(IsLetter) || first.NextMatch().Success);

    private static Row OfCells(CodeText text, Stretch row, bool isBinary, Place place)
    {
        List<int> cells = isBinary
            ? Cells.Read(text, row, c => c is '0' or '1', "a bit (0 or 1)", hasHalves: true)
            : Cells.Read(text, row, IsLetter, "a Pauli letter (I, X, Y, Z or _)");
        int qubits = isBinary ? (cells.Count + 1) / 2 : cells.Count;
        if (qubits is 0 or > PauliString.MaxQubits)
        {
            throw text.Fault(
                row.Start,
                qubits == 0
                    ? "this row has no letters"
                    : $"this row has {qubits} qubits, past the limit of {PauliString.MaxQubits}"
            );
        }

        return new Row(
            isBinary ? RowForm.Binary : RowForm.Dense,
            new string([.. cells.Select(cell => text.Chars[cell])]),
            place
        )
        {
            HasBar = text[row].Any(c => c == '|'),
            LeadingBlanks = Cells.CountLeadingBlanks(text, row, cells),
            SpacedLine = Cells.SpacedLine(text, row),
        };
    }

    private static Row Sparse(CodeText text, Stretch row, Place place)
    {
        (List<char> letters, List<int> numbers) = ([], []);
        for (int at = row.Start; at < row.End; )
        {
            int factor = at++;
            char letter = text.Chars[factor];
            if (Cells.IsPadding(letter) || Cells.IsSeparator(letter))
            {
                continue;
            }

            if (letter == '_' || !IsLetter(letter))
            {
                throw text.Unexpected(factor, "the start of a factor such as X0");
            }

            at += at < row.End && text.Chars[at] == '_' ? 1 : 0;
            int number = 0;
            int digits = at;
            for (; at < row.End && text.Chars[at] is >= '0' and <= '9'; at++)
            {
                number = Math.Min((10 * number) + text.Chars[at] - '0', PauliString.MaxQubits + 1);
            }

            string? cause = number switch
            {
                _ when at == digits => $"'{letter}' has no qubit number, though the row's other letters do",
                > PauliString.MaxQubits => $"this qubit is past the limit of {PauliString.MaxQubits} qubits",
                _ when numbers.Contains(number) =>
                    $"qubit {number} appears twice in this row; write one generator on each line",
                _ => null,
            };
            letters.Add(cause is null ? letter : throw text.Fault(factor, cause));
            numbers.Add(number);
        }

        return new Row(RowForm.Sparse, new string([.. letters]), place) { Numbers = numbers };
    }
}
