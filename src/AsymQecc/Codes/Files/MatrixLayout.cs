namespace AsymQecc;

/// <summary>How a row of 2n bits gives the letters on n qubits.</summary>
public enum MatrixLayout
{
    /// <summary>As a header says, and otherwise <see cref="XZ"/>.</summary>
    Auto = 0,

    /// <summary>All the X bits, and then all the Z bits.</summary>
    XZ = 1,

    /// <summary>All the Z bits, and then all the X bits.</summary>
    ZX = 2,

    /// <summary>The X bit and the Z bit of each qubit in turn.</summary>
    Interleaved = 3,
}
