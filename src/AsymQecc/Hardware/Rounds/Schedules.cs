namespace AsymQecc;

/// <summary>Finds measurement circuits at run time, with the engine that the source generator uses.</summary>
public static class Schedules
{
    /// <summary>The schedule that <c>[SyndromeRounds]</c> gives for the same code and arguments.</summary>
    /// <param name="code">Any code.</param>
    /// <param name="noise">The device's noise.</param>
    /// <param name="flags">Which checks get a flag.</param>
    /// <param name="seed">Chooses the path of the search.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    public static SyndromeSchedule CreateSchedule(
        this StabilizerCode code,
        CircuitNoise noise,
        FlagPolicy flags = FlagPolicy.Auto,
        int seed = 0,
        CancellationToken cancellationToken = default
    )
    {
        Require.NotNull(code, nameof(code));
        Require.NotNull(noise, nameof(noise));
        if (flags is not (FlagPolicy.Auto or FlagPolicy.None or FlagPolicy.All))
        {
            throw new ArgumentOutOfRangeException(nameof(flags), "flags must be FlagPolicy.Auto, None or All.");
        }

        bool correctsOneError = FaultTolerance.CorrectsOneError(code);
        ScheduledCheck[] checks = new ScheduleSearch(code, noise, flags, seed, cancellationToken).Run(correctsOneError);
        return new SyndromeSchedule(code, noise, checks, FaultTolerance.Verify(code, checks, noise, cancellationToken));
    }
}
