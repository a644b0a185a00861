using System.Text;

namespace AsymQecc.Cli;

/// <summary>
/// Tells formats apart by the start of a file. Any bytes are valid b8, so only such a guess can catch a wrong --format.
/// </summary>
internal static class FormatGuess
{
    private const int Length = 4096;

    // A few binary shots could look like digits by chance, and more could look like other text.
    private const int LeastDigits = 8;
    private const int LeastText = 24;

    /// <summary>If the file looks like something other than the given format, the rest of a sentence that says so.</summary>
    public static string? Objection(ReadOnlySpan<byte> bytes, ShotFormat given, ShotShape shape)
    {
        if (IsArchive(bytes))
        {
            return "looks like a zip or gzip archive, such as NumPy's .npz. Unpack it, or use numpy.save.";
        }

        string text = AsText(bytes);
        string encoding = IsWideText(bytes) ? " in UTF-16" : "";
        if (Of(text, shape) is { } format)
        {
            string owner = format == ShotFormat.Counts ? "Qiskit's" : "Stim's";
            return format == given
                ? null
                : $"looks like {owner} {format.Word()} format{encoding}, not {given.Word()}. Use --format {format.Word()}.";
        }

        bool isText = text.Length >= LeastText && HasLinesOrJson(text) && text.Any(char.IsAsciiDigit);
        return isText && given.IsBinary()
            ? $"is text{encoding}, not {given.Word()}. For rows of bits, use --format 01."
            : null;
    }

    /// <summary>
    /// Whether no shots could look so by chance: it is an archive, JSON, or text in lines. One line of digits is not
    /// enough, since that is also what binary shots look like that are all alike.
    /// </summary>
    public static bool IsBeyondDoubt(ReadOnlySpan<byte> bytes) => IsArchive(bytes) || HasLinesOrJson(AsText(bytes));

    /// <summary>In any language: it has no control characters but those that end lines, and tabs.</summary>
    public static bool IsText(ReadOnlySpan<byte> bytes) => AsText(bytes).All(c => c >= ' ' || IsPrintable(c));

    public static int ByteOrderMarkLength(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xef, 0xbb, 0xbf, ..] => 3,
            [0xff, 0xfe, ..] or [0xfe, 0xff, ..] => 2,
            _ => 0,
        };

    /// <summary>ASCII in UTF-16 has a zero beside each character.</summary>
    public static bool IsWideText(ReadOnlySpan<byte> bytes) =>
        ByteOrderMarkLength(bytes) == 2
        || (bytes.Length >= 2 * LeastDigits && 2 * bytes.Count((byte)0) == bytes.Length);

    /// <summary>The start of the file, with a line feed alone at the end of each line.</summary>
    private static string AsText(ReadOnlySpan<byte> bytes)
    {
        string text = Encoding.Latin1.GetString(bytes[ByteOrderMarkLength(bytes)..Math.Min(bytes.Length, Length)]);
        text = IsWideText(bytes) ? text.Replace("\0", "", StringComparison.Ordinal) : text;
        return text.Replace("\r", "", StringComparison.Ordinal);
    }

    private static bool HasLinesOrJson(string text) => text.All(IsPrintable) && text.AsSpan().ContainsAny('\n', '{');

    private static bool IsPrintable(char c) => c is (>= ' ' and <= '~') or '\n' or '\r' or '\t';

    /// <summary>By the first bytes of zip and of gzip, whose fourth holds only five flags.</summary>
    private static bool IsArchive(ReadOnlySpan<byte> bytes) =>
        bytes.Length > LeastText
        && bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0x1f, 0x8b, 8, < 32, _, _, _, _, 0 or 2 or 4, ..];

    /// <summary>The last line may be cut short.</summary>
    private static ShotFormat? Of(string text, ShotShape shape)
    {
        string[] lines = text.Split('\n');
        if (lines[0] == "shot" || lines[0].StartsWith("shot ", StringComparison.Ordinal))
        {
            return ShotFormat.Named;
        }

        if (
            text.Length >= LeastDigits
            && string.Concat(text.Where(c => !char.IsWhiteSpace(c))) is ['{', '"' or '\'' or '(', _, ..]
        )
        {
            return ShotFormat.Counts;
        }

        return AreBits(lines, shape.Bits, text.Length >= LeastDigits) ? ShotFormat.Text
            : AreHits(text, lines, shape.Bits) ? ShotFormat.Hits
            : null;
    }

    private static bool AreBits(string[] lines, int bits, bool isLong)
    {
        static bool IsBit(char c) => c is '0' or '1';

        int width = lines[0].Count(IsBit);
        bool isWideEnough =
            lines.Length > 1 ? width >= bits || (isLong && width > 1) : width >= Math.Clamp(bits, 4, Length / 2);
        return isWideEnough
            && lines.All(line => line.All(c => IsBit(c) || c is ',' or ';' or ' ' or '\t'))
            && lines.SkipLast(1).All(line => line.Count(IsBit) == width || line.Length == 0);
    }

    private static bool AreHits(string text, string[] lines, int bits)
    {
        bool IsIndex(string word) => int.TryParse(word, out int index) && index < bits && $"{index}" == word;
        return lines.Length > 1
            && text.Any(char.IsAsciiDigit)
            && text.All(c => char.IsAsciiDigit(c) || c is ',' or '\n')
            && (text.Length >= LeastDigits || text.Contains(',', StringComparison.Ordinal))
            && lines.SkipLast(1).All(line => line.Length == 0 || line.Split(',').All(IsIndex));
    }
}
