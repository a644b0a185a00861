namespace AsymQecc;

/// <summary>Changes a batch. Whatever is done to it, <see cref="Finish"/> gives one that measures its checks.</summary>
internal sealed class BatchEditor(Batch batch, SeededRandom random)
{
    private readonly PauliString[] _checks = [.. batch.Checks];
    private List<Coupling> _couplings = [.. batch.Couplings];

    private int Depth => _couplings.Count == 0 ? 0 : _couplings.Max(coupling => coupling.Slot) + 1;

    /// <summary>
    /// Batches for some checks, with helpers left over in each to flag them. A check of weight 3 can leave two errors only
    /// through a fault on both qubits of its middle gate, so as a rule it gets no flag.
    /// </summary>
    public static Batch[] Spread(
        IReadOnlyList<PauliString> checks,
        int helpers,
        int flags,
        SeededRandom random,
        int leastFlaggedWeight = 4
    )
    {
        int batches = (checks.Count + helpers - flags - 1) / (helpers - flags);
        return
        [
            .. Enumerable
                .Range(0, batches)
                .Select(index =>
                {
                    PauliString[] own = [.. checks.Where((_, i) => i * batches / checks.Count == index)];
                    var editor = new BatchEditor(new(new PauliString[helpers], []), random);
                    for (int i = 0; i < own.Length; i++)
                    {
                        editor.SetCheck(Batch.FirstHelper + i, own[i]);
                    }

                    editor = new(Untangle(editor.Finish(), random), random);

                    foreach (
                        int i in Enumerable
                            .Range(0, own.Length)
                            .Where(i => flags > 0 && own[i].Weight >= leastFlaggedWeight)
                    )
                    {
                        editor.Flag(Batch.FirstHelper + i, Batch.FirstHelper + own.Length + (i % flags), isWhole: true);
                    }

                    return editor.Finish();
                }),
        ];
    }

    /// <summary>The gates that the old check has on the same qubits keep their slots.</summary>
    public void SetCheck(int helper, PauliString check)
    {
        ulong added = check.Support & ~_checks[helper - Batch.FirstHelper].Support;
        _checks[helper - Batch.FirstHelper] = check;
        _couplings.RemoveAll(each =>
            each.IsLink
                ? check == default && Bits.Has(each.Qubits, helper)
                : each.Helper == helper && !Bits.Has(check.Support, each.Target)
        );
        foreach (int qubit in Bits.Positions(added).OrderBy(_ => random.Next()))
        {
            Place(helper, qubit, 0, Depth);
        }
    }

    /// <summary>Adds two links, between which an X on either helper flips the other's result.</summary>
    /// <param name="helper">The one to be watched.</param>
    /// <param name="flag">The one that watches.</param>
    /// <param name="isWhole">Whether they enclose all but its first and last gates, or some random stretch.</param>
    public void Flag(int helper, int flag, bool isWhole)
    {
        int[] Slots() =>
            [
                .. _couplings
                    .Where(each => each.Helper == helper && !each.IsLink)
                    .Select(each => each.Slot)
                    .OrderBy(slot => slot),
            ];

        int count = Slots().Length;
        if (count < 2)
        {
            return;
        }

        int first = isWhole ? 1 : 1 + random.Below(count - 1);
        Place(helper, flag, first == 1 ? 0 : Slots()[first - 1] + 1, Slots()[first]);
        int last = isWhole ? count - 1 : first + random.Below(count - first);
        Place(helper, flag, Slots()[last - 1] + 1, last == count - 1 ? Depth : Slots()[last]);
    }

    /// <summary>Removes a link and one more between the same helpers.</summary>
    public void Unflag()
    {
        if (_couplings.FindAll(each => each.IsLink) is [_, ..] links)
        {
            Coupling link = random.Pick(links);
            _couplings.Remove(link);
            RemoveLink(link.Qubits);
        }
    }

    /// <summary>Gives one of the helpers of some links to another.</summary>
    public void Reflag()
    {
        if (_couplings.FindAll(each => each.IsLink) is [_, ..] links)
        {
            Coupling link = random.Pick(links);
            int kept = random.Below(2) == 0 ? link.Helper : link.Target;
            int other = Batch.FirstHelper + random.Below(_checks.Length);
            foreach (Coupling old in links.Where(each => each.Qubits == link.Qubits && other != kept).Reverse())
            {
                _couplings.Remove(old);
                Place(kept, other, old.Slot, old.Slot + 1);
            }
        }
    }

    /// <summary>
    /// Moves a gate to another slot. The gates there that share a qubit with it come the other way, and so on, so the
    /// depth stays. Graph colouring calls that a Kempe chain.
    /// </summary>
    public void SwapChain()
    {
        Coupling moved = random.Pick(_couplings);
        int from = moved.Slot;
        int to = random.Below(Depth);
        ulong chain = moved.Qubits;
        bool IsInChain(Coupling each) => (each.Slot == from || each.Slot == to) && (each.Qubits & chain) != 0;

        for (ulong before = 0; before != chain; )
        {
            before = chain;
            chain = _couplings.Where(IsInChain).Aggregate(chain, (set, each) => set | each.Qubits);
        }

        _couplings = _couplings.ConvertAll(each => IsInChain(each) ? each with { Slot = from + to - each.Slot } : each);
    }

    /// <summary>Moves one gate alone, into a new slot if it must.</summary>
    public void MoveGate()
    {
        Coupling moved = random.Pick(_couplings);
        int slot = random.Below(Depth + 1);
        _couplings.Remove(moved);
        Place(moved.Helper, moved.Target, slot, slot + random.Below(2));
    }

    public void MoveSlot()
    {
        int from = random.Below(Depth);
        int to = random.Below(Depth + 1);
        _couplings = _couplings.ConvertAll(each =>
            each with
            {
                Slot = each.Slot == from ? to : each.Slot + (each.Slot >= to ? 1 : 0),
            }
        );
    }

    public Batch Finish()
    {
        MendCrossings();
        Coupling[] ordered = [.. _couplings.OrderBy(each => each.Slot)];
        var ends = new int[2 * Batch.FirstHelper];
        var early = new Coupling[ordered.Length];
        int depth = 0;
        int earlyDepth = 0;
        int previous = -1;
        for (int i = 0; i < ordered.Length; i++)
        {
            (int helper, int target, int slot) = ordered[i];
            depth += slot == previous ? 0 : 1;
            previous = slot;
            ordered[i] = new(helper, target, depth - 1);
            early[i] = new(helper, target, Math.Max(ends[helper], ends[target]));
            ends[helper] = ends[target] = early[i].Slot + 1;
            earlyDepth = Math.Max(earlyDepth, ends[helper]);
        }

        // Each gate comes as early as its qubits allow, if that saves a layer.
        return new(_checks, earlyDepth < depth ? [.. early.OrderBy(each => each.Slot)] : ordered);
    }

    /// <summary>Looks for an order with few links and layers. That needs no faults, so it is far cheaper than the real search.</summary>
    private static Batch Untangle(Batch batch, SeededRandom random)
    {
        const int stepsForGate = 60;
        const int stepsForSetback = 30;
        static int Size(Batch each) => each.Couplings.Length + each.Depth;

        Batch best = batch;
        for (int step = Bits.Count(batch.Helpers) > 1 ? stepsForGate * batch.Couplings.Length : 0; step > 0; step--)
        {
            var editor = new BatchEditor(batch, random);
            editor.SwapChain();
            Batch next = editor.Finish();
            if (Size(next) <= Size(batch) + (random.Below(stepsForSetback) == 0 ? 1 : 0))
            {
                batch = next;
            }

            if (Size(batch) <= Size(best))
            {
                best = batch;
            }
        }

        return best;
    }

    /// <summary>
    /// Two checks disturb each other if one comes first on an odd number of the qubits where their letters differ. A
    /// link between their helpers, at any time, has the same effect, and so undoes it.
    /// </summary>
    private void MendCrossings()
    {
        var isOdd = new ulong[_checks.Length];
        void Toggle(int a, int b) => isOdd[Math.Min(a, b) - Batch.FirstHelper] ^= Bits.Single(Math.Max(a, b));

        foreach (Coupling one in _couplings)
        {
            if (one.IsLink)
            {
                Toggle(one.Helper, one.Target);
                continue;
            }

            PauliString letter = _checks[one.Helper - Batch.FirstHelper].Within(Bits.Single(one.Target));
            foreach (Coupling other in _couplings)
            {
                if (
                    other.Target == one.Target
                    && one.Helper < other.Helper
                    && one.Slot < other.Slot
                    && !letter.CommutesWith(_checks[other.Helper - Batch.FirstHelper])
                )
                {
                    Toggle(one.Helper, other.Helper);
                }
            }
        }

        for (int helper = Batch.FirstHelper; helper < Batch.FirstHelper + isOdd.Length; helper++)
        {
            foreach (int other in Bits.Positions(isOdd[helper - Batch.FirstHelper]))
            {
                if (!RemoveLink(Bits.Single(helper) | Bits.Single(other)))
                {
                    Place(helper, other, 0, Depth);
                }
            }
        }
    }

    private bool RemoveLink(ulong helpers) =>
        _couplings.FindAll(each => each.Qubits == helpers) is [_, ..] links && _couplings.Remove(random.Pick(links));

    /// <summary>In a random slot of a range where both qubits are free, or else in a new one within that range.</summary>
    private void Place(int helper, int target, int first, int end)
    {
        var placed = new Coupling(helper, target, Slot: 0);
        List<int> free =
        [
            .. Enumerable
                .Range(first, end - first)
                .Except(_couplings.Where(each => (each.Qubits & placed.Qubits) != 0).Select(each => each.Slot)),
        ];
        int slot = free.Count > 0 ? random.Pick(free) : first + random.Below(end - first + 1);
        if (free.Count == 0)
        {
            _couplings = _couplings.ConvertAll(each => each with { Slot = each.Slot + (each.Slot >= slot ? 1 : 0) });
        }

        _couplings.Add(placed with { Slot = slot });
    }
}
