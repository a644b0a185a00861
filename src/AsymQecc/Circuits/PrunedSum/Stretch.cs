using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>When the sum takes a second look.</summary>
/// <param name="Checkpoints">How many are kept: a power of two.</param>
/// <param name="Window">Over how many of them a rise of the residual counts.</param>
/// <param name="Margin">By how much the gap after a checkpoint must pass the rise since then.</param>
/// <param name="MostWork">A window that has handled more states than this is not run again.</param>
/// <param name="EventCost">That of a typical detector firing at all.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct LookSettings(int Checkpoints, int Window, int Margin, int MostWork, int EventCost)
{
    /// <summary>For tables without a second look, which go back only when no state survives.</summary>
    public static LookSettings None => new(Checkpoints: 2, Window: 1, Margin: 0, MostWork: 0, EventCost: 0);
}

/// <summary>Some steps in a row, about half a round. A checkpoint can come before it, and it can be skipped as one.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Stretch<TSlots>
    where TSlots : unmanaged
{
    /// <summary>The slots that its steps read or touch.</summary>
    public TSlots Involved { get; init; }

    /// <summary>This and the next three are as for a step.</summary>
    public ulong Watched { get; init; }
    public int FirstWatched { get; init; }
    public int Needed { get; init; }
    public int LeastEven { get; init; }
    public int Length { get; init; }

    /// <summary>Where its row of offsets begins.</summary>
    public int FirstOffset { get; init; }

    /// <summary>It keeps the size the same on every machine.</summary>
    public int Padding { get; init; }
}
