using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// The exact failure rate of a lookup decoder, under any noise on its detectors. It goes backwards through the steps, with
/// a number for each belief and each difference between the state and the carry: the probability that the answer comes out
/// right from there. Nothing is sampled or dropped.
/// </summary>
/// <remarks>
/// Starting with the observables wrong in some way, the answer comes out right just if the decoder goes wrong in that way.
/// So the failure rate is a sum of such numbers, and is never had by subtracting from 1.
/// </remarks>
internal sealed class TableRate
{
    /// <summary>A loop that has not settled after so many turns and so many products is given up.</summary>
    private const int PatientTurns = 100;
    private const double PatientWork = 1e11;

    /// <summary>What a step costs beside its cells.</summary>
    private const double WorkOfStep = 1e6;

    private readonly LookupProgram _program;
    private readonly Timeline _timeline;
    private readonly ParallelOptions _parallel;
    private readonly LookupHeader _header;
    private readonly LookupStep[] _steps;
    private readonly Pool<CellBlock> _blocks = new(() => new());

    /// <summary>For each step, the noise that it had last, and where. The turns of a loop mostly have the same.</summary>
    private readonly (StepNoise? Noise, int First)[] _latest;
    private double _work;

    /// <summary>Belief after belief. After the last step, the answer is right if there is no difference.</summary>
    private double[] _chances;
    private int _stateBits;

    private TableRate(LookupProgram program, Timeline timeline, ParallelOptions parallel)
    {
        _program = program;
        _timeline = timeline;
        _parallel = parallel;
        _header = program.Header;
        _steps = program.Steps(areResults: false);
        _latest = new (StepNoise?, int)[_steps.Length];
        _stateBits = timeline.Observables;
        _chances = [1, .. new double[(1 << _stateBits) - 1]];
    }

    /// <summary>The timeline must have the detectors in the program's order.</summary>
    /// <exception cref="CostLimitException">The noise is too wide for the program's steps, or a loop does not settle.</exception>
    public static double Of(LookupProgram program, Timeline timeline, ParallelOptions parallel)
    {
        var rate = new TableRate(program, timeline, parallel);
        int step = rate._steps.Length;
        int end = timeline.Detectors;
        IEnumerable<Loop> loops = rate._steps.Select(
            (last, index) => new Loop(last.BackTo, index + 1, last.Repeats, Shift: 0)
        );
        foreach (Loop loop in loops.Where(loop => loop.Count > 0).Reverse())
        {
            end = rate.GoBack(loop.End, step, end, previous: loop.End - 1);
            end = rate.GoBackThrough(loop, end);
            step = loop.First;
        }

        rate.GoBack(0, step, end, previous: -1);
        return Math.Min(1, rate._chances.Skip(1).Take((1 << timeline.Observables) - 1).Sum());
    }

    public static CostLimitException TooWide(int bits) =>
        new(
            $"Under this noise a step of the tables is {bits} bits wide, past the limit of {StepLayout.MaxCellBits}; decode sampled shots instead."
        );

    private int GoBackThrough(Loop loop, int end)
    {
        int period = _steps.Take(loop.End).Skip(loop.First).Sum(step => step.Events);
        int first = end - (period * (loop.Count + 1));
        var drift = new LoopDrift(_header.Observables);
        for (int turn = 0; end > first + period; turn++)
        {
            if (turn > PatientTurns && _work > PatientWork)
            {
                throw new CostLimitException(
                    $"The exact rate of these tables does not settle within {turn} turns of a loop; use larger tables, or fewer rounds."
                );
            }

            end = GoBack(loop.First, loop.End, end, previous: loop.End - 1);

            // The first turn is never skipped, so that it can take over from the step before the loop.
            int skippable = ((end - first) / period) - 1;
            if (
                skippable > 0
                && drift.HasSettled(_chances, _stateBits, skippable)
                && _timeline.CountRepeated(first + period, period) >= skippable * period
            )
            {
                drift.Skip(_chances, skippable);
                end = first + period;
            }
        }

        return GoBack(loop.First, loop.End, end, previous: loop.First - 1);
    }

    /// <summary>Goes back through some steps that end at a detector, and returns their first one.</summary>
    private int GoBack(int firstStep, int endStep, int end, int previous)
    {
        for (int step = endStep - 1; step >= firstStep; step--)
        {
            int first = end - _steps[step].Events;
            var shape = new StepShape(
                _steps[step].Events,
                _header.Observables,
                OpenAfter(step > firstStep ? step - 1 : previous, first),
                OpenAfter(step, end)
            );
            GoBack(step, NoiseOf(step, first, shape));
            end = first;
        }

        return end;
    }

    private StepNoise NoiseOf(int step, int first, StepShape shape)
    {
        if (shape.CellBits > StepLayout.MaxCellBits)
        {
            throw TooWide(shape.CellBits);
        }

        (StepNoise? noise, int later) = _latest[step];
        bool isSame =
            noise is not null
            && noise.Shape.OpenBefore.SequenceEqual(shape.OpenBefore)
            && _timeline.AreAlike(first, later, shape.Events);
        _latest[step] = (isSame ? noise : new(shape, _timeline.SourcesOf(first, shape.Events)), first);
        return _latest[step].Noise!;
    }

    /// <summary>A detector can differ from the carry if a fault has flipped it, or if an entry has.</summary>
    private int[] OpenAfter(int step, int end) =>
        [
            .. _timeline
                .OpenAt(end)
                .Union(Bits.Positions(step < 0 ? 0 : _steps[step].Carried))
                .OrderBy(detector => detector),
        ];

    private void GoBack(int step, StepNoise noise)
    {
        StepShape shape = noise.Shape;
        int endEntry = step + 1 < _steps.Length ? _steps[step + 1].FirstEntry : _program.EntryCount;
        int beliefs = (endEntry - _steps[step].FirstEntry) >> shape.Events;
        int lanes = CellBlock.Lanes<double>();
        _work += WorkOfStep + ((double)beliefs * noise.Work);
        ulong[] entryBits = shape.EntryBits(_header.Window);
        ulong[] stateBits =
        [
            .. Enumerable.Range(0, _header.BeliefShift).Select(bit => Bits.Parities(entryBits, Bits.Single(bit))),
        ];
        var before = new double[beliefs << shape.BitsBefore];
        Parallel.For(0, (beliefs + lanes - 1) / lanes, _parallel, group =>
        {
            using Pool<CellBlock>.Lease block = _blocks.Rent();
            int[][] rows =
            [
                .. Enumerable
                    .Range(group * lanes, Math.Min(lanes, beliefs - (group * lanes)))
                    .Select(belief => RowOf(step, shape, stateBits, belief)),
            ];
            noise.Backward(block.Workspace, _chances, rows);
            Span<double> cells = block.Workspace.As<double>(shape.CellBits);
            for (int i = 0; i < rows.Length << shape.BitsBefore; i++)
            {
                int cell = noise.CellOf(i & ((1 << shape.BitsBefore) - 1));
                before[((group * lanes) << shape.BitsBefore) + i] =
                    noise.Scale * cells[(cell * lanes) + (i >> shape.BitsBefore)];
            }
        });
        _chances = before;
        _stateBits = shape.BitsBefore;
    }

    /// <summary>With the shifts as bits of a state.</summary>
    [MethodImpl(Bits.HotLoop)]
    private int[] RowOf(int step, StepShape shape, ulong[] stateBits, int belief)
    {
        LookupTables tables = _program.Tables(areResults: false);

        var row = new int[1 << shape.Events];
        for (int events = 0; events < row.Length; events++)
        {
            uint entry = tables.EntryAt(_steps[step].FirstEntry + (belief << shape.Events) + events);
            row[events] = (int)(
                (entry >> _header.BeliefShift << shape.BitsAfter)
                | Bits.Sum(stateBits, entry & Bits.Below(stateBits.Length))
            );
        }

        return row;
    }
}
