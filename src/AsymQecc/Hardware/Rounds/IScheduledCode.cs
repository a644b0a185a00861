#if NET
namespace AsymQecc;

/// <summary>
/// The members that <see cref="SyndromeRoundsAttribute"/> adds to a code with n + k ≤ 20, for methods that are generic
/// over codes.
/// </summary>
public interface IScheduledCode : IStabilizerCode
{
    /// <summary>The verified circuit that measures the syndrome.</summary>
    static abstract SyndromeSchedule Schedule { get; }

    /// <inheritdoc cref="SyndromeSchedule.CreateRoundDecoder"/>
    static abstract RoundDecoder CreateRoundDecoder();
}
#endif
