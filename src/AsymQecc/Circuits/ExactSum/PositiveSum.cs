using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

#endif

namespace AsymQecc;

/// <summary>
/// Runs a frontier program on the probabilities themselves. It takes a pass for each source where
/// <see cref="Spectrum"/> takes one for each step, but it adds only positive terms, so it keeps its digits however
/// unlikely a shot is. It needs no tables.
/// </summary>
/// <remarks>
/// A state that is 1e-300 of the likeliest can still win in the end. Before one could underflow, the sum goes over to
/// logarithms, which are slower.
/// </remarks>
internal ref struct PositiveSum
{
    private const double LeastSafe = 1e-290;

    private Span<double> _state;
    private Span<double> _spare;
    private int _filled = 1;
    private bool _isLogarithmic;

    /// <summary>No positive entry is smaller.</summary>
    private double _least = 1;

    /// <summary>A sum in which every bit is zero, for certain.</summary>
    public PositiveSum(Span<double> scratch)
    {
        _state = scratch.Slice(0, scratch.Length / 2);
        _spare = scratch.Slice(scratch.Length / 2);
        _state[0] = 1;
    }

    private readonly double Zero => _isLogarithmic ? double.NegativeInfinity : 0;

    /// <summary>How many numbers a sum needs as scratch memory.</summary>
    public static int ScratchLength(ReadOnlySpan<ExactStep> steps)
    {
        int most = 0;
        foreach (ExactStep step in steps)
        {
            most = Math.Max(most, Size(step));
        }

        return 2 * most;
    }

    public void Run(
        ReadOnlySpan<ExactStep> steps,
        ReadOnlySpan<ExactTerm> terms,
        ReadOnlySpan<byte> events,
        CancellationToken cancellation
    )
    {
        foreach (ExactStep step in steps)
        {
            // The step's results are further bits above the state, until they are read.
            (int states, int size) = (1 << step.Width, Size(step));
            int kept = Math.Min(_filled, states);
            _state.Slice(kept, size - kept).Fill(Zero);
            MoveAbove(states, step.Slot);

            ReadOnlySpan<ExactTerm> rest = terms.Slice(step.FirstTerm, step.TermCount);
            for (; !rest.IsEmpty; rest = rest.Slice(rest[0].SourceLength))
            {
                cancellation.ThrowIfCancellationRequested();
                Apply(rest.Slice(0, rest[0].SourceLength), size, step.Width);
            }

            Normalize(_state.Slice(step.Results(events) * states, states));
            _filled = states;
        }
    }

    /// <summary>Ends the sum with the weight of each value of the observables. All are 0 for an impossible shot.</summary>
    public readonly Span<double> Classes(int observables)
    {
        Span<double> classes = _state.Slice(0, 1 << observables);
        for (int i = 0; _isLogarithmic && i < classes.Length; i++)
        {
            classes[i] = Math.Exp(classes[i]);
        }

        return classes;
    }

    /// <summary>
    /// The distribution after one source. The bits of its results are placed just above the first
    /// <paramref name="width"/>.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    public static void Convolve(
        ReadOnlySpan<double> before,
        Span<double> after,
        ReadOnlySpan<ExactTerm> source,
        int width
    )
    {
        after.Clear();
        foreach (ExactTerm term in source)
        {
            int mask = MaskOf(term, width);
            double probability = term.Probability;
            for (int i = AddVectors(before, after, mask, probability); i < after.Length; i++)
            {
                after[i] += probability * before[i ^ mask];
            }
        }
    }

    private static int MaskOf(ExactTerm term, int width) =>
        (term.Mask & (ExactTerm.DetectorBit - 1)) | (term.Mask >> ExactTerm.ResultShift << width);

    private static int Size(ExactStep step) => (step.SecondDetector < 0 ? 2 : 4) << step.Width;

    /// <summary>
    /// The same loop four entries at a time, with the same rounding. It returns how many it has done.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AddVectors(ReadOnlySpan<double> before, Span<double> after, int mask, double probability)
    {
#if NET
        if (XorLanes.IsSupported)
        {
            ReadOnlySpan<Vector256<double>> from = MemoryMarshal.Cast<double, Vector256<double>>(before);
            Span<Vector256<double>> to = MemoryMarshal.Cast<double, Vector256<double>>(after);
            var flipped = new XorLanes(mask);
            for (int i = 0; i < to.Length; i++)
            {
                to[i] += probability * flipped.Read(from, i);
            }

            return 4 * to.Length;
        }
#endif
        return 0;
    }

    /// <summary><see cref="Convolve"/> for the logarithms of the entries.</summary>
    private static void ConvolveLogarithms(
        ReadOnlySpan<double> before,
        Span<double> after,
        ReadOnlySpan<ExactTerm> source,
        int width
    )
    {
        after.Fill(double.NegativeInfinity);
        foreach (ExactTerm term in source)
        {
            int mask = MaskOf(term, width);
            double logarithm = Math.Log(term.Probability);
            for (int i = 0; i < after.Length; i++)
            {
                after[i] = Precise.LogOfSum(after[i], logarithm + before[i ^ mask]);
            }
        }
    }

    [MethodImpl(Bits.HotLoop)]
    private static double LeastPositive(ReadOnlySpan<double> values)
    {
        double least = 1;
        foreach (double value in values)
        {
            if (value < least && value > 0)
            {
                least = value;
            }
        }

        return least;
    }

    private void Apply(ReadOnlySpan<ExactTerm> source, int size, int width)
    {
        Span<double> before = _state.Slice(0, size);
        double rarest = 1;
        foreach (ExactTerm term in source)
        {
            rarest = Math.Min(rarest, term.Probability);
        }

        // The bound falls faster than the entries do, so they are looked at only once it is too low.
        _least *= rarest;
        if (!_isLogarithmic && _least < LeastSafe)
        {
            _least = rarest * LeastPositive(before);
            _isLogarithmic = _least < LeastSafe;
            for (int i = 0; _isLogarithmic && i < size; i++)
            {
                before[i] = Math.Log(before[i]);
            }
        }

        if (_isLogarithmic)
        {
            ConvolveLogarithms(before, _spare.Slice(0, size), source, width);
        }
        else
        {
            Convolve(before, _spare.Slice(0, size), source, width);
        }

        Span<double> convolved = _spare;
        _spare = _state;
        _state = convolved;
    }

    /// <summary>Moves a slot's bit above the state, which leaves the slot at zero.</summary>
    [MethodImpl(Bits.HotLoop)]
    private readonly void MoveAbove(int states, int slot)
    {
        for (int i = slot; slot != 0 && i < states; i = (i + 1) | slot)
        {
            _state[states + i - slot] = _state[i];
            _state[i] = Zero;
        }
    }

    /// <summary>Copies to the start of the state, and scales the largest entry to 1.</summary>
    [MethodImpl(Bits.HotLoop)]
    private void Normalize(ReadOnlySpan<double> from)
    {
        // An impossible shot has no largest entry, and these keep its arithmetic finite.
        double largest = _isLogarithmic ? double.MinValue : LeastSafe;
        foreach (double value in from)
        {
            if (value > largest)
            {
                largest = value;
            }
        }

        double scale = 1 / largest;
        for (int i = 0; i < from.Length; i++)
        {
            _state[i] = _isLogarithmic ? from[i] - largest : from[i] * scale;
        }

        _least = Math.Min(1, _least * scale);
    }
}
