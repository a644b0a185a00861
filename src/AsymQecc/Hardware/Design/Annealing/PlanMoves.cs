namespace AsymQecc;

/// <summary>Makes plans for one code and device, and small random changes to them.</summary>
internal sealed class PlanMoves
{
    private readonly StabilizerCode _code;
    private readonly int _helpers;
    private readonly PauliString[] _generators;
    private readonly (ProductBasis X, ProductBasis Z)[] _bases;

    public PlanMoves(StabilizerCode code, Device device, int seed, ParallelOptions parallel)
    {
        // Enough for a flag on each check, and for a copy of each data qubit.
        int useful = Math.Min(Batch.FirstHelper, Math.Max(code.N, 2 * Math.Max(code.K, code.SyndromeBits)));
        _code = code;
        _helpers = Math.Min(device.Qubits - code.N, useful);
        (_generators, PauliString[] spares) = LightGenerators.Of(code, parallel.CancellationToken);
        _bases = BasisSearch.Pairs(code, [.. _generators, .. spares], seed, parallel);

        PauliString[] errors =
        [
            default,
            .. Enumerable.Range(0, 3 * code.N).Select(i => PauliString.On(i / 3, (PauliAxis)(i % 3))),
        ];
        CorrectsOneError = errors
            .GroupBy(code.Syndrome)
            .All(same => same.All(error => !code.FlipsObservable(error * same.First())));
    }

    /// <summary>If not, no circuit can survive every single fault, and the search does not strive for it.</summary>
    public bool CorrectsOneError { get; }

    /// <summary>One round with each pair of bases, and with each letter along Z. The number decides how many flags it has.</summary>
    public IEnumerable<Plan> Starts(int number, SeededRandom random)
    {
        int[] flagChoices = [0, Math.Max(_helpers - _generators.Length, _helpers / 3), 0, _helpers / 2];
        int flags = Math.Min(flagChoices[number % flagChoices.Length], _helpers - 1);
        Batch[] batches = BatchEditor.Spread([.. _generators.OrderBy(_ => random.Next())], _helpers, flags, random);
        return from letter in Enumerable.Range(0, 3)
            let habit = new Habit(Need.AlongZ((PauliAxis)letter).Choose(present: 0, favourite: 0), Turning.Late)
            from bases in _bases
            select new Plan(
                new(batches, [.. Enumerable.Repeat(habit, _code.N)], ResetsLate: true),
                new(bases.X),
                new(bases.Z)
            );
    }

    /// <summary>Ends to try on a round that has been searched without them.</summary>
    public IEnumerable<EndPlan> Ends(EndPlan plain, SeededRandom random)
    {
        ulong all = Bits.Below(_code.N);
        int[] flagChoices = plain.Basis.IsStrong ? [] : [0, _helpers / 2];
        foreach (
            EndPlan end in flagChoices
                .Select(flags =>
                    plain with
                    {
                        Votes = BatchEditor.Spread(plain.Basis.Logicals, _helpers, flags, random),
                    }
                )
                .Prepend(plain)
        )
        {
            yield return end;
            yield return end with
            {
                Parks = true,
            };
            yield return end with
            {
                Parks = true,
                CopiedFirst = all,
                CopiedLast = all,
            };
        }
    }

    /// <summary>Even a strong basis may need votes, if too few checks see what a faulty helper does to the data at an end.</summary>
    public EndPlan WithFlaggedVotes(EndPlan end, SeededRandom random) =>
        end with
        {
            Votes = AllFlagged(end.Basis.Logicals, random),
        };

    public Plan WithFlaggedRound(Plan plan, SeededRandom random) =>
        plan with
        {
            Round = plan.Round with { Batches = AllFlagged(_generators, random) },
        };

    /// <summary>The same round with each pair of bases, and plain ends.</summary>
    public Plan[] WithEachBasis(Plan plan) =>
        [.. _bases.Select(bases => plan with { X = new(bases.X), Z = new(bases.Z) })];

    public Plan ChangeRound(Plan plan, SeededRandom random)
    {
        RoundPlan round = plan.Round;
        int qubit = random.Below(_code.N);
        RoundPlan WithHabit(Habit habit) => round with { Habits = Replace(round.Habits, qubit, habit) };
        return plan with
        {
            Round = Pick<RoundPlan>(
                random,
                (70, () => round with { Batches = ChangeGates(round.Batches, random) }),
                (6, () => round with { Batches = ChangeGenerator(round.Batches, random) }),
                (round.Batches.Length > 1 ? 10 : 1, () => round with { Batches = MoveCheck(round.Batches, random) }),
                (8, () => WithHabit(round.Habits[qubit] with { RestFrame = random.Below(Frames.Count) })),
                (8, () => WithHabit(round.Habits[qubit] with { Turning = (Turning)random.Below(3) })),
                (6, () => WithHabit(new(random.Below(Frames.Count), (Turning)random.Below(3)))),
                (1, () => round with { ResetsLate = !round.ResetsLate })
            ),
        };
    }

    public EndPlan ChangeEnd(EndPlan end, SeededRandom random)
    {
        ulong Change(ulong copied) =>
            random.Below(4) > 0 ? copied ^ Bits.Single(random.Below(_code.N))
            : copied == 0 ? Bits.Below(_code.N)
            : 0;
        return Pick<EndPlan>(
            random,
            (4, () => end with { CopiedFirst = Change(end.CopiedFirst) }),
            (4, () => end with { CopiedLast = Change(end.CopiedLast) }),
            (1, () => end with { Parks = !end.Parks }),
            (end.Basis.IsStrong && end.Votes is null ? 0 : 1, () =>
                end with
                {
                    Votes = end.Votes is null ? Votes(end.Basis, random) : null,
                }
            ),
            (end.Votes is null ? 0 : 12, () => end with { Votes = ChangeGates(end.Votes!, random) })
        );
    }

    private static T Pick<T>(SeededRandom random, params (int Weight, Func<T> Make)[] choices)
    {
        int rest = random.Below(choices.Sum(choice => choice.Weight));
        return choices.First(choice => (rest -= choice.Weight) < 0).Make();
    }

    private static T[] Replace<T>(T[] items, int index, T item) =>
        [.. items.Select((old, i) => i == index ? item : old)];

    private static Batch[] With(Batch[] batches, int index, SeededRandom random, Action<BatchEditor> change)
    {
        var editor = new BatchEditor(batches[index], random);
        change(editor);
        return Replace(batches, index, editor.Finish());
    }

    private static (int Batch, int Helper, PauliString Check)[] ChecksOf(Batch[] batches) =>
        [
            .. batches
                .SelectMany((batch, index) => batch.Checks.Select((check, i) => (index, Batch.FirstHelper + i, check)))
                .Where(each => each.check != default),
        ];

    /// <summary>Each check has a flag of its own, since a shared one would not say whose helper failed.</summary>
    private Batch[] AllFlagged(PauliString[] checks, SeededRandom random) =>
        BatchEditor.Spread(
            checks,
            _helpers,
            flags: Math.Min((_helpers + 1) / 2, _helpers - 1),
            random,
            leastFlaggedWeight: 3
        );

    private Batch[] Votes(ProductBasis basis, SeededRandom random) =>
        BatchEditor.Spread(basis.Logicals, _helpers, flags: random.Below(2) * (_helpers / 2), random);

    private Batch[] ChangeGates(Batch[] batches, SeededRandom random)
    {
        (int index, int helper, _) = random.Pick(ChecksOf(batches));
        int flag = Batch.FirstHelper + random.Below(_helpers);
        bool hasLinks = batches[index].Couplings.Any(coupling => coupling.IsLink);
        Action<BatchEditor> change = Pick<Action<BatchEditor>>(
            random,
            (40, () => editor => editor.SwapChain()),
            (20, () => editor => editor.MoveGate()),
            (3, () => editor => editor.MoveSlot()),
            (flag == helper ? 0 : 8, () => editor => editor.Flag(helper, flag, isWhole: random.Below(2) == 0)),
            (hasLinks ? 4 : 0, () => editor => editor.Unflag()),
            (hasLinks ? 4 : 0, () => editor => editor.Reflag())
        );

        // Most changes of order need links to mend them, and are then seldom kept. Trying again costs less than a score.
        const int tries = 4;
        Batch[] changed = With(batches, index, random, change);
        for (
            int i = random.Below(2 * tries);
            i > 0
                && changed[index].Couplings.Length + changed[index].Depth
                    > batches[index].Couplings.Length + batches[index].Depth;
            i--
        )
        {
            changed = With(batches, index, random, change);
        }

        return changed;
    }

    /// <summary>Multiplies a check by one or two others, if that leaves it about as light.</summary>
    private static Batch[] ChangeGenerator(Batch[] batches, SeededRandom random)
    {
        (int Batch, int Helper, PauliString Check)[] checks = ChecksOf(batches);
        (int index, int helper, PauliString check) = random.Pick(checks);
        PauliString[] others = [.. checks.Select(each => each.Check).Where(other => other != check)];
        PauliString[] products =
        [
            .. others
                .SelectMany((one, i) => others.Take(i).Append(default).Select(other => check * one * other))
                .Where(product => product.Weight <= check.Weight + 1),
        ];
        return products.Length == 0
            ? batches
            : With(batches, index, random, editor => editor.SetCheck(helper, random.Pick(products)));
    }

    /// <summary>Trades a check for that of a helper in another batch, which may be a new one.</summary>
    private Batch[] MoveCheck(Batch[] batches, SeededRandom random)
    {
        (int from, int helper, PauliString check) = random.Pick(ChecksOf(batches));
        int to = (from + 1 + random.Below(batches.Length)) % (batches.Length + 1);
        int other = Batch.FirstHelper + random.Below(_helpers);
        Batch[] changed = [.. batches, new(new PauliString[_helpers], [])];
        PauliString traded = changed[to].CheckOf(other);
        changed = With(changed, from, random, editor => editor.SetCheck(helper, traded));
        changed = With(changed, to, random, editor => editor.SetCheck(other, check));
        return Array.FindAll(changed, batch => batch.Checks.Any(each => each != default));
    }
}
