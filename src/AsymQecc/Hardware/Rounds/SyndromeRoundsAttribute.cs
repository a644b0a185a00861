namespace AsymQecc;

/// <summary>
/// Beside a code attribute: finds and verifies a measurement circuit at compile time, and gives the type its
/// <c>Schedule</c> and <c>CreateRoundDecoder()</c>. The same arguments give the same schedule in every release.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SyndromeRoundsAttribute : Attribute
{
    /// <summary>
    /// The device's error rate p, which must be given: that of each data qubit in a round, and by default of each
    /// operation.
    /// </summary>
    public double ErrorRate { get; set; }

    /// <summary>
    /// How much likelier each error of only the code's prevalent type is than each other one. It must be given.
    /// </summary>
    public double Asymmetry { get; set; }

    /// <summary>
    /// The probability of an error after each two-qubit gate. The default is <see cref="ErrorRate"/>.
    /// </summary>
    public double GateErrorRate { get; set; }

    /// <summary>
    /// The probability that each preparation, and each measurement, is flipped. The default is <see cref="ErrorRate"/>.
    /// </summary>
    public double MeasurementErrorRate { get; set; }

    /// <summary>The probability of an error on each qubit that waits in a layer. The default is 0.</summary>
    public double IdleErrorRate { get; set; }

    /// <summary>
    /// The asymmetry after CX and CY, which is 1 on qubits where only CZ keeps the bias. The default is
    /// <see cref="Asymmetry"/>.
    /// </summary>
    public double CxAsymmetry { get; set; }

    /// <summary>Which checks get a flag.</summary>
    public FlagPolicy Flags { get; set; }

    /// <summary>Chooses the path of the search. The default is 0.</summary>
    public int Seed { get; set; }

    /// <summary>If set, the build fails unless the schedule has this fingerprint.</summary>
    public string? Fingerprint { get; set; }
}
