using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Applies one step to a list of states. Most states merely pass through, and that is done without a branch, since the
/// processor cannot foresee which. Only the others are extended by sums of faults, and merged with their equals.
/// </summary>
internal sealed class StepRunner<TSlots>(PrunedHeader header, Trellis? trellis)
    where TSlots : unmanaged, ISlots<TSlots>
{
    private const int LeastPlaces = 64;
    private const int NoBest = PrunedHeader.Impossible / 2;

    private readonly StateList<TSlots> _extended = new(header.Capacity);

    /// <summary>For a trellis, the node that each of those came from.</summary>
    private readonly int[] _origins = new int[trellis is null ? 0 : header.Capacity];

    /// <summary>The slot after the last, whose heuristic is zero.</summary>
    private readonly TSlots _spare = default(TSlots).Flip(header.Width);

    /// <summary>A hash table of positions in the list, counted from <see cref="_first"/>. Raising that empties it.</summary>
    private readonly int[] _places = new int[Math.Max(LeastPlaces, 2 * header.Capacity)];
    private int _first;
    private int _placed = 1;

    /// <summary>The part of the table in use is kept small, for the processor's cache. 0 if it is not up to date.</summary>
    private int _placeBits;
    private int _gap;

    public StateList<TSlots> List { get; } = new(header.Capacity);

    public bool IsCapped { get; set; }

    /// <summary>How many states it has handled: a measure of time that is the same on every machine.</summary>
    public long Work { get; private set; }

    /// <summary>Leaves the states that agree with the shot at the step's detector.</summary>
    /// <param name="tables">The step's.</param>
    /// <param name="step">The step.</param>
    /// <param name="opened">The events of the detectors that it opens.</param>
    /// <param name="ownEvent">The event of its own detector, if that has no slot.</param>
    /// <param name="gap">States that rank further than this from the best are dropped.</param>
    [MethodImpl(Bits.HotLoop)]
    public void Run(in PrunedTables<TSlots> tables, in PrunedStep<TSlots> step, TSlots opened, int ownEvent, int gap)
    {
        ReadOnlySpan<long> heuristics = tables.Heuristics.Slice(step.FirstHeuristic);
        (Ranked<TSlots>[] states, Ranked<TSlots>[] extended) = (List.States, _extended.States);
        int before = List.Best;
        int best = NoBest;
        int passed = 0;
        int extending = 0;
        TSlots used = default;
        int node = trellis?.Close(List) ?? 0;
        Work += List.Count;
        List.Base += before;
        foreach (Ranked<TSlots> state in List.All)
        {
            TSlots read = state.Slots.And(step.Read);
            TSlots slots = state.Slots.Xor(read).Xor(opened);
            int hasRead = read.IsEmpty ? 0 : 1;
            int isOdd = hasRead ^ ownEvent;
            int isLive = state.Rank - before <= gap ? 1 : 0;
            long total = Total(slots.And(step.Touched), heuristics);
            int rank = state.Rank - before + (int)(total >> 32) - (hasRead * step.ReadHeuristic);

            // An even sum that cannot come within the gap of the state itself cannot come within that of the best.
            int mayGain = step.LeastEven - (2 * (int)total) <= gap ? 1 : 0;
            int passes = isLive & (isOdd ^ 1) & (rank < NoBest ? 1 : 0);
            if (trellis is not null)
            {
                _origins[extending] = node++;
                if (passes == 1)
                {
                    trellis.Add(_origins[extending], passed, rank);
                }
            }

            extended[extending] = new(slots, (2 * rank) + isOdd);
            extending += isLive & (isOdd | mayGain);
            states[passed] = new(slots, rank);
            passed += passes;
            best = Least(best, rank + ((passes ^ 1) * PrunedHeader.Impossible));
            used = used.Or(slots);
        }

        (List.Count, List.Best, List.Used) = (passed, best, used);
        if (extending > 0)
        {
            _gap = gap;
            _placeBits = 0;
            Extend(tables, step, extended.AsSpan(0, extending), heuristics);
        }
    }

    /// <summary>The sign of the difference serves as a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    /// <summary>The sum of a row's entries. Few sets have more than two slots, and the spare one stands in for those missing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Total(TSlots slots, ReadOnlySpan<long> row)
    {
        TSlots rest = slots.WithoutLowest;
        long total = row[slots.Or(_spare).Lowest] + row[rest.Or(_spare).Lowest];
        for (rest = rest.WithoutLowest; !rest.IsEmpty; rest = rest.WithoutLowest)
        {
            total += row[rest.Lowest];
        }

        return total;
    }

    /// <summary>The rank of each state is doubled, with its parity in the lowest bit.</summary>
    [MethodImpl(Bits.HotLoop)]
    private void Extend(
        in PrunedTables<TSlots> tables,
        in PrunedStep<TSlots> step,
        ReadOnlySpan<Ranked<TSlots>> states,
        ReadOnlySpan<long> heuristics
    )
    {
        ReadOnlySpan<Ranked<TSlots>> sums = tables.Sums;
        int limit = List.Best + _gap;
        for (int i = 0; i < states.Length; i++)
        {
            Ranked<TSlots> state = states[i];

            // Where a sum meets the state, the two cancel, and the heuristic that both ranks hold is saved twice.
            TSlots touched = state.Slots.And(step.Touched);
            int rank = state.Rank >> 1;
            int mostSaved = 2 * (int)Total(touched, heuristics);
            (int index, int end) =
                (state.Rank & 1) == 0 ? (step.FirstEven, step.FirstOdd) : (step.FirstOdd, step.EndOdd);
            for (; index < end; index++)
            {
                ref readonly Ranked<TSlots> sum = ref sums[index];
                if (rank + sum.Rank - mostSaved > limit)
                {
                    break;
                }

                int next = rank + sum.Rank - (2 * (int)Total(sum.Slots.And(touched), heuristics));
                if (next <= limit)
                {
                    int position = Add(state.Slots.Xor(sum.Slots), next, tables.MergeGains);
                    trellis?.Add(_origins[i], position, next, index);
                    limit = List.Best + _gap;
                }
            }
        }
    }

    /// <summary>Returns the state's position in the list.</summary>
    [MethodImpl(Bits.HotLoop)]
    private int Add(TSlots slots, int rank, ReadOnlySpan<byte> mergeGains)
    {
        StateList<TSlots> list = List;
        if (list.Count == header.Capacity)
        {
            DropHalf();
        }

        if (2 * list.Count + 1 >= 1 << _placeBits)
        {
            PlaceAll();
        }

        ref int place = ref PlaceOf(slots, list.States);
        if (place < _first)
        {
            place = _first + _placed++;
            list.States[list.Count++] = new(slots, rank);
        }
        else
        {
            ref int known = ref list.States[place - _first].Rank;
            int least = Least(known, rank);
            int difference = known + rank - (2 * least);
            known = rank = least - mergeGains[Least(difference, mergeGains.Length - 1)];
        }

        list.Best = Least(list.Best, rank);
        list.Used = list.Used.Or(slots);
        return place - _first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int PlaceOf(TSlots slots, Ranked<TSlots>[] states)
    {
        int[] places = _places;
        int place = Bits.Top(slots.Hash, _placeBits);
        while (places[place] >= _first && !states[places[place] - _first].Slots.Xor(slots).IsEmpty)
        {
            place = (place + 1) & ((1 << _placeBits) - 1);
        }

        return ref places[place];
    }

    [MethodImpl(Bits.HotLoop)]
    private void PlaceAll()
    {
        (Ranked<TSlots>[] states, int count) = (List.States, List.Count);
        _placeBits = Bits.Length((ulong)Math.Min((16 * count) + LeastPlaces, _places.Length) - 1);
        _first += _placed;
        _placed = count;
        if (_first > int.MaxValue / 2)
        {
            Array.Clear(_places, 0, _places.Length);
            _first = 1;
        }

        for (int i = 0; i < count; i++)
        {
            PlaceOf(states[i].Slots, states) = _first + i;
        }
    }

    /// <summary>Narrows the gap, for the rest of the step, until it holds at most half of a full list.</summary>
    private void DropHalf()
    {
        int CountWithinGap()
        {
            int count = 0;
            foreach (Ranked<TSlots> state in List.All)
            {
                count += state.Rank - List.Best <= _gap ? 1 : 0;
            }

            return count;
        }

        while (_gap > 0 && CountWithinGap() > header.Capacity / 2)
        {
            _gap = Math.Max(0, _gap - Costs.Nat);
            IsCapped = true;
        }

        int kept = 0;
        int node = trellis?.Close(List) ?? 0;
        foreach (Ranked<TSlots> state in List.All)
        {
            if (state.Rank - List.Best <= _gap && kept < header.Capacity / 2)
            {
                trellis?.Add(node, kept, state.Rank);
                List.States[kept++] = state;
            }

            node++;
        }

        List.Count = kept;
        _placeBits = 0;
    }
}
