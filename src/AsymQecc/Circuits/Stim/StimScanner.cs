using System.Globalization;
using System.Text;

namespace AsymQecc;

/// <summary>
/// Reads the syntax that Stim's circuits and error models share, <c>name[tag](arguments) targets</c>, in one pass. It
/// holds one word at a time, so a long text takes no more memory than a short one.
/// </summary>
internal sealed class StimScanner
{
    public const int MaxLength = 1 << 26;
    public const int MaxDepth = 64;

    private const int MaxQuoted = 30;
    private const int MaxKeptArguments = 16;

    private readonly TextReader _text;
    private readonly CancellationToken _cancellation;
    private readonly char[] _buffer = new char[1 << 16];
    private readonly List<double> _arguments = [];
    private readonly Stack<int> _openingLines = [];

    /// <summary>Stim ends a comment only at a line feed, but an old Mac file has none.</summary>
    private readonly bool _hasLineFeeds;
    private char[] _word = new char[64];
    private int _at;
    private int _buffered;
    private int _passed;

    public StimScanner(TextReader text, CancellationToken cancellation)
    {
        (_text, _cancellation) = (text, cancellation);
        Refill();
        _hasLineFeeds = Array.IndexOf(_buffer, '\n') >= 0;
        Accept('\ufeff');
    }

    /// <summary>Counted from 1.</summary>
    public int Line { get; private set; } = 1;

    /// <summary>How many characters it has read.</summary>
    public int Position => _passed + _at;

    /// <summary>The latest instruction's. Of a long list of coordinates, only the first few are kept.</summary>
    public IReadOnlyList<double> Arguments => _arguments;

    /// <summary>The end of the text reads as the end of a line.</summary>
    private char Next => _at < _buffered ? _buffer[_at] : '\n';

    /// <summary>The whole text, or else enough of it to be refused as too long.</summary>
    public static string ReadAll(TextReader text)
    {
        var all = new StringBuilder();
        var buffer = new char[1 << 16];
        for (int count; all.Length <= MaxLength && (count = text.Read(buffer, 0, buffer.Length)) > 0; )
        {
            all.Append(buffer, 0, count);
        }

        return all.ToString();
    }

    public static string Quote(ReadOnlySpan<char> word) =>
        $"'{string.Concat(word.ToArray().Take(MaxQuoted).Select(c => c is >= ' ' and <= '~' ? c : '?'))}'";

    /// <summary>Moves to the next instruction. False at the end of the innermost block, or of the text.</summary>
    public bool NextInstruction()
    {
        for (SkipSpaces(); _at < _buffered && Next is '#' or '\r' or '\n'; SkipSpaces())
        {
            SkipLine();
        }

        if (Accept('}'))
        {
            Expect(_openingLines.Count > 0, "this } closes no repeat block");
            _openingLines.Pop();
            return false;
        }

        return _at == _buffered && _openingLines.Count > 0
            ? throw Fault("this repeat block is never closed", _openingLines.Peek())
            : _at < _buffered;
    }

    /// <summary>The instruction's name, or else the character that stands in its place.</summary>
    public ReadOnlySpan<char> ReadName() =>
        ReadWhile(c => char.IsLetterOrDigit(c) || c == '_') is { IsEmpty: false } name ? name : new[] { Next };

    public void ReadTagAndArguments()
    {
        if (Accept('['))
        {
            ReadWhile(c => c != ']');
            Expect(Accept(']'), "this tag has no closing ]");
        }

        _arguments.Clear();
        if (Accept('('))
        {
            do
            {
                ReadArgument();
            } while (Accept(','));
            Accept(')');
        }
    }

    /// <summary>Empty once the instruction has no more. It lasts until the next word is read.</summary>
    public ReadOnlySpan<char> ReadTarget()
    {
        SkipSpaces();
        return ReadWhile(c => c is not (' ' or '\t' or '#' or '{' or '}'));
    }

    /// <summary>Ends an instruction, and enters its block if it is to have one.</summary>
    public void EndInstruction(bool opensBlock)
    {
        Expect(Accept('{') == opensBlock, "each repeat, and nothing else, ends in {");
        if (opensBlock)
        {
            _openingLines.Push(Line);
        }

        if (_openingLines.Count > MaxDepth)
        {
            throw PastLimit(
                $"repeat blocks are nested more than {MaxDepth} deep; flatten them, as Stim's flattened() does"
            );
        }
    }

    public double ParseWhole(ReadOnlySpan<char> word, int start, int skippedAtEnd = 0) =>
        ulong.TryParse(
            Parsable(word.Slice(start, word.Length - start - skippedAtEnd)),
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out ulong value
        )
            ? value
            : throw Fault($"{Quote(word)} needs a whole number from 0 to 2^64 - 1");

    public void Expect(bool condition, string cause)
    {
        if (!condition)
        {
            throw Fault(cause);
        }
    }

    public FormatException Fault(string cause, int? line = null) => LineErrors.Fault(line ?? Line, cause);

    public CostLimitException PastLimit(string cause, int? line = null) => LineErrors.PastLimit(line ?? Line, cause);

#if NET
    private static ReadOnlySpan<char> Parsable(ReadOnlySpan<char> word) => word;
#else
    private static string Parsable(ReadOnlySpan<char> word) => word.ToString();
#endif

    private void ReadArgument()
    {
        ReadOnlySpan<char> word = ReadWhile(c => c is not (',' or ')')).Trim();
        Expect(Next is ',' or ')', "this ( has no closing )");
        if (word.IsEmpty && _arguments.Count == 0 && Next == ')')
        {
            return;
        }

        if (
            !double.TryParse(Parsable(word), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || double.IsNaN(value)
        )
        {
            throw Fault($"{Quote(word)} is not a number");
        }

        if (_arguments.Count < MaxKeptArguments)
        {
            _arguments.Add(value);
        }
    }

    private void SkipLine()
    {
        bool isComment = Next == '#';
        while (Next != '\n' && (Next != '\r' || (isComment && _hasLineFeeds)))
        {
            Advance();
        }

        Accept('\r');
        Accept('\n');
        Line++;
    }

    private void SkipSpaces()
    {
        while (Next is ' ' or '\t')
        {
            Advance();
        }
    }

    /// <summary>It never reads past the end of the line.</summary>
    private ReadOnlySpan<char> ReadWhile(Func<char, bool> test)
    {
        int length = 0;
        for (; Next is not ('\n' or '\r') && test(Next); Advance())
        {
            if (length == _word.Length)
            {
                Array.Resize(ref _word, 2 * length);
            }

            _word[length++] = Next;
        }

        return _word.AsSpan(0, length);
    }

    private bool Accept(char expected)
    {
        bool isThere = _at < _buffered && Next == expected;
        if (isThere)
        {
            Advance();
        }

        return isThere;
    }

    private void Advance()
    {
        if (++_at == _buffered)
        {
            Refill();
        }
    }

    private void Refill()
    {
        _cancellation.ThrowIfCancellationRequested();
        _passed += _buffered;
        _at = 0;
        _buffered = _text.ReadBlock(_buffer, 0, _buffer.Length);
        if (_passed + _buffered > MaxLength)
        {
            throw PastLimit(
                Invariant($"the text is longer than the limit of {MaxLength:N0} characters; fold its loops")
            );
        }
    }
}
