namespace AsymQecc;

/// <summary>An order in which a lookup decoder could read the detectors of a model. A detector's <em>place</em> is its number there.</summary>
/// <param name="Folded">The model's faults, with room around each fold for the detectors to move in.</param>
/// <param name="Order">The detectors of that shortened model. They repeat around each fold.</param>
internal sealed record ReadingOrder(FoldedModel Folded, int[] Order)
{
    /// <summary>So many periods of a fold are written out on each side of it.</summary>
    private const int Margin = 2;

    /// <summary>A fold that hides no more detectors is written out whole.</summary>
    private const int FewDetectors = 32;

    /// <summary>A detector moves ahead of at most so many others.</summary>
    private const int Reach = 32;

    /// <summary>The most bits that are open at once, with the observables.</summary>
    public int Width =>
        new FrontierLayout(Folded.Shortened, ModelParts.Whole(Folded.Shortened), Order, readsPairs: false).Width;

    private bool RepeatsAroundFolds =>
        Folded.Folds.All(fold =>
            Enumerable
                .Range(fold.First - fold.Period, 2 * fold.Period)
                .All(place => Order[place + fold.Period] == Order[place] + fold.Period)
        );

    /// <summary>The detectors' own order, which is that of time.</summary>
    public static ReadingOrder Own(FoldedModel folded)
    {
        List<Fold> written = [];
        List<Fold> left = [];
        foreach (Fold fold in folded.Folds)
        {
            int count = fold.Count <= 2 * Margin || fold.Count <= FewDetectors / fold.Period ? fold.Count : 2 * Margin;
            int first = fold.First + written.Sum(earlier => earlier.Period * earlier.Count) + (Margin * fold.Period);
            written.Add(fold with { Count = count });
            if (count < fold.Count)
            {
                left.Add(new(first, fold.Period, fold.Count - count));
            }
        }

        FaultModel model = new FoldedModel(folded.Shortened, written).Unrolled()
            ?? throw new CostLimitException("Its loops are too large for a lookup decoder; use [CircuitDecoder].");
        return new(new(model, left), [.. Enumerable.Range(0, model.Detectors)]);
    }

    /// <summary>In the numbers of a whole shot.</summary>
    public int DetectorAt(int place) => place + Order[Folded.InShortened(place)] - Folded.InShortened(place);

    /// <summary>The first place of a whole shot that one of the shortened model stands for.</summary>
    public int InWhole(int place) =>
        place + Folded.Folds.Where(fold => fold.First + fold.Period <= place).Sum(fold => fold.Period * fold.Count);

    /// <summary>
    /// From the own order: one that moves detectors only within a turn of a loop, and so keeps the loop. It always reads the
    /// detector that opens the fewest others. That takes a flag beside its check, where circuits list it at the end of the round.
    /// </summary>
    public ReadingOrder? WithinTurns(CancellationToken cancellation)
    {
        var graph = new DetectorGraph(Folded.Shortened);
        int[][] around = [.. Order.Select(detector => graph.Around(detector, []).ToArray())];
        var isOpened = new bool[Order.Length];
        List<int> order = [];
        foreach (
            Passage passage in StepPlan.Of(new(new(new(Folded.Shortened, []), Order)), mostEvents: 1, cancellation)
        )
        {
            for (int turn = 0; turn < passage.Turns; turn++)
            {
                for (List<int> waiting = [.. Enumerable.Range(order.Count, passage.Steps.Length)]; waiting.Count > 0; )
                {
                    cancellation.ThrowIfCancellationRequested();
                    int next = waiting
                        .Take(Reach)
                        .OrderBy(detector => around[detector].Count(other => !isOpened[other]))
                        .First();
                    Array.ForEach(around[next], other => isOpened[other] = true);
                    waiting.Remove(next);
                    order.Add(next);
                }
            }
        }

        ReadingOrder moved = this with { Order = [.. order] };
        return moved.RepeatsAroundFolds ? moved : null;
    }

    /// <summary>That of the exact sum, which suits detectors that are numbered in any way. It knows no folds.</summary>
    public ReadingOrder? Narrowest(CancellationToken cancellation)
    {
        if (Folded.Folds.Count > 0)
        {
            return null;
        }

        var layout = FrontierLayout.Choose(
            Folded.Shortened,
            ModelParts.Whole(Folded.Shortened),
            readsPairs: false,
            cancellation
        );
        return this with { Order = [.. Order.Select(step => layout.ReadsOf(step).Detector)] };
    }

    /// <summary>The same order for another model with as many detectors.</summary>
    /// <exception cref="CostLimitException">It has other loops, and is too long to be written out.</exception>
    public ReadingOrder For(FoldedModel other)
    {
        ReadingOrder own = Own(other);
        ReadingOrder same = own with
        {
            Order = [.. own.Order.Select(place => place + DetectorAt(own.InWhole(place)) - own.InWhole(place))],
        };
        bool isOwn = Order.SequenceEqual(Enumerable.Range(0, Order.Length));
        if (isOwn || own.Folded.Folds.SequenceEqual(Folded.Folds))
        {
            return same;
        }

        FaultModel whole = other.Unrolled()
            ?? throw new CostLimitException(
                "Its loops are not those of the table, and are too long to be written out."
            );
        return new(new(whole, []), [.. Enumerable.Range(0, whole.Detectors).Select(DetectorAt)]);
    }
}
