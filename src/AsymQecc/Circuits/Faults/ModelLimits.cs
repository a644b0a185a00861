namespace AsymQecc;

/// <summary>The limits on a fault model, and what to say of them.</summary>
internal static class ModelLimits
{
    /// <summary>The highest number of a detector or an observable.</summary>
    public const int MaxIndex = 1_000_000;

    /// <summary>Instructions and their targets, with every repetition written out.</summary>
    public const int MaxSize = 8_000_000;

    public static string TooHigh(string target) =>
        Invariant($"the {target}s are numbered past the limit of {MaxIndex:N0}; decode fewer rounds");

    public static string CircuitTooLarge =>
        Invariant(
            $"the operations and faults pass the limit of {MaxSize:N0}; use fewer rounds, or a REPEAT block whose detectors look back a fixed distance"
        );

    public static string TooManyFolded =>
        Invariant($"the loops' detectors pass the limit of {CircuitReader.MaxResults:N0}; decode fewer rounds");

    public static string TooLarge =>
        Invariant($"the instructions and their targets pass the limit of {MaxSize:N0}; decode fewer rounds");
}
