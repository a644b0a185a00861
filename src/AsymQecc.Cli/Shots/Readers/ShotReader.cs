namespace AsymQecc.Cli;

/// <summary>Reads the shots of one format, and packs their bits as b8 does.</summary>
internal abstract class ShotReader(ShotInput input, ShotShape shape)
{
    /// <summary>What the start of the file suggests that it is, if not the format that was named.</summary>
    private string? _objection;

    public ShotShape Shape { get; } = shape;

    public string Name => Input.Name;

    /// <summary>The order that the file is taken to have. <see cref="Read"/> leaves the bits as they are written.</summary>
    public BitOrder Order => Shape.Order ?? Shape.UsualOrder;

    /// <summary>How often each shot of the latest batch happened, if the file has counts.</summary>
    public virtual IReadOnlyList<long>? Counts => null;

    /// <summary>Whether the file has the bytes of the b8 layout.</summary>
    protected virtual bool IsPacked => false;

    protected ShotInput Input { get; } = input;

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

        // The other formats have a structure, so the guess only explains why a file does not parse.
        string? objection = FormatGuess.Objection(input.Ready, format, shape);
        if (
            objection is not null
            && format is ShotFormat.Binary or ShotFormat.Transposed
            && FormatGuess.IsBeyondDoubt(input.Ready)
        )
        {
            throw new CommandException($"{input.Name} {objection}");
        }

        ShotReader reader = format switch
        {
            ShotFormat.Binary => new BinaryShots(input, shape),
            ShotFormat.RunLengths => new RunLengthShots(input, shape),
            ShotFormat.Transposed => new TransposedShots(input, shape),
            ShotFormat.Counts => new JsonShots(input, shape).Open(),
            ShotFormat.Text => new BitLines(input, shape),
            _ => new IndexLines(input, shape, format),
        };
        reader._objection = objection;
        return reader;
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

    /// <summary>Turns a shot of one order into the other. Packed, a big shot is one number with its highest byte first.</summary>
    public void Reverse(Span<byte> shot)
    {
        if (IsPacked)
        {
            shot.Reverse();
        }
        else
        {
            PackedShots.Reverse(shot, Shape.Bits);
        }
    }

    /// <summary>How the shots were read, for the checks that they fit an experiment of this name.</summary>
    public ShotOrigin OriginFor(string experiment)
    {
        string otherOrder =
            Order == BitOrder.Big
                ? "They fit better with bit 0 first: give --bit-order little."
                : "They fit better with bit 0 last, as Qiskit has it: give --bit-order big.";
        List<Suspect> suspects =
        [
            new(IsPacked ? Misreading.ReversedBytes : Misreading.ReversedBits, otherOrder)
            {
                IsDenied = Shape.Order is not null,
            },
        ];
        if (this is BinaryShots && Order == BitOrder.Little)
        {
            suspects.Add(new(Misreading.Transposed, "They fit better as ptb64: give --format ptb64."));
        }

        return new(
            experiment,
            suspects,
            Counts is null
                ? "give them with --sweep"
                : "counts cannot be paired with --sweep, so save each shot by itself",
            "If they are its own, in the right --format, 'asymqecc fit' measures their noise."
        );
    }

    /// <summary>Sets the bits of one shot. False at the end.</summary>
    protected abstract bool ReadShot(Span<byte> shot);

    /// <summary>If the file looks like another format, that is the likelier cause.</summary>
    protected CommandException Refusal(string message) =>
        new(_objection is null ? message : $"{Input.Name} {_objection}");

    protected CommandException Truncated(string unit, int bytes, long length) =>
        Refusal($"{Input.Name} is truncated: {unit} takes {bytes} bytes, and it has {length}.");
}
