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
        LookupTables tables = built.Program.Tables(areResults: false);
        LookupHeader header = tables.Header;
        if (header.Observables == 0 || header.Detectors == 0)
        {
            throw new FormatException("It has no observable or no detector, so a module would have nothing to do.");
        }

        LookupStep[] steps = tables.Steps.ToArray();
        Loop[] loops = tables.Loops.ToArray();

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

        string Case(LookupStep step, int index)
        {
            Loop closed = Array.Find(loops, loop => loop.End == index + 1);
            return Invariant(
                $"            {index}: begin count = {step.Events}; first_entry = {step.FirstEntry}; back_to = {closed.First}; repeats = {closed.Count}; end"
            );
        }

        string Block(int first) =>
            $"    initial begin{string.Concat(Enumerable.Range(first, Math.Min(EntriesInBlock, entries.Length - first)).Select(i => Invariant($" entries[{i}] = {entryBits}'h{entries[i]:x};")))} end";

        (string Key, object Value)[] parts =
        [
            ("NAME", name),
            ("DETECTORS", header.Detectors),
            ("OBSERVABLES", header.Observables),
            ("FAILURE_RATE", Invariant($"{built.FailureRate:0.000e0}")),
            ("ORDER", string.Join("\n", DescribeSteps(steps, loops, built.Program.Order))),
            ("EVENT_BITS", steps.Max(step => step.Events)),
            ("WINDOW", window),
            ("BELIEF_BITS", beliefBits),
            ("ADDRESS_BITS", BitsFor(entries.Length - 1)),
            ("STEP_BITS", BitsFor(steps.Length - 1)),
            ("TURN_BITS", BitsFor(loops.Select(loop => loop.Count).DefaultIfEmpty().Max())),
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

    private static IEnumerable<string> DescribeSteps(LookupStep[] steps, Loop[] loops, ReadingOrder order)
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
            if (Array.Find(loops, loop => loop.End == index + 1) is { Count: > 0 } closed)
            {
                int period = steps.Take(closed.End).Skip(closed.First).Sum(step => step.Events);
                yield return Invariant(
                    $"//   steps {closed.First} to {index} again, {closed.Count} times, each time {period} detectors later"
                );
                place += closed.Count * period;
            }
        }
    }
}
