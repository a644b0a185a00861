namespace AsymQecc;

/// <summary>One thread's memory for decoding with a pruned sum's tables. It allocates nothing once it is made.</summary>
internal sealed class PrunedDecoder
{
    private readonly PrunedSum _sum;
    private readonly Readout _readout;
    private readonly BitRing _events;
    private readonly BitRing _results;

    public PrunedDecoder(ReadOnlySpan<byte> tables, Trellis? trellis = null)
    {
        Header = BitConverter.IsLittleEndian ? PrunedHeader.Of(tables) : throw Sections.BigEndian();
        SweepBits = new ReadoutTables(PrunedHeader.ReadoutOf(tables)).SweepBits;
        _sum = PrunedSum.For(tables, trellis);
        _readout = new(Header.Observables, SweepBits);
        _events = new(Header.EventRing);
        _results = new(Header.ResultRing);
        Restart();
    }

    public PrunedHeader Header { get; }

    public int SweepBits { get; }

    /// <summary>How many detectors have fired, if the shot was given as results.</summary>
    public int Fired => _readout.Fired;

    /// <summary>
    /// In the b8 layout, once a shot is whole: the likeliest flips if it was given as events, and the corrected
    /// observables if it was given as results.
    /// </summary>
    public ReadOnlySpan<byte> Answer => _sum.Flips;

    /// <summary>The states that it has handled, in all shots.</summary>
    public long Work => _sum.Work;

    /// <summary>Begins a shot. Its sweep bits may be left out if all are 0.</summary>
    public void Restart(ReadOnlySpan<byte> sweep = default)
    {
        _sum.Restart();
        _readout.Restart(sweep);
        _events.Clear();
        _results.Clear();
    }

    /// <summary>Takes the next events or results, in the b8 layout, and decodes as far as they allow.</summary>
    public void Push(
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> bits,
        int count,
        bool areResults,
        CancellationToken cancellation = default
    )
    {
        int first = 0;
        do
        {
            (areResults ? _results : _events).Add(bits.Slice(first / 8), Math.Min(BitRing.Chunk, count - first));
            for (bool hasMore = true; hasMore; )
            {
                hasMore = areResults && _readout.Advance(PrunedHeader.ReadoutOf(tables), _results, _events);
                _sum.Advance(tables, _events, cancellation);
            }

            first += BitRing.Chunk;
        } while (first < count);
    }

    public ShotVerdict Finish()
    {
        _readout.AddObservablesTo(_sum.Flips);
        return _sum.Verdict;
    }

    /// <summary>Decodes one whole shot in the b8 layout.</summary>
    public ShotVerdict Decode(
        ReadOnlySpan<byte> tables,
        ReadOnlySpan<byte> shot,
        bool areResults,
        ReadOnlySpan<byte> sweep = default,
        CancellationToken cancellation = default
    )
    {
        Restart(sweep);
        Push(tables, shot, areResults ? Header.Results : Header.Detectors, areResults, cancellation);
        return Finish();
    }
}
