namespace AsymQecc.Cli;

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
        // A file of observables may be the one that has the events too.
        if (_isNamed && word[0] == 'D' && Shape.Kind == BitKind.Observables)
        {
            return;
        }

        char letter = Shape.Kind switch
        {
            BitKind.Events => 'D',
            BitKind.Observables => 'L',
            _ => 'M',
        };
        bool isObservable = _isNamed && word[0] == 'L' && Shape.Kind == BitKind.Events;
        int count =
            !_isNamed ? Shape.Bits
            : isObservable ? Shape.Observables
            : word[0] == letter ? Shape.Own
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
            int bit = PlaceOf(index, isObservable);
            if (Bits.Has(shot, bit))
            {
                throw Fault($"{StimScanner.Quote(word)} stands twice in one shot. For rows of bits, use --format 01.");
            }

            Bits.Flip(shot, bit);
        }
    }

    /// <summary>A big shot is turned round as a whole, and its named observables must end up where they belong.</summary>
    private int PlaceOf(int index, bool isObservable)
    {
        int appended = Shape.Bits - Shape.Own;
        return _isNamed && Order == BitOrder.Big
            ? (isObservable ? appended - 1 - index : appended + index)
            : (isObservable ? Shape.Own + index : index);
    }
}
