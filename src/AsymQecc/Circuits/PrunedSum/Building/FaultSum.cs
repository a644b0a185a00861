namespace AsymQecc;

/// <summary>How many sums of faults a step keeps, beside those of one fault, which are all kept.</summary>
/// <param name="Pairs">Sums of two, however unlikely. Without them, two rare faults could never be corrected.</param>
/// <param name="Others">The likeliest of the rest.</param>
internal readonly record struct SumLimits(int Pairs, int Others);

/// <summary>What some of a step's faults do together.</summary>
/// <param name="Slots">The slots that they flip.</param>
/// <param name="IsOdd">Whether they flip the step's own detector.</param>
internal readonly record struct FaultSum<TSlots>(TSlots Slots, bool IsOdd)
    where TSlots : unmanaged, ISlots<TSlots>
{
    public FaultSum<TSlots> Plus(FaultSum<TSlots> other) => new(Slots.Xor(other.Slots), IsOdd ^ other.IsOdd);

    public bool Equals(FaultSum<TSlots> other) => IsOdd == other.IsOdd && Slots.Xor(other.Slots).IsEmpty;

    public override int GetHashCode() => Bits.Top(Slots.Hash, 31) ^ (IsOdd ? 1 : 0);

    /// <summary>A source's changes in the step that reads a detector, each with its odds against none.</summary>
    public static (FaultSum<TSlots> Effect, double Odds)[] ChangesOf(
        CenteredSource source,
        FrontierLayout layout,
        int own
    )
    {
        FaultSum<TSlots> EffectOf(int[] targets) =>
            new(SlotsOf(targets.Where(target => target != own), layout), targets.Contains(own));
        return
        [
            .. source.Changes.Select(change => (EffectOf(change.Targets), change.Probability / source.Probability)),
        ];
    }

    public static TSlots SlotsOf(IEnumerable<int> targets, FrontierLayout layout) =>
        targets.Aggregate(default(TSlots), (slots, target) => slots.Flip(layout.BitOf(target)));

    /// <summary>Multiplies out independent sources into their likeliest sums, each with its odds against the empty one.</summary>
    /// <param name="sources">For each, the changes of which at most one happens, with their odds against none.</param>
    /// <param name="limits">How many to keep.</param>
    public static List<(FaultSum<TSlots> Sum, double Odds)> Likeliest(
        IReadOnlyList<(FaultSum<TSlots> Effect, double Odds)[]> sources,
        SumLimits limits
    )
    {
        HashSet<FaultSum<TSlots>> sure = SinglesAndPairs(sources, limits.Pairs);
        List<(FaultSum<TSlots> Sum, double Odds)> sums = [(default, 1)];
        Dictionary<FaultSum<TSlots>, int> indexOf = new() { [default] = 0 };
        double floor = 0;

        foreach ((FaultSum<TSlots> Effect, double Odds)[] source in sources.OrderByDescending(source => source[0].Odds))
        {
            foreach ((FaultSum<TSlots> sum, double before) in sums.ToArray())
            {
                foreach ((FaultSum<TSlots> effect, double odds) in source)
                {
                    Add(sum.Plus(effect), before * odds);
                }
            }

            if (sums.Count > sure.Count + (2 * limits.Others))
            {
                Trim();
            }
        }

        Trim();
        return [.. sums.Skip(1).Select(each => (each.Sum, each.Odds / sums[0].Odds))];

        void Add(FaultSum<TSlots> sum, double odds)
        {
            if (indexOf.TryGetValue(sum, out int index))
            {
                sums[index] = (sum, sums[index].Odds + odds);
            }
            else if (odds > floor || (odds > 0 && sure.Contains(sum)))
            {
                indexOf[sum] = sums.Count;
                sums.Add((sum, odds));
            }
        }

        void Trim()
        {
            int[] others =
            [
                .. Enumerable
                    .Range(0, sums.Count)
                    .Where(index => !sure.Contains(sums[index].Sum))
                    .OrderByDescending(index => sums[index].Odds),
            ];
            if (others.Length > limits.Others)
            {
                floor = sums[others[limits.Others - 1]].Odds;
                sums =
                [
                    .. sums.Where(each => sure.Contains(each.Sum)),
                    .. others.Take(limits.Others).Select(index => sums[index]),
                ];
                indexOf = Enumerable.Range(0, sums.Count).ToDictionary(index => sums[index].Sum);
            }
        }
    }

    /// <summary>With the empty sum. If there are too many pairs, those of the likeliest faults come first.</summary>
    private static HashSet<FaultSum<TSlots>> SinglesAndPairs(
        IEnumerable<(FaultSum<TSlots> Effect, double Odds)[]> sources,
        int pairs
    )
    {
        FaultSum<TSlots>[] effects =
        [
            .. sources
                .SelectMany(source => source)
                .OrderByDescending(change => change.Odds)
                .Select(change => change.Effect),
        ];
        HashSet<FaultSum<TSlots>> sums = [default, .. effects];
        for (int second = 0, most = sums.Count + pairs; second < effects.Length && sums.Count < most; second++)
        {
            for (int first = 0; first < second; first++)
            {
                sums.Add(effects[first].Plus(effects[second]));
            }
        }

        return sums;
    }
}
