namespace AsymQecc.Cli;

/// <summary>Reads the shots of one format into the b8 layout.</summary>
internal abstract class ShotReader(ShotInput input, ShotShape shape)
{
    protected ShotInput Input { get; } = input;

    protected ShotShape Shape { get; } = shape;

    /// <summary>Whether another shot has begun to arrive.</summary>
    protected virtual bool IsReady => !Input.Ready.IsEmpty;

    /// <summary>A NumPy file says what it is, so it is read under any format.</summary>
    public static ShotReader For(ShotFormat format, ShotInput input, ShotShape shape)
    {
        input.HasMore();
        if (format == ShotFormat.NumPy || input.Ready.StartsWith(NumPyShots.Magic))
        {
            return new NumPyShots(input, shape);
        }

        if (format.IsBinary() && FormatGuess.Objection(input.Ready, format, shape) is { } objection)
        {
            throw new CommandException($"{input.Name} {objection}");
        }

        return format switch
        {
            ShotFormat.Binary => new BinaryShots(input, shape),
            ShotFormat.RunLengths => new RunLengthShots(input, shape),
            ShotFormat.Transposed => new TransposedShots(input, shape),
            ShotFormat.Counts => new CountedShots(input, shape),
            ShotFormat.Text => new BitLines(input, shape),
            _ => new IndexLines(input, shape, format),
        };
    }

    /// <summary>Reads the shots that fit and have arrived, and returns their number. It is 0 only at the end.</summary>
    public virtual int Read(Span<byte> shots)
    {
        int count = 0;
        while ((count + 1) * Shape.Bytes <= shots.Length && (count == 0 || IsReady))
        {
            Span<byte> shot = shots.Slice(count * Shape.Bytes, Shape.Bytes);
            shot.Clear();
            if (!ReadShot(shot))
            {
                break;
            }

            count++;
        }

        return count;
    }

    /// <summary>How often a shot of the latest batch happened.</summary>
    public virtual long Repeats(int shot) => 1;

    /// <summary>Sets the bits of one shot. False at the end.</summary>
    protected abstract bool ReadShot(Span<byte> shot);

    protected CommandException Truncated(string unit, int bytes, long length) =>
        new($"{Input.Name} is truncated: {unit} takes {bytes} bytes, and it has {length}.");
}
