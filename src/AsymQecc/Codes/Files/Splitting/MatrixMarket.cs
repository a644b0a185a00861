using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Reads a MatrixMarket file. A complex entry is an X bit and a Z bit, as QDistRnd writes them. Any other is one bit.
/// </summary>
internal static class MatrixMarket
{
    private const int MaxRows = 4096;

    private static readonly Regex _banner = CodeText.Pattern(
        @"\A\s*%%MatrixMarket +matrix +(?<form>\w+) +(?<field>\w+) +(?<symmetry>[\w-]+)",
        RegexOptions.IgnoreCase
    );
    private static readonly Regex _otherField = CodeText.Pattern(@"^% *Field: *GF\((?!2\))");

    public static Document? TryRead(CodeText text)
    {
        if (_banner.Match(text.Chars) is not { Success: true } banner)
        {
            return null;
        }

        bool Is(string group, string word) =>
            banner.Groups[group].Value.Equals(word, StringComparison.OrdinalIgnoreCase);
        if (!Is("symmetry", "general") || _otherField.IsMatch(text.Chars))
        {
            throw text.Fault(
                0,
                "only a general MatrixMarket matrix over GF(2) is read; "
                    + "write every entry out, and one over GF(4) as Pauli letters"
            );
        }

        var document = new Document();
        Comments.Remove(text, document.Claims);
        Stretch[] lines = [.. text.Lines.Where(line => !Headings.IsMatrixName(text[line]))];
        RowRole role = text.Lines.Select(line => Headings.OfLine(text[line])).FirstOrDefault(named => named is not null)
            ?? text.Matrix;
        int values =
            Is("field", "complex") ? 2
            : Is("field", "pattern") ? 0
            : 1;
        foreach ((char[] bits, Place place) in ReadEntries(text, lines, isCoordinate: Is("form", "coordinate"), values))
        {
            document.Rows.Add(new Row(RowForm.Binary, new string(bits), place) { HasBar = values == 2, Role = role });
        }

        return document;
    }

    /// <summary>Each row, with the place of its first entry.</summary>
    private static (char[] Bits, Place Place)[] ReadEntries(
        CodeText text,
        Stretch[] lines,
        bool isCoordinate,
        int values
    )
    {
        int[] size =
            lines.Length > 0
                ? Numbers(text, lines[0], isCoordinate ? 3 : 2)
                : throw text.Fault(0, "there are no generators");
        int rowCount = size[0];
        int columns = size[1];
        int halves = Math.Max(values, 1);
        if (rowCount is < 1 or > MaxRows || columns < 1 || columns > 2 * PauliString.MaxQubits / halves)
        {
            throw text.Fault(
                lines[0].Start,
                $"a matrix may have up to {MaxRows} rows, and the columns of up to {PauliString.MaxQubits} qubits"
            );
        }

        int entries = isCoordinate ? size[2] : rowCount * columns;
        if (entries != lines.Length - 1)
        {
            throw text.Fault(lines[0].Start, $"this line promises {entries} entries, but there are {lines.Length - 1}");
        }

        (char[] Bits, Place Place)[] rows =
        [
            .. Enumerable
                .Range(0, rowCount)
                .Select(_ => (new string('0', halves * columns).ToCharArray(), text.PlaceOf(lines[0].Start))),
        ];
        for (int i = entries - 1; i >= 0; i--)
        {
            // Without coordinates, the entries run down each column in turn.
            int[] numbers = Numbers(text, lines[i + 1], (isCoordinate ? 2 : 0) + values);
            (int row, int column) = isCoordinate ? (numbers[0] - 1, numbers[1] - 1) : (i % rowCount, i / rowCount);
            int[] bits = values == 0 ? [1] : [.. numbers.Skip(numbers.Length - values)];
            if (row < 0 || row >= rowCount || column < 0 || column >= columns || bits.Any(bit => bit > 1))
            {
                throw text.Fault(
                    lines[i + 1].Start,
                    "this entry must lie within the matrix, counting from 1, and be 0 or 1"
                );
            }

            rows[row].Place = text.PlaceOf(lines[i + 1].Start);
            for (int half = 0; half < halves; half++)
            {
                rows[row].Bits[(half * columns) + column] ^= (char)bits[half];
            }
        }

        return rows;
    }

    private static int[] Numbers(CodeText text, Stretch line, int count)
    {
        int Number(Stretch word) =>
            double.TryParse(text[word], NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && value is >= 0 and <= int.MaxValue
            && value == Math.Floor(value)
                ? (int)value
                : throw text.Fault(word.Start, "this is not a whole number");

        int[] numbers = [.. text.Split(line, char.IsWhiteSpace).Select(Number)];
        return numbers.Length == count
            ? numbers
            : throw text.Fault(line.Start, $"this line needs {count} numbers, but has {numbers.Length}");
    }
}
