namespace AsymQecc;

/// <summary>
/// Grows the tables from one belief at each step. Each sweep goes from the last step to the first, and gives every belief
/// its best row. Between sweeps, beliefs that save few failures make way for seeds that promise more.
/// </summary>
/// <remarks>A loop is trained as if it ended by chance after each turn, so that one pass over its steps stands for all turns.</remarks>
internal sealed class Trainer(IReadOnlyList<TrainedStep> steps, TableBudget budget, ParallelOptions parallel)
{
    // As shares of the risk.
    private const double NegligibleTerm = 1e-8;
    private const double LeastGain = 2e-5;

    /// <summary>The tables grow by this factor in each sweep, from so many such steps below their budget.</summary>
    private const double Growth = 1.6;
    private const int StepsToFull = 6;

    /// <summary>They grow while each sweep gains this factor, in beliefs or in risk.</summary>
    private const double Progress = 1.1;
    private const int LeastGrowingSweeps = 8;
    private const int MostGrowingSweeps = 30;

    private readonly BeliefSet[] _sets = [.. steps.Select(step => step.After).Distinct()];
    private readonly Pool<RowBuilder> _builders = new(() => new(steps.Max(step => step.Shape.BitsAfter)));

    /// <summary>Is told the share of the budget that each sweep has handled, while all rows are whole.</summary>
    public Action<double>? OnSweep { get; set; }

    /// <summary>
    /// The mean of <see cref="Inflow.Risk"/>, in the best sweep so far: a poor one must not make good beliefs seem useless. Until a
    /// sweep has measured it, nothing is negligible.
    /// </summary>
    public double Risk { get; private set; }

    private int Beliefs => _sets.Sum(set => set.Beliefs.Count);

    /// <summary>Adds beliefs until the budget is spent, or more would not help.</summary>
    public void Grow()
    {
        bool isGrowing = true;
        for (int sweep = 0; sweep < MostGrowingSweeps && isGrowing; sweep++)
        {
            int before = Beliefs;
            double riskBefore = Risk;

            // By repeated division, which every machine rounds alike. It is the step above the one that the tables are nearest to.
            double share = 1;
            for (int step = 0; step < StepsToFull && share > Growth * Math.Sqrt(Growth) * budget.ShareOf(_sets); step++)
            {
                share /= Growth;
            }

            isGrowing =
                Renew(share, turnover: 0)
                && (sweep < LeastGrowingSweeps || Beliefs > Progress * before || riskBefore > Progress * Risk);
        }
    }

    /// <summary>Tries some beliefs anew, and leaves every one with rows that name the beliefs as they are then.</summary>
    public void Refine(double turnover)
    {
        Renew(share: 1, turnover);
        Renew(share: 0, turnover: 0);
        Sweep(inflows: null);
    }

    /// <summary>One sweep, after which beliefs come and go. False if the budget is then spent.</summary>
    /// <param name="share">How much of the budget the tables may grow to.</param>
    /// <param name="turnover">How much of the tables is cleared first.</param>
    private bool Renew(double share, double turnover)
    {
        const int leastSeeds = 6;
        int MostSeeds(BeliefSet set) => share > 0 && set.Readers.Count > 0 ? leastSeeds + set.Beliefs.Count : 0;
        Dictionary<BeliefSet, Inflow> inflows = _sets.ToDictionary(
            set => set,
            set => new Inflow(set, MostSeeds(set), LeastGain * Risk)
        );
        Sweep(inflows);
        double risk = _sets.Average(set => inflows[set].Risk);
        Risk = Risk > 0 ? Math.Min(Risk, risk) : risk;

        var seeds = new List<Seed>[_sets.Length];
        Parallel.For(0, _sets.Length, parallel, i =>
        {
            inflows[_sets[i]].Reshape();
            seeds[i] = inflows[_sets[i]].Seeds();
        });
        Drop(turnover * budget.ShareOf(_sets));
        return Add(seeds.SelectMany(each => each), share);
    }

    /// <summary>Without inflows it is the last, and only the entries are wanted.</summary>
    private void Sweep(Dictionary<BeliefSet, Inflow>? inflows)
    {
        // New beliefs get their rows first, so that even the entries of their own loop can choose them.
        foreach (TrainedStep step in steps.Reverse().Where(step => step.Before.Readers.Count > 1 || step.Visits > 1))
        {
            AddRows(step);
        }

        foreach (TrainedStep step in steps.Reverse())
        {
            var outlook = new Outlook(step.After);
            Improve(
                step,
                [.. step.Before.Beliefs],
                outlook,
                inflows?[step.After],
                needsRisks: inflows is not null || step.Visits == 1
            );
        }

        OnSweep?.Invoke(budget.ShareOf(_sets));
    }

    /// <summary>The other rows are a sweep older, so their risks share another constant. The commonest belief shows the difference.</summary>
    private void AddRows(TrainedStep step)
    {
        ILookup<bool, Belief> hasRow = step.Before.Beliefs.ToLookup(belief => belief.Rows.ContainsKey(step));
        if (
            hasRow[true].OrderByDescending(belief => belief.Mass).FirstOrDefault() is not { } known
            || !hasRow[false].Any()
        )
        {
            return;
        }

        TableRow old = known.Rows[step];
        Improve(step, [known, .. hasRow[false]], new(step.After), inflow: null, needsRisks: true);
        float difference = old.Risks[0] - known.Rows[step].Risks[0];
        known.Rows[step] = old;
        foreach (float[] risks in hasRow[false].Select(belief => belief.Rows[step].Risks))
        {
            for (int state = 0; state < risks.Length; state++)
            {
                risks[state] += difference;
            }
        }
    }

    /// <summary>Gives some beliefs new rows. Their items are added up in order, so that the threads change no digit.</summary>
    private void Improve(TrainedStep step, Belief[] beliefs, Outlook outlook, Inflow? inflow, bool needsRisks)
    {
        int lanes = CellBlock.Lanes<float>();
        var task = new RowTask(
            step,
            outlook,
            step.Visits / step.Before.Beliefs.Sum(belief => belief.Mass),
            NegligibleTerm * Risk,
            needsRisks
        );
        Dictionary<int, List<TableItem>?> finished = [];
        int begun = -1;
        int taken = 0;
        long work = 0;
        Parallel.For(0, (beliefs.Length + lanes - 1) / lanes, parallel, _ =>
        {
            // The groups are begun in order, so that few wait for an earlier one.
            int group = Interlocked.Increment(ref begun);
            using Pool<RowBuilder>.Lease builder = _builders.Rent();
            List<TableItem>? items = inflow is null ? null : [];
            long ownWork = builder.Workspace.Build(task, [.. beliefs.Skip(group * lanes).Take(lanes)], items);
            lock (finished)
            {
                work += ownWork;
                finished[group] = items;
                for (; finished.TryGetValue(taken, out items); finished.Remove(taken++))
                {
                    inflow?.Add(items!, outlook);
                }
            }
        });
        step.WorkOfTerms = (double)work / beliefs.Length;
    }

    /// <summary>Drops the beliefs that save next to nothing, and the least useful ones up to a share of the budget.</summary>
    private void Drop(double share)
    {
        // Two twins each seem useless, but one of them must stay.
        HashSet<Belief?> standIns = [];
        HashSet<Belief?> dropped = [];
        foreach (
            (BeliefSet set, Belief belief) in from set in _sets
            from belief in set.Beliefs
            orderby belief.Worth / budget.PriceOf(set), belief.Mass
            select (set, belief)
        )
        {
            // A seed gets some sweeps to find its place, so it may save less at first than it promised.
            bool isUseless = belief.Worth <= LeastGain * Risk / 5;
            if (
                (isUseless || share > 0)
                && !standIns.Contains(belief)
                && !dropped.Contains(belief.StandIn)
                && set.Beliefs.Count > 1
            )
            {
                dropped.Add(belief);
                set.Beliefs.Remove(belief);
                standIns.Add(belief.StandIn);
                share -= budget.PriceOf(set);
            }
        }
    }

    /// <summary>Takes the seeds that promise most for their price, up to a share of the budget. False if all of that is spent.</summary>
    private bool Add(IEnumerable<Seed> seeds, double share)
    {
        TableBudget.Usage used = budget.UsageOf(_sets);
        bool hasRoom = true;
        foreach (
            Seed seed in seeds
                .Where(seed => seed.Gain > LeastGain * Risk)
                .OrderByDescending(seed => seed.Gain / budget.PriceOf(seed.Set))
        )
        {
            TableBudget.Usage more = used + budget.UsageOfOne(seed.Set);
            if (more.Share <= share && seed.Set.Beliefs.Count < budget.MostBeliefs)
            {
                seed.Set.Beliefs.Add(seed.Belief);
                used = more;
            }

            hasRoom &= more.Share <= 1;
        }

        return hasRoom;
    }
}
