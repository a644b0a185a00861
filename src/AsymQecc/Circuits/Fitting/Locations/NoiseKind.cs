namespace AsymQecc;

internal enum NoiseRole
{
    /// <summary>On the qubits of an operation.</summary>
    Error,

    /// <summary>On a qubit that a layer leaves alone.</summary>
    Idle,

    /// <summary>With a herald.</summary>
    Erasure,

    /// <summary>What a device file has no place for.</summary>
    Other,
}

/// <summary>A kind of noise, as a device file has them.</summary>
internal readonly record struct NoiseKind(LayerKind Layer, NoiseRole Role)
{
    public static NoiseKind Erasure => new(default, NoiseRole.Erasure);

    public static NoiseKind Other => new(default, NoiseRole.Other);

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
            (LayerKind.Reset, _) or (LayerKind.Measurement, NoiseRole.Idle) => 0.3,
            _ => 1,
        };
}
