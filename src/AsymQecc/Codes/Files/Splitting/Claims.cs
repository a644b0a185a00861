using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>What the rows turned out to be.</summary>
internal readonly record struct CodeShape(int N, int K, int Rows, int Columns);

/// <summary>A statement of size.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="Words">What it says.</param>
/// <param name="Qubits">The length that it gives, if that is beyond doubt.</param>
/// <param name="Fits">Whether a code agrees with it, or null for a comment, which may be about anything.</param>
internal sealed record SizeClaim(Place Place, string Words, int? Qubits, Func<CodeShape, bool>? Fits);

/// <summary>What a text's titles, headers and keys say of its code.</summary>
internal sealed class Claims
{
    private const int MaxHeaderLength = 2000;

    private static readonly Regex _parameters = new(
        @"\[\[\s*([0-9]{1,2})\s*,\s*([0-9]{1,2})\s*(?:,[\s0-9/]{1,8})?\]\]"
    );
    private static readonly Regex _anotherCode = Words(
        @"\b(?:from|sub(?:code|system|group)|punctur|shorten|exten|concaten|based|derived|lengthen"
            + @"|cop(?:y|ies)|blocks?|padded|gauge|bacon)"
    );
    private static readonly Regex _sizeLine = new(
        @"^(?=.*[2-9]|.. .$)([0-9]{1,4})[ ,;x\t]{1,8}([0-9]{1,3})(?:[ ,;\t]{1,8}([0-9]{1,2}))?[,;]*$"
    );
    private static readonly Regex _namedSizes = Words(
        @"^(?:\W{0,3}(?<name>[nkd])\s{0,3}[=:]\s{0,3}(?<value>[0-9]{1,3})\W{0,3}){1,3}$"
    );
    private static readonly Regex _bitColumn = Words("^(?:([xz])_?([0-9]{1,2})|q_?([0-9]{1,2})_?([xz]))$");

    private static readonly (Regex Sign, MatrixLayout Layout)[] _layouts =
    [
        (
            Words(
                @"(?<![a-z])h?_?z(?: part| bits)? ?(?:\||,? then |,? before ) ?h?_?x\b|\bz[- ](?:part |bits )?first\b"
            ),
            MatrixLayout.ZX
        ),
        (
            Words(
                @"(?<![a-z])h?_?x(?: part| bits)? ?(?:\||,? then |,? before ) ?h?_?z\b|\bx[- ](?:part |bits )?first\b"
            ),
            MatrixLayout.XZ
        ),
        (Words(@"(?<!not |non-)\binter(?:leaved|calated)\b"), MatrixLayout.Interleaved),
    ];

    public List<SizeClaim> Sizes { get; } = [];

    public (MatrixLayout Layout, Place Place)? Layout { get; set; }

    /// <summary>What each bit of a row is, if a header names them.</summary>
    public (bool IsZ, int Qubit)[]? BitColumns { get; private set; }

    /// <summary>How many cells a header gives each row. One more is then the row's name.</summary>
    public int? ColumnCount { get; private set; }

    /// <summary>The capability that a report of ours states. It has yet to be verified.</summary>
    public Capability? Capability { get; set; }

    public static bool HasParameters(string title) => _parameters.IsMatch(title);

    public static MatrixLayout? LayoutIn(string words) =>
        _layouts
            .Where(layout => layout.Sign.IsMatch(words))
            .Select(layout => (MatrixLayout?)layout.Layout)
            .FirstOrDefault();

    public void HearTitle(string title, Place place) => Hear(title, place, isBinding: true);

    /// <summary>
    /// A comment never makes a text wrong, but it can tell how bits are laid out. True if it is a heading, to be read
    /// as one.
    /// </summary>
    public bool HearComment(string comment, Place place)
    {
        if (comment.Length <= MaxHeaderLength && !TryReadBitColumns(Cells(comment), place))
        {
            Hear(comment, place, isBinding: false);
        }

        return Headings.IsMatrixName(comment);
    }

    public void HearSize(int? n, int? k, Place place)
    {
        string words = string.Join(
            " and ",
            new[] { n is null ? null : $"n = {n}", k is null ? null : $"k = {k}" }.OfType<string>()
        );
        Sizes.Add(new(place, words, n, shape => shape.N == (n ?? shape.N) && shape.K == (k ?? shape.K)));
    }

    /// <summary>Reads a line above the rows, if it gives sizes, names the columns or draws the layout.</summary>
    public bool TryReadHeader(string line, Place place)
    {
        if (line.Length > MaxHeaderLength)
        {
            return false;
        }

        if (
            string.Concat(line.Where(char.IsLetter)).ToUpperInvariant()
                is "XZ"
                    or "ZX"
                    or "HXHZ"
                    or "HZHX"
                    or "HHXHZ"
                    or "HHZHX"
            && LayoutIn(line) is { } layout
        )
        {
            Layout = (layout, place);
            return true;
        }

        return TryReadBitColumns(Cells(line), place)
            || TryReadNumberedColumns(Cells(line), place)
            || TryReadSizes(line, place);
    }

    private static Regex Words(string pattern) => CodeText.Pattern(pattern, RegexOptions.IgnoreCase);

    private static int Number(Capture digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    private static string[] Cells(string line) =>
        line.Split([',', ';', ' ', '\t', '"', '\'', '|'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A title that derives its code from another says nothing of this one's size.</summary>
    private void Hear(string words, Place place, bool isBinding)
    {
        Layout = LayoutIn(words) is { } layout && (isBinding || Layout is null) ? (layout, place) : Layout;
        (int N, int K)[] sizes =
        [
            .. _parameters
                .Matches(words)
                .Cast<Match>()
                .Select(match => (Number(match.Groups[1]), Number(match.Groups[2])))
                .Distinct(),
        ];
        if (sizes.Length > 0 && !_anotherCode.IsMatch(words))
        {
            int? qubits = sizes.Length == 1 ? sizes[0].N : null;
            Sizes.Add(
                new(
                    place,
                    $"[[{sizes[0].N},{sizes[0].K}]]",
                    qubits,
                    isBinding ? shape => sizes.Contains((shape.N, shape.K)) : null
                )
            );
        }
    }

    /// <summary>
    /// As in "name, z1, z2, x1, x2": each qubit once with x and once with z, which no sparse row can have.
    /// </summary>
    private bool TryReadBitColumns(string[] cells, Place place)
    {
        Match[] matches = [.. cells.Select(cell => _bitColumn.Match(cell)).Where((match, i) => i > 0 || match.Success)];
        if (matches.Length < 4 || !Array.TrueForAll(matches, match => match.Success))
        {
            return false;
        }

        (bool IsZ, int Number)[] columns = Array.ConvertAll(matches, match =>
            (match.Value.IndexOfAny(['z', 'Z']) >= 0, Number(match.Groups[match.Groups[2].Success ? 2 : 3]))
        );
        int[] numbers = [.. columns.Select(column => column.Number).Distinct().OrderBy(number => number)];
        if (columns.Distinct().Count() != columns.Length || columns.Length != 2 * numbers.Length)
        {
            return false;
        }

        BitColumns = Array.ConvertAll(columns, column => (column.IsZ, Array.IndexOf(numbers, column.Number)));
        ColumnCount = columns.Length;
        Layout = (MatrixLayout.Auto, place);
        return true;
    }

    /// <summary>As pandas writes them, "0, 1, 2", or as "generator, q1, q2, q3".</summary>
    private bool TryReadNumberedColumns(string[] cells, Place place)
    {
        string[] numbers =
        [
            .. cells.Select(cell => cell.TrimStart('q', 'Q', '_')).Where((cell, i) => i > 0 || cell.All(char.IsDigit)),
        ];
        bool CountsFrom(int first) => numbers.Select((number, i) => number == $"{first + i}").All(isNext => isNext);
        if (numbers.Length < 3 || !(CountsFrom(0) || CountsFrom(1)))
        {
            return false;
        }

        ColumnCount = numbers.Length;
        Sizes.Add(
            new(place, $"{numbers.Length} columns", Qubits: null, shape =>
                numbers.Length == shape.N || numbers.Length == shape.Columns
            )
        );
        return true;
    }

    private bool TryReadSizes(string line, Place place)
    {
        if (_namedSizes.Match(line) is { Success: true } named)
        {
            int? Value(char name) =>
                Enumerable
                    .Range(0, named.Groups["name"].Captures.Count)
                    .Where(i => char.ToLowerInvariant(named.Groups["name"].Captures[i].Value[0]) == name)
                    .Select(i => (int?)Number(named.Groups["value"].Captures[i]))
                    .FirstOrDefault();
            HearSize(Value('n'), Value('k'), place);
            return true;
        }

        if (_sizeLine.Match(line) is not { Success: true } size)
        {
            return false;
        }

        // Three numbers are n, k and the distance. Two may be n and k, or the sides of the matrix in either order.
        (int a, int b) = (Number(size.Groups[1]), Number(size.Groups[2]));
        bool AreSides(CodeShape shape) =>
            new[] { shape.N, shape.Columns }.Any(width =>
                (a, b) == (shape.Rows, width) || (b, a) == (shape.Rows, width)
            );
        bool hasThree = size.Groups[3].Success;
        Sizes.Add(
            new(place, $"the size {a}, {b}", hasThree ? a : null, shape =>
                (a, b) == (shape.N, shape.K) || (!hasThree && AreSides(shape))
            )
        );
        return true;
    }
}
