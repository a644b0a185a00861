using System.ComponentModel;

namespace AsymQecc.Runtime;

/// <summary>For generated code: a schedule that the generator has found and verified.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ScheduleData
{
    /// <summary>
    /// Builds the schedule from the text of its checks, and stores it unless another thread was first.
    /// </summary>
    public static SyndromeSchedule Define(
        ref SyndromeSchedule? store,
        StabilizerCode code,
        CircuitNoise noise,
        Capability faultCapability,
        string? uncorrectableFault,
        string[] checks
    )
    {
        var tolerance = new FaultTolerance(faultCapability, uncorrectableFault);
        var schedule = new SyndromeSchedule(code, noise, checks.Select(ScheduledCheck.Parse), tolerance);
        return Interlocked.CompareExchange(ref store, schedule, null) ?? schedule;
    }
}
