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

    /// <summary>What to add to a rank to count it from the start, less the expected cost of all events so far.</summary>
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
    public void Restart()
    {
        States[0] = default;
        Count = 1;
        Best = 0;
        Base = 0;
        Used = default;
    }

    /// <param name="offsets">For each slot, what a residual counts for it beyond the heuristic that a rank holds.</param>
    [MethodImpl(Bits.HotLoop)]
    public long LeastResidual(ReadOnlySpan<short> offsets)
    {
        int least = int.MaxValue;
        foreach (Ranked<TSlots> state in All)
        {
            int residual = state.Rank;
            for (TSlots rest = state.Slots; !rest.IsEmpty; rest = rest.WithoutLowest)
            {
                residual += offsets[rest.Lowest];
            }

            least = Math.Min(least, residual);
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

            state.Slots = renamed;
            Used = Used.Or(renamed);
        }
    }
}
