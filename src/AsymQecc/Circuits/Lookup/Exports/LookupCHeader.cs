namespace AsymQecc;

/// <summary>Writes a lookup decoder's tables into Lookup.h, which runs them as <see cref="LookupState"/> does.</summary>
internal static class LookupCHeader
{
    public static string Export(BuiltLookup built, string name)
    {
        CText.RequireIdentifier(name);
        bool takesResults = built.Model.IsCircuit;
        LookupTables tables = built.Program.Tables(takesResults);
        (string Name, object Value)[] sizes =
        [
            ("BITS", tables.ShotBits),
            ("BYTES", Bits.BytesFor(tables.ShotBits)),
            ("TAKES_RESULTS", takesResults ? 1 : 0),
            ("SWEEP_BITS", tables.Header.SweepBits),
            ("DETECTORS", tables.Header.Detectors),
            ("OBSERVABLES", tables.Header.Observables),
            ("FAILURE_RATE", Invariant($"{built.FailureRate:e16}")),
            ("STEPS", tables.Steps.Length),
            ("WINDOW", tables.Header.Window),
            ("OBSERVABLE_SHIFT", StepInput.ObservableShift),
        ];

        Loop[] loops = tables.Loops.ToArray();
        StepInput[] inputs = tables.Inputs.ToArray();
        string Step(LookupStep step, int index)
        {
            StepInput input = inputs[index];
            Loop closed = Array.Find(loops, loop => loop.End == index + 1);
            return CText.Braces(
                step.Events,
                step.FirstEntry,
                input.Length,
                input.FirstTerm,
                input.FirstSweepTerm,
                input.EndTerm,
                input.Constant,
                closed.First,
                closed.Count
            );
        }

        // C has no empty array, so the terms end in one that is not used.
        string[] arrays =
        [
            CText.Array("NAME_step", "steps", tables.Steps.ToArray().Select(Step)),
            CText.Array(
                "NAME_term",
                "terms",
                tables.Terms.ToArray().Append(default).Select(term => CText.Braces(term.Offset, term.Mask, term.Shift))
            ),
            CText.Array("uint32_t", "entries", built.Program.AllEntries().Select(entry => Invariant($"{entry}"))),
        ];
        string input = takesResults ? "measurement results" : "detection events";
        return CText.Guarded(
            name,
            Invariant($"A lookup decoder for shots of {tables.ShotBits} {input}"),
            CText.Filled("Lookup.h", name, sizes, arrays)
        );
    }
}
