namespace AsymQecc;

/// <summary>What a fit has measured, and how far to trust it. A model has no qubits or gates, so it gets no means.</summary>
public sealed record FitReport
{
    private readonly Lazy<NoisyCircuit> _circuit;

    internal FitReport(Lazy<NoisyCircuit> circuit) => _circuit = circuit;

    /// <summary>The same circuit or model, with the fitted noise.</summary>
    public NoisyCircuit Circuit => _circuit.Value;

    /// <summary>How many shots there were.</summary>
    public int Shots { get; internal init; }

    /// <summary>How many of them were not fitted, but served to judge the fit.</summary>
    public int SetAside { get; internal init; }

    /// <summary>Whether the fit did not beat its start on those. <see cref="Circuit"/> then has the noise of the start,
    /// while the means are still what the shots say.</summary>
    public bool KeptStart { get; internal init; }

    /// <summary>What the start makes of the shots that were set aside.</summary>
    public FitScore Before { get; internal init; } = new();

    /// <summary>What <see cref="Circuit"/> makes of them.</summary>
    public FitScore After { get; internal init; } = new();

    /// <summary>The mean noise of each kind of operation, in the order of a device file.</summary>
    public IReadOnlyList<NoiseMean> Means { get; internal init; } = [];

    /// <summary>Of all idling: Z over the mean of X and Y. Null if it was not measured.</summary>
    public double? Asymmetry { get; internal init; }

    /// <summary>A device with those means, and the qubits and gates that the circuit used. Null for a model.</summary>
    public Device? Device { get; internal init; }

    /// <summary>Groups of means that flip nearly the same detectors. Their sum is measured, and their split is not.</summary>
    public IReadOnlyList<IReadOnlyList<NoiseMean>> NotToldApart { get; internal init; } = [];

    /// <summary>Every qubit, the noisiest first.</summary>
    public IReadOnlyList<NoisySite> WorstQubits { get; internal init; } = [];

    /// <summary>Every pair that shares a gate, the noisiest first.</summary>
    public IReadOnlyList<NoisySite> WorstPairs { get; internal init; } = [];

    /// <summary>For each detector, the share of the shots in which it fired. Heralds without a detector are among them.</summary>
    public IReadOnlyList<double> MeasuredDetectorRates { get; internal init; } = [];

    /// <summary>The shares that the fitted noise gives.</summary>
    public IReadOnlyList<double> ModelledDetectorRates { get; internal init; } = [];

    /// <summary>Whether Stim needs <c>approximate_disjoint_errors</c> to make an error model of <see cref="Circuit"/>.</summary>
    public bool HasDisjointErrors { get; internal init; }

    /// <summary>Sentences on what looks wrong, such as a stuck qubit.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];
}

/// <summary>How well some noise suits the shots that a fit set aside.</summary>
public sealed record FitScore
{
    internal FitScore() { }

    /// <summary>The mean natural logarithm of a shot's probability. Nearer to 0 is better.</summary>
    public double LogLikelihood { get; internal init; }

    /// <summary>The share that a decoder with this noise gets wrong; null if the shots hold no observables.</summary>
    public double? FailureRate { get; internal init; }
}

/// <summary>One number of a device file, as a fit measured it.</summary>
public sealed record NoiseMean
{
    internal NoiseMean() { }

    /// <summary>The kind of noise, by its keys in a device file, as in "twoQubit.error".</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>The Pauli error, as in "IZ"; empty for the flip of a reset or a measurement.</summary>
    public string Error { get; internal init; } = "";

    /// <summary>Both, as in "twoQubit.error.IZ".</summary>
    public string Name => Error.Length == 0 ? Kind : $"{Kind}.{Error}";

    /// <summary>For one operation, or for one qubit in one layer.</summary>
    public double Probability { get; internal init; }

    /// <summary>How many such faults flipped detectors in all the shots. If it is 0, nothing was measured.</summary>
    public double Faults { get; internal init; }
}
