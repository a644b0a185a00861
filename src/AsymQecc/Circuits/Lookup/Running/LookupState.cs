using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>All that a lookup decoder remembers of a shot. At the start it is all zeros.</summary>
/// <remarks>
/// Say that a detector fires, most likely because a result was wrong. That would fire the same detector of the next round
/// too, so the entry sets its bit in the carry, and names a belief that means "unless a data qubit has flipped". If the
/// detector does fire again, the carry cancels it, and the next entry is that for no surprise.
/// </remarks>
internal struct LookupState
{
    private uint _belief;

    /// <summary>The flips that are expected of the next detectors.</summary>
    private uint _carry;
    private uint _answer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(in LookupTables tables, int step, uint input)
    {
        ref readonly LookupStep own = ref tables.Steps[step];
        uint surprise = (input ^ _carry) & ((1u << own.Events) - 1);
        uint entry = tables.EntryAt(own.FirstEntry + (int)((_belief << own.Events) | surprise));
        _belief = entry >> tables.Header.BeliefShift;
        _carry = (_carry >> own.Events) ^ (entry & tables.Header.WindowMask);
        _answer ^= (entry >> tables.Header.Window) ^ (input >> StepInput.ObservableShift);
    }

    public readonly uint Answer(in LookupTables tables) => _answer & tables.Header.ObservableMask;

    /// <summary>Decodes one shot in the b8 layout. Sweep bits that are all 0 may be left out.</summary>
    [MethodImpl(Bits.HotLoop)]
    public static uint Decode(in LookupTables tables, ReadOnlySpan<byte> shot, ReadOnlySpan<byte> sweep)
    {
        LookupState state = default;
        int start = 0;
        for (LoopCursor cursor = default; cursor.Index < tables.Steps.Length; cursor.MoveOn(tables.Loops))
        {
            ref readonly StepInput input = ref tables.Inputs[cursor.Index];
            uint sum = input.Constant ^ Sum(tables.Terms[input.FirstTerm..input.FirstSweepTerm], shot, start);
            if (!sweep.IsEmpty)
            {
                sum ^= Sum(tables.Terms[input.FirstSweepTerm..input.EndTerm], sweep, start: 0);
            }

            state.Take(tables, cursor.Index, sum);
            start += input.Length;
        }

        return state.Answer(tables);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Sum(ReadOnlySpan<InputTerm> terms, ReadOnlySpan<byte> bits, int start)
    {
        uint sum = 0;
        foreach (ref readonly InputTerm term in terms)
        {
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
        return BinaryPrimitives.ReadUInt32LittleEndian(bits.Slice(at, sizeof(uint))) >> (first - (8 * at));
    }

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
