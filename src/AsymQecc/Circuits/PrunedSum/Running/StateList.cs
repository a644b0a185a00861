using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>The states of a pruned sum after some steps.</summary>
internal sealed class StateList<TSlots>(int capacity)
    where TSlots : unmanaged, ISlots<TSlots>
{
    public Ranked<TSlots>[] States { get; } = Allocate(capacity);

    public int Count { get; set; }

    /// <summary>The lowest rank.</summary>
    public int Best { get; set; }

    /// <summary>What to add to a rank to count it from the start, less the worth of all events so far.</summary>
    public long Base { get; set; }

    /// <summary>It holds every slot that any state has.</summary>
    public TSlots Used { get; set; }

    public Span<Ranked<TSlots>> All
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => States.AsSpan(0, Count);
    }

    /// <summary>Clearing a list that is seldom filled would be most of the first shot's time.</summary>
    public static Ranked<TSlots>[] Allocate(int length) =>
#if NET
        GC.AllocateUninitializedArray<Ranked<TSlots>>(length);
#else
        new Ranked<TSlots>[length];
#endif

    /// <summary>Leaves only the state without a fault.</summary>
    public void Restart() => (States[0], Count, Best, Base, Used) = (default, 1, 0, 0, default);

    /// <param name="excesses">For each slot, what a slack counts for it beyond the guess that a rank holds.</param>
    [MethodImpl(Bits.HotLoop)]
    public long LeastSlack(ReadOnlySpan<short> excesses)
    {
        int least = int.MaxValue;
        foreach (Ranked<TSlots> state in All)
        {
            int slack = state.Rank;
            for (TSlots rest = state.Slots; !rest.IsEmpty; rest = rest.WithoutLowest)
            {
                slack += excesses[rest.Lowest];
            }

            least = Math.Min(least, slack);
        }

        return Base + least;
    }

    public void Rename(ReadOnlySpan<byte> newSlots)
    {
        Used = default;
        foreach (ref Ranked<TSlots> state in All)
        {
            TSlots renamed = default;
            for (TSlots rest = state.Slots; !rest.IsEmpty; rest = rest.WithoutLowest)
            {
                renamed = renamed.Flip(newSlots[rest.Lowest]);
            }

            (state.Slots, Used) = (renamed, Used.Or(renamed));
        }
    }
}
