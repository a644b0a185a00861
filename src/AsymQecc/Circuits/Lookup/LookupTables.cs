using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>The sizes of a lookup decoder, and the fields of its entries.</summary>
/// <param name="Detectors">Those of a whole shot.</param>
/// <param name="Observables">They lie above the window.</param>
/// <param name="Results">Those of a whole shot; -1 if it takes only detection events.</param>
/// <param name="SweepBits">Those of a whole shot.</param>
/// <param name="Window">The lowest so many bits of an entry are flips that it expects of the next detectors.</param>
/// <param name="Memory">How many of the latest bits a stream must keep.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct LookupHeader(
    int Detectors,
    int Observables,
    int Results,
    int SweepBits,
    int Window,
    int Memory
)
{
    /// <summary>The rest of an entry is the next belief.</summary>
    public int BeliefShift => Window + Observables;

    public uint WindowMask => (1u << Window) - 1;

    public uint ObservableMask => (1u << Observables) - 1;
}

/// <summary>One load of a lookup decoder.</summary>
/// <param name="Events">How many detectors it reads. Each belief has an entry for each of their values.</param>
/// <param name="FirstEntry">Where its entries begin.</param>
/// <param name="Carried">The bits of the window that may be set after it.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct LookupStep(int Events, int FirstEntry, uint Carried);

/// <summary>
/// How the bits of a shot give the input of a step: its detection events, and what they add to the uncorrected observables.
/// Positions in the shot are counted from the step's start.
/// </summary>
/// <param name="Length">Where the next step starts.</param>
/// <param name="Needed">The position after the last bit that it reads.</param>
/// <param name="FirstTerm">Where its terms begin.</param>
/// <param name="FirstSweepTerm">Where those begin that read the sweep bits, which are counted from the first.</param>
/// <param name="EndTerm">The one after its last.</param>
/// <param name="Constant">The input if all bits are 0.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct StepInput(
    int Length,
    int Needed,
    int FirstTerm,
    int FirstSweepTerm,
    int EndTerm,
    uint Constant
)
{
    /// <summary>The events lie below this bit, and the observables from it on.</summary>
    public const int ObservableShift = 16;
}

/// <summary>
/// Adds some neighbouring bits of a shot to as many neighbouring bits of a step's input. A round that compares its results
/// with those of the round before needs just two such terms.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct InputTerm(int Offset, uint Mask, int Shift);

/// <summary>The constant bytes of a lookup decoder.</summary>
internal readonly ref struct LookupTables
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LookupTables(ReadOnlySpan<byte> program, ReadOnlySpan<byte> entries, bool areResults)
    {
        var sections = new Sections(program);
        Header = sections.Next<LookupHeader>()[0];
        Steps = sections.Next<LookupStep>();
        Loops = sections.Next<Loop>();
        Terms = sections.Next<InputTerm>();
        Inputs = sections.Next<StepInput>().Slice(areResults ? Steps.Length : 0, Steps.Length);
        Entries = entries;
        ShotBits = areResults ? Header.Results : Header.Detectors;
    }

    public LookupHeader Header { get; }

    public ReadOnlySpan<LookupStep> Steps { get; }

    public ReadOnlySpan<Loop> Loops { get; }

    public ReadOnlySpan<InputTerm> Terms { get; }

    /// <summary>One for each step, from results or from detection events.</summary>
    public ReadOnlySpan<StepInput> Inputs { get; }

    public int ShotBits { get; }

    /// <summary>As <see cref="Septets"/>.</summary>
    public ReadOnlySpan<byte> Entries { get; }

    public int EntryCount => Entries.Length / sizeof(uint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LookupHeader HeaderOf(ReadOnlySpan<byte> program) => new Sections(program).Next<LookupHeader>()[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint EntryAt(int index) =>
        Septets.Join(BinaryPrimitives.ReadUInt32LittleEndian(Entries.Slice(index * sizeof(uint), sizeof(uint))));
}

/// <summary>
/// A number of 28 bits as four ASCII characters. A text literal is the only way to get megabytes into an assembly's image
/// quickly: the compiler needs seconds and a gigabyte for as many numbers.
/// </summary>
internal static class Septets
{
    public const int Width = 28;

    public static uint Split(uint value) =>
        (value & 0x7f) | ((value << 1) & 0x7f00) | ((value << 2) & 0x7f0000) | ((value << 3) & 0x7f000000);

    /// <summary>Closes the gap within each pair of characters, and then that between the pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Join(uint characters)
    {
        uint pairs = characters - ((characters >> 1) & 0x3f803f80);
        return (pairs & 0x3fff) | (pairs >> 16 << 14);
    }
}
