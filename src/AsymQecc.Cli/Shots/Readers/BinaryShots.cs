namespace AsymQecc.Cli;

/// <summary>The b8 format.</summary>
internal sealed class BinaryShots(ShotInput input, ShotShape shape) : ShotReader(input, shape)
{
    protected override bool IsPacked => true;

    public override int Read(Span<byte> shots)
    {
        // Where the length is known, a truncated file is refused before anything is written.
        if (Input.Length is { } length && length % Shape.Bytes != 0)
        {
            throw Truncated("each shot", Shape.Bytes, length);
        }

        Input.HasMore();
        int count = Math.Clamp(Input.Ready.Length, Shape.Bytes, shots.Length) / Shape.Bytes;
        return ReadShot(shots[..(count * Shape.Bytes)]) ? count : 0;
    }

    protected override bool ReadShot(Span<byte> shot) =>
        Input.HasMore() && (Input.Fill(shot) ? true : throw Truncated("each shot", Shape.Bytes, Input.BytesRead));
}

/// <summary>
/// The r8 format: each byte counts the zeros before a one, or is 255 for so many zeros alone. A one just past the last
/// bit ends the shot.
/// </summary>
internal sealed class RunLengthShots(ShotInput input, ShotShape shape) : ShotReader(input, shape)
{
    protected override bool ReadShot(Span<byte> shot)
    {
        for (int position = 0; Input.HasMore() || position > 0; )
        {
            int zeros = Input.Next();
            position += zeros;
            if (zeros < 0 || position > Shape.Bits)
            {
                string cause = zeros < 0 ? "ends within a shot" : "has a run that passes the end of a shot";
                throw Refusal($"{Input.Name} {cause} of {Shape}.");
            }

            if (zeros < byte.MaxValue && position == Shape.Bits)
            {
                return true;
            }

            if (zeros < byte.MaxValue)
            {
                Bits.Flip(shot, position++);
            }
        }

        return false;
    }
}

/// <summary>The ptb64 format: groups of 64 shots, in which each eight bytes hold one bit of all of them.</summary>
internal sealed class TransposedShots(ShotInput input, ShotShape shape) : ShotReader(input, shape)
{
    public const int Group = PackedShots.TransposedGroup;

    /// <summary>So that the bits of a group can be counted in an int.</summary>
    private const int MaxBits = int.MaxValue / Group;

    private readonly byte[] _group =
        shape.Bits <= MaxBits
            ? new byte[shape.Bits * (Group / 8)]
            : throw new CommandException(
                $"ptb64 is read 64 shots at a time, so a shot may have at most {MaxBits} bits, but it has {shape}; use --format b8."
            );
    private int _next = Group;

    protected override bool IsReady => _next < Group || base.IsReady;

    protected override bool ReadShot(Span<byte> shot)
    {
        if (_next == Group)
        {
            if (!Input.HasMore())
            {
                return false;
            }

            _next = Input.Fill(_group) ? 0 : throw Truncated("each group of 64 shots", _group.Length, Input.BytesRead);
        }

        PackedShots.PickTransposed(_group, _next++, Shape.Bits, shot);
        return true;
    }
}
