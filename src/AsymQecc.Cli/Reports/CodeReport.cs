using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

/// <summary>
/// What <c>inspect</c> says about a code. A figure past its cost limit is null, and the rest still appear.
/// </summary>
internal sealed class CodeReport
{
    private const string TooCostly = "past the cost limit";

    private readonly StabilizerCode _code;
    private readonly int? _distance;
    private readonly bool? _isDegenerate;
    private readonly IReadOnlyList<long>? _enumerator;
    private readonly List<int> _largestTZ = [];

    public CodeReport(StabilizerCode code, CancellationToken cancellation)
    {
        _code = code;
        _distance = IfAffordable<int?>(() => code.Distance(cancellation));
        _isDegenerate = _distance is null ? null : IfAffordable<bool?>(() => code.IsDegenerate(cancellation));
        _enumerator = IfAffordable(() => code.WeightEnumerator(cancellation));
        for (int tG = 0; _distance is null || 2 * tG < _distance; tG++)
        {
            if (IfAffordable(() => code.LargestTZ(tG, code.Capability.Prevalent, cancellation)) is not { } tZ)
            {
                break;
            }

            _largestTZ.Add(tZ);
        }
    }

    public (PauliChannel Channel, DecoderKind Decoder, double? Exact)? Rates { get; set; }

    private IEnumerable<string> Generators => _code.Generators.Select(generator => generator.ToString(_code.N));

    public JsonObject ToJson()
    {
        var json = new JsonObject
        {
            ["n"] = _code.N,
            ["k"] = _code.K,
            ["distance"] = _distance,
            ["degenerate"] = _isDegenerate,
            ["tG"] = _code.Capability.TG,
            ["tZ"] = _code.Capability.TZ,
            ["prevalent"] = _code.Capability.Prevalent.ToString(),
            ["largestTZ"] = ToArray(_largestTZ.Select(tZ => (long)tZ)),
            ["fingerprint"] = _code.Fingerprint,
            ["generators"] = ToArray(Generators),
            ["droppedRows"] = ToArray(_code.DroppedRows.Select(row => row + 1L)),
            ["logicalX"] = ToArray(Dense(_code.LogicalX)),
            ["logicalZ"] = ToArray(Dense(_code.LogicalZ)),
            ["weightEnumerator"] = _enumerator is null ? null : ToArray(_enumerator),
        };
        if (Rates is var (channel, decoder, exact))
        {
            json["channel"] = ChannelOptions.ToJson(channel);
            json["cwep"] = _code.Cwep(channel);
            json["decoder"] = DecoderOption.Word(decoder);
            json["logicalErrorRate"] = exact;
        }

        return json;
    }

    public List<string[]> ToRows()
    {
        string degeneracy = _isDegenerate switch
        {
            true => ", degenerate",
            false => ", not degenerate",
            null => "",
        };
        List<string[]> rows =
        [
            ["Code", _code.ToString()],
            ["Distance", _distance is null ? TooCostly : $"{_distance}{degeneracy}"],
            ["Capability", $"{_code.Capability}, with {_code.Capability.Prevalent} prevalent"],
            ["Largest tZ", string.Join(", ", _largestTZ.Select((tZ, tG) => $"{tZ} at tG = {tG}"))],
            ["Fingerprint", _code.Fingerprint],
            ["Stabilizers", string.Join("\n", Generators)],
            ["Logical X", string.Join("\n", Dense(_code.LogicalX))],
            ["Logical Z", string.Join("\n", Dense(_code.LogicalZ))],
            ["Weight enumerator", _enumerator is null ? TooCostly : string.Join(" ", _enumerator)],
        ];
        if (Rates is var (channel, decoder, exact))
        {
            rows.Add(["Channel", channel.ToString()]);
            rows.Add(["CWEP", $"{_code.Cwep(channel):0.000000e0}"]);
            rows.Add([
                "Logical error rate",
                exact is null
                    ? $"{TooCostly}; use 'asymqecc estimate'"
                    : $"{exact:0.000000e0} ({DecoderOption.Word(decoder)} decoder)",
            ]);
        }

        return rows;
    }

    private static T? IfAffordable<T>(Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (CostLimitException)
        {
            return default;
        }
    }

    private static JsonArray ToArray(IEnumerable<string> values) => new([.. values.Select(value => (JsonNode)value)]);

    private static JsonArray ToArray(IEnumerable<long> values) => new([.. values.Select(value => (JsonNode)value)]);

    private IEnumerable<string> Dense(ReadOnlySpan<PauliString> operators) =>
        operators.ToArray().Select(pauli => pauli.ToString(_code.N));
}
