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
