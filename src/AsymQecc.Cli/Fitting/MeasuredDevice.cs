using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

/// <summary>Writes the means of a fit as a device file, whose keys also name the figures.</summary>
internal static class MeasuredDevice
{
    public static JsonObject Of(FitProblem problem, double[] rates)
    {
        IEnumerable<JsonNode> gates = problem
            .Statements.SelectMany(statement => statement.Instructions)
            .OfType<ControlledGate>()
            .Select(gate => gate.TargetAxis)
            .DefaultIfEmpty(PauliAxis.Z)
            .Distinct()
            .Order()
            .Select(axis => (JsonNode)$"C{axis}");
        JsonObject device = new()
        {
            ["qubits"] = Math.Max(2, problem.Qubits),
            ["twoQubit"] = new JsonObject { ["gates"] = new JsonArray([.. gates]) },
        };

        var means = new NoiseMeans(problem, rates);
        foreach (Figure figure in means.Figures.Where(each => each.Kind.Role is NoiseRole.Error or NoiseRole.Idle))
        {
            string[] keys = KeysOf(figure);
            JsonNode parent = keys[..^1].Aggregate((JsonNode)device, (outer, key) => outer[key] ??= new JsonObject());

            // Rounded, so that the file is easy to read and to edit.
            parent[keys[^1]] = double.Parse($"{means.ProbabilityOf(figure):g4}", CultureInfo.CurrentCulture);
        }

        return device;
    }

    /// <summary>As in "twoQubit.error.IZ".</summary>
    public static string NameOf(Figure figure) => string.Join('.', KeysOf(figure));

    public static string NameOf(NoiseKind kind) => string.Join('.', KeysOf(new(kind, Error: default)));

    /// <summary>Empty for a flip.</summary>
    public static string LettersOf(Figure figure) =>
        figure.Error == default
            ? ""
            : figure.Error.ToString(figure.Kind is (LayerKind.TwoQubit, NoiseRole.Error) ? 2 : 1);

    private static string[] KeysOf(Figure figure)
    {
        (LayerKind layer, NoiseRole role) = figure.Kind;
        string[] kind = role is NoiseRole.Error or NoiseRole.Idle ? [KeyOf(layer), KeyOf(role)] : [KeyOf(role)];
        return figure.Error == default ? kind : [.. kind, LettersOf(figure)];
    }

    private static string KeyOf(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());
}
