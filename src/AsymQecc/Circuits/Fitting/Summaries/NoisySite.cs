namespace AsymQecc;

/// <summary>A qubit, or a pair that shares a gate, with how noisy a fit found it.</summary>
public sealed record NoisySite
{
    internal NoisySite(int[] qubits, double ratio) => (Qubits, Ratio) = (qubits, ratio);

    /// <summary>One qubit, or two in rising order.</summary>
    public IReadOnlyList<int> Qubits { get; }

    /// <summary>Its errors, over those that the means would give it.</summary>
    public double Ratio { get; }
}
