using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>A value of a JSON text, with its place.</summary>
/// <param name="Place">Its line and column, or those of its key.</param>
/// <param name="Key">As it was written; empty within an array.</param>
internal sealed record JsonItem(string Place, string Key)
{
    public IReadOnlyList<JsonItem>? Members { get; init; }

    public IReadOnlyList<JsonItem>? Elements { get; init; }

    /// <summary>A string without its quotes, or any other single word.</summary>
    public string? Word { get; init; }

    public double? Number =>
        Word?.ToUpperInvariant() is "INF" or "INFINITY" ? double.PositiveInfinity
        : double.TryParse(Word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
        : null;

    public FormatException Fault(string cause) => new($"{Place}: {cause}.");
}

/// <summary>Reads JSON as people write it: with comments, trailing commas, and single quotes or none.</summary>
internal sealed class LooseJson
{
    private const int MaxDepth = 16;

    private static readonly Regex _blank = new(@"\G(?>[\s\uFEFF]+|(?://|\#)[^\r\n]*|/\*(?s:.*?)\*/)*");
    private static readonly Regex _word = new(@"\G(?:""(?<word>[^""\r\n]*)""|'(?<word>[^'\r\n]*)'|(?<word>[\w.+-]+))");

    private readonly string _text;
    private int _at;
    private int _line = 1;
    private int _lineStart;

    private LooseJson(string text) => _text = text;

    private string Place => Invariant($"Line {_line}, column {_at - _lineStart + 1}");

    /// <exception cref="FormatException">The message gives the place.</exception>
    public static JsonItem Read(string text)
    {
        var reader = new LooseJson(text);
        reader.Skip(0);
        JsonItem item = reader.ReadValue(new(reader.Place, ""), depth: 0);
        return reader._at == text.Length ? item : throw reader.Expected("the end of the text");
    }

    private JsonItem ReadValue(JsonItem item, int depth) =>
        depth > MaxDepth ? throw item.Fault("the brackets are nested too deeply")
        : Take('{') ? item with { Members = ReadList('}', () => ReadMember(depth)) }
        : Take('[') ? item with { Elements = ReadList(']', () => ReadValue(new(Place, ""), depth + 1)) }
        : item with { Word = ReadWord("a value") };

    private JsonItem ReadMember(int depth)
    {
        var member = new JsonItem(Place, ReadWord("a key or }"));
        return Take(':') ? ReadValue(member, depth + 1) : throw Expected("a colon after the key");
    }

    private List<JsonItem> ReadList(char closing, Func<JsonItem> readItem)
    {
        List<JsonItem> items = [];
        while (!Take(closing))
        {
            items.Add(readItem());
            if (!Take(','))
            {
                return Take(closing) ? items : throw Expected($"a comma or {closing}");
            }
        }

        return items;
    }

    private string ReadWord(string expected)
    {
        Match word = _word.Match(_text, _at) is { Success: true } found ? found : throw Expected(expected);
        Skip(word.Length);
        return word.Groups["word"].Value;
    }

    private bool Take(char mark)
    {
        bool isNext = _at < _text.Length && _text[_at] == mark;
        if (isNext)
        {
            Skip(1);
        }

        return isNext;
    }

    /// <summary>Passes some characters, and the blanks and comments after them.</summary>
    private void Skip(int count)
    {
        for (int end = _at + count + _blank.Match(_text, _at + count).Length; _at < end; _at++)
        {
            if (_text[_at] == '\n')
            {
                _line++;
                _lineStart = _at + 1;
            }
        }
    }

    private FormatException Expected(string what) =>
        new(
            $"{Place}: expected {what}, but found {(_at < _text.Length ? StimScanner.Quote(_text.AsSpan(_at, 1)) : "the end of the text")}."
        );
}
