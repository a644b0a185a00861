namespace AsymQecc;

/// <summary>The circuits that a schedule exports.</summary>
internal static class RoundCircuits
{
    public static Circuit Round(SyndromeSchedule schedule)
    {
        string[] notes = [.. Describe(schedule), "One round. Every result is 0 on a codeword."];
        return CodeCircuits.On(schedule.Code, schedule.ResultCount, notes, schedule.Layout.CleanLayers) with
        {
            Name = "MeasureRound",
        };
    }

    public static Circuit Memory(SyndromeSchedule schedule, int rounds)
    {
        RoundLayout layout = schedule.Layout;
        var references = new ReferenceQubits(schedule.Code, first: schedule.Qubits);
        Layer[] noisy =
        [
            .. layout.NoisyLayers().Select(WithoutEmptyNoise),
            new([.. Detectors(layout, withFlags: true)]),
        ];
        Layer[] layers =
        [
            new([.. references.Encode()]),
            .. layout.CleanLayers,
            new([new Repetition(rounds, noisy)]),
            .. layout.CleanLayers,
            new([.. Detectors(layout, withFlags: false), .. references.MeasureObservables()]),
        ];
        string[] notes =
        [
            .. Describe(schedule),
            $"Noisy rounds: {rounds}, between two noiseless ones. Each has a detector for each result; "
                + "the last has none for flags.",
            "Observables 2i and 2i+1 are logical X and Z of qubit i.",
            "stim analyze_errors needs --approximate_disjoint_errors for this circuit.",
        ];
        return CodeCircuits.On(schedule.Code, schedule.ResultCount + schedule.Code.K, notes, layers);
    }

    private static string[] Describe(SyndromeSchedule schedule) =>
        [
            $"Schedule {schedule.Fingerprint}: {schedule}. It corrects {schedule.FaultCapability} in faults.",
            $"Chosen for the error rates: {schedule.Noise}.",
        ];

    /// <summary>A check's detector is the change in its result since the last round. A flag's is its result.</summary>
    private static IEnumerable<DetectorRule> Detectors(RoundLayout layout, bool withFlags)
    {
        for (int result = 0; result < layout.ResultCount; result++)
        {
            int back = layout.ResultCount - result;
            if (!layout.Results[result].IsFlag)
            {
                yield return new DetectorRule(back, back + layout.ResultCount);
            }
            else if (withFlags)
            {
                yield return new DetectorRule(back);
            }
        }
    }

    private static Layer WithoutEmptyNoise(Layer layer) =>
        new([.. layer.Instructions.Where(instruction => instruction is not Noise { Channel.IsNoiseless: true })]);
}
