using System.Globalization;

namespace AsymQecc;

/// <summary>One kind of noise in a device file.</summary>
/// <param name="Kind">Which.</param>
/// <param name="Section">The key of its kind of operation.</param>
/// <param name="Key">Its own key, within that.</param>
/// <param name="Errors">The keys of its Pauli errors, in Stim's order; none if it is one probability, of a flip.</param>
internal sealed record DeviceEntry(NoiseKind Kind, string Section, string Key, params string[] Errors);

/// <summary>The keys of a device file, which also name what a fit measures, and the writer of such files.</summary>
internal static class DeviceFile
{
    public const string Qubits = "qubits";
    public const string TwoQubit = "twoQubit";
    public const string Gates = "gates";

    private const string Error = "error";
    private const string Idle = "idle";

    private static readonly string[] _letters = ["X", "Y", "Z"];

    /// <summary>In the order in which they are written.</summary>
    public static IReadOnlyList<DeviceEntry> Entries { get; } =
    [
        .. Section(TwoQubit, LayerKind.TwoQubit, [.. NoiseChannel.PairErrors.Select(error => error.ToString(2))]),
        .. Section("oneQubit", LayerKind.OneQubit, _letters),
        .. Section("reset", LayerKind.Reset, []),
        .. Section("measurement", LayerKind.Measurement, []),
        new(new(LayerKind.Wait, NoiseRole.Idle), "wait", Idle, _letters),
    ];

    /// <summary>As in "twoQubit.error". Noise that a device file has no place for is named too.</summary>
    public static string NameOf(NoiseKind kind) =>
        Entries.FirstOrDefault(entry => entry.Kind == kind) is { } entry ? $"{entry.Section}.{entry.Key}"
        : kind == NoiseKind.Erasure ? "erasure"
        : kind.Role != NoiseRole.Disturbance ? "other"
        : kind.IsOnPairs ? "pairMeasurement.disturbance"
        : "measurement.disturbance";

    /// <summary>The text of a file, rounded so that it is easy to read and to edit.</summary>
    /// <param name="qubits">How many the device has.</param>
    /// <param name="gateAxes">What its two-qubit gates apply to their targets.</param>
    /// <param name="probabilityOf">For a kind of noise, and a Pauli error or "" for a flip. Null leaves it out.</param>
    public static string Write(
        int qubits,
        IEnumerable<PauliAxis> gateAxes,
        Func<NoiseKind, string, double?> probabilityOf
    )
    {
        string? Number(NoiseKind kind, string error) =>
            probabilityOf(kind, error)?.ToString("g4", CultureInfo.InvariantCulture);
        string? ValueOf(DeviceEntry entry) =>
            entry.Errors is []
                ? Number(entry.Kind, "")
                : Braces(depth: 2, entry.Errors.Select(error => (error, Number(entry.Kind, error))));

        List<(string Key, string? Value)> sections = [(Qubits, Invariant($"{qubits}"))];
        foreach (IGrouping<string, DeviceEntry> section in Entries.GroupBy(entry => entry.Section))
        {
            string? gates =
                section.Key == TwoQubit ? $"[{string.Join(", ", gateAxes.Select(axis => $"\"C{axis}\""))}]" : null;
            sections.Add(
                (
                    section.Key,
                    Braces(depth: 1, [(Gates, gates), .. section.Select(entry => (entry.Key, ValueOf(entry)))])
                )
            );
        }

        return Braces(depth: 0, sections) + "\n";
    }

    private static DeviceEntry[] Section(string key, LayerKind layer, string[] errors) =>
        [new(new(layer, NoiseRole.Error), key, Error, errors), new(new(layer, NoiseRole.Idle), key, Idle, _letters)];

    /// <summary>A JSON object of the members that have a value; null if none has.</summary>
    private static string? Braces(int depth, IEnumerable<(string Key, string? Value)> members)
    {
        string indentation = new(' ', 2 * depth);
        string[] lines =
        [
            .. members
                .Where(member => member.Value is not null)
                .Select(member => $"{indentation}  \"{member.Key}\": {member.Value}"),
        ];
        return lines is [] ? null : $"{{\n{string.Join(",\n", lines)}\n{indentation}}}";
    }
}
