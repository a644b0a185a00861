using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>The states of a pruned sum after some steps.</summary>
internal sealed class StateList<TSlots>(int capacity)
    where TSlots : unmanaged, ISlots<TSlots>
{
    /// <summary>Clearing a list that is seldom filled would be most of the first shot's time.</summary>
    public Ranked<TSlots>[] States { get; } =
#if NET
        GC.AllocateUninitializedArray<Ranked<TSlots>>(capacity);
#else
        new Ranked<TSlots>[capacity];
#endif

    public int Count { get; set; }

    /// <summary>The lowest rank.</summary>
    public int Best { get; set; }

    /// <summary>It holds every slot that any state has.</summary>
    public TSlots Used { get; set; }

    public Span<Ranked<TSlots>> All
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => States.AsSpan(0, Count);
    }

    public void CopyFrom(StateList<TSlots> other)
    {
        other.All.CopyTo(States);
        (Count, Best, Used) = (other.Count, other.Best, other.Used);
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
