using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Applies the faults of one step to its cells, forwards to probabilities or backwards to risks.
/// </summary>
/// <remarks>
/// A Walsh-Hadamard transform would do that in about as many passes, but it subtracts, and so loses every term below 1e-16
/// of the greatest. Here all terms are positive, so a rate of 1e-30 keeps its digits, and single precision serves for
/// training. It is quick since most faults touch few bits: those come first, while most cells are still empty.
/// </remarks>
internal sealed class StepNoise
{
    /// <summary>Odds leave out the chance of no fault. Past this much of it, single precision could overflow.</summary>
    private const double LeastScale = 1e-6;

    private readonly List<FaultPass> _passes = [];
    private readonly ulong[] _cellOfState;

    /// <param name="shape">The step.</param>
    /// <param name="sources">Its faults, with detectors counted from its first.</param>
    public StepNoise(StepShape shape, LooseFault[][] sources)
    {
        Shape = shape;
        _cellOfState = Bits.Span(shape.CellsOfBitsBefore);
        List<CellFlip[]> left =
        [
            .. sources.Select(source =>
                Array.ConvertAll(source, fault => new CellFlip(shape.CellOf(fault.Targets), fault.Probability))
            ),
        ];

        // From the end: the bit that the fewest sources touch is the last to come alive.
        ulong atStart = _cellOfState[_cellOfState.Length - 1];
        for (ulong live = Bits.Below(shape.CellBits); live != atStart; )
        {
            int bit = Bits.Positions(live & ~atStart)
                .OrderBy(bit => left.Count(source => Touches(source, bit)))
                .First();
            AddPasses([.. left.Where(source => Touches(source, bit))], (int)live);
            left.RemoveAll(source => Touches(source, bit));
            live ^= Bits.Single(bit);
        }

        AddPasses(left, (int)atStart);
        Work = _passes.Sum(pass => pass.Work);
    }

    public StepShape Shape { get; }

    /// <summary>How many products one belief takes.</summary>
    public long Work { get; }

    /// <summary>The passes give each cell too much, and this factor puts it right.</summary>
    public double Scale { get; private set; } = 1;

    /// <summary>Where a state from before the step lies.</summary>
    public int CellOf(int state) => (int)_cellOfState[state];

    /// <summary>From the probabilities of the states before the step, and zeros elsewhere, to those of all cells.</summary>
    public void Forward<T>(CellBlock block)
        where T : struct
    {
        for (int i = _passes.Count - 1; i >= 0; i--)
        {
            _passes[i].Apply<T>(block, Shape.CellBits);
        }
    }

    /// <summary>
    /// From a value for each state after the step, for each belief there, to its mean for each state before the step.
    /// </summary>
    /// <param name="block">Receives the means, at <see cref="CellOf"/>.</param>
    /// <param name="after">Belief after belief.</param>
    /// <param name="rows">For each lane and each value of the events: the next belief, above the shift of the state.</param>
    [MethodImpl(Bits.HotLoop)]
    public void Backward<T>(CellBlock block, T[] after, int[][] rows)
        where T : struct
    {
        Span<T> cells = block.As<T>(Shape.CellBits);
        int lanes = CellBlock.Lanes<T>();
        int states = 1 << Shape.BitsAfter;
        for (int events = 0; events < 1 << Shape.Events; events++)
        {
            Span<T> item = cells.Slice(events * states * lanes, states * lanes);
            for (int lane = 0; lane < lanes; lane++)
            {
                // Spare lanes repeat the last belief.
                int next = rows[Math.Min(lane, rows.Length - 1)][events];
                ref T from = ref after.AsSpan(next & -states, states)[0];
                ref T to = ref item[lane];
                for (nint state = 0, shift = next & (states - 1); state < states; state++)
                {
                    Unsafe.Add(ref to, state * lanes) = Unsafe.Add(ref from, state ^ shift);
                }
            }
        }

        foreach (FaultPass pass in _passes)
        {
            pass.Apply<T>(block, Shape.CellBits);
        }
    }

    private static bool Touches(CellFlip[] source, int bit) => source.Any(flip => Bits.Has((ulong)flip.Cell, bit));

    private void AddPasses(List<CellFlip[]> sources, int live)
    {
        List<CellFlip> independent = [];

        foreach (CellFlip[] source in sources)
        {
            if (
                source is [{ Probability: <= 0.5 and var p } only]
                && Scale > LeastScale
                && Bits.Count((ulong)live) >= FaultPass.CubeBits
            )
            {
                independent.Add(only with { Probability = p / (1 - p) });
                Scale *= 1 - p;
            }
            else
            {
                _passes.Add(FaultPass.OfSource(live, source));
            }
        }

        while (independent.Count > 0)
        {
            _passes.Add(FaultPass.TakeCube(live, independent));
        }
    }
}
