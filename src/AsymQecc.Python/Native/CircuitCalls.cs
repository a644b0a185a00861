using System.Text.Json.Nodes;
using AsymQecc.Cli;

namespace AsymQecc.Python;

/// <summary>The calls on circuits and error models.</summary>
internal static class CircuitCalls
{
    public static JsonNode? Answer(Request request) =>
        request.Name switch
        {
            "parse" => Parse(request),
            "inspect" => Inspect(request),
            "sample" => Sample(request),

            "fit" => Fit(request),
            "sum" => BuildSum(request),
            "lookup" => BuildLookup(request),
            "lookup.decoder" => DecoderOfLookup(request),
            "lookup.rate" => request
                .Held<LookupDecoder>("lookup")
                .FailureRateUnder(CircuitOf(request), request.Threads, request.Cancellation),
            "lookup.export" => request.Get<bool>("verilog")
                ? request.Held<LookupDecoder>("lookup").ExportVerilog(request.Text("name"))
                : request.Held<LookupDecoder>("lookup").ExportCHeader(request.Text("name")),
            "check" => Check(request),
            "simulate" => Simulate(request),
            _ => throw new NotSupportedException(request.Name),
        };

    public static JsonObject ToJson(SimulationResult result)
    {
        (double low, double high) = result.WilsonInterval();
        return new()
        {
            ["shots"] = result.Shots,
            ["failures"] = result.Failures,
            ["discarded"] = result.Discarded,
            ["rate"] = double.IsNaN(result.Rate) ? null : AsFloat(result.Rate),
            ["low"] = AsFloat(low),
            ["high"] = AsFloat(high),
        };
    }

    /// <summary>With an exponent, since Python would take a plain 0 for an int.</summary>
    private static JsonNode? AsFloat(double number) => JsonNode.Parse(FormattableString.Invariant($"{number:e17}"));

    private static NoisyCircuit CircuitOf(Request request) => request.Held<NoisyCircuit>("circuit");

    private static JsonObject Parse(Request request)
    {
        var circuit = new NoisyCircuit(request.Text("text"), !request.Get<bool>("is_model"), request.Cancellation);
        if (circuit.Approximation is { } approximation)
        {
            request.Warnings.Add(approximation);
        }

        return Request.Holding(
            circuit,
            new()
            {
                ["measurements"] = circuit.Measurements,
                ["detectors"] = circuit.Detectors,
                ["observables"] = circuit.Observables,
                ["sweepBits"] = circuit.SweepBits,
            }
        );
    }

    private static JsonObject Inspect(Request request)
    {
        CircuitSummary summary = CircuitOf(request).Inspect(request.Cancellation);
        return new() { ["width"] = summary.Width, ["uncorrectableFault"] = summary.UncorrectableFault };
    }

    private static JsonNode? Sample(Request request)
    {
        (byte[] events, byte[] flips) = CircuitOf(request)
            .Sample(request.Get<int>("shots"), request.Get<int>("seed"), request.Cancellation);
        events.CopyTo(request.Bytes("events"));
        flips.CopyTo(request.Bytes("flips"));
        return null;
    }

    private static JsonObject Fit(Request request)
    {
        NoisyCircuit circuit = CircuitOf(request);
        NoiseFit fit = circuit.BeginFit(
            request.Bytes("shots"),
            request.Bytes("sweeps"),
            Workers.Options(request.Threads, request.Cancellation),
            OriginFor(circuit.Model, circuit.Model.IsCircuit)
        );
        fit.Run(request.Progress);
        FitReport report = NoiseMeasurement.WithScores(NoiseMeasurement.Summarize(fit), fit);
        request.Warnings.AddRange(report.Warnings);
        JsonObject json = FitTable.Of(report).Json;
        json["circuit"] = report.Circuit.ToString();
        json["device"] = report.Device?.ToString();
        return json;
    }

    private static JsonObject BuildSum(Request request)
    {
        bool areResults = request.Get<bool>("results");
        FoldedModel given = CircuitOf(request).Model.RequireDecodable();
        FoldedModel model = areResults ? given.ForResults : given;
        double? gap = request.IfGiven<double>("gap");
        NoisyCircuit.RequireGap(gap);
        ShotDecoder decoder = request.Get<bool>("exact")
            ? ShotDecoder.Exact(model, request.Get<bool>("confidence"), request.Cancellation)
            : ShotDecoder.Pruned(model, gap, request.Cancellation);
        return Request.Holding(HeldDecoder.Of(decoder, model, areResults), []);
    }

    private static JsonObject BuildLookup(Request request)
    {
        LookupDecoder lookup = CircuitOf(request)
            .CreateLookupDecoder(
                request.Get<int>("max_kilobytes"),
                request.Threads,
                request.Progress,
                request.Cancellation
            );
        if (lookup.Warning("max_kilobytes") is { } warning)
        {
            request.Warnings.Add(warning);
        }

        return Request.Holding(
            lookup,
            new() { ["failureRate"] = lookup.FailureRate, ["tableBytes"] = lookup.TableBytes }
        );
    }

    private static JsonObject DecoderOfLookup(Request request)
    {
        bool areResults = request.Get<bool>("results");
        LookupDecoder lookup = request.Held<LookupDecoder>("lookup");
        BuiltLookup built = areResults ? lookup.OfResults : lookup.OfEvents;
        return Request.Holding(HeldDecoder.Of(built, built.Model, areResults), []);
    }

    /// <summary>Warns if some shots do not fit the noise, as the command does.</summary>
    private static JsonNode? Check(Request request)
    {
        HeldDecoder held = request.Held<HeldDecoder>("decoder");
        FoldedModel model = held.Model!;
        ShotRun run = new ShotRun(held.Decoder, Workers.Options(threads: 1, request.Cancellation)).Of(
            model,
            held.AreResults,
            OriginFor(model, held.AreResults)
        );
        ShotChunk.Feed(
            model,
            held.AreResults,
            request.Bytes("shots"),
            request.Bytes("sweeps"),
            flips: default,
            run.Add
        );
        request.Warnings.AddRange(run.FinishCheck());
        return null;
    }

    private static JsonObject Simulate(Request request)
    {
        HeldDecoder held = request.Held<HeldDecoder>("decoder");
        var blocks = new ShotBlocks(
            request.Get<long>("shots"),
            request.Get<int>("seed"),
            request.Threads,
            request.Progress,
            request.Cancellation
        );
        return ToJson(
            new ShotScorer(CircuitOf(request).Model, held.Decoder, held.Decoder).Simulate(
                request.Numbers("postselect"),
                blocks
            )
        );
    }

    private static ShotOrigin OriginFor(FoldedModel model, bool areResults) =>
        new(
            model.IsCircuit ? "the circuit" : "the model",
            [
                new(
                    Misreading.ReversedBits,
                    "They fit better with their bits the other way round: change bit_order. Qiskit's arrays need 'big'."
                ),
                new(
                    Misreading.ReversedBytes,
                    "They fit better with their bytes the other way round: change bit_order. Qiskit's arrays need 'big'."
                ),
            ],
            "pass them as sweeps",
            areResults || !model.IsCircuit
                ? "If they are its own, asymqecc.fit measures their noise."
                : "If they are its own, asymqecc.fit measures the noise from their raw results."
        );
}
