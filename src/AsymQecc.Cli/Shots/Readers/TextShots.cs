using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AsymQecc.Cli;

/// <summary>
/// A format with a line for each shot. It is read by character, so that a file with no line breaks cannot fill the
/// memory.
/// </summary>
internal abstract class TextShots : ShotReader
{
    protected const int End = -1;

    private readonly bool _isWide;
    private long _line;
    private int _previous = '\n';

    protected TextShots(ShotInput input, ShotShape shape)
        : base(input, shape)
    {
        _isWide = FormatGuess.IsWideText(input.Ready);
        input.Skip(FormatGuess.ByteOrderMarkLength(input.Ready));
    }

    /// <summary>The line feed after a carriage return is no shot.</summary>
    protected override bool IsReady => Input.Ready is not ([] or [(byte)'\n']);

    /// <summary>Each line ending reads as one line feed, and the last line has one too.</summary>
    protected int NextCharacter()
    {
        while (true)
        {
            // Shots are ASCII, which UTF-16 only pads with zeros.
            int c = Input.Next();
            if (c == 0 && _isWide)
            {
                continue;
            }

            (int previous, _previous) = (_previous, c);
            if (previous == '\r' && c == '\n')
            {
                continue;
            }

            bool beginsLine = previous is '\r' or '\n' or End;
            _line += beginsLine ? 1 : 0;
            return c == '\r' || (c == End && !beginsLine) ? '\n' : c;
        }
    }

    /// <summary>The next line, if it has arrived and has just so many characters before a line feed; and else nothing.</summary>
    protected ReadOnlySpan<byte> PeekLine(int length) =>
        _previous == '\n' && Input.Ready.Length > length && Input.Ready[length] == '\n' ? Input.Ready[..length] : [];

    protected void SkipLine(int length)
    {
        Input.Skip(length + 1);
        _line++;
    }

    protected CommandException Fault(string cause) => Refusal($"{Input.Name}, line {_line}: {cause}");
}

/// <summary>The 01 format. Commas, semicolons and spaces may stand between the bits.</summary>
internal sealed class BitLines(ShotInput input, ShotShape shape) : TextShots(input, shape)
{
    protected override bool ReadShot(Span<byte> shot)
    {
        if (PeekLine(Shape.Bits) is [_, ..] line && !line.ContainsAnyExceptInRange((byte)'0', (byte)'1'))
        {
            Pack(line, shot);
            SkipLine(line.Length);
            return true;
        }

        // Once a line has separators, each cell must be one bit. Otherwise "1,10" could pass for three.
        (int length, int cells) = (0, 1);
        for (int c; (c = NextCharacter()) != End; )
        {
            if (c is '0' or '1' && length < Shape.Bits)
            {
                shot[length / 8] |= (byte)((c - '0') << (length++ % 8));
            }
            else if (c is ',' or ';' && (length == cells || length == Shape.Bits))
            {
                cells++;
            }
            else if (c == '\n' && length == Shape.Bits && (cells == 1 || cells >= length))
            {
                return true;
            }
            else if (c is not (' ' or '\t') && (c != '\n' || length > 0))
            {
                throw Fault(Cause(c, length));
            }
        }

        return false;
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

    private string Cause(int unexpected, int length) =>
        unexpected switch
        {
            '0' or '1' when Shape is { AreResults: false, HasAppended: false } =>
                $"a shot has more than the {Shape}. If the observables follow them, give {DecodeCommand.Appended}.",
            '0' or '1' => $"a shot has more than the {Shape}.",
            '\n' when length < Shape.Bits => $"a shot is truncated, with {length} of the {Shape}.",
            ',' or ';' or '\n' => "each cell must hold one bit.",
            _ => $"U+{unexpected:X4} is not 0 or 1. For binary shots, use --format b8.",
        };
}

/// <summary>The hits format, as in "0,5", and the dets format, as in "shot D0 D5 L0".</summary>
internal sealed class IndexLines(ShotInput input, ShotShape shape, ShotFormat format) : TextShots(input, shape)
{
    private const int MaxWord = 12;

    private readonly bool _isNamed = format == ShotFormat.Named;

    protected override bool ReadShot(Span<byte> shot)
    {
        // In hits, an empty line is a shot without events.
        bool hasBegun = !_isNamed;
        Span<char> word = stackalloc char[MaxWord];
        for (int length = 0, c; (c = NextCharacter()) != End; )
        {
            if (c is not (' ' or '\t' or '\n' or ',') && length < MaxWord)
            {
                word[length++] = (char)c;
                continue;
            }

            if (length > 0 && hasBegun)
            {
                Set(word[..length], shot);
            }
            else if (length > 0)
            {
                hasBegun = word[..length] is "shot" ? true : throw Fault("each line must begin with the word shot.");
            }

            length = 0;
            if (c == '\n' && hasBegun)
            {
                return true;
            }
        }

        return false;
    }

    private void Set(ReadOnlySpan<char> word, Span<byte> shot)
    {
        bool isObservable = _isNamed && word[0] == 'L' && !Shape.AreResults;
        int count =
            !_isNamed ? Shape.Bits
            : isObservable ? Shape.Observables
            : word[0] == (Shape.AreResults ? 'M' : 'D') ? Shape.Own
            : 0;
        ReadOnlySpan<char> digits = word[(_isNamed ? 1 : 0)..];
        if (
            digits.ContainsAnyExceptInRange('0', '9')
            || digits is ['0', _, ..]
            || !int.TryParse(digits, out int index)
            || index >= count
        )
        {
            throw Fault($"{StimScanner.Quote(word)} is not one of the {Shape}, which are numbered from 0.");
        }

        // Stim names the observables in this format unasked.
        if (!isObservable || Shape.HasAppended)
        {
            int bit = isObservable ? Shape.Own + index : index;
            if (Bits.Has(shot, bit))
            {
                throw Fault($"{StimScanner.Quote(word)} stands twice in one shot. For rows of bits, use --format 01.");
            }

            Bits.Flip(shot, bit);
        }
    }
}
