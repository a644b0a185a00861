using System.Text;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>A range of a <see cref="CodeText"/>.</summary>
internal readonly record struct Stretch(int Start, int End)
{
    public int Length => End - Start;
}

/// <summary>
/// A text that is simplified step by step. Each character remembers where it came from, so a fault can say where it is.
/// </summary>
internal sealed class CodeText
{
    private readonly List<int> _originalLineStarts = [0];
    private int[] _origins;

    public CodeText(string text, RowRole matrix)
    {
        Matrix = matrix;

        // UTF-16 without a byte order mark arrives with a NUL beside each letter.
        bool hasNuls = 3 * text.Count(c => c == '\0') > text.Length;
        char[] chars = (hasNuls ? text.Replace("\0", "") : text).TrimEnd('\u001a').ToCharArray();

        // In a legacy code page U+0085 is an ellipsis, so it ends lines only where nothing else does.
        bool usesNextLine = text.IndexOfAny(['\r', '\n']) < 0;
        for (int i = 0; i < chars.Length; i++)
        {
            bool endsLine =
                chars[i] is '\n' or '\u2028' or '\u2029'
                || (chars[i] == '\r' && (i + 1 == chars.Length || chars[i + 1] != '\n'))
                || (chars[i] == '\u0085' && usesNextLine);
            chars[i] = endsLine ? '\n' : Plain(chars[i]);
            if (endsLine)
            {
                _originalLineStarts.Add(i + 1);
            }
        }

        Chars = new string(chars);
        _origins = [.. Enumerable.Range(0, chars.Length + 1)];
    }

    /// <summary>What its rows are, unless it says otherwise.</summary>
    public RowRole Matrix { get; }

    public string Chars { get; private set; }

    /// <summary>The lines that hold anything, trimmed.</summary>
    public IEnumerable<Stretch> Lines => Split(new Stretch(0, Chars.Length), c => c == '\n');

    public string this[Stretch stretch] => Chars.Substring(stretch.Start, stretch.Length);

    /// <summary>A pattern that reads the same in every culture, and in which ^ and $ are the ends of a line.</summary>
    public static Regex Pattern(string pattern, RegexOptions options = RegexOptions.None) =>
        new(pattern, options | RegexOptions.Multiline | RegexOptions.CultureInvariant);

    public void Replace(Regex pattern, string replacement) => Replace(pattern, match => match.Result(replacement));

    public void Replace(Regex pattern, Func<Match, string> replacement)
    {
        var chars = new StringBuilder(Chars.Length);
        var origins = new List<int>(_origins.Length);
        int copied = 0;
        foreach (Match match in pattern.Matches(Chars))
        {
            string added = replacement(match);
            chars.Append(Chars, copied, match.Index - copied).Append(added);
            origins.AddRange(new ArraySegment<int>(_origins, copied, match.Index - copied));
            origins.AddRange(
                Enumerable.Range(0, added.Length).Select(i => _origins[match.Index + Math.Min(i, match.Length)])
            );
            copied = match.Index + match.Length;
        }

        origins.AddRange(new ArraySegment<int>(_origins, copied, _origins.Length - copied));
        Chars = chars.Append(Chars, copied, Chars.Length - copied).ToString();
        _origins = [.. origins];
    }

    /// <summary>The parts between some characters that hold anything, trimmed.</summary>
    public IEnumerable<Stretch> Split(Stretch stretch, Func<char, bool> isBoundary)
    {
        for (int start = stretch.Start, at = start; at <= stretch.End; at++)
        {
            if (at == stretch.End || isBoundary(Chars[at]))
            {
                if (Trim(new Stretch(start, at)) is { Length: > 0 } part)
                {
                    yield return part;
                }

                start = at + 1;
            }
        }
    }

    public Stretch Trim(Stretch stretch)
    {
        (int start, int end) = stretch;
        while (start < end && char.IsWhiteSpace(Chars[start]))
        {
            start++;
        }

        while (start < end && char.IsWhiteSpace(Chars[end - 1]))
        {
            end--;
        }

        return new Stretch(start, end);
    }

    /// <summary>The first offset from some start that holds none of some characters.</summary>
    public int Skip(int at, string skipped)
    {
        while (at < Chars.Length && skipped.AsSpan().IndexOf(Chars[at]) >= 0)
        {
            at++;
        }

        return at;
    }

    public Place PlaceOf(int offset)
    {
        int line = _originalLineStarts.BinarySearch(_origins[offset]) is var found && found >= 0 ? found + 1 : ~found;
        return new Place(line, _origins[offset] - _originalLineStarts[line - 1] + 1, Matrix);
    }

    public CodeFormatException Fault(int offset, string cause) => PlaceOf(offset).Fault(cause);

    /// <summary>
    /// A fault that quotes the character at an offset, or gives its number where it could be mistaken or would not
    /// print.
    /// </summary>
    public CodeFormatException Unexpected(int offset, string expected)
    {
        if (offset >= Chars.Length)
        {
            return Fault(offset, $"the text ends where {expected} should follow");
        }

        string shown = Chars[offset] is >= ' ' and <= '~'
            ? $"'{Chars[offset]}'"
            : Invariant($"the character U+{(int)Chars[offset]:X4}");
        return Fault(offset, $"{shown} is not {expected}");
    }

    /// <summary>Undoes what word processors, web pages and Markdown do to spaces and quotes.</summary>
    private static char Plain(char c) =>
        c switch
        {
            '\u201c' or '\u201d' => '"',
            '\u2018' or '\u2019' => '\'',
            '\ufeff' or '\u200b' or '`' => ' ',
            _ => c != '\t' && char.IsWhiteSpace(c) ? ' ' : c,
        };
}

/// <summary>A line and a column of the user's text, each from 1.</summary>
internal readonly record struct Place(int Line, int Column, RowRole Matrix)
{
    public CodeFormatException Fault(string cause) => new(Line, Column, cause, Matrix);
}
