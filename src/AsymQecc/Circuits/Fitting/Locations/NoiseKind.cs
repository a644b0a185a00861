namespace AsymQecc;

internal enum NoiseRole
{
    /// <summary>On the qubits of an operation.</summary>
    Error,

    /// <summary>On a qubit that a layer leaves alone.</summary>
    Idle,

    /// <summary>On a qubit or a pair that has been measured, and is used again without a reset.</summary>
    Disturbance,

    /// <summary>With a herald.</summary>
    Erasure,

    /// <summary>What a device file has no place for.</summary>
    Other,
}

/// <summary>A kind of noise, as a device file has them.</summary>
internal readonly record struct NoiseKind(LayerKind Layer, NoiseRole Role)
{
    public static NoiseKind Erasure => new(default, NoiseRole.Erasure);

    public static NoiseKind WrongResult => new(LayerKind.Measurement, NoiseRole.Error);

    public static NoiseKind Other => new(default, NoiseRole.Other);

    /// <summary>Whether its errors are those of two qubits.</summary>
    public bool IsOnPairs => this is (LayerKind.TwoQubit, NoiseRole.Error or NoiseRole.Disturbance);

    /// <summary>What measuring a product does to its qubits. Only two of them are taken to go wrong together.</summary>
    public static NoiseKind DisturbanceOf(int qubits) =>
        new(qubits == 2 ? LayerKind.TwoQubit : LayerKind.Measurement, NoiseRole.Disturbance);

    /// <summary>Whether it has one probability, of a flip, and not one for each Pauli error.</summary>
    public bool IsFlip => this is (LayerKind.Reset or LayerKind.Measurement, NoiseRole.Error);

    /// <summary>
    /// Its noise in a plain start, against that of a two-qubit gate. On most hardware, the operations that are quick are
    /// about ten times better than the others, and idling does harm in proportion to its time.
    /// </summary>
    public double PlainShare =>
        this switch
        {
            (LayerKind.OneQubit, NoiseRole.Idle) => 0.02,
            (LayerKind.OneQubit, _) or (LayerKind.TwoQubit, NoiseRole.Idle) => 0.1,
            (LayerKind.Reset, _) or (LayerKind.Measurement, NoiseRole.Idle or NoiseRole.Disturbance) => 0.3,
            _ => 1,
        };
}
