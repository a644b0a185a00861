namespace AsymQecc;

/// <summary>Which detectors are neighbours: those that one source of faults touches.</summary>
internal sealed class DetectorGraph(FaultModel model)
{
    private readonly Buckets _sourcesOf = new(model.Detectors, add =>
    {
        foreach (FaultSource source in model.Sources)
        {
            foreach (int detector in source.Detectors)
            {
                add(detector, source.Index);
            }
        }
    });

    /// <summary>For each detector, the latest search that has met it, so that nothing needs clearing.</summary>
    private readonly int[] _metIn = new int[model.Detectors];
    private int _search;

    /// <summary>How many pairs of detectors have been looked at.</summary>
    public long Work { get; private set; }

    /// <summary>Fills a list with a detector and its neighbours.</summary>
    public List<int> Around(int detector, List<int> found) => Spread(detector, found, mostVisited: 1);

    /// <summary>Fills a list with all that a detector is joined to, the nearest first.</summary>
    public List<int> ByDistance(int detector, List<int> found) => Spread(detector, found, int.MaxValue);

    private List<int> Spread(int start, List<int> found, int mostVisited)
    {
        found.Clear();
        found.Add(start);
        _metIn[start] = ++_search;
        for (int visited = 0; visited < Math.Min(found.Count, mostVisited); visited++)
        {
            foreach (int source in _sourcesOf[found[visited]])
            {
                foreach (int other in model.SourceAt(source).Detectors)
                {
                    Work++;
                    if (_metIn[other] != _search)
                    {
                        _metIn[other] = _search;
                        found.Add(other);
                    }
                }
            }
        }

        return found;
    }
}
