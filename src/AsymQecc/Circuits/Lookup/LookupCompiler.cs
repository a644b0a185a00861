namespace AsymQecc;

/// <summary>Turns a model into a lookup decoder.</summary>
internal sealed class LookupCompiler
{
    public const int DefaultKilobytes = 2048;
    public const int MaxKilobytes = 16_384;

    /// <summary>For the default size, in the unit of <see cref="TableBudget"/>. Two cores do it in about 7 seconds.</summary>
    private const double DefaultWork = 150e9;

    /// <summary>If the work allows fewer beliefs at each step, the table would be poor, and the model is refused.</summary>
    private const int LeastBeliefs = 24;

    /// <summary>For the cells of all threads together.</summary>
    private const long MostCellBytes = 1 << 29;

    /// <summary>Once the tables are full, this share of them is tried anew.</summary>
    private const double Turnover = 0.3;

    // A single fault that the tables miss counts more in further sweeps: by a factor, for a close call, and by a share of the
    // risk, for a rare fault.
    private const double Emphasis = 1.3;
    private const double EmphasisOfRisk = 0.003;

    private readonly FoldedModel _folded;
    private readonly StepLayout _layout;
    private readonly TableBudget _budget;
    private readonly List<TrainedStep> _steps = [];

    /// <summary>For each step, as training takes them.</summary>
    private readonly List<LooseFault[][]> _sources = [];

    /// <summary>Does all that is quick, so that a refusal comes at once.</summary>
    /// <param name="given">The model.</param>
    /// <param name="forResults">
    /// Results may hold heralds that the detection events lack. Each then has a table of its own, with half the size and the work.
    /// </param>
    /// <param name="kilobytes">The most that the tables may have. Above the default, the work grows in proportion.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="FormatException">There is nothing to decode.</exception>
    /// <exception cref="CostLimitException">The model is past a limit, or the size is too small for it.</exception>
    public LookupCompiler(FoldedModel given, bool forResults, int kilobytes, CancellationToken cancellation)
    {
        int tables = given.RequireDecodable().WithHeralds is null ? 1 : 2;
        _folded = forResults || tables == 1 ? given.ForResults : given.ForEvents;
        long bytes = 1024L * kilobytes / tables;
        int beliefBits = kilobytes > DefaultKilobytes ? 12 : 10;
        _layout = StepLayout.Choose(_folded, bytes, beliefBits, cancellation);

        double work = DefaultWork * Math.Max(1, (double)kilobytes / DefaultKilobytes) / tables;
        double leastWork = 0;
        var set = new BeliefSet(given.Observables, given.Observables, shiftable: 0);
        foreach (Passage passage in _layout.Passages)
        {
            // The beliefs after a loop are those before it.
            BeliefSet start = set;
            foreach ((int first, int events) in passage.Steps)
            {
                cancellation.ThrowIfCancellationRequested();
                bool closesLoop = passage.Turns > 1 && first == passage.Steps.Last().First;
                TrainedStep step = AddStep(first, events, passage.Turns, set, closesLoop ? start : null);
                set = step.After;
                leastWork += LeastBeliefs * TableBudget.WorkOfRow(step);
                if (leastWork > work)
                {
                    throw TooMuchWork(kilobytes);
                }
            }
        }

        long fixedBytes = _layout.Write(new int[_steps.Count]).Length + RowBytes(_steps[0]);
        long leastBytes = tables * (fixedBytes + _steps.Skip(1).Sum(RowBytes));
        _budget =
            leastBytes <= 1024L * kilobytes
                ? new(Math.Max(1, bytes - fixedBytes), work, 1 << beliefBits)
                : throw new CostLimitException(
                    $"Even the smallest tables for this model have {(leastBytes + 1023) / 1024} KB, past the limit of {kilobytes}; allow more."
                );
    }

    /// <summary>Why a size cannot be used, if it cannot.</summary>
    public static string? ObjectionTo(int kilobytes) =>
        kilobytes is >= 1 and <= MaxKilobytes
            ? null
            : Invariant($"must be from 1 to {MaxKilobytes}, but is {kilobytes}");

    /// <param name="parallel">The result does not depend on the threads.</param>
    /// <param name="progress">Is told roughly how many percent are done.</param>
    /// <exception cref="CostLimitException">A long loop does not settle, so that the rate cannot be found.</exception>
    public BuiltLookup Build(ParallelOptions parallel, IProgress<long>? progress)
    {
        long mostThreads = Math.Max(
            2,
            MostCellBytes / (2L * CellBlock.CellBytes << _steps.Max(step => step.Shape.CellBits))
        );
        parallel = Workers.Options(
            (int)Math.Min(parallel.MaxDegreeOfParallelism, mostThreads),
            parallel.CancellationToken
        );

        const int percentForTraining = 80;
        double sweeps = 0;
        var trainer = new Trainer(_steps, _budget, parallel)
        {
            OnSweep = size =>
                progress?.Report((long)(percentForTraining * Math.Min(1, (sweeps += size) / TableBudget.Sweeps))),
        };
        trainer.Grow();
        (LookupProgram program, int missed) = Refine(trainer, new(_layout, parallel.CancellationToken));
        double rate = TableRate.Of(program, _layout.Timeline, parallel);
        progress?.Report(100);
        return new(_folded, program, rate, missed > 0);
    }

    private static long RowBytes(TrainedStep step) => sizeof(uint) << step.Shape.Events;

    private CostLimitException TooMuchWork(int kilobytes)
    {
        int width = _layout
            .Passages.SelectMany(passage => passage.Steps)
            .Max(step => _layout.ShapeOf(step.First, step.Events).BitsAfter);
        int steps = _layout.Passages.Sum(passage => passage.Steps.Length);
        return StepLayout.Refusal(
            $"is {width} bits wide and has {steps} different steps, which at {kilobytes} KB is too much work"
        );
    }

    private TrainedStep AddStep(int first, int events, int turns, BeliefSet before, BeliefSet? after)
    {
        StepShape shape = _layout.ShapeOf(first, events);
        ulong[] entryBits = shape.EntryBits(_layout.Window);
        LooseFault[][] sources = _layout.Timeline.SourcesOf(first, events);
        after ??= new(
            shape.BitsAfter,
            shape.Observables,
            (int)Bits.Where(entryBits.Length, bit => entryBits[bit] != 0)
        );
        var step = new TrainedStep(new(shape, sources), before, after, Math.Min(TableBudget.MostTrainedTurns, turns));
        before.Readers.Add(step);
        _steps.Add(step);
        _sources.Add(sources);
        return step;
    }

    /// <summary>Each sweep gives a whole table. The last is the best, unless it misses a fault that an earlier one corrects.</summary>
    private (LookupProgram Program, int Missed) Refine(Trainer trainer, MissedFaults check)
    {
        (LookupProgram Program, int Missed) best = (null!, int.MaxValue);
        trainer.OnSweep += _ =>
        {
            LookupProgram latest = Write();
            StepFault[] missed = [.. check.In(latest)];
            if (missed.Length <= best.Missed)
            {
                best = (latest, missed.Length);
            }

            Emphasize(missed, trainer.Risk);
        };
        trainer.Refine(Turnover);
        if (best.Missed > 0)
        {
            trainer.Refine(Turnover / 10);
        }

        return best;
    }

    private void Emphasize(StepFault[] faults, double risk)
    {
        foreach (IGrouping<int, StepFault> ofStep in faults.GroupBy(fault => fault.Step))
        {
            LooseFault[][] sources = _sources[ofStep.Key];
            foreach ((_, int source, int fault) in ofStep)
            {
                // It must stay far less likely than no fault at all.
                LooseFault own = sources[source][fault];
                double room = Math.Max(0, 1 - sources[source].Sum(each => each.Probability)) / 10;
                sources[source][fault] = own with
                {
                    Probability = Math.Min(
                        (Emphasis * own.Probability) + (EmphasisOfRisk * risk),
                        own.Probability + room
                    ),
                };
            }

            _steps[ofStep.Key].Noise = new(_steps[ofStep.Key].Shape, sources);
        }
    }

    private LookupProgram Write()
    {
        List<uint> entries = [];
        foreach (TrainedStep step in _steps)
        {
            ulong[] entryBits = step.Shape.EntryBits(_layout.Window);
            foreach (int entry in step.Before.Beliefs.SelectMany(belief => belief.Rows[step].Entries))
            {
                int belief = entry >> entryBits.Length;
                ulong shift = Bits.Sum(entryBits, (uint)entry & Bits.Below(entryBits.Length));
                entries.Add(Septets.Split(((uint)belief << (_layout.Window + step.Shape.Observables)) | (uint)shift));
            }
        }

        return new(
            _layout.Write([.. _steps.Select(step => step.Before.Beliefs.Count)]),
            Sections.Bytes<uint>([.. entries]),
            _layout.Order
        );
    }
}
