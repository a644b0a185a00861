using Microsoft.CodeAnalysis;

namespace AsymQecc.Generators;

/// <summary>Finds the schedule of a <c>[SyndromeRounds]</c>, and says what the user must know of it.</summary>
internal static class ScheduleBuilder
{
    public static SyndromeSchedule Build(RoundsRequest request, StabilizerCode code, CancellationToken cancellation) =>
        code.CreateSchedule(request.Noise(code.Capability.Prevalent), request.Flags, request.Seed, cancellation);

    public static IEnumerable<Finding> Findings(RoundsRequest request, SyndromeSchedule schedule)
    {
        if (
            request.Fingerprint is { } pinned
            && !pinned.Equals(schedule.Fingerprint, StringComparison.OrdinalIgnoreCase)
        )
        {
            yield return AboutRounds(
                Descriptors.WrongFingerprint,
                "Fingerprint",
                $"The schedule's fingerprint is \"{schedule.Fingerprint}\", not \"{pinned}\". "
                    + "Undo the change to the code or the noise, or pin the new schedule."
            );
            yield break;
        }

        if (schedule.UncorrectableFault is { } fault)
        {
            string remedy =
                request.Flags == FlagPolicy.None ? "Allow flags, or try another Seed." : "Try another Seed.";
            yield return AboutRounds(Descriptors.NotFaultTolerant, "Flags", $"{fault} {remedy}");
        }

        if (RoundTables.WhyTooLarge(schedule.Code.N, schedule.Code.K) is { } reason)
        {
            yield return AboutRounds(
                Descriptors.NoRoundDecoder,
                "",
                $"{reason} The type gets its Schedule, but no CreateRoundDecoder."
            );
        }
    }

    private static Finding AboutRounds(DiagnosticDescriptor descriptor, string argument, string message) =>
        new(descriptor, argument, message) { IsAboutRounds = true };
}
