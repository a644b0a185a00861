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
            ("STEPS", tables.Header.Steps),
            ("WINDOW", tables.Header.Window),
            ("OBSERVABLE_SHIFT", StepInput.ObservableShift),
        ];

        static string Step(LookupStep step) =>
            CText.Braces(
                step.Events,
                step.FirstEntry,
                step.Input.Length,
                step.Input.FirstTerm,
                step.Input.FirstSweepTerm,
                step.Input.EndTerm,
                step.Input.Constant,
                step.BackTo,
                step.Repeats
            );

        // C has no empty array, so the terms end in one that is not used.
        string[] arrays =
        [
            CText.Array("NAME_step", "steps", built.Program.Steps(takesResults).Select(Step)),
            CText.Array(
                "NAME_term",
                "terms",
                built.Program.Terms.Append(default).Select(term => CText.Braces(term.Offset, term.Mask, term.Shift))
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
