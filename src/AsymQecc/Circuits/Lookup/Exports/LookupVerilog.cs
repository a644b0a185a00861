namespace AsymQecc;

/// <summary>Writes a lookup decoder for detection events into Lookup.v, which runs a step in each clock cycle.</summary>
internal static class LookupVerilog
{
    /// <summary>Synthesis tools slow down on one long initial block, so each has so many entries.</summary>
    private const int EntriesInBlock = 8;

    /// <exception cref="FormatException">There is no observable, or no detector.</exception>
    public static string Export(BuiltLookup built, string name)
    {
        CText.RequireIdentifier(name);
        LookupHeader header = built.Program.Header;
        if (header.Observables == 0 || header.Detectors == 0)
        {
            throw new FormatException("It has no observable or no detector, so a module would have nothing to do.");
        }

        LookupStep[] steps = built.Program.Steps(areResults: false);

        // Memory is dear on a chip, so an entry keeps only the bits of the window that some step uses.
        int window = BitsFor(steps.Max(step => step.Carried));
        uint[] entries =
        [
            .. built
                .Program.AllEntries()
                .Select(entry => (entry >> header.Window << window) | (entry & header.WindowMask)),
        ];
        int beliefBits = BitsFor(entries.Max() >> (window + header.Observables));
        int entryBits = beliefBits + header.Observables + window;

        static string Case(LookupStep step, int index) =>
            Invariant(
                $"            {index}: begin count = {step.Events}; first_entry = {step.FirstEntry}; back_to = {step.BackTo}; repeats = {step.Repeats}; end"
            );

        string Block(int first) =>
            $"    initial begin{string.Concat(Enumerable.Range(first, Math.Min(EntriesInBlock, entries.Length - first)).Select(i => Invariant($" entries[{i}] = {entryBits}'h{entries[i]:x};")))} end";

        (string Key, object Value)[] parts =
        [
            ("NAME", name),
            ("DETECTORS", header.Detectors),
            ("OBSERVABLES", header.Observables),
            ("FAILURE_RATE", Invariant($"{built.FailureRate:0.000e0}")),
            ("ORDER", string.Join("\n", DescribeSteps(steps, built.Program.Order))),
            ("EVENT_BITS", steps.Max(step => step.Events)),
            ("WINDOW", window),
            ("BELIEF_BITS", beliefBits),
            ("ADDRESS_BITS", BitsFor(entries.Length - 1)),
            ("STEP_BITS", BitsFor(steps.Length - 1)),
            ("TURN_BITS", BitsFor(steps.Max(step => step.Repeats))),
            ("LAST_STEP", steps.Length - 1),
            ("ENTRIES", entries.Length),
            ("STEPS", string.Join("\n", steps.Select(Case))),
            (
                "CONTENTS",
                string.Join(
                    "\n",
                    Enumerable
                        .Range(0, (entries.Length + EntriesInBlock - 1) / EntriesInBlock)
                        .Select(block => Block(block * EntriesInBlock))
                )
            ),
        ];
        return parts.Aggregate(EmbeddedText.Whole("Lookup.v").Replace("\r", ""), (text, part) =>
            text.Replace($"@{part.Key}@", Invariant($"{part.Value}"))
        );
    }

    private static int BitsFor(long greatest) => Math.Max(1, Bits.Length((ulong)greatest));

    private static IEnumerable<string> DescribeSteps(LookupStep[] steps, ReadingOrder order)
    {
        int place = 0;
        for (int index = 0; index < steps.Length; index++)
        {
            yield return Invariant($"//   step {index}:")
                + string.Concat(
                    Enumerable
                        .Range(place, steps[index].Events)
                        .Select(each => " " + Targets.Name(order.DetectorAt(each)))
                );
            place += steps[index].Events;
            if (steps[index] is { Repeats: > 0 } last)
            {
                int period = steps.Take(index + 1).Skip(last.BackTo).Sum(step => step.Events);
                yield return Invariant(
                    $"//   steps {last.BackTo} to {index} again, {last.Repeats} times, each time {period} detectors later"
                );
                place += last.Repeats * period;
            }
        }
    }
}
