using System.Text.Json.Nodes;
using AsymQecc.Cli;
using OxyPlot;

namespace AsymQecc.Tables;

/// <summary>The tables and the plot of docs/devices.md: several codes through <c>design</c>, at its default effort.</summary>
internal static class DeviceComparison
{
    private const int TableRounds = 10;

    private static readonly string[] _devices = ["ions", "ions-waiting", "atoms", "biased-gates"];

    /// <summary>For each K from 1, as <c>recommend</c> names them.</summary>
    private static readonly string[][] _codes =
    [
        ["[[9,1]] (1,1)", "[[13,1]] (1,2)", "surface-3", "five", "steane", "repetition-5"],
        ["2 x surface-3", "2 x five", "[[12,2]] (1,1)", "[[8,2]] (1,0)", "[[14,2]] (2,0)", "[[10,2]] tailored"],
        ["3 x five", "[[13,3]] (1,1)", "[[8,3]] (1,0)", "[[15,3]] (2,0)", "[[10,3]] tailored"],
    ];
    private static readonly double[] _dephasing = [0.001, 0.005, 0.02, 0.05];
    private static readonly (int Rounds, LineStyle Style)[] _lengths = [(3, LineStyle.Dash), (30, LineStyle.Solid)];

    /// <summary>Prints the table for one, two or three logical qubits.</summary>
    public static void WriteTable(string folder, int k, TextWriter output)
    {
        string[] names = _codes[k - 1];
        output.WriteLine($"| Device | {string.Join(" | ", names)} |{(k == 1 ? " Bare qubit |" : "")}");
        foreach (string name in _devices)
        {
            var device = Device.Parse(File.ReadAllText(Path.Join(folder, name + ".json")));
            ILookup<string, DeviceCandidate> candidates = DeviceCandidates
                .For(device, k, CancellationToken.None)
                .ToLookup(each => each.Name);
            ExperimentDesign[] designs = Array.ConvertAll(names, code =>
                candidates[code].Single().Code.DesignExperiment(device, TableRounds)
            );
            IEnumerable<string> cells = designs.Select(design =>
                $"{design.Rate:0.00e0}{(design.UncorrectableFault is null ? "" : " †")}"
            );
            string bare = k == 1 ? $" {designs.MinBy(design => design.Rate)!.Bare:0.00e0} |" : "";
            output.WriteLine($"| {name} | {string.Join(" | ", cells)} |{bare}");
        }
    }

    public static string Plot(string folder, TextWriter output)
    {
        JsonNode ions = JsonNode.Parse(File.ReadAllText(Path.Join(folder, "ions.json")))!;

        // The bias of the wait is that of ions-waiting.json.
        Device Waiting(double z)
        {
            ions["wait"] = new JsonObject
            {
                ["idle"] = new JsonObject
                {
                    ["X"] = z / 200,
                    ["Y"] = z / 200,
                    ["Z"] = z,
                },
            };
            return Device.Parse(ions.ToJsonString());
        }

        double[] Rates(StabilizerCode code, int rounds) =>
            [.. _dephasing.Select(z => code.DesignExperiment(Waiting(z), rounds).Rate)];

        var surface = _lengths.ToDictionary(
            length => length.Rounds,
            length => Rates(NamedCodes.Get("surface-3"), length.Rounds)
        );
        var chart = new RateChart(
            "Below 1, the paper's code beats the surface code",
            "Dephasing between rounds, on the ions device",
            "Rate over that of surface-3",
            y: ChartScale.Linear
        );
        IEnumerable<DeviceCandidate> papers = DeviceCandidates
            .For(Waiting(_dephasing[0]), k: 1, CancellationToken.None)
            .Where(each => each.Family == CodeFamily.Asymmetric && _codes[0].Contains(each.Name));
        foreach (StabilizerCode code in papers.Select(each => each.Code))
        {
            chart.NextColour();
            foreach ((int rounds, LineStyle style) in _lengths)
            {
                double[] ratios = [.. Rates(code, rounds).Zip(surface[rounds], (ours, theirs) => ours / theirs)];
                output.WriteLine(
                    $"{code}, {rounds} rounds: {string.Join(", ", ratios.Select(ratio => $"{ratio:0.00}"))}"
                );
                chart.Add($"{code}, {rounds} rounds", _dephasing.Zip(ratios), style, MarkerType.Circle);
            }
        }

        chart.NextColour();
        chart.Add("surface-3", _dephasing.Select(z => (z, 1.0)), LineStyle.Dot);
        return chart.ToSvg();
    }
}
