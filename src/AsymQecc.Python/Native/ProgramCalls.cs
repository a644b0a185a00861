using System.Text.Json.Nodes;

namespace AsymQecc.Python;

/// <summary>The calls that turn a circuit into another, or into a program.</summary>
internal static class ProgramCalls
{
    public static JsonNode? Answer(Request request)
    {
        NoisyCircuit circuit = request.Held<NoisyCircuit>("circuit");
        return request.Name["program.".Length..] switch
        {
            "compact" => CompactQubits.Of(circuit.CircuitText, request.Cancellation),
            "without_resets" => ResetRemover.Rewrite(circuit.CircuitText, request.Cancellation),
            "export" => Export(request, circuit),
            "parts" => PartsOf(request, circuit.ReadCircuit()),
            "rate" => Rate(request, circuit),
            _ => throw new NotSupportedException(request.Name),
        };
    }

    private static string Export(Request request, NoisyCircuit circuit)
    {
        ExportedProgram InOpenQasm(int? version) =>
            ExportedProgram.Of(
                circuit.ReadCircuit(),
                request.Choice<Backend>("backend"),
                version,
                request.IfGiven<double>("wait"),
                "wait"
            );

        string? format = request.Has("format") ? request.Text("format") : null;
        if (format == "dem")
        {
            return circuit.ExportModel();
        }

        ExportedProgram program = format switch
        {
            null => InOpenQasm(version: null),
            "qasm2" => InOpenQasm(2),
            "qasm" => InOpenQasm(3),
            "qsharp" => ExportedProgram.InQSharp(circuit.ReadCircuit()),
            _ => throw new ArgumentException($"format must be dem, qasm, qasm2 or qsharp, but is '{format}'."),
        };
        request.Warnings.AddRange(program.Warnings);
        return program.Text;
    }

    /// <summary>A program with id for each wait, and the results, counted from 0, of each detector and observable.</summary>
    private static JsonObject PartsOf(Request request, Circuit circuit)
    {
        string program = new QasmWriter(circuit, QasmDialect.Qiskit2 with { Wait = "id" }).Print();
        request.Warnings.AddRange(
            ExportedProgram.WarningsOf(circuit, request.Has("wait") ? null : "give wait for that, in seconds")
        );
        List<JsonNode> rules = [];
        int results = 0;
        foreach (Instruction instruction in WrittenOut(circuit.Layers))
        {
            switch (instruction)
            {
                case Measurement:
                    results++;
                    break;
                case DetectorRule detector:
                    rules.Add(RuleOf("DETECTOR", detector.ResultsBack, results));
                    break;
                case ObservableRule { Factors: [] } observable:
                    rules.Add(RuleOf($"OBSERVABLE_INCLUDE({observable.Index})", observable.ResultsBack, results));
                    break;
                case ObservableRule:
                    throw new ArgumentException(
                        $"The observable in line {instruction.Line} has a Pauli operator, which no chip reports; measure it."
                    );
            }
        }

        return new() { ["program"] = program, ["rules"] = new JsonArray([.. rules]) };
    }

    private static JsonArray RuleOf(string head, int[] resultsBack, int results) =>
        new(head, new JsonArray([.. resultsBack.Select(back => (JsonNode)(results - back))]));

    private static IEnumerable<Instruction> WrittenOut(IReadOnlyList<Layer> layers) =>
        layers
            .SelectMany(layer => layer.Instructions)
            .SelectMany(each =>
                each is Repetition loop ? Enumerable.Repeat(loop.Layers, loop.Count).SelectMany(WrittenOut) : [each]
            );

    /// <summary>With as much sampling as <c>design</c> gives one experiment.</summary>
    private static JsonObject Rate(Request request, NoisyCircuit circuit)
    {
        ShotCounts counts = new SampledCircuit(circuit.CircuitText, request.Cancellation).Sample(
            ExperimentDesigner.RatedFailures,
            ExperimentDesigner.RatedWork,
            seed: 0,
            Workers.Options(request.Threads, request.Cancellation)
        );
        return CircuitCalls.ToJson(new(counts));
    }
}
