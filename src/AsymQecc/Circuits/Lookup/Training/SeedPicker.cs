using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>A new belief for a set, with the failures that it should save.</summary>
internal sealed record Seed(BeliefSet Set, Belief Belief, double Gain);

/// <summary>
/// Makes new beliefs for a set. The next is always the item that is served worst by all beliefs so far. It then gets the
/// shape of all the items that it serves best.
/// </summary>
internal sealed class SeedPicker(BeliefSet set, int mostSeeds, double leastGain)
{
    /// <summary>So many items are considered for each seed that is wanted.</summary>
    private const int CandidatesPerSeed = 8;

    private List<Candidate> _candidates = [];
    private double _leastRegret = leastGain / CandidatesPerSeed;

    public void Offer(TableItem item, Outlook outlook)
    {
        if (item.Regret > _leastRegret && mostSeeds > 0)
        {
            _candidates.Add(new(item, outlook, set));
        }

        if (_candidates.Count > 2 * CandidatesPerSeed * mostSeeds)
        {
            KeepTheWorstServed();
        }
    }

    public List<Seed> Pick()
    {
        KeepTheWorstServed();

        // A regret only falls, so it need not be brought up to date until it is the greatest.
        List<float[]> roots = [];
        var queue = new SortedSet<(double Regret, int Index)>(
            _candidates.Select((candidate, i) => (candidate.Regret, i))
        );
        while (roots.Count < mostSeeds && queue.Count > 0)
        {
            int index = queue.Max.Index;
            queue.Remove(queue.Max);
            Candidate candidate = _candidates[index];
            if (candidate.CompareWith(roots))
            {
                queue.Add((candidate.Regret, index));
            }
            else
            {
                roots.Add(Array.ConvertAll(BeliefOf([candidate]).Shape, share => (float)Math.Sqrt(share)));
            }
        }

        _candidates.ForEach(candidate => candidate.CompareWith(roots));
        return
        [
            .. from candidate in _candidates
            where candidate.Seed >= 0
            group candidate by candidate.Seed into members
            select new Seed(set, BeliefOf(members), members.Sum(member => member.Item.Regret - member.Regret)),
        ];
    }

    private void KeepTheWorstServed()
    {
        _candidates =
        [
            .. _candidates.OrderByDescending(candidate => candidate.Regret).Take(CandidatesPerSeed * mostSeeds),
        ];
        _leastRegret = _candidates.LastOrDefault()?.Regret ?? 0;
    }

    private Belief BeliefOf(IEnumerable<Candidate> candidates)
    {
        var sums = new double[1 << set.StateBits];
        foreach (Candidate candidate in candidates)
        {
            foreach (StateWeight term in candidate.Item.Terms)
            {
                sums[term.State ^ candidate.Centre] += candidate.Item.Unit * term.Weight;
            }
        }

        var belief = new Belief(set.StateBits);
        belief.Reshape(sums);
        return belief;
    }

    /// <summary>A term of <see cref="TableItem.RegretOf"/>, with all that does not depend on the other shape worked out.</summary>
    private readonly record struct Clue(int State, float Root, double Stake);

    /// <summary>An item that may become a seed, or go to one.</summary>
    private sealed class Candidate(TableItem item, Outlook outlook, BeliefSet set)
    {
        private int _compared;

        public TableItem Item => item;

        /// <summary>The shift that takes its likeliest state to zero.</summary>
        public int Centre { get; } = item.Terms[0].State & set.Shiftable;

        public double Regret { get; private set; } = item.Regret;

        /// <summary>The seed that serves it best, or -1 if its present belief does.</summary>
        public int Seed { get; private set; } = -1;

        private Clue[] Clues => field ??= FindClues();

        /// <summary>Looks at the seeds that are new to it, each as the roots of its shape, and says whether one serves it better.</summary>
        [MethodImpl(Bits.HotLoop)]
        public bool CompareWith(List<float[]> seeds)
        {
            double before = Regret;
            for (Clue[] clues = Clues; _compared < seeds.Count; _compared++)
            {
                float[] roots = seeds[_compared];
                double regret = 0;
                for (int i = 0; i < clues.Length && regret < Regret; i++)
                {
                    float difference = clues[i].Root - roots[clues[i].State];
                    regret += clues[i].Stake * (difference * difference);
                }

                if (regret < Regret)
                {
                    Regret = regret;
                    Seed = _compared;
                }
            }

            return Regret < before;
        }

        /// <summary>The likeliest terms come first, so most seeds are ruled out after a few.</summary>
        [MethodImpl(Bits.HotLoop)]
        private Clue[] FindClues()
        {
            double total = TableItem.TotalOf(item.Terms);
            ReadOnlySpan<float> risks = outlook.RisksOf(item.Belief);
            var clues = new Clue[item.Terms.Length];
            for (int i = 0; i < clues.Length; i++)
            {
                (int state, float weight) = item.Terms[i];
                clues[i] = new(
                    state ^ Centre,
                    (float)Math.Sqrt(weight / total),
                    item.Unit * total * TableItem.StakeOf(risks[state ^ item.Shift])
                );
            }

            return clues;
        }
    }
}
