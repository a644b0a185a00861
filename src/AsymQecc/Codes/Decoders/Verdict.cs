namespace AsymQecc;

/// <summary>A decoder's answer, without allocation.</summary>
/// <param name="Correction">It has the syndrome.</param>
/// <param name="Steps">The work that it took, in steps of about a nanosecond.</param>
/// <param name="IsProved">Whether no class can be likelier.</param>
/// <param name="Confidence">The probability of its class, if that was asked for.</param>
internal readonly record struct Verdict(
    PauliString Correction,
    long Steps,
    bool IsProved = false,
    double Confidence = 0
);
