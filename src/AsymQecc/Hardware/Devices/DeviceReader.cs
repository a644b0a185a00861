namespace AsymQecc;

/// <summary>Reads device files. Keys and names of gates may have any letter case.</summary>
internal static class DeviceReader
{
    public const int MaxLength = 1 << 20;

    private const double RoundingSlack = 1e-12;

    /// <summary>In the order of <see cref="LayerKind"/>.</summary>
    private static readonly string[] _kinds = ["twoQubit", "oneQubit", "reset", "measurement", "wait"];
    private static readonly string[] _qubitErrors = ["X", "Y", "Z"];
    private static readonly string[] _pairErrors = [.. NoiseChannel.PairErrors.Select(error => error.ToString(2))];
    private static readonly string[] _times = ["t1", "t2", "duration"];

    public static Device Read(string text)
    {
        JsonItem root =
            text.Length <= MaxLength
                ? LooseJson.Read(text)
                : throw new FormatException("A device file has at most 1 MB; this is not one.");
        Dictionary<string, JsonItem> device = Members(root, ["qubits", .. _kinds]);
        JsonItem qubits = Find(device, "qubits")
            ?? throw root.Fault("the device has no size; add one, as in \"qubits\": 20");
        JsonItem twoQubit = Find(device, "twoQubit")
            ?? throw root.Fault("the device has no two-qubit gate; add one, as in \"twoQubit\": {\"error\": 0.001}");

        Dictionary<string, JsonItem> pair = Members(twoQubit, "gates", "error", "idle");
        Dictionary<string, JsonItem> single = Members(Find(device, "oneQubit"), "error", "idle");
        Dictionary<string, JsonItem> reset = Members(Find(device, "reset"), "error", "idle");
        Dictionary<string, JsonItem> measurement = Members(Find(device, "measurement"), "error", "idle");
        Dictionary<string, JsonItem> wait = Members(Find(device, "wait"), "idle");
        return new()
        {
            Qubits =
                qubits.Number is >= 2 and <= int.MaxValue and var count && count == Math.Floor(count)
                    ? (int)count
                    : throw qubits.Fault(
                        "\"qubits\" must be a whole number from 2 up, which counts data and helpers together"
                    ),
            PlaceOfQubits = qubits.Place,
            GateAxes = Find(pair, "gates") is { } gates ? GateAxes(gates) : [PauliAxis.Z],
            PairError = UnlessNoiseless(NoiseChannel.OnPair(Probabilities(Find(pair, "error"), _pairErrors))),
            SingleError = UnlessNoiseless(NoiseChannel.OnQubit(Probabilities(Find(single, "error"), _qubitErrors))),
            ResetFlip = Probability(Find(reset, "error")),
            MeasurementFlip = Probability(Find(measurement, "error")),
            Idling = [.. new[] { pair, single, reset, measurement, wait }.Select(kind => Idling(Find(kind, "idle")))],
        };
    }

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
        return each.Sum() <= 1 + RoundingSlack
            ? [.. each.Select(probability => probability / Math.Max(1, each.Sum()))]
            : throw item.Fault(
                Invariant(
                    $"the probabilities of {Quote(item.Key)} add up to {each.Sum():g4}; lower them to at most 1 in all"
                )
            );
    }

    private static PauliChannel Idling(JsonItem? item)
    {
        double[] p = Probabilities(item, _qubitErrors, _times);
        if (item?.Members?.Any(member => _times.Contains(member.Key, StringComparer.OrdinalIgnoreCase)) != true)
        {
            return new(p[0], p[1], p[2]);
        }

        Dictionary<string, JsonItem> times = Members(item, _times);
        double Time(string key, Func<double, bool> fits, string requirement) =>
            Find(times, key) is not { } time
                ? throw item.Fault($"\"{key}\" is missing; give t1, t2 and duration, all in one unit")
            : time.Number is { } value && fits(value) ? value
            : throw time.Fault($"\"{key}\" must be a number {requirement}, in the unit of the other two");

        double t1 = Time("t1", time => time > 0, "above 0");
        return PauliChannel.FromRelaxation(
            t1,
            Time("t2", time => time > 0 && time <= 2 * t1, "above 0 and at most twice t1"),
            Time("duration", time => time is >= 0 and < double.PositiveInfinity, "from 0 up")
        );
    }
}
