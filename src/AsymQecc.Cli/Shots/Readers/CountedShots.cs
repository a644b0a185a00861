namespace AsymQecc.Cli;

/// <summary>Shots as <see cref="ShotKeys"/>, each with how often it happened.</summary>
/// <param name="input">The file, which has been read.</param>
/// <param name="shape">Its shots.</param>
/// <param name="entries">The bits of each, as they are written.</param>
/// <param name="areCounted">False if they are listed one by one, in their order.</param>
internal sealed class CountedShots(
    ShotInput input,
    ShotShape shape,
    IEnumerable<(string Bits, long Count)> entries,
    bool areCounted
) : ShotReader(input, shape)
{
    private readonly Queue<(string Bits, long Count)> _waiting = new(entries);
    private readonly List<long> _repeats = [];

    public override IReadOnlyList<long>? Counts => areCounted ? _repeats : null;

    protected override bool IsReady => true;

    public override int Read(Span<byte> shots)
    {
        _repeats.Clear();
        return base.Read(shots);
    }

    protected override bool ReadShot(Span<byte> shot)
    {
        if (!_waiting.TryDequeue(out (string Bits, long Count) entry))
        {
            return false;
        }

        for (int bit = 0; bit < entry.Bits.Length; bit++)
        {
            shot[bit / 8] |= (byte)((entry.Bits[bit] - '0') << (bit % 8));
        }

        _repeats.Add(entry.Count);
        return true;
    }
}
