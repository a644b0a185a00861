namespace AsymQecc;

/// <summary>Turns an experiment into the constant bytes of a pruned sum.</summary>
internal static class PrunedCompiler
{
    /// <summary>In nats.</summary>
    public const double DefaultGap = 10;
    public const double MaxGap = 100;

    /// <summary>For tables that stay in memory, and for those that a compiler must read.</summary>
    public const int MaxBytes = 1 << 29;
    private const int MaxSourceBytes = 1 << 23;

    private const int CapacityBits = 14;
    private const int LeastStride = 256;

    /// <summary>How many sums of several faults a step keeps, for each nat of the gap.</summary>
    private const int SumsInNat = 5;

    /// <summary>Past this difference, the lesser of two states adds less than half a unit of cost to the greater.</summary>
    private const int MergeGainCount = 1600;

    /// <summary>Why a gap cannot be used, if it cannot.</summary>
    public static string? ObjectionTo(double gap) =>
        gap is > 0 and <= MaxGap
            ? null
            : Invariant($"must be above 0 and at most {MaxGap}, but is {gap}; {DefaultGap} suits most uses");

    /// <exception cref="CostLimitException">The model is too wide, or its tables are too large.</exception>
    public static byte[] Compile(Experiment experiment, double gap, int maxBytes, CancellationToken cancellation)
    {
        (FrontierLayout layout, IReadOnlyList<Fold> folds) = ChooseLayout(experiment, cancellation);
        int sums = (int)(SumsInNat * Math.Max(gap, DefaultGap));
        byte[][] steps = layout.Width switch
        {
            < 64 => new StepTables<Word>(layout, sums, maxBytes).Build(cancellation),
            < 128 => new StepTables<Doubled<Word>>(layout, sums, maxBytes).Build(cancellation),
            _ => new StepTables<Doubled<Doubled<Word>>>(layout, sums, maxBytes).Build(cancellation),
        };
        byte[] tables = Sections.Join([
            Sections.Bytes([HeaderOf(experiment, layout, gap)]),
            ReadoutCompiler.Compile(experiment),
            .. steps,
            Sections.Bytes<Loop>([
                .. folds.Select(fold => new Loop(fold.First, fold.First + fold.Period, fold.Count, fold.Period)),
            ]),
            [.. folds.SelectMany(fold => NewSlots(layout, fold))],
            MergeGains(),
        ]);
        return tables.Length <= maxBytes ? tables : throw TooLarge(maxBytes);
    }

    /// <summary>Tables for C# or C, whose answers are one word.</summary>
    public static byte[] CompileForSource(Experiment experiment, double gap, CancellationToken cancellation) =>
        experiment.RequireDecodable().Observables <= 64
            ? Compile(experiment, gap, MaxSourceBytes, cancellation)
            : throw new CostLimitException(
                $"It has {experiment.Observables} observables, but a compiled decoder returns at most 64; split it, or use 'asymqecc decode'."
            );

    public static CostLimitException TooLarge(long maxBytes) =>
        new(
            $"The decoder's tables pass the limit of {maxBytes >> 20} MB; write the rounds as a loop, whose turns share their tables."
        );

    /// <summary>The detectors' own order is that of time, which a stream and a loop need. It is left only if it is wide.</summary>
    private static (FrontierLayout, IReadOnlyList<Fold>) ChooseLayout(
        Experiment experiment,
        CancellationToken cancellation
    )
    {
        FaultModel model = experiment.Shortened;
        ModelParts parts = experiment.Folds.Count > 0 ? ModelParts.Whole(model) : ModelParts.Split(model);
        var layout = FrontierLayout.InOwnOrder(model, parts, readsPairs: false);
        if (layout.Width <= (experiment.Folds.Count > 0 ? FrontierLayout.MaxWidth : 63))
        {
            return (layout, experiment.Folds);
        }

        if (experiment.Unrolled() is { } whole)
        {
            layout = FrontierLayout.Choose(whole, ModelParts.Split(whole), readsPairs: false, cancellation);
        }

        return layout.Width <= FrontierLayout.MaxWidth
            ? (layout, [])
            : throw new CostLimitException(
                $"This model is {layout.Width} bits wide, past the limit of {FrontierLayout.MaxWidth}; use a decoder for large codes, such as PyMatching or Tesseract."
            );
    }

    private static PrunedHeader HeaderOf(Experiment experiment, FrontierLayout layout, double gap)
    {
        // The sum looks ahead by less than the shortened model, and goes back by at most two strides.
        int stride = Math.Max(LeastStride, 4 * layout.Width);
        int events = Math.Min(experiment.Detectors, layout.Model.Detectors + (2 * stride) + BitRing.Chunk);
        int results = experiment.Rules.SelectMany(rule => rule.ResultsBack).DefaultIfEmpty().Max() + BitRing.Chunk;
        int capacity = 1 << Math.Min(CapacityBits, layout.Width + 1);
        return new(
            experiment.Detectors,
            experiment.Observables,
            experiment.Results ?? -1,
            layout.Width,
            (int)(gap * PrunedHeader.CostsInNat),
            capacity,
            stride,
            BitRing.WordsFor(events),
            BitRing.WordsFor(results)
        );
    }

    /// <summary>The detectors that are open after a fold take the slots of those that were open before it.</summary>
    private static byte[] NewSlots(FrontierLayout layout, Fold fold)
    {
        byte[] slots = [.. Enumerable.Range(0, layout.Width).Select(slot => (byte)slot)];
        int end = fold.First + fold.Period;
        foreach (
            int open in Enumerable
                .Range(end, layout.Model.Detectors - end)
                .Where(later => layout.OpeningStepOf(later) < end)
        )
        {
            slots[layout.BitOf(open)] = (byte)layout.BitOf(open - fold.Period);
        }

        return slots;
    }

    private static byte[] MergeGains() =>
        [
            .. Enumerable
                .Range(0, MergeGainCount)
                .Select(difference =>
                    (byte)
                        Math.Round(
                            PrunedHeader.CostsInNat * Precise.PortableLog(1 + PrunedSum.ProbabilityOf(difference))
                        )
                ),
        ];
}
