namespace AsymQecc.Cli;

/// <summary>Shots that were saved register by register. The first register has the first results.</summary>
/// <param name="input">The file, which has been read.</param>
/// <param name="shape">Its whole shots.</param>
/// <param name="registers">Each lists its part of every shot, in the same order of shots.</param>
internal sealed class JoinedShots(ShotInput input, ShotShape shape, ShotReader[] registers)
    : ShotReader(
        input,
        shape with
        {
            Order = shape.Order is null ? null : BitOrder.Little,
            UsualOrder = BitOrder.Little,
        }
    )
{
    private readonly byte[] _part = new byte[shape.Bytes];

    protected override bool IsReady => true;

    protected override bool ReadShot(Span<byte> shot)
    {
        int filled = 0;
        foreach (ShotReader register in registers)
        {
            Span<byte> part = _part.AsSpan(0, register.Shape.Bytes);
            if (register.Read(part) == 0)
            {
                continue;
            }

            if (register.Order == BitOrder.Big)
            {
                register.Reverse(part);
            }

            for (int bit = 0; bit < register.Shape.Bits; bit++, filled++)
            {
                shot[filled / 8] |= (byte)(((part[bit / 8] >> (bit % 8)) & 1) << (filled % 8));
            }
        }

        return filled == 0 || filled == Shape.Bits
            ? filled > 0
            : throw new CommandException($"{Input.Name} has more shots in some registers than in others.");
    }
}
