using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>One thread's pruned frontier sum, part of the way through a shot.</summary>
internal abstract class PrunedSum(int observables)
{
    /// <summary>In the b8 layout. They are whole once every event has been given.</summary>
    public byte[] Flips { get; } = new byte[Math.Max(sizeof(ulong), (observables + 7) / 8)];

    public abstract ShotVerdict Verdict { get; }

    public abstract long Work { get; }

    public static PrunedSum For(PrunedHeader header) =>
        header.Width switch
        {
            < 64 => new PrunedSum<Word>(header),
            < 128 => new PrunedSum<Doubled<Word>>(header),
            _ => new PrunedSum<Doubled<Doubled<Word>>>(header),
        };

    /// <summary>e to the minus cost, by squaring, as the C header has no library to call.</summary>
    public static double ProbabilityOf(int cost)
    {
        double probability = 1;
        for (double factor = 0.9961013694701175; cost > 0; cost >>= 1, factor *= factor)
        {
            probability *= (cost & 1) == 0 ? 1 : factor;
        }

        return probability;
    }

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
/// and {D1}, which disagrees with the shot at D1 and is ranked lower by a guess at what that will cost. The second step
/// reads D1, and must add the third fault to {D1}. So {L0} wins, with one fault against two.
/// </remarks>
internal sealed class PrunedSum<TSlots>(PrunedHeader header) : PrunedSum(header.Observables)
    where TSlots : unmanaged, ISlots<TSlots>
{
    private const int MaxWidenings = 3;

    private readonly StepRunner<TSlots> _runner = new(header);

    /// <summary>Two earlier moments. If no state survives, the sum goes back to the older one with a wider gap.</summary>
    private Checkpoint _recent = new(header.Capacity);
    private Checkpoint _older = new(header.Capacity);
    private LoopCursor _cursor;
    private int _steps;
    private int _widenings;
    private int _stepsAtDeadEnd;
    private double _confidence;

    public override ShotVerdict Verdict => new(_confidence, _runner.IsCapped);

    public override long Work => _runner.Work;

    /// <summary>The widenings add 4, 8 and then 16 nats.</summary>
    private int Gap => header.Gap + (_widenings == 0 ? 0 : (2 << _widenings) * PrunedHeader.CostsInNat);

    public override void Restart()
    {
        Flips.AsSpan().Clear();
        (_confidence, _runner.IsCapped, _cursor, _steps) = (1, false, default, 0);
        BeginPart();
    }

    public override void Advance(ReadOnlySpan<byte> data, BitRing events, CancellationToken cancellation)
    {
        var tables = new PrunedTables<TSlots>(data);
        while (_confidence > 0 && _cursor.Index < tables.Steps.Length && RunStretch(tables, events))
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Runs up to the next checkpoint, dead end or end of a part. False if it must first wait for events.</summary>
    [MethodImpl(Bits.HotLoop)]
    private bool RunStretch(in PrunedTables<TSlots> tables, BitRing events)
    {
        (StateList<TSlots> list, int gap, int end) = (_runner.List, Gap, _recent.Steps + header.Stride);
        while (_steps < end)
        {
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
                _runner.Run(tables, step, opened, ownEvent, gap);
                if (list.Count == 0)
                {
                    GoBack();
                    return true;
                }
            }

            _steps++;
            if (_cursor.MoveOn(tables.Loops))
            {
                list.Rename(tables.NewSlots.Slice(_cursor.Loop * header.Width));
            }

            if (step.FirstObservable >= 0)
            {
                EndPart(tables.Observables.Slice(step.FirstObservable), gap);
                return true;
            }
        }

        (_older, _recent) = (_recent, _older);
        Save(_recent);
        if (_steps > _stepsAtDeadEnd)
        {
            _widenings = 0;
        }

        return true;
    }

    [MethodImpl(Bits.HotLoop)]
    private (TSlots Opened, int OwnEvent) Open(
        in PrunedTables<TSlots> tables,
        in PrunedStep<TSlots> step,
        BitRing events
    )
    {
        (TSlots opened, int ownEvent) = (default, 0);
        foreach (Opening opening in tables.Openings.Slice(step.FirstOpening, step.EndOpening - step.FirstOpening))
        {
            int bit =
                opening.Constant
                ^ (opening.Detector < 0 ? 0 : (int)events.Window(opening.Detector + _cursor.Shift) & 1);
            if (opening.Slot < 0)
            {
                ownEvent = bit;
            }
            else
            {
                opened = opened.Flip(opening.Slot, bit);
            }
        }

        return (opened, ownEvent);
    }

    private void BeginPart()
    {
        StateList<TSlots> list = _runner.List;
        (list.States[0], list.Count, list.Best, list.Used, _widenings) = (default, 1, 0, default, 0);
        Save(_recent);
        Save(_older);
    }

    /// <summary>Every detector of the part has been read, so each state is one value of its observables.</summary>
    private void EndPart(ReadOnlySpan<int> observables, int gap)
    {
        Ranked<TSlots> best = _runner.List.States[0];
        foreach (Ranked<TSlots> state in _runner.List.All)
        {
            if (state.Rank < best.Rank)
            {
                best = state;
            }
        }

        double total = 0;
        foreach (Ranked<TSlots> state in _runner.List.All)
        {
            total += state.Rank - best.Rank <= gap ? ProbabilityOf(state.Rank - best.Rank) : 0;
        }

        // Zero would say that the shot is not explained.
        _confidence = Math.Max(_confidence / total, double.Epsilon);
        for (TSlots rest = best.Slots; !rest.IsEmpty; rest = rest.WithoutLowest)
        {
            Bits.Flip(Flips, observables[rest.Lowest]);
        }

        BeginPart();
    }

    private void Save(Checkpoint checkpoint)
    {
        checkpoint.List.CopyFrom(_runner.List);
        (checkpoint.Cursor, checkpoint.Steps) = (_cursor, _steps);
    }

    private void GoBack()
    {
        if (_widenings++ == MaxWidenings)
        {
            Flips.AsSpan().Clear();
            _confidence = 0;
            return;
        }

        (_stepsAtDeadEnd, _cursor, _steps) = (_steps, _older.Cursor, _older.Steps);
        _runner.List.CopyFrom(_older.List);
        Save(_recent);
    }

    private sealed class Checkpoint(int capacity)
    {
        public StateList<TSlots> List { get; } = new(capacity);

        public LoopCursor Cursor { get; set; }

        public int Steps { get; set; }
    }
}
