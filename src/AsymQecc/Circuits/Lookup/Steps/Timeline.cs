namespace AsymQecc;

/// <summary>
/// A model's detectors in the order in which they are read, each with the faults that begin there. It answers for any
/// detector of a whole shot, without writing the loops out. Detectors are given relative to the one that is asked about,
/// so the turns of a loop look the same.
/// </summary>
internal sealed class Timeline
{
    private readonly FoldedModel _folded;

    // For each detector of the shortened model.
    private readonly LooseFault[][][] _sources;
    private readonly int[][] _open;
    private readonly int[] _kinds;

    /// <param name="reading">The model, and the order.</param>
    /// <param name="inputOf">Anything else in which two places of the shortened model must agree to be alike.</param>
    public Timeline(ReadingOrder reading, Func<int, IEnumerable<long>>? inputOf = null)
    {
        (_folded, int[] order) = reading;
        _sources = SourcesByFirstDetector(_folded.Shortened, order);
        _open = new int[order.Length + 1][];
        _open[0] = [];
        _kinds = new int[order.Length];
        Dictionary<long[], int> kinds = new(new SequenceComparer<long>());
        for (int at = 0; at < order.Length; at++)
        {
            LooseFault[] faults = [.. _sources[at].SelectMany(source => source)];
            IEnumerable<int> touched = faults.SelectMany(fault => Targets.DetectorsAmong(fault.Targets).ToArray());
            _open[at + 1] =
            [
                .. _open[at]
                    .Union(touched)
                    .Where(detector => detector > 0)
                    .Select(detector => detector - 1)
                    .OrderBy(detector => detector),
            ];

            long[] key =
            [
                _open[at].Length,
                .. _open[at],
                _sources[at].Length,
                .. _sources[at].Select(source => (long)source.Length),
                .. faults.SelectMany(KeyOf),
                .. inputOf?.Invoke(at) ?? [],
            ];
            _kinds[at] = kinds.TryGetValue(key, out int known) ? known : kinds[key] = kinds.Count;
        }
    }

    public int Detectors => _folded.Detectors;

    public int Observables => _folded.Observables;

    public int LongestPeriod => _folded.Folds.Select(fold => fold.Period).DefaultIfEmpty().Max();

    /// <summary>The sources that begin among some detectors. Those that flip no detector count as the first one's.</summary>
    public LooseFault[][] SourcesOf(int first, int count) =>
        [
            .. from later in Enumerable.Range(0, Math.Max(1, count))
            from source in _sources[_folded.InShortened(first + later)]
            select Array.ConvertAll(source, fault => fault.Shifted(later)),
        ];

    /// <summary>The detectors from one on that an earlier fault may have flipped, in rising order.</summary>
    public int[] OpenAt(int detector) => _open[_folded.InShortened(detector)];

    /// <summary>Whether so many detectors from two places on have the same faults.</summary>
    public bool AreAlike(int first, int other, int count) =>
        Enumerable.Range(0, count).All(i => KindOf(first + i) == KindOf(other + i));

    /// <summary>How many detectors in a row, from the first on, are like the one a period later.</summary>
    public int CountRepeated(int first, int period)
    {
        int at = first;
        for (; at + period < Detectors && KindOf(at) == KindOf(at + period); at++)
        {
            // Within a fold, what has held for one of its periods holds to its end.
            if (FoldAround(at) is var (start, end, ownPeriod) && at - ownPeriod >= Math.Max(start, first))
            {
                at = Math.Max(at, end - period - 1);
            }
        }

        return at - first;
    }

    private static IEnumerable<long> KeyOf(LooseFault fault) =>
        [BitConverter.DoubleToInt64Bits(fault.Probability), fault.Targets.Length, .. fault.Targets];

    private static LooseFault[][][] SourcesByFirstDetector(FaultModel model, int[] order)
    {
        var placeOf = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            placeOf[order[place]] = place;
        }

        int PlaceOf(int target) => target < Targets.FirstObservable ? placeOf[target] : target;
        List<LooseFault[]>[] found = [.. Enumerable.Range(0, order.Length + 1).Select(_ => new List<LooseFault[]>())];
        foreach (
            List<LooseFault> faults in model.Sources.Select(SourceForms.Exclusive).Where(faults => faults.Count > 0)
        )
        {
            LooseFault[] placed =
            [
                .. faults.Select(fault =>
                    fault with
                    {
                        Targets = [.. fault.Targets.Select(PlaceOf).OrderBy(target => target)],
                    }
                ),
            ];
            int first = placed
                .Where(fault => !fault.IsUndetected)
                .Select(fault => fault.Targets[0])
                .DefaultIfEmpty()
                .Min();
            found[first].Add(Array.ConvertAll(placed, fault => fault.Shifted(-first)));
        }

        // In an order that does not depend on how the loops were folded.
        static string NameOf(LooseFault[] source) => string.Join(" ", source.SelectMany(KeyOf));
        return [.. found.Select(sources => sources.OrderBy(NameOf, StringComparer.Ordinal).ToArray())];
    }

    private int KindOf(int detector) => _kinds[_folded.InShortened(detector)];

    /// <summary>In the numbers of a whole shot.</summary>
    private (int Start, int End, int Period)? FoldAround(int detector)
    {
        int leftOut = 0;
        foreach (Fold fold in _folded.Folds)
        {
            int start = fold.First + leftOut;
            leftOut += fold.Period * fold.Count;
            int end = fold.First + fold.Period + leftOut;
            if (detector >= start && detector < end)
            {
                return (start, end, fold.Period);
            }
        }

        return null;
    }
}
