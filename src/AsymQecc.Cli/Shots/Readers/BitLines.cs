using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AsymQecc.Cli;

/// <summary>
/// The 01 format, and rows of bits as Python saves or prints them. Commas, semicolons and spaces may stand between the
/// bits, which may be numbers such as 1.0e+00, True and False, or Zero and One. A shot may also be one number after 0x. A row in brackets may take several lines.
/// </summary>
internal sealed class BitLines(ShotInput input, ShotShape shape) : TextShots(input, shape)
{
    private readonly bool _isText = FormatGuess.IsText(input.Ready);

    /// <summary>It can hold a whole shot in hex.</summary>
    private readonly char[] _word = new char[64 + (shape.Bits / 4)];
    private int _wordLength;
    private int _openBrackets;
    private bool _hasBrackets;

    // Once a row has separators, each cell must be one bit. Otherwise "1,10" could pass for three.
    private int _bits;
    private int _cells;

    protected override bool ReadShot(Span<byte> shot)
    {
        if (
            _openBrackets == 0
            && PeekLine(Shape.Bits) is [_, ..] line
            && !line.ContainsAnyExceptInRange((byte)'0', (byte)'1')
        )
        {
            Pack(line, shot);
            SkipLine(line.Length);
            return true;
        }

        _bits = 0;
        _cells = 1;
        for (int c; (c = NextCharacter()) != End; )
        {
            bool isMark = c is ' ' or '\t' or '\n' or ',' or ';' or '"' or '\'' or '[' or ']' or '(' or ')' or '#';
            if (!isMark || (c == '#' && _bits + _wordLength > 0))
            {
                AddToWord((char)c, shot);
            }
            else if (EndWord(c, shot) | TakeMark(c))
            {
                return IsWhole();
            }
        }

        return _openBrackets == 0 ? false : throw Fault("it is truncated, since a [ is never closed.");
    }

    /// <summary>For plain lines, as Stim writes them.</summary>
    [MethodImpl(Bits.HotLoop)]
    private static void Pack(ReadOnlySpan<byte> digits, Span<byte> shot)
    {
        int at = 0;
        for (; at + Vector128<byte>.Count <= digits.Length; at += Vector128<byte>.Count)
        {
            Vector128<byte> ones = Vector128.Equals(Vector128.Create(digits[at..]), Vector128.Create((byte)'1'));
            BinaryPrimitives.WriteUInt16LittleEndian(shot[(at / 8)..], (ushort)ones.ExtractMostSignificantBits());
        }

        for (; at < digits.Length; at++)
        {
            shot[at / 8] |= (byte)((digits[at] - '0') << (at % 8));
        }
    }

    /// <summary>What NumPy prints around the entries, as in array([np.int64(1)], dtype=int8).</summary>
    private static bool IsWrapping(ReadOnlySpan<char> word, int next) =>
        next == '(' ? word is "array" || word.StartsWith("np.") : word.StartsWith("dtype=");

    private static double? NumberOf(ReadOnlySpan<char> word) =>
        word is "Zero" or "Result.Zero" ? 0
        : word is "One" or "Result.One" ? 1
        : bool.TryParse(word.StartsWith("np.") ? word["np.".Length..].TrimEnd('_') : word, out bool isSet)
            ? (isSet ? 1 : 0)
        : double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
        : null;

    private void AddToWord(char c, Span<byte> shot)
    {
        // Only a run of bits is so long.
        if (_wordLength == _word.Length)
        {
            TakeWord(_word, shot);
            _wordLength = 0;
        }

        _word[_wordLength++] = c;
    }

    /// <summary>True if the word ends a shot: in a list, each entry is one if it is a string, or if shots have one bit.</summary>
    private bool EndWord(int next, Span<byte> shot)
    {
        ReadOnlySpan<char> word = _word.AsSpan(0, _wordLength);
        _wordLength = 0;
        if (word.IsEmpty || IsWrapping(word, next))
        {
            return false;
        }

        if (word is ['0', 'x', ..] && _bits == 0)
        {
            TakeNumber(word.ToString(), shot);
            return true;
        }

        TakeWord(word, shot);
        bool isString = _openBrackets == 1 && next is '"' or '\'' && _cells == 1 && _bits == Shape.Bits && _bits > 1;
        if (isString && Shape.Order is null)
        {
            throw Fault(
                "a list of strings is ambiguous. Give --bit-order big if result 0 comes last, as in Qiskit's get_memory(), and else little."
            );
        }

        return isString || (_openBrackets > 0 && Shape.Bits == 1);
    }

    /// <summary>Result 0 is the lowest bit of a number, so it must come out first in either order.</summary>
    private void TakeNumber(string hex, Span<byte> shot)
    {
        string bits = ShotKeys.BitsOf(hex, Shape.Bits)
            ?? throw Fault($"{StimScanner.Quote(hex)} is not a number with a bit for each of the {Shape}.");
        TakeWord(Order == BitOrder.Big ? bits : string.Concat(bits.Reverse()), shot);
    }

    private void TakeWord(ReadOnlySpan<char> word, Span<byte> shot)
    {
        ReadOnlySpan<char> bits = !word.ContainsAnyExcept('0', '1')
            ? word
            : NumberOf(word) switch
            {
                0 => "0",
                1 => "1",
                _ => throw Fault(CauseOf(word)),
            };
        if (_bits + bits.Length > Shape.Bits)
        {
            bool mayBeAppended = Shape is { Kind: BitKind.Events, HasAppended: false };
            throw Fault(
                $"a shot has more than the {Shape}."
                    + (mayBeAppended ? $" If the observables follow them, give {DecodeCommand.Appended}." : "")
            );
        }

        foreach (char bit in bits)
        {
            shot[_bits / 8] |= (byte)((bit - '0') << (_bits++ % 8));
        }
    }

    /// <summary>True if the mark ends a shot.</summary>
    private bool TakeMark(int mark)
    {
        switch (mark)
        {
            case '#':
                while (NextCharacter() != '\n') { }
                return false;
            case '[':
                _openBrackets++;
                _hasBrackets = true;
                return false;
            case ']':
                return _openBrackets-- > 0 ? _openBrackets > 0 && _bits > 0 : throw Fault("this ] closes nothing.");
            case ',' or ';' when _bits > 0 || !_hasBrackets:
                _cells += _bits == _cells || _bits == Shape.Bits ? 1 : throw Fault("each cell must hold one bit.");
                return false;
            default:
                return mark == '\n' && _openBrackets == 0 && _bits > 0;
        }
    }

    private bool IsWhole() =>
        _bits < Shape.Bits ? throw Fault($"a shot is truncated, with {_bits} of the {Shape}.")
        : _cells > 1 && _cells < _bits ? throw Fault("each cell must hold one bit.")
        : true;

    private string CauseOf(ReadOnlySpan<char> word)
    {
        string remedy = word switch
        {
            _ when !_isText => " For binary shots, use --format b8.",
            "..." => " NumPy leaves out part of a large array when it prints one; use numpy.save.",
            _ when NumberOf(word) == -1 => " Outcomes of 1 and -1 are ambiguous; write them as 0 and 1.",
            _ when NumberOf(word) is not null =>
                " For lists of the bits that are set, use --format hits, and for packed bytes, numpy.save.",
            _ => " Save the bits alone, without headings or labels.",
        };
        return $"{StimScanner.Quote(word)} is not 0 or 1.{remedy}";
    }
}
