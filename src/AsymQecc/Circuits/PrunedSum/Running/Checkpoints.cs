using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>A moment that the sum can go back to, and what is known of the stretch of steps that begins there.</summary>
internal struct Checkpoint<TSlots>
    where TSlots : unmanaged
{
    public LoopCursor Cursor;
    public int Steps;
    public Trellis.Position Trellis;

    // Its list, whose states lie in the pool.
    public long FirstState;
    public int Count;
    public int Best;
    public long Base;
    public TSlots Used;

    /// <summary>The least residual of its states.</summary>
    public long Residual;

    /// <summary>The runner's count of work, when the sum last came by.</summary>
    public long Work;

    /// <summary>The odds, up to here, that a state which was dropped would have won.</summary>
    public double Risk;

    /// <summary>The gap for the stretch. It only grows when the stretch is run again.</summary>
    public int Gap;
}

/// <summary>
/// The latest checkpoints, numbered through the shot. Most lists are short, so they share one pool of states, and a
/// long list pushes the oldest checkpoints out.
/// </summary>
/// <param name="count">How many are kept at most: a power of two.</param>
/// <param name="capacity">That of a list: a power of two.</param>
internal sealed class Checkpoints<TSlots>(int count, int capacity)
    where TSlots : unmanaged, ISlots<TSlots>
{
    private readonly Checkpoint<TSlots>[] _ring = new Checkpoint<TSlots>[count];
    private readonly Ranked<TSlots>[] _pool = StateList<TSlots>.Allocate(2 * capacity);
    private long _poolEnd;

    /// <summary>The furthest that the sum has come. After going back, it meets the same checkpoints again.</summary>
    private int _furthest;

    public int Oldest { get; private set; }

    public int Latest { get; private set; }

    public ref Checkpoint<TSlots> this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _ring[number & (_ring.Length - 1)];
    }

    public void Clear()
    {
        Oldest = 0;
        Latest = -1;
        _furthest = -1;
        _poolEnd = 0;
    }

    /// <summary>Begins a stretch. If it is new, it gets the gap that is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Checkpoint<TSlots> Add(StateList<TSlots> list, int gap)
    {
        ref Checkpoint<TSlots> added = ref this[++Latest];
        if (Latest > _furthest)
        {
            _furthest = Latest;
            added.Gap = gap;
        }

        added.Count = list.Count;
        added.Best = list.Best;
        added.Base = list.Base;
        added.Used = list.Used;
        added.FirstState = _poolEnd;
        Ranked<TSlots>[] pool = _pool;
        long end = _poolEnd;
        foreach (Ranked<TSlots> state in list.All)
        {
            pool[(int)end++ & (pool.Length - 1)] = state;
        }

        _poolEnd = end;
        while (Latest - Oldest >= _ring.Length || end - this[Oldest].FirstState > pool.Length)
        {
            Oldest++;
        }

        return ref added;
    }

    /// <summary>Makes an earlier checkpoint the latest, and gives the list its states.</summary>
    public void Restore(int number, StateList<TSlots> list)
    {
        ref Checkpoint<TSlots> earlier = ref this[number];
        Latest = number;
        list.Count = earlier.Count;
        list.Best = earlier.Best;
        list.Base = earlier.Base;
        list.Used = earlier.Used;
        _poolEnd = earlier.FirstState;
        foreach (ref Ranked<TSlots> state in list.All)
        {
            state = _pool[(int)_poolEnd++ & (_pool.Length - 1)];
        }
    }
}
