namespace AsymQecc;

/// <summary>
/// All that can go wrong in an experiment, and what each fault flips. It comes from a circuit, from the text of a
/// detector error model or from a code's channel, and it is all that a decoder, a sampler or a scorer needs.
/// </summary>
/// <remarks>A model may have millions of faults, so they lie packed in pages, and not as objects.</remarks>
internal sealed class FaultModel
{
    private const int PageBits = 12;
    private const int PageLength = 1 << PageBits;

    private readonly PagedList<(double Probability, int Start, int Length)> _faults = new();
    private readonly PagedList<int> _firstFaults = new();
    private readonly PagedList<FaultLocation> _locations = new();

    /// <summary>The faults' targets. Those of one fault lie in one page, which is longer if it must be.</summary>
    private readonly List<int[]> _pages = [];
    private int _usedOfPage = PageLength;

    public int Detectors { get; set; }

    public int Observables { get; set; }

    public int SourceCount => _firstFaults.Count;

    public int FaultCount => _faults.Count;

    /// <summary>Whether some faults exclude each other, which the text of an error model cannot say.</summary>
    public bool HasExclusiveFaults => FaultCount > SourceCount;

    public IEnumerable<FaultSource> Sources => Enumerable.Range(0, SourceCount).Select(SourceAt);

    public FaultSource SourceAt(int index)
    {
        int end = index + 1 < SourceCount ? _firstFaults[index + 1] : FaultCount;
        return new(this, index, _firstFaults[index], end - _firstFaults[index]);
    }

    public Fault FaultAt(int index)
    {
        (double probability, int start, int length) = _faults[index];
        return new(probability, _pages[start >> PageBits], start & (PageLength - 1), length);
    }

    public void SetProbability(int fault, double probability) => _faults[fault].Probability = probability;

    /// <summary>Only a model that comes from a circuit has locations.</summary>
    public FaultLocation LocationOf(FaultSource source) => _locations[source.Index];

    /// <summary>The faults that are added from now on exclude each other.</summary>
    public void BeginSource() => _firstFaults.Add(FaultCount);

    public void BeginSource(FaultLocation location)
    {
        BeginSource();
        _locations.Add(location);
    }

    /// <summary>Adds a fault to the latest source, with its detectors moved on by <paramref name="shift"/>.</summary>
    public void Add(double probability, ReadOnlySpan<int> targets, int shift = 0)
    {
        if (_usedOfPage + targets.Length >= PageLength)
        {
            _pages.Add(new int[Math.Max(PageLength, targets.Length)]);
            _usedOfPage = 0;
        }

        _faults.Add((probability, ((_pages.Count - 1) << PageBits) + _usedOfPage, targets.Length));
        int[] page = _pages[_pages.Count - 1];
        foreach (int target in targets)
        {
            page[_usedOfPage++] = Targets.Shifted(target, shift);
        }
    }

    /// <summary>Adds a copy of a source, so many detectors later.</summary>
    public void Add(FaultSource source, int shift)
    {
        BeginSource();
        for (int i = 0; i < source.Count; i++)
        {
            Add(source[i].Probability, source[i].Targets, shift);
        }
    }
}
