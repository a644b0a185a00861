namespace AsymQecc;

/// <summary>A plan with the scores of its round, and of its two experiments cut to two rounds.</summary>
internal sealed record ScoredPlan(Plan Plan, Confusion Round, Confusion X, Confusion Z)
{
    public int Defeats => Round.Defeats + X.Defeats + Z.Defeats;
}

/// <summary>
/// Anneals a population of plans: first their rounds alone, which is cheap, and then with their ends. Between stages the
/// worst are replaced by copies of the best. Each plan has its own random numbers, so the threads do not matter.
/// </summary>
internal sealed class PlanAnnealer(Device device, PlanMoves moves, int rounds, int seed, ParallelOptions parallel)
{
    private const int MaxPopulation = 16;
    private const int LeastStepsOfEach = 1000;
    private const int RoundStages = 16;
    private const int WholeStages = 6;
    private const int StepsForChangeOfBases = 50;

    /// <summary>How often the stages with the ends may run, while a single fault defeats every plan.</summary>
    private const int MaxWholeRuns = 3;

    /// <summary>Of all steps. One with the ends costs several without.</summary>
    private const double WholeShare = 0.15;

    // A change that makes the rate worse by this share is kept about one time in three.
    private const double FirstTemperature = 0.04;
    private const double LastTemperature = 0.004;

    /// <summary>About this share of the ways to choose three faults in a round fail, which the scorer does not see.</summary>
    private const double TripleShare = 0.06;

    /// <summary>Without noise, it still makes the smaller circuit the better.</summary>
    private const double LeastLossOfGate = 1e-15;

    private const double PriceOfDefeats = 0.5;

    /// <summary>Where idling is free, nothing else would keep a round shallow.</summary>
    private readonly double _priceOfLayer = device.Idling[(int)LayerKind.TwoQubit].ErrorRate > 0 ? 0 : 0.01;
    private long _stepsDone;

    /// <summary>The failure rate that the scores foretell.</summary>
    public double Estimate(ScoredPlan scored)
    {
        (Plan plan, Confusion round, Confusion x, Confusion z) = scored;
        double ofRound =
            round.Loss
            + (TripleShare * round.Faults * round.Faults * round.Faults)
            + (LeastLossOfGate * (plan.Round.Gates + plan.Round.Depth));
        return (Math.Max(rounds - 2, 0.5) * ofRound) + x.Loss + z.Loss;
    }

    /// <returns>The best plan that each member came to in the last stage, the best first.</returns>
    public ScoredPlan[] Run(int steps, IProgress<long>? progress)
    {
        int count = 2 * Math.Max(1, Math.Min(MaxPopulation, steps / LeastStepsOfEach) / 2);
        using var scorers = new ThreadLocal<ConfusionScorer>(() => new());
        SeededRandom[] randoms = [.. Enumerable.Range(0, count).Select(member => new SeededRandom(seed, member))];
        var members = new ScoredPlan[count];
        void ForEach(Func<int, ConfusionScorer, ScoredPlan> next) =>
            Parallel.For(0, count, parallel, member => members[member] = next(member, scorers.Value!));

        void RunStages(int stages, double share, double firstTemperature, bool withEnds)
        {
            int each = (int)Math.Ceiling(share * steps / stages / count);
            for (int stage = 0; stage < stages; stage++)
            {
                // Until the ends come in, the population has two halves that do not mix. In one, defeats cost nothing at
                // first, so it finds an order of gates where the other adds flags. Which is better depends on the device.
                double done = stage / (stages - 1.0);
                var strict = new Climate(
                    firstTemperature + ((LastTemperature - firstTemperature) * done),
                    PriceOfDefeats,
                    withEnds
                );
                Climate[] climates = withEnds
                    ? [strict]
                    : [strict, strict with { Price = PriceOfDefeats * done * done }];
                int size = count / climates.Length;
                int replaced = stage < stages / 4 ? 0 : size / 4;
                ScoredPlan[] parents =
                [
                    .. climates.SelectMany(
                        (climate, half) =>
                        {
                            ScoredPlan[] ranked =
                            [
                                .. members
                                    .Skip(half * size)
                                    .Take(size)
                                    .OrderBy(scored => Energy(scored, climate.Price)),
                            ];
                            return ranked.Take(size - replaced).Concat(ranked.Take(replaced));
                        }
                    ),
                ];
                ForEach(
                    (member, scorer) =>
                    {
                        ScoredPlan annealed = Anneal(
                            parents[member],
                            each,
                            climates[member / size],
                            scorer,
                            randoms[member]
                        );
                        progress?.Report(Math.Min(steps, Interlocked.Add(ref _stepsDone, each)));
                        return annealed;
                    }
                );
            }
        }

        ForEach(
            (member, scorer) =>
                moves
                    .Starts(member, randoms[member])
                    .Select(plan => new ScoredPlan(plan, ScoreRound(plan, scorer), X: default, Z: default))
                    .OrderBy(Energy)
                    .First()
        );
        RunStages(RoundStages, 1 - WholeShare, FirstTemperature, withEnds: false);
        ForEach((member, scorer) => WithBestEnds(members[member], scorer, randoms[member]));
        for (
            int run = 0;
            run == 0 || (run < MaxWholeRuns && moves.CorrectsOneError && members.All(member => member.Defeats > 0));
            run++
        )
        {
            RunStages(WholeStages, WholeShare, 2 * LastTemperature, withEnds: true);
        }

        return [.. members.OrderBy(Energy)];
    }

    /// <summary>
    /// The plan's round for other logical operators, where that scores as well. The score cannot tell whether three
    /// faults would then fail one experiment or both.
    /// </summary>
    public IEnumerable<ScoredPlan> Alternatives(ScoredPlan best)
    {
        const double tolerance = 0.05;
        (var scorer, var random) = (new ConfusionScorer(), new SeededRandom(seed, MaxPopulation));
        return moves
            .WithEachBasis(best.Plan)
            .Where(plan => plan.X.Basis != best.Plan.X.Basis || plan.Z.Basis != best.Plan.Z.Basis)
            .Select(plan => WithBestEnds(new(plan, ScoreRound(plan, scorer), X: default, Z: default), scorer, random))
            .Where(other => other.Defeats <= best.Defeats && Energy(other) <= Energy(best) + tolerance);
    }

    /// <summary>A rare fault that defeats the circuit costs little rate, so each such fault also has a price of its own.</summary>
    private double Energy(ScoredPlan scored, double price) =>
        Precise.PortableLog(Estimate(scored))
        + (_priceOfLayer * scored.Plan.Round.Depth)
        + (moves.CorrectsOneError ? price * Precise.PortableLog(1 + scored.Defeats) : 0);

    private double Energy(ScoredPlan scored) => Energy(scored, PriceOfDefeats);

    private static FaultModel FaultsOf(DeviceLayers layers) =>
        FaultWalk.Run(new(Bits.Length(layers.Used | layers.Live), layers.Layers));

    private Confusion ScoreRound(Plan plan, ConfusionScorer scorer) =>
        scorer.OfRound(FaultsOf(MemoryWriter.WriteOneRound(device, plan)));

    private Confusion ScoreEnd(RoundPlan round, EndPlan end, ConfusionScorer scorer) =>
        scorer.OfExperiment(FaultsOf(MemoryWriter.Write(device, round, end, Math.Min(rounds, 2))));

    private ScoredPlan WithEnd(ScoredPlan scored, bool isX, EndPlan end, ConfusionScorer scorer) =>
        isX
            ? scored with
            {
                Plan = scored.Plan with { X = end },
                X = ScoreEnd(scored.Plan.Round, end, scorer),
            }
            : scored with
            {
                Plan = scored.Plan with { Z = end },
                Z = ScoreEnd(scored.Plan.Round, end, scorer),
            };

    private ScoredPlan WithBestEnds(ScoredPlan scored, ConfusionScorer scorer, SeededRandom random)
    {
        ScoredPlan withX = moves
            .Ends(scored.Plan.X, random)
            .Select(end => WithEnd(scored, isX: true, end, scorer))
            .OrderBy(Energy)
            .First();
        return moves
            .Ends(scored.Plan.Z, random)
            .Select(end => WithEnd(withX, isX: false, end, scorer))
            .OrderBy(Energy)
            .First();
    }

    /// <returns>The best plan on the way if it is with the ends, and else the last.</returns>
    private ScoredPlan Anneal(
        ScoredPlan present,
        int steps,
        Climate climate,
        ConfusionScorer scorer,
        SeededRandom random
    )
    {
        (double temperature, double price, bool withEnds) = climate;
        ScoredPlan best = present;
        for (int step = 0; step < steps; step++)
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            double highest = Energy(present, price) - (temperature * Precise.PortableLog(1 - random.Fraction()));
            ScoredPlan next =
                withEnds && random.Below(4) == 0
                    ? ChangeEnd(present, scorer, random)
                    : ChangeRound(present, withEnds, highest, scorer, random);
            if (Energy(next, price) <= highest)
            {
                present = next;
            }

            if (Energy(present) < Energy(best))
            {
                best = present;
            }
        }

        return withEnds ? best : present;
    }

    private ScoredPlan ChangeEnd(ScoredPlan present, ConfusionScorer scorer, SeededRandom random)
    {
        bool isX = random.Below(2) == 0;
        return WithEnd(present, isX, moves.ChangeEnd(isX ? present.Plan.X : present.Plan.Z, random), scorer);
    }

    /// <summary>The ends are scored only if the round is not already much too bad.</summary>
    private ScoredPlan ChangeRound(
        ScoredPlan present,
        bool withEnds,
        double highest,
        ConfusionScorer scorer,
        SeededRandom random
    )
    {
        Plan plan =
            !withEnds && random.Below(StepsForChangeOfBases) == 0
                ? random.Pick(moves.WithEachBasis(present.Plan))
                : moves.ChangeRound(present.Plan, random);
        ScoredPlan next = present with { Plan = plan, Round = ScoreRound(plan, scorer) };

        // The ends may gain a little from the change, or much if it rids them of a fault that defeats them.
        double hope = present.Defeats > present.Round.Defeats ? 0.3 : 0.02;
        return withEnds && Energy(next) <= highest + hope
            ? next with
            {
                X = ScoreEnd(plan.Round, plan.X, scorer),
                Z = ScoreEnd(plan.Round, plan.Z, scorer),
            }
            : next;
    }

    private sealed record Climate(double Temperature, double Price, bool WithEnds);
}
