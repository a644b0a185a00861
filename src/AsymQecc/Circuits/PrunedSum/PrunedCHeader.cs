using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>Writes a pruned sum's tables into PrunedSum.h, which runs them as the library does.</summary>
internal static class PrunedCHeader
{
    public static string Export(FoldedModel folded, double? gap, string name, CancellationToken cancellation)
    {
        CText.RequireIdentifier(name);
        byte[] tables = PrunedCompiler.CompileForProgram(
            folded.ForResults,
            gap,
            PrunedCompiler.MaxSourceBytes,
            cancellation
        );
        var header = PrunedHeader.Of(tables);
        string[] arrays = PrunedHeader.WordsFor(header.Width) switch
        {
            1 => Arrays<Word>(tables),
            2 => Arrays<Doubled<Word>>(tables),
            _ => Arrays<Doubled<Doubled<Word>>>(tables),
        };
        // Its place does not depend on the size of a set of slots.
        LookSettings looks = new PrunedTables<Word>(tables).Looks[0];
        int bits = folded.ShotBits;
        (string Name, object Value)[] sizes =
        [
            ("BITS", bits),
            ("BYTES", Bits.BytesFor(bits)),
            ("TAKES_RESULTS", folded.Results is null ? 0 : 1),
            ("SWEEP_BITS", folded.SweepBits),
            ("DETECTORS", folded.Detectors),
            ("OBSERVABLES", header.Observables),
            ("WIDTH", header.Width),
            ("WORDS", PrunedHeader.WordsFor(header.Width)),
            ("GAP", header.Gap),
            ("CAPACITY", header.Capacity),
            ("STRIDE", header.Stride),
            ("CHECKPOINTS", looks.Checkpoints),
            ("WINDOW", looks.Window),
            ("MARGIN", looks.Margin),
            ("MOST_WORK", looks.MostWork),
            ("EVENT_COST", looks.EventCost),
            ("EVENT_RING", 64 * header.EventRing),
        ];
        string body = CText.Filled("PrunedSum.h", name, sizes, arrays);
        string input = folded.Results is null ? "detection events" : "measurement results";
        return CText.Guarded(
            name,
            Invariant($"A decoder for shots of {bits} {input}{(gap is null ? "" : ", with a gap of ")}{gap}"),
            body
        );
    }

    private static string[] Arrays<TSlots>(byte[] data)
        where TSlots : unmanaged, ISlots<TSlots>
    {
        static string Slots(TSlots slots) =>
            CText.Braces([CText.Braces([.. MemoryMarshal.Cast<TSlots, ulong>([slots]).ToArray().Select(Hex)])]);

        static string Step(PrunedStep<TSlots> step) =>
            CText.Braces(
                Slots(step.Read),
                Slots(step.Touched),
                step.Needed,
                step.FirstOpening,
                step.EndOpening,
                step.FirstEven,
                step.FirstOdd,
                step.EndOdd,
                step.LeastEven,
                step.FirstHeuristic,
                step.ReadHeuristic,
                step.FirstObservable,
                step.AlwaysOpens
            );

        static string Loop(Loop loop) => CText.Braces(loop.First, loop.End, loop.Count, loop.Shift);

        var tables = new PrunedTables<TSlots>(data);
        var readout = new ReadoutTables(PrunedHeader.ReadoutOf(data));

        Stretch<TSlots>[] stretches = tables.Stretches.ToArray();
        return
        [
            Array("int16_t", "expected_costs", tables.ExpectedCosts, Number),
            Array("int32_t", "first_offsets", tables.StretchOf, number =>
                Number(number < 0 ? -1 : stretches[number].FirstOffset)
            ),
            Array("int16_t", "offsets", tables.Offsets, Number),
            Array("NAME_step", "steps", tables.Steps, Step),
            Array("NAME_opening", "openings", tables.Openings, each =>
                CText.Braces(each.Detector, each.Slot, each.Constant)
            ),
            Array("NAME_ranked", "sums", tables.Sums, sum => CText.Braces(Slots(sum.Slots), sum.Rank)),
            Array("NAME_heuristic", "heuristics", tables.Heuristics, both =>
                CText.Braces((int)both, (int)(both >> 32))
            ),
            Array("int32_t", "observables", tables.Observables, Number),
            Array("NAME_loop", "loops", tables.Loops, Loop),
            Array("uint8_t", "new_slots", tables.NewSlots, Number),
            Array("uint8_t", "merge_gains", tables.MergeGains, Number),
            Array("NAME_rule", "rules", readout.Rules, rule =>
                CText.Braces(rule.Results, rule.FirstTerm, rule.EndTerm, rule.Observable, rule.Constant)
            ),
            Array("NAME_term", "terms", readout.Terms, term => CText.Braces(Hex(term.Mask), term.Back)),
            Array("NAME_loop", "rule_loops", readout.Loops, Loop),
            Array("int32_t", "first_sweeps", readout.FirstSweeps, Number),
            Array("int32_t", "sweeps", readout.Sweeps, Number),
        ];
    }

    /// <summary>C has no empty array, so each ends in an entry that is not used.</summary>
    private static string Array<T>(string type, string name, ReadOnlySpan<T> entries, Func<T, string> print)
        where T : struct =>
        Invariant($"#define NAME_{name.ToUpperInvariant()}_COUNT {entries.Length}\n")
        + CText.Array(type, name, entries.ToArray().Append(default).Select(print));

    private static string Number<T>(T value) => Invariant($"{value}");

    private static string Hex(ulong value) => Invariant($"0x{value:x}u");
}
