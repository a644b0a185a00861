namespace AsymQecc;

/// <summary>
/// Which checks get a flag: one more qubit, which shows when a fault on the ancilla has spread to several data qubits.
/// </summary>
public enum FlagPolicy
{
    /// <summary>Those where the search finds that it helps.</summary>
    Auto = 0,

    /// <summary>None.</summary>
    None = 1,

    /// <summary>All that act on three qubits or more.</summary>
    All = 2,
}
