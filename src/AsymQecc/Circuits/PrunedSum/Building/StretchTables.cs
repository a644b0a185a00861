namespace AsymQecc;

/// <summary>Cuts the steps into stretches, from the last to the first, and builds what a second look needs.</summary>
internal sealed class StretchTables<TSlots>(FrontierLayout layout, NoiseScale scale, IEnumerable<Fold> folds)
    where TSlots : unmanaged, ISlots<TSlots>
{
    /// <summary>No stretch passes the end of a loop or of a part.</summary>
    private readonly HashSet<int> _starts =
    [
        .. folds.SelectMany(fold => new[] { fold.First, fold.First + fold.Period }),
        .. Enumerable.Range(0, layout.Parts.Count).Select(layout.FirstStepOf),
    ];

    private readonly int[] _stretchOf = [.. Enumerable.Repeat(-1, layout.Steps)];
    private readonly List<Stretch<TSlots>> _stretches = [];
    private readonly List<short> _rows = [];
    private readonly Dictionary<short[], int> _knownRows = new(new SequenceComparer<short>());

    /// <summary>For each slot, the next detector that is read from it.</summary>
    private readonly int[] _holders = [.. Enumerable.Repeat(-1, layout.Width)];
    private int _end = layout.Steps;

    /// <summary>Takes a step, once all later ones are built.</summary>
    /// <param name="index">The step's.</param>
    /// <param name="steps">All steps.</param>
    /// <param name="heuristicFor">The heuristic for a detector, before that step.</param>
    public void Add(int index, PrunedStep<TSlots>[] steps, Func<int, int> heuristicFor)
    {
        if (layout.ReadsOf(index).Detector is >= 0 and var read && layout.BitOf(read) >= 0)
        {
            _holders[layout.BitOf(read)] = read;
        }

        if (index % scale.Stride == 0 || _starts.Contains(index))
        {
            _stretchOf[index] = _stretches.Count;
            _stretches.Add(
                Of(steps.AsSpan(index, _end - index).ToArray()) with
                {
                    FirstOffset = RowBefore(index, heuristicFor),
                }
            );
            _end = index;
        }
    }

    /// <summary>The last sections of a <see cref="PrunedTables{TSlots}"/>.</summary>
    public byte[][] ToSections(IEnumerable<Opening> openings) =>
        [
            Sections.Bytes([scale.Settings]),
            Sections.Bytes<short>([
                .. openings.Select(each => each.Detector < 0 ? (short)0 : scale.ExpectedCostOf(each.Detector)),
            ]),
            Sections.Bytes<int>(_stretchOf),
            Sections.Bytes<Stretch<TSlots>>([.. _stretches]),
            Sections.Bytes<short>([.. _rows]),
        ];

    private static Stretch<TSlots> Of(PrunedStep<TSlots>[] steps)
    {
        PrunedStep<TSlots>[] opening = Array.FindAll(steps, step => step.Watched != 0);
        int first = opening.Select(step => step.FirstWatched).DefaultIfEmpty().Min();
        int needed = steps.Max(step => step.Needed);
        bool isWatched = needed - first <= 64 && Array.TrueForAll(steps, step => step.AlwaysOpens == 0);
        return new()
        {
            Involved = steps.Aggregate(default(TSlots), (slots, step) => slots.Or(step.Read).Or(step.Touched)),
            Watched = opening.Aggregate(0UL, (watched, step) =>
                watched | (step.Watched << (step.FirstWatched - first))
            ),
            FirstWatched = first,
            Needed = needed,
            LeastEven = isWatched ? steps.Min(step => step.LeastEven) : int.MinValue,
            Length = steps.Length,
        };
    }

    private int RowBefore(int step, Func<int, int> heuristicFor)
    {
        short OffsetOf(int detector) =>
            detector >= 0 && layout.OpeningStepOf(detector) < step
                ? Costs.Shortened(scale.ExpectedCostOf(detector) - heuristicFor(detector))
                : (short)0;

        short[] row = Array.ConvertAll(_holders, OffsetOf);
        if (!_knownRows.TryGetValue(row, out int first))
        {
            first = _knownRows[row] = _rows.Count;
            _rows.AddRange(row);
        }

        return first;
    }
}
