namespace AsymQecc;

/// <summary>What some of a step's faults do together.</summary>
/// <param name="Slots">The slots that they flip.</param>
/// <param name="IsOdd">Whether they flip the step's own detector.</param>
internal readonly record struct FaultSum<TSlots>(TSlots Slots, bool IsOdd)
    where TSlots : unmanaged, ISlots<TSlots>
{
    public FaultSum<TSlots> Plus(FaultSum<TSlots> other) => new(Slots.Xor(other.Slots), IsOdd ^ other.IsOdd);

    public bool Equals(FaultSum<TSlots> other) => IsOdd == other.IsOdd && Slots.Xor(other.Slots).IsEmpty;

    public override int GetHashCode() => Bits.Top(Slots.Hash, 31) ^ (IsOdd ? 1 : 0);

    /// <summary>Multiplies out independent sources into their likeliest sums, each with its odds against the empty one.</summary>
    /// <param name="sources">For each, the changes of which at most one happens, with their odds against none.</param>
    /// <param name="most">How many sums to keep beside those of one fault, which are all kept.</param>
    public static List<(FaultSum<TSlots> Sum, double Odds)> Likeliest(
        IReadOnlyList<(FaultSum<TSlots> Effect, double Odds)[]> sources,
        int most
    )
    {
        var singles = new HashSet<FaultSum<TSlots>>(
            sources.SelectMany(source => source).Select(change => change.Effect)
        )
        {
            default,
        };
        List<(FaultSum<TSlots> Sum, double Odds)> sums = [(default, 1)];
        Dictionary<FaultSum<TSlots>, int> indexOf = new() { [default] = 0 };
        double floor = 0;
        foreach ((FaultSum<TSlots> Effect, double Odds)[] source in sources.OrderByDescending(source => source[0].Odds))
        {
            foreach ((FaultSum<TSlots> sum, double before) in sums.ToArray())
            {
                foreach ((FaultSum<TSlots> effect, double odds) in source)
                {
                    Add(sum.Plus(effect), before * odds, leastOdds: sum.Equals(default) ? 0 : floor);
                }
            }

            if (sums.Count > singles.Count + (2 * most))
            {
                Trim();
            }
        }

        Trim();
        return [.. sums.Skip(1).Select(each => (each.Sum, each.Odds / sums[0].Odds))];

        void Add(FaultSum<TSlots> sum, double odds, double leastOdds)
        {
            if (indexOf.TryGetValue(sum, out int index))
            {
                sums[index] = (sum, sums[index].Odds + odds);
            }
            else if (odds > leastOdds)
            {
                indexOf[sum] = sums.Count;
                sums.Add((sum, odds));
            }
        }

        void Trim()
        {
            ILookup<bool, (FaultSum<TSlots> Sum, double Odds)> isSingle = sums.ToLookup(each =>
                singles.Contains(each.Sum)
            );
            sums = [.. isSingle[true], .. isSingle[false].OrderByDescending(each => each.Odds).Take(most)];
            indexOf = Enumerable.Range(0, sums.Count).ToDictionary(index => sums[index].Sum);
            floor = isSingle[false].Count() > most ? sums[sums.Count - 1].Odds : floor;
        }
    }
}
