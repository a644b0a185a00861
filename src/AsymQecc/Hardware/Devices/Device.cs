namespace AsymQecc;

/// <summary>A quantum computer on which any two qubits can share a gate: its size, its gates and its noise. It is immutable.</summary>
public sealed class Device
{
    private readonly string _text;

    internal Device(string text) => _text = text;

    /// <summary>How many qubits it has, for data and helpers together.</summary>
    public int Qubits { get; internal init; }

    /// <summary>A sentence for each figure of its file that had to be changed, such as a T2 above twice T1.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Where its file says so.</summary>
    internal string PlaceOfQubits { get; init; } = "";

    /// <summary>What its two-qubit gates can apply to their target: Z for CZ, and so on.</summary>
    internal IReadOnlyList<PauliAxis> GateAxes { get; init; } = [];

    internal NoiseChannel? PairError { get; init; }

    internal NoiseChannel? SingleError { get; init; }

    internal double ResetFlip { get; init; }

    internal double MeasurementFlip { get; init; }

    /// <summary>For each <see cref="LayerKind"/>, the noise on the live qubits that such a layer leaves alone.</summary>
    internal IReadOnlyList<PauliChannel> Idling { get; init; } = [];

    /// <summary>Reads the text of a device file.</summary>
    /// <exception cref="FormatException">It describes no device. The message gives the place and the remedy.</exception>
    public static Device Parse(string json) => DeviceReader.Read(Require.NotNull(json, nameof(json)));

    /// <summary>The text of its device file.</summary>
    public override string ToString() => _text;
}
