namespace AsymQecc;

/// <summary>A type of Pauli error.</summary>
public enum PauliAxis
{
    /// <summary>A phase flip.</summary>
    Z = 0,

    /// <summary>A bit flip.</summary>
    X = 1,

    /// <summary>A bit flip and a phase flip together.</summary>
    Y = 2,
}
