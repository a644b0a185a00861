using static AsymQecc.AttributeText;
using static AsymQecc.Generators.SourceWriter;

namespace AsymQecc.Generators;

/// <summary>The bodies of the members that <c>[SyndromeRounds]</c> adds.</summary>
internal static class ScheduleBodies
{
    public static bool HasDecoder(SyndromeSchedule schedule) =>
        RoundTables.WhyTooLarge(schedule.Code.N, schedule.Code.K) is null;

    public static MemberBody? CreateDecoder(BuiltCode built) =>
        built.Schedule is { } schedule && HasDecoder(schedule)
            ? new(
                "A maximum-likelihood decoder for round after round of <see cref=\"Schedule\"/>, "
                    + "starting from a codeword.",
                "Schedule.CreateRoundDecoder()"
            )
            : null;

    public static MemberBody? Schedule(BuiltCode built)
    {
        if (built.Schedule is not { } schedule)
        {
            return null;
        }

        CircuitNoise noise = schedule.Noise;
        Capability faults = schedule.FaultCapability;
        string prevalent = $"{Library}.PauliAxis.{noise.Prevalent}";
        double[] parts = [noise.GateErrorRate, noise.MeasurementErrorRate, noise.IdleErrorRate, noise.CxAsymmetry];
        string rates = string.Join(
            ", ",
            [Literal(noise.ErrorRate), Literal(noise.Asymmetry), prevalent, .. parts.Select(Literal)]
        );
        return new(
            $"The circuit that measures the syndrome: {schedule}. "
                + $"It corrects {faults} in faults, and its fingerprint is {schedule.Fingerprint}.",
            [
                $"{Data}.Schedule ?? {Support}.ScheduleData.Define(",
                $"    ref {Data}.Schedule,",
                "    Definition,",
                $"    new {Library}.CircuitNoise({rates}),",
                $"    new {Library}.Capability({faults.TG}, {faults.TZ}, {prevalent}),",
                $"    uncorrectableFault: {(schedule.UncorrectableFault is { } fault ? $"\"{fault}\"" : "null")},",
                "    checks: new string[]",
                "    {",
                .. schedule.Checks.Select(check => $"        \"{check}\","),
                "    })",
            ]
        );
    }
}
