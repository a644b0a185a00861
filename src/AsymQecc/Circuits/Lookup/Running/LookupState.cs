using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>All that a lookup decoder remembers of a shot. At the start it is all zeros.</summary>
/// <remarks>
/// Say that a detector fires, most likely because a result was wrong. That would fire the same detector of the next round
/// too, so the entry sets its bit in the carry, and names a belief that means "unless a data qubit has flipped". If the
/// detector does fire again, the carry cancels it, and the next entry is that for no surprise.
/// </remarks>
internal struct LookupState
{
    /// <summary>
    /// That of the latest step, counted from 1. It is only loaded when it is needed, so a stream does not wait for memory while it
    /// could wait for the next round.
    /// </summary>
    private int _entry;

    // The flips that are expected of the next detectors, and those of the observables. Both lack the share of that entry.
    private uint _carry;
    private uint _answer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(in LookupTables tables, in LookupStep step, uint input)
    {
        uint entry = Entry(tables);
        uint belief = entry >> tables.Header.BeliefShift;
        uint carry = _carry ^ (entry & tables.Header.WindowMask);
        uint surprise = (input ^ carry) & ((1u << step.Events) - 1);
        _entry = 1 + step.FirstEntry + (int)((belief << step.Events) | surprise);
        _carry = carry >> step.Events;
        _answer ^= (entry >> tables.Header.Window) ^ (input >> StepInput.ObservableShift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch(in LookupTables tables) => tables.Prefetch(_entry - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Answer(in LookupTables tables) =>
        (_answer ^ (Entry(tables) >> tables.Header.Window)) & tables.Header.ObservableMask;

    /// <summary>Decodes one shot in the b8 layout. Sweep bits that are all 0 may be left out.</summary>
    [MethodImpl(Bits.HotLoop)]
    public static uint Decode(in LookupTables tables, ReadOnlySpan<byte> shot, ReadOnlySpan<byte> sweep)
    {
        LookupState state = default;
        for (StepCursor cursor = default; cursor.Index < tables.Header.Steps; )
        {
            ref readonly LookupStep step = ref tables.StepAt(cursor.Index);
            uint input =
                step.Input.Constant ^ Sum(tables, step.Input.FirstTerm, step.Input.FirstSweepTerm, shot, cursor.Start);
            if (!sweep.IsEmpty)
            {
                input ^= Sum(tables, step.Input.FirstSweepTerm, step.Input.EndTerm, sweep, start: 0);
            }

            state.Take(tables, step, input);
            cursor.MovePast(step);
        }

        return state.Answer(tables);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Sum(in LookupTables tables, int firstTerm, int endTerm, ReadOnlySpan<byte> bits, int start)
    {
        uint sum = 0;
        for (int i = firstTerm; i < endTerm; i++)
        {
            ref readonly InputTerm term = ref tables.TermAt(i);
            sum ^= (WindowAt(bits, start + term.Offset) & term.Mask) << term.Shift;
        }

        return sum;
    }

    /// <summary>At least 25 bits from one on, with zeros past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint WindowAt(ReadOnlySpan<byte> bits, int first)
    {
        if (bits.Length < sizeof(uint))
        {
            return WordOfFew(bits) >> first;
        }

        int at = Math.Min(first >> 3, bits.Length - sizeof(uint));
        return Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref MemoryMarshal.GetReference(bits), at))
            >> (first - (8 * at));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint Entry(in LookupTables tables) => _entry == 0 ? 0 : tables.EntryAt(_entry - 1);

    private static uint WordOfFew(ReadOnlySpan<byte> bytes)
    {
        uint word = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            word |= (uint)bytes[i] << (8 * i);
        }

        return word;
    }
}
