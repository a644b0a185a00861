using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>Adds some results to a detector, which it completes, or to an observable.</summary>
/// <param name="Results">How many results there have been.</param>
/// <param name="FirstTerm">Where its terms begin.</param>
/// <param name="EndTerm">The one after its last.</param>
/// <param name="Observable">-1 for the next detector.</param>
/// <param name="Constant">1 if it is inverted.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct ReadoutRule(int Results, int FirstTerm, int EndTerm, int Observable, int Constant);

/// <summary>Some of the 64 results that begin so far back from the latest, which is 1.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct ReadoutTerm(ulong Mask, int Back);

/// <summary>The constant bytes that say how a circuit's results give its detection events and observables.</summary>
internal readonly ref struct ReadoutTables
{
    public ReadoutTables(ReadOnlySpan<byte> data)
    {
        var sections = new Sections(data);
        Rules = sections.Next<ReadoutRule>();
        Terms = sections.Next<ReadoutTerm>();
        Loops = sections.Next<Loop>();
        SweepBits = sections.NextIfAny<int>() is [var count] ? count : 0;
        FirstSweeps = sections.NextIfAny<int>();
        Sweeps = sections.NextIfAny<int>();
    }

    public ReadOnlySpan<ReadoutRule> Rules { get; }

    public ReadOnlySpan<ReadoutTerm> Terms { get; }

    public ReadOnlySpan<Loop> Loops { get; }

    /// <summary>How many a shot has. If it has none, this section and those after it are missing.</summary>
    public int SweepBits { get; }

    /// <summary>Where each rule's sweep bits begin, and then where the last one's end.</summary>
    public ReadOnlySpan<int> FirstSweeps { get; }

    public ReadOnlySpan<int> Sweeps { get; }
}

/// <summary>Turns the results of one shot into its detection events and its uncorrected observables.</summary>
internal sealed class Readout(int observables, int sweepBits)
{
    private readonly byte[] _observables = new byte[Bits.BytesFor(observables)];
    private readonly byte[] _sweep = new byte[Bits.BytesFor(sweepBits)];
    private bool _isSwept;
    private LoopCursor _cursor;

    /// <summary>How many of the shot's detectors have fired so far.</summary>
    public int Fired { get; private set; }

    /// <summary>Turns predicted flips, in the b8 layout, into corrected observables.</summary>
    public void AddObservablesTo(Span<byte> flips)
    {
        for (int i = 0; i < _observables.Length; i++)
        {
            flips[i] ^= _observables[i];
        }
    }

    /// <summary>Begins a shot. Its sweep bits are in the b8 layout, or empty if all are 0.</summary>
    public void Restart(ReadOnlySpan<byte> sweep)
    {
        _cursor = default;
        Fired = 0;
        _isSwept = !sweep.IsEmpty;
        sweep.CopyTo(_sweep);
        _observables.AsSpan().Clear();
    }

    /// <summary>Follows the rules whose results are known. True if it stopped for a chunk of events to be decoded.</summary>
    [MethodImpl(Bits.HotLoop)]
    public bool Advance(ReadOnlySpan<byte> data, BitRing results, BitRing events)
    {
        var tables = new ReadoutTables(data);
        LoopCursor cursor = _cursor;
        int most = events.Count + BitRing.Chunk;
        int fired = Fired;
        for (; cursor.Index < tables.Rules.Length && events.Count < most; cursor.MoveOn(tables.Loops))
        {
            ref readonly ReadoutRule rule = ref tables.Rules[cursor.Index];
            int count = rule.Results + cursor.Shift;
            ulong sum = (ulong)rule.Constant;
            if (count > results.Count)
            {
                break;
            }

            foreach (ReadoutTerm term in tables.Terms.Slice(rule.FirstTerm, rule.EndTerm - rule.FirstTerm))
            {
                sum ^= results.Window(count - term.Back) & term.Mask;
            }

            int parity = (Bits.Count(sum) + (_isSwept ? SweptOnes(tables, cursor.Index) : 0)) & 1;
            if (rule.Observable < 0)
            {
                events.Add((ulong)parity, 1);
                fired += parity;
            }
            else
            {
                _observables[rule.Observable >> 3] ^= (byte)(parity << (rule.Observable & 7));
            }
        }

        (_cursor, Fired) = (cursor, fired);
        return events.Count == most;
    }

    private int SweptOnes(in ReadoutTables tables, int rule)
    {
        int ones = 0;
        for (int i = tables.FirstSweeps[rule]; i < tables.FirstSweeps[rule + 1]; i++)
        {
            ones += Bits.Has(_sweep, tables.Sweeps[i]) ? 1 : 0;
        }

        return ones;
    }
}
