using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>Decides when the sum goes back, how far, and with which gaps.</summary>
/// <remarks>
/// A state's residual is its cost, less the expected cost of the events that it explains, plus that of the quiet detectors that it
/// flips. An ordinary fault adds about nothing to it. A state that was dropped can win only if the others pay more than
/// the gap afterwards, and that shows as a rise of the least residual.
///
/// Take a vote of 7 bits whose first two have flipped, so that only the second check fires. The true state costs two
/// faults at the first step, and is dropped. The survivor explains the event by flipping the other five bits, and its
/// residual rises with each. So the sum goes back with a gap that holds two faults.
/// </remarks>
internal sealed class SecondLook<TSlots>(LookSettings settings, PrunedHeader header)
    where TSlots : unmanaged, ISlots<TSlots>
{
    /// <summary>The rise may begin a round after the drop, so the sum goes back by so many more checkpoints.</summary>
    private const int Lead = 2;

    // A new gap is a little wider than it must be, and grows in steps: the rise may come to an end sooner in its light.
    private const int Spare = Costs.Nat;
    private const int LeastWidening = 2 * Costs.Nat;
    private const int MostWidening = 6 * Costs.Nat;
    private const int MostGap = 1000 * Costs.Nat;

    /// <summary>A rival that was dropped is taken to need a further event and this much more. It is fitted to samples.</summary>
    private const int RivalCost = 5 * Costs.Nat / 2;

    /// <summary>The cost of a factor 2.</summary>
    private const int Halving = 177;

    private int _deadEnds;
    private int _stepsAtDeadEnd;

    public Checkpoints<TSlots> Checkpoints { get; } = new(settings.Checkpoints, header.Capacity);

    public void Restart()
    {
        (_deadEnds, _stepsAtDeadEnd) = (0, 0);
        Checkpoints.Clear();
    }

    /// <summary>The checkpoint to go back to, with the gaps widened from there on; or null to go on.</summary>
    /// <param name="residual">The least residual now.</param>
    /// <param name="work">The runner's count now.</param>
    /// <param name="risk">If it goes on, the odds that a state which was dropped lately would have won.</param>
    [MethodImpl(Bits.HotLoop)]
    public int? Judge(long residual, long work, out double risk)
    {
        Checkpoints<TSlots> points = Checkpoints;
        int first = Math.Max(points.Oldest, points.Latest - settings.Window + 1);
        bool isAffordable = work - points[first].Work <= settings.MostWork;
        long leastSafety = long.MaxValue;
        for (int number = first; number <= points.Latest; number++)
        {
            ref Checkpoint<TSlots> point = ref points[number];
            long safety = point.Gap - (residual - point.Residual);
            if (safety < settings.Margin && isAffordable && point.Gap < MostGap)
            {
                risk = 0;
                return Widen(number, residual);
            }

            leastSafety = Math.Min(leastSafety, safety);
        }

        long halvings = Math.Max(0, leastSafety + settings.EventCost + RivalCost) / Halving;
        risk = 1.0 / (1L << (int)Math.Min(halvings, 62));
        return null;
    }

    /// <summary>
    /// No state has survived. The tries add 4, 8, 16 nats and so on to the first gap, and all but the first go as far
    /// back as they can. Null if it gives up, which it does sooner once the lists are full.
    /// </summary>
    public int? LeaveDeadEnd(int steps, bool isCapped)
    {
        _deadEnds = Checkpoints[Checkpoints.Latest].Steps > _stepsAtDeadEnd ? 1 : _deadEnds + 1;
        _stepsAtDeadEnd = Math.Max(_stepsAtDeadEnd, steps);
        if (_deadEnds > (isCapped ? 3 : 5))
        {
            return null;
        }

        int first = Math.Max(Checkpoints.Oldest, _deadEnds == 1 ? Checkpoints.Latest - settings.Window : 0);
        Raise(first, Checkpoints.Latest + 1, header.Gap + ((2 << _deadEnds) * Costs.Nat));
        return first;
    }

    private int Widen(int first, long residual)
    {
        long needed = 0;
        for (int number = first; number <= Checkpoints.Latest; number++)
        {
            ref Checkpoint<TSlots> point = ref Checkpoints[number];
            needed = Math.Max(needed, residual - point.Residual + settings.Margin);
            if (needed > point.Gap)
            {
                point.Gap += (int)Math.Min(Math.Max(needed + Spare - point.Gap, LeastWidening), MostWidening);
            }
        }

        int earlier = Math.Max(Checkpoints.Oldest, first - Lead);
        Raise(earlier, first, Checkpoints[first].Gap);
        return earlier;
    }

    private void Raise(int first, int end, int gap)
    {
        for (int number = first; number < end; number++)
        {
            Checkpoints[number].Gap = Math.Max(Checkpoints[number].Gap, gap);
        }
    }
}
