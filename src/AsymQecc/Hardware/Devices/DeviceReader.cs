namespace AsymQecc;

/// <summary>Reads device files. Keys and names of gates may have any letter case.</summary>
internal static class DeviceReader
{
    public const int MaxLength = 1 << 20;

    private const double RoundingTolerance = 1e-12;

    private static readonly string[] _times = ["t1", "t2", "duration"];

    public static Device Read(string text)
    {
        JsonItem root =
            text.Length <= MaxLength
                ? LooseJson.Read(text)
                : throw new FormatException("A device file has at most 1 MB; this is not one.");
        string[] sectionKeys = [.. DeviceFile.Entries.Select(entry => entry.Section).Distinct()];
        Dictionary<string, JsonItem> device = Members(root, [DeviceFile.Qubits, .. sectionKeys]);
        JsonItem qubits = Find(device, DeviceFile.Qubits)
            ?? throw root.Fault("the device has no size; add one, as in \"qubits\": 20");
        if (!device.ContainsKey(DeviceFile.TwoQubit))
        {
            throw root.Fault("the device has no two-qubit gate; add one, as in \"twoQubit\": {\"error\": 0.001}");
        }

        var sections = sectionKeys.ToDictionary(key => key, key => Members(Find(device, key), KeysWithin(key)));
        List<string> warnings = [];
        var noise = DeviceFile.Entries.ToDictionary(
            entry => entry.Kind,
            entry => Probabilities(Find(sections[entry.Section], entry.Key), entry, warnings)
        );
        double[] ErrorOf(LayerKind layer) => noise[new(layer, NoiseRole.Error)];
        return new(text)
        {
            Qubits =
                qubits.Number is >= 2 and <= int.MaxValue and var count && count == Math.Floor(count)
                    ? (int)count
                    : throw qubits.Fault(
                        "\"qubits\" must be a whole number from 2 up, which counts data and helpers together"
                    ),
            PlaceOfQubits = qubits.Place,
            Warnings = warnings,
            GateAxes = Find(sections[DeviceFile.TwoQubit], DeviceFile.Gates) is { } gates
                ? GateAxes(gates)
                : [PauliAxis.Z],
            PairError = UnlessNoiseless(NoiseChannel.OnPair(ErrorOf(LayerKind.TwoQubit))),
            SingleError = UnlessNoiseless(NoiseChannel.OnQubit(ErrorOf(LayerKind.OneQubit))),
            ResetFlip = ErrorOf(LayerKind.Reset)[0],
            MeasurementFlip = ErrorOf(LayerKind.Measurement)[0],
            Idling =
            [
                .. noise
                    .Where(each => each.Key.Role == NoiseRole.Idle)
                    .OrderBy(each => each.Key.Layer)
                    .Select(each => new PauliChannel(each.Value[0], each.Value[1], each.Value[2])),
            ],
        };
    }

    private static string[] KeysWithin(string section)
    {
        IEnumerable<string> keys = DeviceFile
            .Entries.Where(entry => entry.Section == section)
            .Select(entry => entry.Key);
        return section == DeviceFile.TwoQubit ? [DeviceFile.Gates, .. keys] : [.. keys];
    }

    private static double[] Probabilities(JsonItem? item, DeviceEntry entry, List<string> warnings) =>
        entry.Errors is [] ? [Probability(item)]
        : entry.Kind.Role == NoiseRole.Idle ? Idling(item, entry.Errors, warnings)
        : Probabilities(item, entry.Errors);

    private static JsonItem? Find(Dictionary<string, JsonItem> members, string key) =>
        members.TryGetValue(key, out JsonItem? item) ? item : null;

    private static NoiseChannel? UnlessNoiseless(NoiseChannel channel) => channel.IsNoiseless ? null : channel;

    private static string Quote(string? word) => StimScanner.Quote(word.AsSpan());

    /// <summary>An object that is left out has no members.</summary>
    private static Dictionary<string, JsonItem> Members(JsonItem? item, params string[] keys)
    {
        string known = string.Join(", ", keys);
        if (item is { Members: null })
        {
            throw item.Fault(
                $"{(item.Key.Length > 0 ? Quote(item.Key) : "a device")} must be an object in braces, with keys among {known}"
            );
        }

        var members = new Dictionary<string, JsonItem>(StringComparer.OrdinalIgnoreCase);
        foreach (JsonItem member in item?.Members ?? [])
        {
            if (!keys.Contains(member.Key, StringComparer.OrdinalIgnoreCase))
            {
                throw member.Fault($"the key {Quote(member.Key)} is not known here; use one of {known}");
            }

            members[member.Key] = members.ContainsKey(member.Key)
                ? throw member.Fault($"{Quote(member.Key)} is given twice; remove one")
                : member;
        }

        return members;
    }

    private static PauliAxis[] GateAxes(JsonItem gates)
    {
        static PauliAxis AxisOf(JsonItem gate) =>
            gate.Word?.ToUpperInvariant() switch
            {
                "CZ" => PauliAxis.Z,
                "CX" or "CNOT" => PauliAxis.X,
                "CY" => PauliAxis.Y,
                _ => throw gate.Fault(
                    $"{(gate.Word is null ? "this" : Quote(gate.Word))} is not a gate that we can use; list CZ, CX or CY"
                ),
            };
        return gates.Elements is []
            ? throw gates.Fault("the list of gates is empty; list CZ, CX or CY")
            : [.. (gates.Elements ?? [gates]).Select(AxisOf).Distinct()];
    }

    private static double Probability(JsonItem? item) =>
        item is null ? 0
        : item.Number is >= 0 and <= 1 and var probability ? Math.Abs(probability)
        : throw item.Fault(
            $"{Quote(item.Key)} must be one probability from 0 to 1{(item.Word is null ? "" : $", not {Quote(item.Word)}")}; write 1% as 0.01"
        );

    /// <summary>One number is spread evenly.</summary>
    private static double[] Probabilities(JsonItem? item, string[] errors, params string[] otherKeys)
    {
        if (item?.Members is null)
        {
            return [.. errors.Select(_ => Probability(item) / errors.Length)];
        }

        Dictionary<string, JsonItem> members = Members(item, [.. errors, .. otherKeys]);
        double[] each = [.. errors.Select(error => Probability(Find(members, error)))];
        return each.Sum() <= 1 + RoundingTolerance
            ? [.. each.Select(probability => probability / Math.Max(1, each.Sum()))]
            : throw item.Fault(
                Invariant(
                    $"the probabilities of {Quote(item.Key)} add up to {each.Sum():g4}; lower them to at most 1 in all"
                )
            );
    }

    private static double[] Idling(JsonItem? item, string[] errors, List<string> warnings)
    {
        double[] p = Probabilities(item, errors, _times);
        if (item?.Members?.Any(member => _times.Contains(member.Key, StringComparer.OrdinalIgnoreCase)) != true)
        {
            return p;
        }

        Dictionary<string, JsonItem> times = Members(item, _times);
        double Time(string key, Func<double, bool> fits, string requirement) =>
            Find(times, key) is not { } time
                ? throw item.Fault($"\"{key}\" is missing; give t1, t2 and duration, all in one unit")
            : time.Number is { } value && fits(value) ? value
            : throw time.Fault($"\"{key}\" must be a number {requirement}, in the unit of the other two");

        double t1 = Time("t1", time => time > 0, "above 0");
        double t2 = Time("t2", time => time > 0, "above 0");
        if (t2 > 2 * t1)
        {
            // The two are measured apart, so real calibrations often have this.
            warnings.Add(
                Invariant(
                    $"{times["t2"].Place}: t2 is above twice t1, which no qubit can have, so it is taken as {2 * t1}."
                )
            );
        }

        var channel = PauliChannel.FromRelaxation(
            t1,
            Math.Min(t2, 2 * t1),
            Time("duration", time => time is >= 0 and < double.PositiveInfinity, "from 0 up")
        );
        return [channel.Px, channel.Py, channel.Pz];
    }
}
