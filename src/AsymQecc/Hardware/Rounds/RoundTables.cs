namespace AsymQecc;

/// <summary>
/// One round as a frontier sum that repeats for ever, with a step for each check. The state has the observables, and
/// then a slot for each check: the detector that it will give next if no more faults come.
/// </summary>
internal sealed class RoundTables
{
    public const int MaxWidth = 20;

    public RoundTables(SyndromeSchedule schedule)
    {
        StabilizerCode code = schedule.Code;
        IReadOnlyList<(int Check, bool IsFlag)> results = schedule.Layout.Results;

        // A check's detector of the next round takes over the slot of this round's. A flag is read with its check.
        int SlotOf(int check) => (2 * code.K) + check;
        int[] slots =
        [
            .. results.Select(result => result.IsFlag ? -1 : SlotOf(result.Check)),
            .. Enumerable.Range(0, code.SyndromeBits).Select(SlotOf),
        ];
        IEnumerable<(int, int)> reads = Enumerable
            .Range(0, results.Count)
            .Where(i => !results[i].IsFlag)
            .Select(i => (i, schedule.Checks[results[i].Check].IsFlagged ? i + 1 : -1));
        var layout = new FrontierLayout(schedule.Layout.Faults([.. code.LogicalX, .. code.LogicalZ]), reads, slots);
        Steps = new ExactProgram(layout, CancellationToken.None).BuildSpectralTables(
            CancellationToken.None,
            isLimited: false
        )!;

        PauliString[] checks = [.. schedule.Checks.Select(check => check.Generator.Pauli)];
        Lightest = new LightestErrors(
            [.. code.LogicalX, .. code.LogicalZ, .. checks],
            code.N,
            schedule.Noise.Prevalent,
            CancellationToken.None
        );
        Factors = Array.ConvertAll(checks, code.FactorsOf);
    }

    /// <summary>The bytes of a <see cref="SpectralStep"/> for each check.</summary>
    public byte[][] Steps { get; }

    /// <summary>An error for each value of the observables and of the checks' syndrome.</summary>
    public LightestErrors Lightest { get; }

    /// <summary>For each check, the code's own generators that it is the product of.</summary>
    public ulong[] Factors { get; }

    public static string? WhyTooLarge(int n, int k) =>
        n + k <= MaxWidth
            ? null
            : $"The round decoder needs n + k <= {MaxWidth}, but a [[{n},{k}]] code has {n + k}. "
                + "Its circuit can still be exported as a memory experiment, for a decoder such as Tesseract.";
}
