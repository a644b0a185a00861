using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>A place in a list that has loops.</summary>
internal struct LoopCursor
{
    private int _turn;

    public int Index { get; private set; }

    /// <summary>The loop that it is in, or will come to next.</summary>
    public int Loop { get; private set; }

    /// <summary>What to add to the number of each bit that the entry reads.</summary>
    public int Shift { get; private set; }

    /// <summary>Moves on by some entries, which must not reach the end of a loop.</summary>
    public void Skip(int entries) => Index += entries;

    /// <summary>Moves on by one entry. True if that took it back to the start of a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveOn(ReadOnlySpan<Loop> loops)
    {
        Index++;
        if (Loop == loops.Length || Index != loops[Loop].End)
        {
            return false;
        }

        if (_turn++ < loops[Loop].Count)
        {
            Index = loops[Loop].First;
            Shift += loops[Loop].Shift;
            return true;
        }

        Loop++;
        _turn = 0;
        return false;
    }
}
