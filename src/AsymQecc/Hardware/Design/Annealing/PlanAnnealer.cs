namespace AsymQecc;

/// <summary>A plan with the scores of its round, and of its two experiments cut to two rounds.</summary>
internal sealed record ScoredPlan(Plan Plan, Confusion Round, Confusion X, Confusion Z)
{
    public int FatalFaults => Round.FatalFaults + X.FatalFaults + Z.FatalFaults;
}

/// <summary>
/// Anneals a population of plans: first their rounds alone, which is cheap, and then with their ends. Between stages the
/// worst are replaced by copies of the best.
/// </summary>
internal sealed class PlanAnnealer(Device device, PlanMoves moves, int rounds, int seed, ParallelOptions parallel)
{
    private const int MaxPopulation = 16;
    private const int LeastStepsOfEach = 1000;
    private const int RoundStages = 16;
    private const int WholeStages = 6;
    private const int StepsForChangeOfBases = 50;

    /// <summary>How often the stages with the ends run again, while every plan has a fatal fault.</summary>
    private const int MaxRetries = 4;

    /// <summary>Of all steps. One with the ends costs several without.</summary>
    private const double WholeShare = 0.15;

    // A change that makes the rate worse by this share is kept about one time in three.
    private const double FirstTemperature = 0.04;
    private const double LastTemperature = 0.004;

    /// <summary>About this share of the ways to choose three faults in a round fail, which the scorer does not see.</summary>
    private const double TripleShare = 0.06;

    /// <summary>Without noise, it still makes the smaller circuit the better.</summary>
    private const double LeastLossOfGate = 1e-15;

    /// <summary>A fault is fatal if it causes a logical error by itself.</summary>
    private const double PriceOfFatalFaults = 0.5;

    /// <summary>In those retries, being rid of one is worth almost any rate.</summary>
    private const double PriceInRetries = 4;

    // What the ends may gain from a change of the round: a little, or much if it rids them of a fatal fault.
    private const double SmallGainOfEnds = 0.02;
    private const double LargeGainOfEnds = 0.3;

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
        var population = new Population(count, seed, parallel);
        population.Replace(BestStart);
        RunStages(population, steps, withEnds: false, PriceOfFatalFaults, progress);
        population.Replace((member, scorer, random) => WithBestEnds(population.Members[member], scorer, random));
        RunStages(population, steps, withEnds: true, PriceOfFatalFaults, progress);

        bool AllHaveFatalFaults() => moves.CorrectsOneError && population.Members.All(member => member.FatalFaults > 0);
        for (int retry = 0; retry < MaxRetries && AllHaveFatalFaults(); retry++)
        {
            // Small changes get a chance first, since votes and flags everywhere cost much rate.
            if (retry > 0)
            {
                population.Replace((member, scorer, random) => Safer(population.Members[member], scorer, random));
            }

            RunStages(population, steps, withEnds: true, PriceInRetries, progress);
        }

        return [.. population.Members.OrderBy(Energy)];
    }

    /// <summary>
    /// The plan's round for other logical operators, where that scores as well. The score cannot tell whether three
    /// faults would then fail one experiment or both.
    /// </summary>
    public IEnumerable<ScoredPlan> Alternatives(ScoredPlan best)
    {
        const double tolerance = 0.05;
        var scorer = new ConfusionScorer();
        var random = new SeededRandom(seed, MaxPopulation);
        return moves
            .WithEachBasis(best.Plan)
            .Where(plan => plan.X.Basis != best.Plan.X.Basis || plan.Z.Basis != best.Plan.Z.Basis)
            .Select(plan => WithBestEnds(WithoutEnds(plan, scorer), scorer, random))
            .Where(other => other.FatalFaults <= best.FatalFaults && Energy(other) <= Energy(best) + tolerance);
    }

    private ScoredPlan BestStart(int member, ConfusionScorer scorer, SeededRandom random) =>
        moves.Starts(member, random).Select(plan => WithoutEnds(plan, scorer)).OrderBy(Energy).First();

    /// <summary>Tries votes at each end, and a new round with every check flagged if the round itself has a fatal fault.</summary>
    private ScoredPlan Safer(ScoredPlan scored, ConfusionScorer scorer, SeededRandom random)
    {
        ScoredPlan Better(ScoredPlan one, ScoredPlan other) =>
            Energy(other, PriceInRetries) < Energy(one, PriceInRetries) ? other : one;
        ScoredPlan WithVotes(ScoredPlan present, bool isX) =>
            Better(
                present,
                WithEnd(present, isX, moves.WithFlaggedVotes(isX ? present.Plan.X : present.Plan.Z, random), scorer)
            );

        if (scored.Round.FatalFaults > 0)
        {
            scored = Better(
                scored,
                WithBestEnds(WithoutEnds(moves.WithFlaggedRound(scored.Plan, random), scorer), scorer, random)
            );
        }

        return WithVotes(WithVotes(scored, isX: true), isX: false);
    }

    private void RunStages(Population population, int steps, bool withEnds, double price, IProgress<long>? progress)
    {
        int stages = withEnds ? WholeStages : RoundStages;
        double share = withEnds ? WholeShare : 1 - WholeShare;
        int stepsOfEach = (int)Math.Ceiling(share * steps / stages / population.Members.Length);
        for (int stage = 0; stage < stages; stage++)
        {
            Conditions[] groups = GroupsAt(done: stage / (stages - 1.0), withEnds, price);
            int size = population.Members.Length / groups.Length;
            int replaced = stage < stages / 4 ? 0 : size / 4;
            List<ScoredPlan> parents = [];
            foreach (Conditions group in groups)
            {
                parents.AddRange(Parents(population.Members.Skip(parents.Count).Take(size), group.Price, replaced));
            }

            population.Replace(
                (member, scorer, random) =>
                {
                    ScoredPlan annealed = Anneal(parents[member], stepsOfEach, groups[member / size], scorer, random);
                    progress?.Report(Math.Min(steps, Interlocked.Add(ref _stepsDone, stepsOfEach)));
                    return annealed;
                }
            );
        }
    }

    /// <summary>
    /// Until the ends come in, the population has two halves that do not mix. In one, fatal faults cost nothing at
    /// first, so it finds an order of gates where the other adds flags. Which is better depends on the device.
    /// </summary>
    private static Conditions[] GroupsAt(double done, bool withEnds, double price)
    {
        double first = withEnds ? 2 * LastTemperature : FirstTemperature;
        var strict = new Conditions(first + ((LastTemperature - first) * done), price, withEnds);
        return withEnds ? [strict] : [strict, strict with { Price = price * done * done }];
    }

    /// <summary>The group, with so many of its worst replaced by its best.</summary>
    private IEnumerable<ScoredPlan> Parents(IEnumerable<ScoredPlan> group, double price, int replaced)
    {
        ScoredPlan[] ranked = [.. group.OrderBy(scored => Energy(scored, price))];
        return ranked.Take(ranked.Length - replaced).Concat(ranked.Take(replaced));
    }

    private ScoredPlan WithoutEnds(Plan plan, ConfusionScorer scorer) =>
        new(plan, ScoreRound(plan, scorer), X: default, Z: default);

    /// <summary>A rare fatal fault costs little rate, so each also has a price of its own.</summary>
    private double Energy(ScoredPlan scored, double price) =>
        Precise.PortableLog(Estimate(scored))
        + (_priceOfLayer * scored.Plan.Round.Depth)
        + (moves.CorrectsOneError ? price * Precise.PortableLog(1 + scored.FatalFaults) : 0);

    private double Energy(ScoredPlan scored) => Energy(scored, PriceOfFatalFaults);

    private static FaultModel FaultsOf(DeviceLayers layers) =>
        FaultWalk.Run(new(Bits.Length(layers.Used | layers.Live), layers.Layers));

    private Confusion ScoreRound(Plan plan, ConfusionScorer scorer) =>
        scorer.OfRound(FaultsOf(MemoryWriter.WriteOneRound(device, plan)));

    private Confusion ScoreEnd(RoundPlan round, EndPlan end, ConfusionScorer scorer)
    {
        FaultModel Faults(int most) => FaultsOf(MemoryWriter.Write(device, round, end, Math.Min(rounds, most)));

        // Two rounds have nothing between the votes of the two ends, where a round's fault can look like a vote's.
        Confusion confusion = scorer.OfExperiment(Faults(2));
        return end.Votes is not null && confusion.FatalFaults == 0
            ? confusion with
            {
                FatalFaults = scorer.FatalFaultsOf(Faults(3)),
            }
            : confusion;
    }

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
        Conditions conditions,
        ConfusionScorer scorer,
        SeededRandom random
    )
    {
        (double temperature, double price, bool withEnds) = conditions;
        ScoredPlan best = present;
        double energy = Energy(present, price);
        for (int step = 0; step < steps; step++)
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            double highest = energy - (temperature * Precise.PortableLog(1 - random.Fraction()));
            ScoredPlan next =
                withEnds && random.Below(4) == 0
                    ? ChangeEnd(present, scorer, random)
                    : ChangeRound(present, conditions, highest, scorer, random);
            double nextEnergy = Energy(next, price);
            if (nextEnergy <= highest)
            {
                present = next;
                energy = nextEnergy;
                if (withEnds && energy < Energy(best, price))
                {
                    best = present;
                }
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
        Conditions conditions,
        double highest,
        ConfusionScorer scorer,
        SeededRandom random
    )
    {
        (_, double price, bool withEnds) = conditions;
        Plan plan =
            !withEnds && random.Below(StepsForChangeOfBases) == 0
                ? random.Pick(moves.WithEachBasis(present.Plan))
                : moves.ChangeRound(present.Plan, random);
        ScoredPlan next = present with { Plan = plan, Round = ScoreRound(plan, scorer) };

        double possibleGain = present.FatalFaults > present.Round.FatalFaults ? LargeGainOfEnds : SmallGainOfEnds;
        return withEnds && Energy(next, price) <= highest + (possibleGain * price / PriceOfFatalFaults)
            ? next with
            {
                X = ScoreEnd(plan.Round, plan.X, scorer),
                Z = ScoreEnd(plan.Round, plan.Z, scorer),
            }
            : next;
    }

    /// <param name="Temperature">How much worse a plan may get in one step.</param>
    /// <param name="Price">That of fatal faults.</param>
    /// <param name="WithEnds">Whether the ends are changed and scored too.</param>
    private sealed record Conditions(double Temperature, double Price, bool WithEnds);
}
