namespace AsymQecc.Generators;

/// <summary>A <c>[SyndromeRounds]</c>, as the user gave it. An argument that was left out is null.</summary>
internal sealed record RoundsRequest(
    double? ErrorRate,
    double? Asymmetry,
    double? GateErrorRate,
    double? MeasurementErrorRate,
    double IdleErrorRate,
    double? CxAsymmetry,
    FlagPolicy Flags,
    int Seed,
    string? Fingerprint
)
{
    public Finding? Fault()
    {
        if (ErrorRate is null || Asymmetry is null)
        {
            return Bad(
                "",
                "A schedule is chosen for one device; "
                    + "give both ErrorRate and Asymmetry, as in ErrorRate = 0.002, Asymmetry = 100."
            );
        }

        return UnlessRate(nameof(ErrorRate), ErrorRate)
            ?? UnlessRate(nameof(GateErrorRate), GateErrorRate)
            ?? UnlessRate(nameof(MeasurementErrorRate), MeasurementErrorRate)
            ?? UnlessRate(nameof(IdleErrorRate), IdleErrorRate)
            ?? UnlessAsymmetry(nameof(Asymmetry), Asymmetry)
            ?? UnlessAsymmetry(nameof(CxAsymmetry), CxAsymmetry)
            ?? (
                Enum.IsDefined(typeof(FlagPolicy), Flags)
                    ? null
                    : Bad(nameof(Flags), "Flags must be FlagPolicy.Auto, None or All.")
            );
    }

    /// <summary>For a request without a fault.</summary>
    public CircuitNoise Noise(PauliAxis prevalent) =>
        new(ErrorRate ?? 0, Asymmetry ?? 1, prevalent, GateErrorRate, MeasurementErrorRate, IdleErrorRate, CxAsymmetry);

    private static Finding? UnlessRate(string name, double? value) =>
        value is null or (>= 0 and <= 1) ? null : Bad(name, Invariant($"{name} must be from 0 to 1, but is {value}."));

    private static Finding? UnlessAsymmetry(string name, double? value) =>
        value is null or >= 0 ? null : Bad(name, Invariant($"{name} must be zero or more, but is {value}."));

    private static Finding Bad(string argument, string message) =>
        new(Descriptors.BadArgument, argument, message) { IsAboutRounds = true };
}
