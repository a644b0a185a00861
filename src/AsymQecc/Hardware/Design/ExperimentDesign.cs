namespace AsymQecc;

/// <summary>Two memory experiments for a code on a device, and how well they do.</summary>
public sealed class ExperimentDesign
{
    internal ExperimentDesign() { }

    /// <summary>A Stim circuit, from resets to final measurements, with the device's gates and noise.</summary>
    public string MemoryX { get; internal init; } = "";

    /// <summary>The same for logical operators that anticommute with those of <see cref="MemoryX"/>.</summary>
    public string MemoryZ { get; internal init; } = "";

    /// <summary>The shares of the two experiments' shots that failed, added.</summary>
    public double Rate { get; internal init; }

    /// <summary>The lower end of a 95% interval for <see cref="Rate"/>.</summary>
    public double Low { get; internal init; }

    /// <summary>Its upper end.</summary>
    public double High { get; internal init; }

    /// <summary>The same figure for one unprotected qubit that is reset, idles through the same layers, and is read.</summary>
    public double Bare { get; internal init; }

    /// <summary>The same for as many bare qubits as the code stores, which is what <see cref="Rate"/> must beat.</summary>
    public double AllBare { get; internal init; }

    /// <summary>How many qubits the experiments use.</summary>
    public int Qubits { get; internal init; }

    /// <summary>The two-qubit gates of one round.</summary>
    public int Gates { get; internal init; }

    /// <summary>The layers of two-qubit gates in one round.</summary>
    public int Depth { get; internal init; }

    /// <summary>A single fault that causes a logical error, or null if there is none.</summary>
    public string? UncorrectableFault { get; internal init; }
}
