namespace AsymQecc;

/// <summary>
/// Local search over the generators, their order, the order of their gates, and their flags. It keeps each random
/// change that is no worse. Released attributes depend on its every step, and on every sum of
/// <see cref="ScheduleScorer"/>.
/// </summary>
internal sealed class ScheduleSearch
{
    private const long RepairSteps = 30_000_000;
    private const long Steps = 110_000_000;
    private const int ChangesPerGate = 60;

    /// <summary>Each is listed as often as it is drawn. A flag that cannot be toggled moves a gate instead.</summary>
    private static readonly Move[] _moves =
    [
        Move.ReorderChecks,
        Move.ToggleFlag,
        Move.ReplaceGenerator,
        .. Enumerable.Repeat(Move.ShuffleGates, 3),
        .. Enumerable.Repeat(Move.MoveGate, 4),
    ];

    private readonly StabilizerCode _code;
    private readonly FlagPolicy _flags;
    private readonly SeededRandom _random;
    private readonly ScheduleScorer _scorer;
    private readonly CancellationToken _cancellation;
    private readonly PauliString[] _lightElements;
    private ScheduledCheck[] _best;

    public ScheduleSearch(
        StabilizerCode code,
        CircuitNoise noise,
        FlagPolicy flags,
        int seed,
        CancellationToken cancellation
    )
    {
        (_code, _flags, _cancellation) = (code, flags, cancellation);
        _random = new SeededRandom(seed);
        _scorer = new ScheduleScorer(code, noise);
        (PauliString[] basis, PauliString[] spares) = LightGenerators.Of(code, cancellation);
        _lightElements = [.. basis, .. spares];
        _best = Array.ConvertAll(basis, NewCheck);
    }

    private enum Move
    {
        ReorderChecks,
        ToggleFlag,
        ReplaceGenerator,
        ShuffleGates,
        MoveGate,
    }

    /// <param name="mustSurviveSingleFaults">Whether that comes before the failure rate.</param>
    public ScheduledCheck[] Run(bool mustSurviveSingleFaults)
    {
        // Single faults are far cheaper to score than pairs, so they are put right first.
        if (mustSurviveSingleFaults)
        {
            Descend(RepairSteps, _scorer.CountConfusions, isDone: score => score.Confusions == 0);
        }

        Descend(Steps, (checks, budget) => _scorer.Score(checks, mustSurviveSingleFaults, budget), isDone: _ => false);
        return _best;
    }

    private void Descend(
        long steps,
        Func<ScheduledCheck[], StepBudget, ScheduleScore> score,
        Func<ScheduleScore, bool> isDone
    )
    {
        var budget = new StepBudget(steps, _cancellation);
        ScheduleScore best = score(_best, budget);
        int changes = ChangesPerGate * _best.Sum(check => check.Gates);
        for (int change = 0; change < changes && !budget.IsSpent && !isDone(best); change++)
        {
            if (
                Change() is { } changed
                && score(changed, budget) is var changedScore
                && changedScore.IsNoWorseThan(best)
            )
            {
                (_best, best) = (changed, changedScore);
            }
        }
    }

    /// <summary>A neighbour of the best schedule, or null if the change that was drawn does not apply.</summary>
    private ScheduledCheck[]? Change()
    {
        ScheduledCheck[] checks = [.. _best];
        int index = _random.Below(checks.Length);
        ScheduledCheck check = checks[index];
        switch (_random.Pick(_moves))
        {
            case Move.ReorderChecks:
                return MoveOne(checks);

            case Move.ToggleFlag when _flags == FlagPolicy.Auto && check.Order.Count >= 3:
                checks[index] = new(check.Generator, check.Order, !check.IsFlagged);
                return checks;

            case Move.ReplaceGenerator:
                checks[index] = NewCheck(_random.Pick(_lightElements));
                var independent = new Gf2Basis();
                return Array.TrueForAll(checks, each => independent.TryAdd(each.Generator.Pauli, out _))
                    ? checks
                    : null;

            case Move.ShuffleGates:
                checks[index] = new(check.Generator, Shuffled(check.Generator.Pauli), check.IsFlagged);
                return checks[index].Order.SequenceEqual(check.Order) ? null : checks;

            default:
                checks[index] = new(check.Generator, MoveOne(check.Order) ?? check.Order, check.IsFlagged);
                return check.Order.Count < 2 ? null : checks;
        }
    }

    private ScheduledCheck NewCheck(PauliString element) =>
        new(_code.WithSign(element), Shuffled(element), _flags != FlagPolicy.None);

    private IEnumerable<int> Shuffled(PauliString element)
    {
        int[] qubits = [.. Bits.Positions(element.Support)];
        return _random.Permutation(qubits.Length).Select(i => qubits[i]);
    }

    /// <summary>Takes one item out, and puts it back in another place.</summary>
    private T[]? MoveOne<T>(IReadOnlyList<T> items)
    {
        if (items.Count < 2)
        {
            return null;
        }

        List<T> moved = [.. items];
        int from = _random.Below(items.Count);
        moved.RemoveAt(from);
        moved.Insert((from + 1 + _random.Below(items.Count - 1)) % items.Count, items[from]);
        return [.. moved];
    }
}
