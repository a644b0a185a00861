using System.Text.Json.Nodes;
using AsymQecc.Cli;

namespace AsymQecc.Python;

/// <summary>The calls on codes, channels and devices.</summary>
internal static class CodeCalls
{
    public static JsonNode? Answer(Request request) =>
        request.Name["code.".Length..] switch
        {
            "find" => Hold(Find(request)),
            "tailored" => Hold(
                TailoredCodes.Find(
                    request.Get<int>("n"),
                    request.Number("error_rate"),
                    request.Number("asymmetry"),
                    request.Get<int>("k"),
                    request.Choice<PauliAxis>("prevalent"),
                    request.Get<int>("edition"),
                    request.Cancellation
                )
            ),
            "named" => Hold(
                NamedCodes
                    .Get(request.Text("name"), request.Get<int>("copies"))
                    .WithCapability(cancellationToken: request.Cancellation)
            ),
            "read" => Hold(Read(request)),
            "distance" => CodeOf(request).Distance(request.Cancellation),
            "cwep" => CodeOf(request).Cwep(request.Channel),
            "syndrome" => CodeOf(request).Syndrome(ErrorOf(request)),
            "is_logical_error" => CodeOf(request).IsLogicalError(ErrorOf(request) * ErrorOf(request, "correction")),
            "biased" => ToJson(
                PauliChannel.Biased(
                    request.Number("error_rate"),
                    request.Number("asymmetry"),
                    request.Choice<PauliAxis>("prevalent")
                )
            ),
            "relaxation" => ToJson(
                PauliChannel.FromRelaxation(request.Number("t1"), request.Number("t2"), request.Number("duration"))
            ),
            "decoder" => Request.Holding(
                request.Has("channel")
                    ? CodeOf(request).CreateMaximumLikelihoodDecoder(request.Channel, request.Cancellation)
                    : CodeOf(request).CreateDecoder(request.Cancellation),
                []
            ),
            "batches" => HoldBatches(DecoderOf(request)),
            "decode" => DecoderOf(request).Decode(request.Get<ulong>("syndrome")).ToString(DecoderOf(request).Code.N),
            "rate" => DecoderOf(request).LogicalErrorRate(request.Channel, request.Cancellation),
            "simulate" => CircuitCalls.ToJson(
                DecoderOf(request)
                    .Simulate(
                        request.Channel,
                        request.Get<long>("shots"),
                        request.Get<int>("seed"),
                        request.Threads,
                        request.Progress,
                        request.Cancellation
                    )
            ),
            "design" => ToJson(
                CodeOf(request)
                    .DesignExperiment(
                        DeviceOf(request),
                        request.Get<int>("rounds"),
                        request.IfGiven<int>("steps"),
                        request.Get<int>("seed"),
                        request.Threads,
                        request.Progress,
                        request.Cancellation
                    )
            ),
            "recommend_for_device" => RecommendForDevice(request),
            "recommend_for_channel" => RecommendForChannel(request),
            _ => throw new NotSupportedException(request.Name),
        };

    private static StabilizerCode CodeOf(Request request) => request.Held<StabilizerCode>("code");

    private static SyndromeDecoder DecoderOf(Request request) => request.Held<SyndromeDecoder>("decoder");

    private static PauliString ErrorOf(Request request, string name = "error") =>
        request.Has(name) ? PauliString.Parse(request.Text(name)) : default;

    private static Device DeviceOf(Request request)
    {
        var device = Device.Parse(request.Text("device"));
        request.Warnings.AddRange(device.Warnings);
        return device;
    }

    private static StabilizerCode Find(Request request) =>
        CodeSearch.Find(
            request.Get<int>("n"),
            request.Get<int>("tg"),
            request.Get<int>("tz"),
            request.Get<int>("k"),
            request.Get<int>("seed"),
            request.Choice<PauliAxis>("prevalent"),
            request.Choice<SearchMethod>("method"),
            request.Get<int>("effort"),
            request.Cancellation
        )
        ?? throw new ArgumentException(
            CodeSearch.ShortestKnownLength(request.Get<int>("tg"), request.Get<int>("tz"), request.Get<int>("k"))
                is { } length
                ? $"No such code was found. We have one at n = {length} and at every greater length."
                : "No such code was found; try a greater n, another seed, or more effort."
        );

    private static StabilizerCode Read(Request request)
    {
        StabilizerCode code = CodeReader.Read(request.Text("text"));
        if (code.Assumption is { } assumption)
        {
            request.Warnings.Add(assumption);
        }

        request.Warnings.AddRange(
            code.DroppedRows.Select(row => $"Generator {row + 1} is a product of earlier ones, and was dropped.")
        );
        return code.WithCapability(
            request.IfGiven<int>("tg"),
            request.IfGiven<int>("tz"),
            request.Choice<PauliAxis>("prevalent"),
            request.Cancellation
        );
    }

    private static JsonObject Hold(StabilizerCode code) => Request.Holding(code, ToJson(code));

    private static JsonObject HoldBatches(SyndromeDecoder decoder) =>
        Request.Holding(
            new HeldDecoder(
                new SyndromeBatchDecoder(decoder, wantsConfidence: false),
                Model: null,
                AreResults: false,
                Bits.BytesFor(decoder.Code.SyndromeBits),
                Bits.BytesFor(2 * decoder.Code.K)
            ),
            []
        );

    private static JsonObject ToJson(StabilizerCode code)
    {
        JsonArray Letters(ReadOnlySpan<PauliString> operators) =>
            Request.ListOf(operators.ToArray().Select(pauli => pauli.ToString(code.N)));
        return new()
        {
            ["n"] = code.N,
            ["k"] = code.K,
            ["tg"] = code.Capability.TG,
            ["tz"] = code.Capability.TZ,
            ["prevalent"] = $"{code.Capability.Prevalent}",
            ["fingerprint"] = code.Fingerprint,
            ["stabilizers"] = Request.ListOf(code.Generators.Select(generator => generator.ToString(code.N))),
            ["logical_x"] = Letters(code.LogicalX),
            ["logical_z"] = Letters(code.LogicalZ),
        };
    }

    private static JsonArray ToJson(PauliChannel channel) => new(channel.Px, channel.Py, channel.Pz);

    private static JsonObject ToJson(ExperimentDesign design)
    {
        JsonObject json = DeviceOptions.ToJson(design);
        json.Remove("caveat");
        json["memoryX"] = design.MemoryX;
        json["memoryZ"] = design.MemoryZ;
        return json;
    }

    private static JsonObject RecommendForDevice(Request request)
    {
        DeviceRanking ranking = DeviceOf(request)
            .RankCodes(
                request.Get<int>("rounds"),
                request.Get<int>("k"),
                ownCodes: null,
                request.IfGiven<int>("steps"),
                request.Get<int>("seed"),
                request.Threads,
                request.Progress,
                request.Cancellation
            );
        request.Warnings.AddRange(ranking.Warnings);
        return new()
        {
            ["verdict"] = ranking.Verdict,
            ["candidates"] = new JsonArray([
                .. ranking.Finalists.Select(each => new JsonObject
                {
                    ["name"] = each.Name,
                    ["code"] = ToJson(each.Code),
                    ["design"] = ToJson(each.Design),
                }),
            ]),
        };
    }

    private static JsonArray RecommendForChannel(Request request)
    {
        DecoderKind decoder = request.Get<bool>("maximum_likelihood")
            ? DecoderKind.MaximumLikelihood
            : DecoderKind.Guaranteed;
        IReadOnlyList<RankedCode> ranked = request.Channel.RankCodes(
            request.Get<int>("max_qubits"),
            request.IfGiven<double>("target"),
            request.Get<int>("k"),
            decoder,
            request.Get<int>("top"),
            request.Progress,
            request.Cancellation
        );
        return
        [
            .. ranked.Select(each =>
                (JsonNode)
                    new JsonObject
                    {
                        ["code"] = ToJson(each.CreateCode(request.Cancellation)),
                        ["cwep"] = each.Cwep,
                        ["rate"] = each.Rate,
                    }
            ),
        ];
    }
}
