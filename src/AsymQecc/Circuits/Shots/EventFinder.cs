namespace AsymQecc;

/// <summary>Finds the detection events of whole shots, for one thread. A model's shots are their own events.</summary>
internal sealed class EventFinder(FoldedModel folded)
{
    private readonly byte[] _rules = ReadoutCompiler.Compile(folded);
    private readonly Readout _readout = new(folded.Observables, folded.SweepBits);
    private readonly BitRing _results = new(BitRing.WordsFor(folded.Results ?? 0));
    private readonly BitRing _events = new(BitRing.WordsFor(folded.Detectors));
    private readonly int _detectors = folded.Detectors;

    /// <summary>All are in the b8 layout, and sweep bits that are all 0 may be left out. The events last until the next call.</summary>
    public ReadOnlySpan<byte> Find(ReadOnlySpan<byte> shot, ReadOnlySpan<byte> sweep)
    {
        _readout.Restart(sweep);
        _results.Clear();
        _events.Clear();
        if (folded.Results is { } results)
        {
            _results.Add(shot, results);
            while (_readout.Advance(_rules, _results, _events)) { }
        }
        else
        {
            _events.Add(shot, _detectors);
        }

        // This clears the padding.
        _events.Add(bits: 0, count: 1);
        return _events.Packed.Slice(0, Bits.BytesFor(_detectors));
    }

    /// <summary>Turns the flips that are predicted for the latest shot into its corrected observables.</summary>
    public void AddObservablesTo(Span<byte> flips) => _readout.AddObservablesTo(flips);
}
