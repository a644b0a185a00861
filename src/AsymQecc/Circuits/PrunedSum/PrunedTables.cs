using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>
/// The constant bytes of a pruned sum, after its header and its <see cref="ReadoutTables"/>. Compiled assemblies hold
/// them, so their layout never changes.
/// </summary>
internal readonly ref struct PrunedTables<TSlots>
    where TSlots : unmanaged, ISlots<TSlots>
{
    public PrunedTables(ReadOnlySpan<byte> data)
    {
        var sections = new Sections(data);
        sections.Next<PrunedHeader>();
        sections.Next<byte>();
        Steps = sections.Next<PrunedStep<TSlots>>();
        Openings = sections.Next<Opening>();
        Sums = sections.Next<Ranked<TSlots>>();
        Heuristics = sections.Next<long>();
        Observables = sections.Next<int>();
        Loops = sections.Next<Loop>();
        NewSlots = sections.Next<byte>();
        MergeGains = sections.Next<byte>();
        Looks = sections.NextIfAny<LookSettings>();
        ExpectedCosts = sections.NextIfAny<short>();
        StretchOf = sections.NextIfAny<int>();
        Stretches = sections.NextIfAny<Stretch<TSlots>>();
        Offsets = sections.NextIfAny<short>();
        EventTables = sections.NextIfAny<byte>();
    }

    public ReadOnlySpan<PrunedStep<TSlots>> Steps { get; }

    public ReadOnlySpan<Opening> Openings { get; }

    /// <summary>Sums of a step's faults, each ranked as a state would be that had nothing else.</summary>
    public ReadOnlySpan<Ranked<TSlots>> Sums { get; }

    /// <summary>
    /// Rows with an entry for each slot, and then a zero. Its low half is the heuristic, an estimate of what an event there will cost to explain
    /// after the step, and its high half is how much the step has changed that. So one addition serves both.
    /// </summary>
    public ReadOnlySpan<long> Heuristics { get; }

    /// <summary>For each part of the model, the observables that its lowest slots stand for.</summary>
    public ReadOnlySpan<int> Observables { get; }

    public ReadOnlySpan<Loop> Loops { get; }

    /// <summary>For each loop a row that says where each slot's detector lies when the loop starts again.</summary>
    public ReadOnlySpan<byte> NewSlots { get; }

    /// <summary>How much cheaper two states are together than the cheaper alone, by the difference of their costs.</summary>
    public ReadOnlySpan<byte> MergeGains { get; }

    /// <summary>One entry. This and all that follows is missing in the tables of release 1.2.0.</summary>
    public ReadOnlySpan<LookSettings> Looks { get; }

    /// <summary>For each opening, the expected cost of its event.</summary>
    public ReadOnlySpan<short> ExpectedCosts { get; }

    /// <summary>For each step, the stretch that begins there, or -1.</summary>
    public ReadOnlySpan<int> StretchOf { get; }

    public ReadOnlySpan<Stretch<TSlots>> Stretches { get; }

    /// <summary>Rows with an entry for each slot: its detector's expected cost less its heuristic, before a stretch.</summary>
    public ReadOnlySpan<short> Offsets { get; }

    /// <summary>Whole tables for the circuit's own detectors, if these ones have further detectors for its heralds.</summary>
    public ReadOnlySpan<byte> EventTables { get; }
}

/// <summary>The sizes and settings of a pruned sum.</summary>
/// <param name="Detectors">How many a shot has.</param>
/// <param name="Observables">Likewise.</param>
/// <param name="Results">Likewise, or -1 if the decoder takes only detection events.</param>
/// <param name="Width">How many slots there are.</param>
/// <param name="Gap">At first, states that cost this much more than the best are dropped.</param>
/// <param name="Capacity">The most states that a list holds: a power of two.</param>
/// <param name="Stride">The fewest steps from one checkpoint to the next.</param>
/// <param name="EventRing">How many words of events are kept: a power of two.</param>
/// <param name="ResultRing">Likewise for results.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct PrunedHeader(
    int Detectors,
    int Observables,
    int Results,
    int Width,
    int Gap,
    int Capacity,
    int Stride,
    int EventRing,
    int ResultRing
)
{
    /// <summary>The heuristic for a detector that no fault is left to flip. No state that can live comes near half of it.</summary>
    public const int Impossible = 1 << 21;

    /// <summary>How many words a set of slots has. One slot beyond the width is spare.</summary>
    public static int WordsFor(int width) =>
        width switch
        {
            < 64 => 1,
            < 128 => 2,
            _ => 4,
        };

    public static PrunedHeader Of(ReadOnlySpan<byte> tables) => new Sections(tables).Next<PrunedHeader>()[0];

    /// <summary>The tables that take detection events: all of the bytes, or their end. The size of a set of slots does not move it.</summary>
    public static ReadOnlySpan<byte> EventTablesOf(ReadOnlySpan<byte> tables) =>
        new PrunedTables<Word>(tables).EventTables is { IsEmpty: false } own ? own : tables;

    /// <summary>The bytes of the <see cref="ReadoutTables"/>, which follow the header.</summary>
    public static ReadOnlySpan<byte> ReadoutOf(ReadOnlySpan<byte> tables)
    {
        var sections = new Sections(tables);
        sections.Next<PrunedHeader>();
        return sections.Next<byte>();
    }
}

/// <summary>Reads one detector, and applies the faults that begin there.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct PrunedStep<TSlots>
    where TSlots : unmanaged
{
    /// <summary>The detector's slot; empty if no earlier step has touched it.</summary>
    public TSlots Read { get; init; }

    /// <summary>The slots of the other detectors that its faults touch.</summary>
    public TSlots Touched { get; init; }

    /// <summary>The detectors of its openings, as bits from <see cref="FirstWatched"/> on; 0 if they do not fit that.</summary>
    public ulong Watched { get; init; }

    public int FirstWatched { get; init; }

    /// <summary>How many events must be known.</summary>
    public int Needed { get; init; }

    public int FirstOpening { get; init; }

    public int EndOpening { get; init; }

    /// <summary>Its sums that leave the detector alone, the lowest rank first. The empty sum is not among them.</summary>
    public int FirstEven { get; init; }

    /// <summary>Those that flip it follow them.</summary>
    public int FirstOdd { get; init; }

    public int EndOdd { get; init; }

    /// <summary>The lowest rank of an even sum.</summary>
    public int LeastEven { get; init; }

    /// <summary>Where its row of heuristics begins.</summary>
    public int FirstHeuristic { get; init; }

    /// <summary>The heuristic that has stood for its own detector.</summary>
    public int ReadHeuristic { get; init; }

    /// <summary>If it ends a part of the model, where that part's observables begin; and else -1.</summary>
    public int FirstObservable { get; init; }

    /// <summary>1 if <see cref="Watched"/> does not tell whether the openings give anything.</summary>
    public int AlwaysOpens { get; init; }
}

/// <summary>Puts a detector's event into its slot, when a fault first touches it.</summary>
/// <param name="Detector">-1 for none.</param>
/// <param name="Slot">-1 for the step's own detector.</param>
/// <param name="Constant">1 to add that too, for faults that are likelier than not.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Opening(int Detector, short Slot, short Constant);

/// <summary>A state of the sum, or a change to one.</summary>
/// <param name="slots">The observables that it flips, and the open detectors where it disagrees with the shot.</param>
/// <param name="rank">Its cost so far, and the heuristics for those detectors.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal struct Ranked<TSlots>(TSlots slots, int rank)
    where TSlots : unmanaged
{
    public TSlots Slots = slots;
    public int Rank = rank;
}
