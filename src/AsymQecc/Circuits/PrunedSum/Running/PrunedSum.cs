using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>One thread's pruned frontier sum, part of the way through a shot.</summary>
internal abstract class PrunedSum(int observables)
{
    /// <summary>In the b8 layout. They are whole once every event has been given.</summary>
    public byte[] Flips { get; } = new byte[Math.Max(sizeof(ulong), Bits.BytesFor(observables))];

    public abstract ShotVerdict Verdict { get; }

    public abstract long Work { get; }

    public static PrunedSum For(ReadOnlySpan<byte> tables, Trellis? trellis) =>
        PrunedHeader.WordsFor(PrunedHeader.Of(tables).Width) switch
        {
            1 => new PrunedSum<Word>(tables, trellis),
            2 => new PrunedSum<Doubled<Word>>(tables, trellis),
            _ => new PrunedSum<Doubled<Doubled<Word>>>(tables, trellis),
        };

    public abstract void Restart();

    /// <summary>Takes every step whose events are known.</summary>
    public abstract void Advance(ReadOnlySpan<byte> data, BitRing events, CancellationToken cancellation);
}

/// <summary>
/// Keeps a short list of states. Each stands for all sets of faults so far that explain the detectors that have been
/// read, and that agree on the open detectors and on the observables.
/// </summary>
/// <remarks>
/// Take the faults L0 D0, D0 D1 and D1, and an event at D0 alone. The first step reads D0, and leaves two states: {L0},
/// and {D1}, which disagrees with the shot at D1 and is ranked lower by a heuristic for what that will cost. The second step
/// reads D1, and must add the third fault to {D1}. So {L0} wins, with one fault against two.
/// </remarks>
internal sealed class PrunedSum<TSlots> : PrunedSum
    where TSlots : unmanaged, ISlots<TSlots>
{
    private readonly PrunedHeader _header;
    private readonly StepRunner<TSlots> _runner;
    private readonly SecondLook<TSlots> _look;
    private readonly Trellis? _trellis;
    private LoopCursor _cursor;
    private int _steps;
    private double _confidence;

    public PrunedSum(ReadOnlySpan<byte> data, Trellis? trellis)
        : base(PrunedHeader.Of(data).Observables)
    {
        _header = PrunedHeader.Of(data);
        _runner = new(_header, trellis);
        _trellis = trellis;
        _look = new(new PrunedTables<TSlots>(data).Looks is [var settings] ? settings : LookSettings.None, _header);
    }

    public override ShotVerdict Verdict => new(_confidence, _runner.IsCapped);

    public override long Work => _runner.Work;

    private ref Checkpoint<TSlots> Latest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _look.Checkpoints[_look.Checkpoints.Latest];
    }

    public override void Restart()
    {
        Flips.AsSpan().Clear();
        _confidence = 1;
        _runner.IsCapped = false;
        _cursor = default;
        _steps = 0;
        BeginPart();
    }

    [MethodImpl(Bits.HotLoop)]
    public override void Advance(ReadOnlySpan<byte> data, BitRing events, CancellationToken cancellation)
    {
        var tables = new PrunedTables<TSlots>(data);
        while (_confidence > 0 && _cursor.Index < tables.Steps.Length && RunSteps(tables, events))
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Runs up to the next checkpoint, dead end or end of a part. False if it must first wait for events.</summary>
    [MethodImpl(Bits.HotLoop)]
    private bool RunSteps(in PrunedTables<TSlots> tables, BitRing events)
    {
        StateList<TSlots> list = _runner.List;
        int gap = Latest.Gap;
        int due = Latest.Steps + _header.Stride;
        while (true)
        {
            int stretch = tables.StretchOf.IsEmpty ? -1 : tables.StretchOf[_cursor.Index];
            if (_steps >= due && (stretch >= 0 || tables.StretchOf.IsEmpty))
            {
                ReachCheckpoint(tables, stretch);
                return true;
            }

            if (stretch >= 0)
            {
                SkipIfQuiet(tables.Stretches[stretch], events, gap);
            }

            ref readonly PrunedStep<TSlots> step = ref tables.Steps[_cursor.Index];
            if (step.Needed + _cursor.Shift > events.Count)
            {
                return false;
            }

            bool opensEvent =
                ((events.Window(step.FirstWatched + _cursor.Shift) & step.Watched) | (uint)step.AlwaysOpens) != 0;
            if (opensEvent | !list.Used.And(step.Touched.Or(step.Read)).IsEmpty | (step.LeastEven <= gap))
            {
                (TSlots opened, int ownEvent) = opensEvent ? Open(tables, step, events) : default;
                _trellis?.BeginStep(_cursor.Index);
                _runner.Run(tables, step, opened, ownEvent, gap);
                if (list.Count == 0)
                {
                    LeaveDeadEnd();
                    return true;
                }
            }

            _steps++;
            if (_cursor.MoveOn(tables.Loops))
            {
                list.Rename(tables.NewSlots.Slice(_cursor.Loop * _header.Width));
            }

            if (step.FirstObservable >= 0)
            {
                ReachEndOfPart(tables, step.FirstObservable);
                return true;
            }
        }
    }

    /// <summary>Goes to the last step of a stretch if none of its steps has anything to do, as is usual at low noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipIfQuiet(in Stretch<TSlots> stretch, BitRing events, int gap)
    {
        if (
            stretch.Needed + _cursor.Shift <= events.Count
            & (events.Window(stretch.FirstWatched + _cursor.Shift) & stretch.Watched) == 0
            & _runner.List.Used.And(stretch.Involved).IsEmpty
            & stretch.LeastEven > gap
        )
        {
            _steps += stretch.Length - 1;
            _cursor.Skip(stretch.Length - 1);
        }
    }

    [MethodImpl(Bits.HotLoop)]
    private (TSlots Opened, int OwnEvent) Open(
        in PrunedTables<TSlots> tables,
        in PrunedStep<TSlots> step,
        BitRing events
    )
    {
        TSlots opened = default;
        int ownEvent = 0;
        int expectedCost = 0;
        for (int i = step.FirstOpening; i < step.EndOpening; i++)
        {
            Opening opening = tables.Openings[i];
            int bit =
                opening.Constant
                ^ (opening.Detector < 0 ? 0 : (int)events.Window(opening.Detector + _cursor.Shift) & 1);
            expectedCost += tables.ExpectedCosts.IsEmpty ? 0 : bit * tables.ExpectedCosts[i];
            if (opening.Slot < 0)
            {
                ownEvent = bit;
            }
            else
            {
                opened = opened.Flip(opening.Slot, bit);
            }
        }

        _runner.List.Base -= expectedCost;
        _trellis?.AddExpectedCost(expectedCost);
        return (opened, ownEvent);
    }

    /// <summary>Whether the residual may have changed since the latest checkpoint, and can be known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MustJudge(in PrunedTables<TSlots> tables) => _runner.Work != Latest.Work && !tables.Looks.IsEmpty;

    [MethodImpl(Bits.HotLoop)]
    private void ReachCheckpoint(in PrunedTables<TSlots> tables, int stretch)
    {
        long residual = Latest.Residual;
        double risk = 0;
        if (MustJudge(tables))
        {
            residual = _runner.List.LeastResidual(tables.Offsets.Slice(tables.Stretches[stretch].FirstOffset));
            if (_look.Judge(residual, _runner.Work, out risk) is { } earlier)
            {
                GoBack(earlier);
                return;
            }
        }

        Save(residual, Latest.Risk + risk);
    }

    /// <summary>Every detector of the part has been read, so each state is one value of its observables.</summary>
    [MethodImpl(Bits.HotLoop)]
    private void ReachEndOfPart(in PrunedTables<TSlots> tables, int firstObservable)
    {
        StateList<TSlots> list = _runner.List;
        double risk = 0;
        if (MustJudge(tables) && _look.Judge(list.Base + list.Best, _runner.Work, out risk) is { } earlier)
        {
            GoBack(earlier);
            return;
        }

        _trellis?.Finish(list);
        Ranked<TSlots> best = list.States[0];
        foreach (Ranked<TSlots> state in list.All)
        {
            if (state.Rank < best.Rank)
            {
                best = state;
            }
        }

        double total = 0;
        foreach (Ranked<TSlots> state in list.All)
        {
            total += state.Rank - best.Rank <= Latest.Gap ? Costs.ProbabilityOf(state.Rank - best.Rank) : 0;
        }

        // States that were dropped can make the answer a toss-up, but no worse.
        total = Math.Min(total + (Latest.Risk + risk), Math.Max(total, 2));

        // Zero would say that the shot is not explained.
        _confidence = Math.Max(_confidence / total, double.Epsilon);
        for (TSlots rest = best.Slots; !rest.IsEmpty; rest = rest.WithoutLowest)
        {
            Bits.Flip(Flips, tables.Observables[firstObservable + rest.Lowest]);
        }

        if (_cursor.Index < tables.Steps.Length)
        {
            BeginPart();
        }
    }

    [MethodImpl(Bits.HotLoop)]
    private void BeginPart()
    {
        _runner.List.Restart();
        _look.Restart();
        _trellis?.At = default;
        Save(residual: 0, risk: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Save(long residual, double risk)
    {
        ref Checkpoint<TSlots> point = ref _look.Checkpoints.Add(_runner.List, _header.Gap);
        (point.Cursor, point.Steps, point.Work) = (_cursor, _steps, _runner.Work);
        (point.Residual, point.Risk) = (residual, risk);
        point.Trellis = _trellis?.At ?? default;
    }

    private void GoBack(int checkpoint)
    {
        _look.Checkpoints.Restore(checkpoint, _runner.List);
        (_cursor, _steps) = (Latest.Cursor, Latest.Steps);
        Latest.Work = _runner.Work;
        _trellis?.At = Latest.Trellis;
    }

    private void LeaveDeadEnd()
    {
        if (_look.LeaveDeadEnd(_steps, _runner.IsCapped) is { } earlier)
        {
            GoBack(earlier);
        }
        else
        {
            Flips.AsSpan().Clear();
            _confidence = 0;
        }
    }
}
