using System.Text;

namespace AsymQecc;

/// <summary>
/// Reads a code's generators, as people and other tools write them: in dense or sparse Pauli letters, or as matrices of
/// bits. The code comes back with no capability; <see cref="CapabilityTest.WithCapability"/> finds or checks one.
/// </summary>
/// <remarks>
/// It takes off the wrapping, splits what is left into rows, and interprets those by what the titles and headers claim.
/// </remarks>
public static class CodeReader
{
    /// <summary>The most characters, or bytes, that a text may have.</summary>
    public const int MaxLength = 1 << 20;

    /// <summary>Reads a text.</summary>
    /// <exception cref="CodeFormatException">
    /// It is too long or ambiguous, or its rows are not the generators of a code.
    /// </exception>
    public static StabilizerCode Read(string text) => Read(text, MatrixLayout.Auto);

    /// <summary>Reads a text whose rows of bits have a given layout.</summary>
    /// <exception cref="CodeFormatException">As without one, or a header says otherwise.</exception>
    public static StabilizerCode Read(string text, MatrixLayout layout)
    {
        try
        {
            return RowInterpreter.ToCode(
                Split(Require.NotNull(text, nameof(text)), RowRole.Generator),
                RequireLayout(layout)
            );
        }
        catch (CodeFormatException) when (text.Length <= MaxLength)
        {
            // Gauge qubits upset the count of logical ones, or gauge operators anticommute, far from the true cause.
            ForeignFormats.RefuseSubsystemCode(new CodeText(text, RowRole.Generator));
            throw;
        }
    }

    /// <summary>
    /// Reads a file's bytes: UTF-8, UTF-16, or any code page that agrees with ASCII outside comments.
    /// </summary>
    /// <exception cref="CodeFormatException">
    /// They are too many or ambiguous, or the rows are not the generators of a code.
    /// </exception>
    public static StabilizerCode Read(ReadOnlySpan<byte> bytes) => Read(Decode(bytes));

    /// <summary>
    /// Reads a CSS code from its two matrices, each with a bit for each qubit. The X generators come first.
    /// </summary>
    /// <exception cref="CodeFormatException">One is not such a matrix, or they do not make a code.</exception>
    public static StabilizerCode ReadCss(string hx, string hz)
    {
        Document both = Split(Require.NotNull(hx, nameof(hx)), RowRole.Hx);
        both.Append(Split(Require.NotNull(hz, nameof(hz)), RowRole.Hz));
        return RowInterpreter.ToCode(both, MatrixLayout.Auto);
    }

    /// <summary>
    /// Reads strings that must each be one row, as an attribute's arguments are. A fault's line is its string's number.
    /// </summary>
    internal static StabilizerCode ReadRows(IReadOnlyList<string> strings, MatrixLayout layout)
    {
        RequireSize(strings.Sum(row => (long)row.Length), RowRole.Generator);
        for (int i = 0; i < strings.Count; i++)
        {
            if (strings[i].IndexOfAny(['\r', '\n', '\u2028', '\u2029']) >= 0 || string.IsNullOrWhiteSpace(strings[i]))
            {
                throw new CodeFormatException(i + 1, 1, "each string must hold one generator, on one line");
            }
        }

        var text = new CodeText(string.Join("\n", strings), RowRole.Generator);
        Comments.Remove(text);
        Spellings.Simplify(text);
        return RowInterpreter.ToCode(new LineSplitter(text, new Document { IsByLine = true }).ReadPlainRows(), layout);
    }

    internal static string Decode(ReadOnlySpan<byte> bytes, RowRole matrix = RowRole.Generator)
    {
        RequireSize(bytes.Length, matrix);
        using var reader = new StreamReader(
            new MemoryStream(bytes.ToArray()),
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true
        );
        return reader.ReadToEnd();
    }

    /// <summary>Tells the user which rows were redundant, or is null if none was.</summary>
    internal static string? DescribeDropped(StabilizerCode code)
    {
        const int shown = 20;
        int count = code.DroppedRows.Count;
        string rows =
            string.Join(", ", code.DroppedRows.Take(shown).Select(row => row + 1))
            + (count > shown ? $" and {count - shown} more" : "");
        return count switch
        {
            0 => null,
            1 => $"Row {rows} is a product of earlier rows, so it is dropped and has no syndrome bit.",
            _ => $"Rows {rows} are products of earlier rows, so they are dropped and have no syndrome bits.",
        };
    }

    internal static bool IsLayout(MatrixLayout layout) =>
        layout is >= MatrixLayout.Auto and <= MatrixLayout.Interleaved;

    private static MatrixLayout RequireLayout(MatrixLayout layout) =>
        IsLayout(layout)
            ? layout
            : throw new ArgumentOutOfRangeException(
                nameof(layout),
                "layout must be MatrixLayout.Auto, XZ, ZX or Interleaved."
            );

    private static void RequireSize(long length, RowRole matrix)
    {
        if (length > MaxLength)
        {
            throw new CodeFormatException(
                1,
                1,
                Invariant($"the text is longer than the limit of {MaxLength:N0} characters"),
                matrix
            );
        }
    }

    private static Document Split(string source, RowRole matrix)
    {
        RequireSize(source.Length, matrix);
        var text = new CodeText(source, matrix);
        try
        {
            if (MatrixMarket.TryRead(text) is { } sparse)
            {
                return sparse;
            }

            var document = new Document();
            Comments.Remove(text, document.Claims);
            YamlKeys.RemoveUnneeded(text, document.Claims);
            Bullets.Remove(text);
            Spellings.Simplify(text);
            return JsonObjectSplitter.TryRead(text, document) ?? new LineSplitter(text, document).Read();
        }
        catch (CodeFormatException) when (ForeignFormats.Describe(source) is { } foreign)
        {
            throw new CodeFormatException(1, 1, foreign, matrix);
        }
    }
}
