namespace AsymQecc;

/// <summary>Turns an experiment into the constant bytes of a pruned sum.</summary>
internal static class PrunedCompiler
{
    /// <summary>In nats.</summary>
    public const double MaxGap = 100;

    /// <summary>For tables that stay in memory, and for those that a compiler must read.</summary>
    public const int MaxBytes = 1 << 29;
    public const int MaxSourceBytes = 10 << 20;

    private const int CapacityBits = 14;

    /// <summary>A model whose steps have no more states in all is not worth pruning.</summary>
    private const int MostUnprunedStates = 512;

    /// <summary>Up to this width, a wider gap costs little time.</summary>
    private const int MostCheapWidth = 16;

    // In nats. A narrow model with heralds gets both.
    private const double WideningForHeralds = 4;
    private const double WideningWhenCheap = 4;

    private const int PairsInStep = 2000;

    /// <summary>A step keeps so many further sums for each nat of the gap, and at least as many as for a gap of 10.</summary>
    private const int SumsInNat = 5;
    private const int LeastSums = 50;

    /// <summary>Past this difference, the lesser of two states adds less than half a unit of cost to the greater.</summary>
    private const int MergeGainCount = 1600;

    /// <summary>Why a gap cannot be used, if it cannot.</summary>
    public static string? ObjectionTo(double gap) =>
        gap is > 0 and <= MaxGap
            ? null
            : Invariant($"must be above 0 and at most {MaxGap}, but is {gap}; leave it out to let the decoder choose");

    /// <summary>Without a gap, in nats, it chooses one from the noise.</summary>
    /// <exception cref="CostLimitException">The model is too wide, or its tables are too large.</exception>
    public static byte[] Compile(FoldedModel folded, double? gap, int maxBytes, CancellationToken cancellation) =>
        Compile(folded, new NoiseScale(ChooseLayout(folded, cancellation)), gap, maxBytes, cancellation);

    /// <summary>A layout serves again when only the probabilities have changed.</summary>
    public static byte[] Compile(
        FoldedModel folded,
        NoiseScale scale,
        double? gap,
        int maxBytes,
        CancellationToken cancellation
    )
    {
        FrontierLayout layout = scale.Layout;
        IReadOnlyList<Fold> folds = layout.Model == folded.Shortened ? folded.Folds : [];

        PrunedHeader header = HeaderOf(folded, layout, scale, gap);
        byte[] readout = ReadoutCompiler.Compile(folded);
        byte[][] loopsAndGains =
        [
            Sections.Bytes<Loop>([
                .. folds.Select(fold => new Loop(fold.First, fold.First + fold.Period, fold.Count, fold.Period)),
            ]),
            [.. folds.SelectMany(fold => NewSlots(layout, fold))],
            MergeGains(),
        ];
        int others = Math.Max(LeastSums, (int)(SumsInNat * (gap ?? 0)));

        byte[][] Steps<TSlots>(int pairs)
            where TSlots : unmanaged, ISlots<TSlots> =>
            new StepTables<TSlots>(
                layout,
                scale.Sources,
                new(layout, scale, folds),
                new(pairs, others),
                maxBytes
            ).Build(loopsAndGains, cancellation);

        byte[] Tables(int pairs)
        {
            byte[][] steps = PrunedHeader.WordsFor(layout.Width) switch
            {
                1 => Steps<Word>(pairs),
                2 => Steps<Doubled<Word>>(pairs),
                _ => Steps<Doubled<Doubled<Word>>>(pairs),
            };
            byte[] tables = Sections.Join([Sections.Bytes([header]), readout, .. steps]);
            return tables.Length <= maxBytes ? tables : throw TooLarge(maxBytes);
        }

        try
        {
            return Tables(PairsInStep);
        }
        catch (CostLimitException)
        {
            // A decoder that lacks its rarest pairs of faults is better than none.
            return Tables(pairs: 0);
        }
    }

    /// <summary>Tables for C# or C, which take results and events alike, and whose answers are one word.</summary>
    public static byte[] CompileForProgram(
        FoldedModel folded,
        double? gap,
        int maxBytes,
        CancellationToken cancellation
    )
    {
        folded.RequireDecodable().RequireOneWordOfObservables();
        byte[] tables = Compile(folded.ForResults, gap, maxBytes, cancellation);
        return folded.WithHeralds is null
            ? tables
            : [.. tables, .. Sections.Join(Compile(folded, gap, maxBytes, cancellation))];
    }

    public static double DefaultGap(FoldedModel folded, NoiseScale scale)
    {
        bool isTiny = (long)folded.Detectors << Math.Min(scale.Layout.Width, 30) <= MostUnprunedStates;
        return isTiny ? MaxGap : Math.Min(MaxGap, (double)scale.FirstGap / Costs.Nat);
    }

    public static CostLimitException TooLarge(long maxBytes) =>
        new(
            $"The decoder's tables pass the limit of {maxBytes >> 20} MB; write the rounds as a loop, whose turns share their tables."
        );

    /// <summary>The detectors' own order is that of time, which a stream and a loop need. It is left only if it is wide.</summary>
    public static FrontierLayout ChooseLayout(FoldedModel folded, CancellationToken cancellation)
    {
        FaultModel model = folded.Shortened;
        ModelParts parts = folded.Folds.Count > 0 ? ModelParts.Whole(model) : ModelParts.Split(model);
        var layout = FrontierLayout.InOwnOrder(model, parts, readsPairs: false);
        if (layout.Width <= (folded.Folds.Count > 0 ? FrontierLayout.MaxWidth : 63))
        {
            return layout;
        }

        if (folded.Unrolled() is { } whole)
        {
            layout = FrontierLayout.Choose(whole, ModelParts.Split(whole), readsPairs: false, cancellation);
        }

        return layout.Width <= FrontierLayout.MaxWidth
            ? layout
            : throw new CostLimitException(
                $"This model is {layout.Width} bits wide, past the limit of {FrontierLayout.MaxWidth}; use a decoder for large codes, such as PyMatching or Tesseract."
            );
    }

    /// <summary>
    /// The default gap counts on a dropped state's needing a further fault to win. It needs none where one fault defeats
    /// the circuit, or where a herald makes errors free, so the confidence would be far too high.
    /// </summary>
    private static double Widening(FoldedModel folded, NoiseScale scale)
    {
        bool isCheapAndNeeded =
            scale.Layout.Width <= MostCheapWidth && (scale.HasHeralds || SingleFaults.Defeating(folded) is not null);
        return (scale.HasHeralds ? WideningForHeralds : 0) + (isCheapAndNeeded ? WideningWhenCheap : 0);
    }

    private static PrunedHeader HeaderOf(FoldedModel folded, FrontierLayout layout, NoiseScale scale, double? gap)
    {
        double nats = gap ?? Math.Min(MaxGap, DefaultGap(folded, scale) + Widening(folded, scale));

        // The sum looks ahead by less than the shortened model, and checkpoints are less than two strides apart.
        int memory = 2 * scale.Stride * scale.Settings.Checkpoints;
        int events = Math.Min(folded.Detectors, layout.Model.Detectors + memory + BitRing.Chunk);
        int results = folded.Rules.SelectMany(rule => rule.ResultsBack).DefaultIfEmpty().Max() + BitRing.Chunk;
        int capacity = 1 << Math.Min(CapacityBits, layout.Width + 1);
        return new(
            folded.Detectors,
            folded.Observables,
            folded.Results ?? -1,
            layout.Width,
            (int)(nats * Costs.Nat),
            capacity,
            scale.Stride,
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
                    (byte)Math.Round(Costs.Nat * Precise.PortableLog(1 + Costs.ProbabilityOf(difference)))
                ),
        ];
}
