namespace AsymQecc;

/// <summary>How far a frontier sum's answer for one shot can be trusted.</summary>
/// <param name="Confidence">The probability that all its flips are right, or 0 if the shot is not explained.</param>
/// <param name="IsCapped">Whether states within the gap had to be dropped, since there were too many.</param>
/// <remarks>Only a <c>ShotDecoder</c> fills in the counts.</remarks>
internal readonly record struct ShotVerdict(double Confidence, bool IsCapped = false)
{
    /// <summary>How many of its detectors fired.</summary>
    public int Fired { get; init; }

    /// <summary>How many states a pruned sum handled: a measure of time that is the same on every machine.</summary>
    public long Work { get; init; }
}
