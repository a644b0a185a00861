namespace AsymQecc;

/// <summary>What some shots say, under one noise.</summary>
/// <param name="Counts">For each fault, how often it is expected to have happened.</param>
/// <param name="Explained">How many shots those counts are of. The noise cannot explain the others.</param>
/// <param name="LogLikelihood">The mean for such a shot.</param>
internal sealed record FaultCounts(double[] Counts, int Explained, double LogLikelihood)
{
    public int Capped { get; init; }

    /// <summary>How many states a step of the sum had, on average.</summary>
    public double States { get; init; }
}

/// <summary>Runs the pruned sum over shots with a <see cref="Trellis"/>, to count their faults. The threads change nothing.</summary>
internal sealed class FaultCounter
{
    private const int ShotsInTask = 16;

    private readonly FoldedModel _folded;
    private readonly FrontierLayout _layout;
    private readonly ParallelOptions _parallel;

    /// <summary>The probabilities of the experiment's faults may change between calls.</summary>
    /// <exception cref="CostLimitException">It is too wide.</exception>
    public FaultCounter(FoldedModel folded, ParallelOptions parallel)
    {
        (_folded, _parallel) = (folded, parallel);
        _layout = PrunedCompiler.ChooseLayout(folded, parallel.CancellationToken);
        if (_layout.Model != folded.Shortened)
        {
            throw new CostLimitException(
                $"Its loops are more than {FrontierLayout.MaxWidth} bits wide, which is too wide to fit."
            );
        }
    }

    /// <summary>Counts some of the shots.</summary>
    /// <param name="events">Their detection events.</param>
    /// <param name="shots">Which rows.</param>
    /// <param name="widening">How many nats to add to the decoder's own gap, which would undercount rare faults.</param>
    /// <param name="onShots">Is told each time that so many more are done.</param>
    public FaultCounts Count(Rows events, ArraySegment<int> shots, double widening, Action<int>? onShots = null)
    {
        var scale = new NoiseScale(_layout);
        double gap = Math.Min(PrunedCompiler.MaxGap, widening + PrunedCompiler.DefaultGap(_folded, scale));
        byte[] tables = PrunedCompiler.Compile(
            _folded,
            scale,
            gap,
            PrunedCompiler.MaxBytes,
            _parallel.CancellationToken
        );
        return PrunedHeader.WordsFor(_layout.Width) switch
        {
            1 => Count<Word>(scale, tables, events, shots, onShots),
            2 => Count<Doubled<Word>>(scale, tables, events, shots, onShots),
            _ => Count<Doubled<Doubled<Word>>>(scale, tables, events, shots, onShots),
        };
    }

    private static FaultSum<TSlots>[] SumsOf<TSlots>(byte[] data, PrunedStep<TSlots> step)
        where TSlots : unmanaged, ISlots<TSlots>
    {
        Ranked<TSlots>[] sums = new PrunedTables<TSlots>(data)
            .Sums.Slice(step.FirstEven, step.EndOdd - step.FirstEven)
            .ToArray();
        return
        [
            default,
            .. sums.Select((sum, i) => new FaultSum<TSlots>(sum.Slots, step.FirstEven + i >= step.FirstOdd)),
        ];
    }

    private FaultCounts Count<TSlots>(
        NoiseScale scale,
        byte[] tables,
        Rows events,
        ArraySegment<int> shots,
        Action<int>? onShots
    )
        where TSlots : unmanaged, ISlots<TSlots>
    {
        // Steps that are alike share their sums, but not their counts.
        PrunedStep<TSlots>[] steps = new PrunedTables<TSlots>(tables).Steps.ToArray();
        var firstUses = new int[steps.Length];
        int uses = 0;
        for (int step = 0; step < steps.Length; step++)
        {
            firstUses[step] = uses - steps[step].FirstEven;
            uses += steps[step].EndOdd - steps[step].FirstEven;
        }

        Worker[] workers = Run(() => new(tables, new(firstUses, uses)), events, shots, onShots);
        int explained = workers.Sum(worker => worker.Explained);
        var counts = new double[_layout.Model.FaultCount];
        var logsOfEmpty = new double[steps.Length];
        Parallel.For(0, steps.Length, _parallel, step =>
        {
            double UsesOf(int sum) =>
                workers.Sum(worker => worker.Trellis.Uses[firstUses[step] + sum]) / Trellis.Certain;
            double[] used =
            [
                .. Enumerable.Range(steps[step].FirstEven, steps[step].EndOdd - steps[step].FirstEven).Select(UsesOf),
            ];
            double empty = Math.Max(0, (TurnsOf(step) * explained) - used.Sum());
            logsOfEmpty[step] =
                TurnsOf(step)
                * StepShares<TSlots>.Share(scale, step, SumsOf(tables, steps[step]), [empty, .. used], counts);
        });
        double cost = (double)workers.Sum(worker => worker.Cost) / Costs.Nat / Math.Max(1, explained);
        return new(counts, explained, logsOfEmpty.Sum() - cost)
        {
            Capped = workers.Sum(worker => worker.Capped),
            States =
                workers.Sum(worker => worker.Decoder.Work) / Math.Max(1.0, (double)shots.Count * _folded.Detectors),
        };
    }

    /// <summary>With folds, step i reads detector i.</summary>
    private double TurnsOf(int step) =>
        1 + _folded.Folds.Where(fold => step >= fold.First && step < fold.First + fold.Period).Sum(fold => fold.Count);

    private Worker[] Run(Func<Worker> create, Rows events, ArraySegment<int> shots, Action<int>? onShots)
    {
        var workers = new Pool<Worker>(create);
        Parallel.For(0, (shots.Count + ShotsInTask - 1) / ShotsInTask, _parallel, task =>
        {
            using Pool<Worker>.Lease worker = workers.Rent();
            ReadOnlySpan<int> own = shots.AsSpan(
                task * ShotsInTask,
                Math.Min(ShotsInTask, shots.Count - (task * ShotsInTask))
            );
            foreach (int shot in own)
            {
                worker.Workspace.Take(events[shot], _parallel.CancellationToken);
            }

            onShots?.Invoke(own.Length);
        });
        return [.. workers.Idle];
    }

    private sealed class Worker(byte[] tables, Trellis trellis)
    {
        public Trellis Trellis => trellis;

        public PrunedDecoder Decoder { get; } = new(tables, trellis);

        public int Explained { get; private set; }

        public int Capped { get; private set; }

        public long Cost { get; private set; }

        public void Take(ReadOnlySpan<byte> events, CancellationToken cancellation)
        {
            trellis.Cost = 0;
            ShotVerdict verdict = Decoder.Decode(tables, events, areResults: false, cancellation: cancellation);
            Capped += verdict.IsCapped ? 1 : 0;
            if (verdict.Confidence > 0)
            {
                Explained++;
                Cost += (long)Math.Round(trellis.Cost * Costs.Nat);
            }
        }
    }
}
