namespace AsymQecc;

/// <summary>
/// What a circuit is verified to survive. As for a code, it corrects (tG, tZ) faults exactly when no set of at most 2
/// (tG + tZ), of which at most 2 tG are rare, flips an observable without firing a detector.
/// </summary>
internal sealed record FaultTolerance(Capability Capability, string? UncorrectableFault)
{
    // For each of the two numbers. A step is about a nanosecond.
    private const long StepLimit = 150_000_000;

    /// <summary>The capability test for (1, 0), which no code is too large for in this form.</summary>
    public static bool CorrectsOneError(StabilizerCode code)
    {
        PauliString[] errors = [.. new Capability(1, 0).GuaranteedErrors(code.N)];
        return errors
            .GroupBy(code.Syndrome)
            .All(same => same.All(error => !code.FlipsObservable(error * same.First())));
    }

    public static FaultTolerance Verify(
        StabilizerCode code,
        IReadOnlyList<ScheduledCheck> checks,
        CircuitNoise noise,
        CancellationToken cancellation
    )
    {
        RoundFault[] faults = RoundFault.All(code, new RoundLayout(code.N, checks, noise));
        RoundFault[]? Search(int tG, int tZ, StepBudget budget) =>
            new HiddenFaultSearch(faults, noise, 2 * (tG + tZ), budget).Find(2 * tG);

        // Single faults are always checked to the end.
        RoundFault[]? single = Search(1, 0, new StepBudget(long.MaxValue, cancellation));
        int Largest(int start, Func<int, StepBudget, RoundFault[]?> search)
        {
            var budget = new StepBudget(StepLimit, cancellation);
            int holds = start;
            while (search(holds + 1, budget) is null && !budget.IsSpent)
            {
                holds++;
            }

            return holds;
        }

        int generic = single is null ? Largest(1, (tG, budget) => Search(tG, 0, budget)) : 0;
        int prevalent = Largest(0, (tZ, budget) => Search(generic, tZ, budget));
        string? shown = single is not null && CorrectsOneError(code) ? Describe(single) : null;
        return new FaultTolerance(new Capability(generic, prevalent, noise.Prevalent), shown);
    }

    private static string Describe(RoundFault[] faults) =>
        faults is [var only]
            ? $"The single fault {only} causes a logical error, and no result shows it."
            : $"The single fault {faults[0]} gives the same results as {faults[1]}, "
                + "but the two differ by a logical error.";
}
