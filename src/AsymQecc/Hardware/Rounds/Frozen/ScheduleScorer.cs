using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>How good a schedule is. Each part counts only where those before it are equal.</summary>
/// <param name="Confusions">How many single faults look like another that differs by a logical error.</param>
/// <param name="Failure">
/// The probability that one or two faults defeat the best decoder, with a small charge for depth.
/// </param>
/// <param name="Size">Gates and layers.</param>
internal readonly record struct ScheduleScore(int Confusions, double Failure = 0, int Size = 0)
{
    public bool IsNoWorseThan(ScheduleScore other) =>
        (Confusions, Failure, Size).CompareTo((other.Confusions, other.Failure, other.Size)) <= 0;
}

/// <summary>
/// Scores a schedule on every single fault, and every pair of faults in one round or in two rounds in a row.
/// </summary>
internal sealed class ScheduleScorer(StabilizerCode code, CircuitNoise noise)
{
    // Pairs grow as the square, so a large circuit has only its likeliest faults paired.
    private const int MaxPairedFaults = 1200;
    private const int StepsPerFault = 40;

    // A layer must gain this share of the failures to be worth its time.
    private const double CostOfLayer = 0.004;

    // Patterns are tallied in groups by the top bits of their hashes, so that each group's table fits the cache.
    private const int GroupBits = 5;
    private const int Groups = 1 << GroupBits;

    private readonly ConfusionTable _table = new();

    public ScheduleScore CountConfusions(ScheduledCheck[] checks, StepBudget budget) =>
        new(CountConfusions(DistinctFaults(checks, new RoundLayout(code.N, checks, noise), budget)));

    public ScheduleScore Score(ScheduledCheck[] checks, bool countsConfusions, StepBudget budget)
    {
        var layout = new RoundLayout(code.N, checks, noise);
        HashedFault[] faults = DistinctFaults(checks, layout, budget);
        double failure = Failure(faults, budget) * (1 + (CostOfLayer * layout.Depth));
        return new(
            countsConfusions ? CountConfusions(faults) : 0,
            failure,
            checks.Sum(check => check.Gates) + layout.Depth
        );
    }

    private static int CountConfusions(HashedFault[] faults)
    {
        var patterns = new HashSet<ulong> { 0 };
        return faults.Count(fault => !patterns.Add(fault.Pattern.Hash));
    }

    private static Pattern[][] Group(IEnumerable<Pattern> patterns)
    {
        ILookup<int, Pattern> groups = patterns.ToLookup(pattern => Bits.Top(pattern.Hash, GroupBits));
        return [.. Enumerable.Range(0, Groups).Select(group => groups[group].ToArray())];
    }

    /// <summary>
    /// Two faults whose events cancel in their own round show first in the next, where they are counted.
    /// </summary>
    private static IEnumerable<Pattern> CancellingPairs(HashedFault[] faults) =>
        from same in faults.GroupBy(fault => fault.OwnRound, (_, same) => same.ToArray())
        from i in Enumerable.Range(0, same.Length)
        from other in same.Take(i)
        select (same[i].Pattern * other.Pattern) with
        {
            Hash = same[i].NextRound ^ other.NextRound,
        };

    /// <summary>The faults, with those that do the same merged, and those that do nothing left out.</summary>
    private HashedFault[] DistinctFaults(ScheduledCheck[] checks, RoundLayout layout, StepBudget budget)
    {
        RoundFault[] faults = RoundFault.All(code, layout);
        budget.Spend(faults.Length * (long)(StepsPerFault + checks.Length));
        var indexOf = new Dictionary<(ulong Hash, ulong Flips), int> { [(0, 0)] = 0 };
        var distinct = new HashedFault[faults.Length + 1];
        foreach (RoundFault fault in faults)
        {
            Symptom symptom = fault.Symptom;
            var pattern = new Pattern(
                EventHash.Of(symptom),
                symptom.Flips.X ^ EventHash.Delayed(symptom.Flips.Z, 1),
                fault.Probability
            );
            if (!indexOf.TryGetValue((pattern.Hash, pattern.Flips), out int index))
            {
                indexOf.Add((pattern.Hash, pattern.Flips), index = indexOf.Count);
            }

            pattern = pattern with { Probability = distinct[index].Pattern.Probability + fault.Probability };
            distinct[index] = new(pattern, EventHash.OfOwnRound(symptom), EventHash.OfNextRound(symptom));
        }

        return distinct.AsSpan(1, indexOf.Count - 1).ToArray();
    }

    private double Failure(HashedFault[] faults, StepBudget budget)
    {
        HashedFault[] paired =
        [
            .. faults
                .Where(fault => fault.Pattern is { Probability: > 0, Hash: not 0 })
                .OrderByDescending(fault => fault.Pattern.Probability)
                .Take(MaxPairedFaults),
        ];
        var noFault = new Pattern(0, 0, 1);
        Pattern[][] others = Group([noFault, .. faults.Select(fault => fault.Pattern), .. CancellingPairs(paired)]);
        Pattern[][] now = Group(paired.Select(fault => fault.Pattern));
        Pattern[][] later = Group(
            paired.Select(fault => fault.Pattern with { Hash = EventHash.Delayed(fault.Pattern.Hash, 1) })
        );
        ulong[][] ownRounds =
        [
            .. Enumerable
                .Range(0, Groups)
                .Select(group =>
                    paired
                        .Where(fault => Bits.Top(fault.Pattern.Hash, GroupBits) == group)
                        .Select(fault => fault.OwnRound)
                        .ToArray()
                ),
        ];

        double failure = 0;
        for (int group = 0; group < Groups; group++)
        {
            int most =
                others[group].Length
                + Enumerable
                    .Range(0, Groups)
                    .Sum(a =>
                        now[a].Length * (later[a ^ group].Length + (a <= (a ^ group) ? now[a ^ group].Length : 0))
                    );
            budget.Spend(most);
            _table.Clear(most);
            Array.ForEach(others[group], _table.Add);
            for (int a = 0; a < Groups; a++)
            {
                AddPairs(now, ownRounds, later[a ^ group], a, a ^ group);
            }

            failure += _table.Failure();
        }

        return failure;
    }

    /// <summary>
    /// Pairs the faults of group a with those of group b: each of the next round, and each of the same round once.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    private void AddPairs(Pattern[][] now, ulong[][] ownRounds, Pattern[] later, int a, int b)
    {
        for (int i = 0; i < now[a].Length; i++)
        {
            Pattern first = now[a][i];
            foreach (Pattern second in later)
            {
                _table.Add(first * second);
            }

            for (int j = a == b ? i + 1 : 0; a <= b && j < now[b].Length; j++)
            {
                if (ownRounds[a][i] != ownRounds[b][j])
                {
                    _table.Add(first * now[b][j]);
                }
            }
        }
    }

    private readonly record struct HashedFault(Pattern Pattern, ulong OwnRound, ulong NextRound);
}
