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
/// <param name="Steps">With those of a loop counted once.</param>
/// <param name="TermsAt">The byte at which the terms begin.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct LookupHeader(
    int Detectors,
    int Observables,
    int Results,
    int SweepBits,
    int Window,
    int Memory,
    int Steps,
    int TermsAt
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
/// <param name="BackTo">If it is the last step of a loop, the first.</param>
/// <param name="Repeats">How often that loop is run after its first turn; or 0.</param>
/// <param name="Input">How it finds its events.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct LookupStep(
    int Events,
    int FirstEntry,
    uint Carried,
    int BackTo,
    int Repeats,
    StepInput Input
);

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

/// <summary>
/// The constant bytes of a lookup decoder. Its program is a header, the steps for detection events, any steps for results, and
/// the terms. A round takes only nanoseconds, so the bytes are taken on trust, and no index is checked.
/// </summary>
internal readonly ref struct LookupTables(ReadOnlySpan<byte> program, ReadOnlySpan<byte> entries, bool areResults)
{
    private readonly ReadOnlySpan<byte> _program = program;
    private readonly int _stepsAt =
        Unsafe.SizeOf<LookupHeader>() + (areResults ? HeaderOf(program).Steps * Unsafe.SizeOf<LookupStep>() : 0);

    public ref readonly LookupHeader Header => ref HeaderOf(_program);

    /// <summary>As <see cref="Septets"/>.</summary>
    public ReadOnlySpan<byte> Entries { get; } = entries;

    public int ShotBits { get; } = areResults ? HeaderOf(program).Results : HeaderOf(program).Detectors;

    public static ref readonly LookupHeader HeaderOf(ReadOnlySpan<byte> program) =>
        ref At<LookupHeader>(program, offset: 0, index: 0);

    public ref readonly LookupStep StepAt(int index) => ref At<LookupStep>(_program, _stepsAt, index);

    public ref readonly InputTerm TermAt(int index) => ref At<InputTerm>(_program, Header.TermsAt, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint EntryAt(int index) => Septets.Join(At<uint>(Entries, offset: 0, index));

    /// <summary>Only a hint, so the bytes need not be pinned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(int index)
    {
#if NET
        if (System.Runtime.Intrinsics.X86.Sse.IsSupported)
        {
            System.Runtime.Intrinsics.X86.Sse.Prefetch0(Unsafe.AsPointer(ref At<uint>(Entries, offset: 0, index)));
        }
#else
        _ = Entries.Length + index;
#endif
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(ReadOnlySpan<byte> bytes, int offset, int index) =>
        ref Unsafe.Add(ref Unsafe.As<byte, T>(ref Unsafe.Add(ref MemoryMarshal.GetReference(bytes), offset)), index);
}

/// <summary>A place among the steps. At the start it is all zeros.</summary>
internal struct StepCursor
{
    private int _turn;

    public int Index { get; private set; }

    /// <summary>Where in the shot the step starts.</summary>
    public int Start { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MovePast(in LookupStep step)
    {
        Start += step.Input.Length;
        Index++;
        if (step.Repeats > 0 && _turn++ < step.Repeats)
        {
            Index = step.BackTo;
        }
        else if (step.Repeats > 0)
        {
            _turn = 0;
        }
    }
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
