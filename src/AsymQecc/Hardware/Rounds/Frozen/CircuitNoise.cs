namespace AsymQecc;

/// <summary>
/// The noise of a device that measures syndromes. Every rate that is left out, but that of idling, is the error rate p.
/// </summary>
public sealed class CircuitNoise
{
    /// <summary>Noise from one error rate and an asymmetry, with any of its parts set apart.</summary>
    /// <param name="errorRate">p: the probability of an error on each data qubit, once a round.</param>
    /// <param name="asymmetry">
    /// A: how much likelier each error of only the prevalent type is than each other one.
    /// </param>
    /// <param name="prevalent">The prevalent error, on every qubit.</param>
    /// <param name="gateErrorRate">The probability of an error after each two-qubit gate.</param>
    /// <param name="measurementErrorRate">
    /// The probability that each preparation, and each measurement, is flipped.
    /// </param>
    /// <param name="idleErrorRate">The probability of an error on each qubit that waits in a layer.</param>
    /// <param name="cxAsymmetry">
    /// The asymmetry after CX and CY, which is 1 on qubits where only CZ keeps the bias. By default A.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A rate is not from 0 to 1, or an asymmetry is negative.
    /// </exception>
    public CircuitNoise(
        double errorRate,
        double asymmetry,
        PauliAxis prevalent = PauliAxis.Z,
        double? gateErrorRate = null,
        double? measurementErrorRate = null,
        double idleErrorRate = 0,
        double? cxAsymmetry = null
    )
    {
        ErrorRate = Require.Probability(errorRate, nameof(errorRate));
        Asymmetry = Require.NotNegative(asymmetry, nameof(asymmetry));
        Prevalent = PauliFrame.RequireAxis(prevalent, nameof(prevalent));
        GateErrorRate = Require.Probability(gateErrorRate ?? errorRate, nameof(gateErrorRate));
        MeasurementErrorRate = Require.Probability(measurementErrorRate ?? errorRate, nameof(measurementErrorRate));
        IdleErrorRate = Require.Probability(idleErrorRate, nameof(idleErrorRate));
        CxAsymmetry = Require.NotNegative(cxAsymmetry ?? asymmetry, nameof(cxAsymmetry));
    }

    /// <summary>The probability of an error on each data qubit, once a round.</summary>
    public double ErrorRate { get; }

    /// <summary>How much likelier each error of only the prevalent type is than each other one.</summary>
    public double Asymmetry { get; }

    /// <summary>The prevalent error, on every qubit.</summary>
    public PauliAxis Prevalent { get; }

    /// <summary>The probability of an error after each two-qubit gate.</summary>
    public double GateErrorRate { get; }

    /// <summary>The probability that each preparation, and each measurement, is flipped.</summary>
    public double MeasurementErrorRate { get; }

    /// <summary>The probability of an error on each qubit that waits in a layer.</summary>
    public double IdleErrorRate { get; }

    /// <summary>The asymmetry after a gate that applies a letter other than the prevalent one.</summary>
    public double CxAsymmetry { get; }

    internal NoiseChannel OnData => OnQubit(ErrorRate, Asymmetry);

    internal NoiseChannel WhileIdle => OnQubit(IdleErrorRate, Asymmetry);

    /// <summary>An ancilla lies across the prevalent axis, so that is the error which flips it.</summary>
    internal NoiseChannel AroundMeasurement => OnQubit(MeasurementErrorRate, double.PositiveInfinity);

    /// <summary>The rates and asymmetries, to six digits.</summary>
    public override string ToString() =>
        Invariant($"data {ErrorRate:g6}, gates {GateErrorRate:g6}, measurements {MeasurementErrorRate:g6}, ")
        + Invariant($"idling {IdleErrorRate:g6}, asymmetry {Asymmetry:g6}, of CX and CY {CxAsymmetry:g6}");

    /// <summary>Of the 15 errors after a gate, three are of only the prevalent type.</summary>
    internal NoiseChannel AfterGate(PauliAxis letter)
    {
        double asymmetry = letter == Prevalent ? Asymmetry : CxAsymmetry;
        double rare = GateErrorRate / ((3 * asymmetry) + 12);
        double prevalent = double.IsInfinity(3 * asymmetry) ? GateErrorRate / 3 : rare * asymmetry;
        return NoiseChannel.OnPair(NoiseChannel.PairErrors.Select(error => IsRare(error) ? rare : prevalent));
    }

    internal bool IsRare(PauliString error) => error.SwapZWith(Prevalent).X != 0;

    private NoiseChannel OnQubit(double errorRate, double asymmetry) =>
        NoiseChannel.OnQubit(PauliChannel.Biased(errorRate, asymmetry, Prevalent));
}
