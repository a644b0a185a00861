namespace AsymQecc;

internal enum ObjectionKind
{
    OutOfRange,
    PastLimit,
    HammingBound,
    ConstructionBound,
    CannotSucceed,
}

/// <summary>Why a request cannot run, and which attribute argument is to blame.</summary>
internal sealed record Objection(ObjectionKind Kind, string Argument, string Message)
{
    public static Objection? Below(int least, string argument, int? value) =>
        value < least
            ? new(
                ObjectionKind.OutOfRange,
                argument,
                Invariant($"{argument} must be at least {least}, but is {value}.")
            )
            : null;

    public static Objection? UnlessAxis(PauliAxis axis) =>
        PauliFrame.IsAxis(axis)
            ? null
            : new(ObjectionKind.OutOfRange, "Prevalent", "Prevalent must be PauliAxis.Z, X or Y.");

    public static Objection NoStabilizer(int n, int k) =>
        new(ObjectionKind.OutOfRange, "K", $"n = {n} must be greater than K = {k}, or the code has no stabilizer.");
}
