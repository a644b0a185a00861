using System.Text.Json.Nodes;
using AsymQecc.Cli;
using OxyPlot;

namespace AsymQecc.Tables;

/// <summary>The table and the plot of docs/devices.md: several codes through <c>design</c>, at its default effort.</summary>
internal static class DeviceComparison
{
    private const int TableRounds = 10;

    private static readonly string[] _devices = ["ions", "ions-waiting", "atoms", "biased-gates"];
    private static readonly string[] _named = ["surface-3", "five", "steane", "repetition-5"];
    private static readonly double[] _dephasing = [0.001, 0.005, 0.02, 0.05];
    private static readonly (int Rounds, LineStyle Style)[] _lengths = [(3, LineStyle.Dash), (30, LineStyle.Solid)];

    private static (string Name, StabilizerCode Code)[] Papers =>
        [("[[9,1]]", CodeSearch.Find(9, tG: 1, tZ: 1)!), ("[[13,1]]", CodeSearch.Find(13, tG: 1, tZ: 2)!)];

    public static void Write(string folder, string plotPath, TextWriter output)
    {
        (string Name, StabilizerCode Code)[] codes =
        [
            .. Papers,
            .. _named.Select(name => (name, NamedCodes.Find(name)!)),
        ];
        output.WriteLine($"| Device | {string.Join(" | ", codes.Select(code => code.Name))} | Bare qubit |");
        output.WriteLine(string.Concat(Enumerable.Repeat("|---", codes.Length + 2)) + "|");
        foreach (string name in _devices)
        {
            var device = Device.Parse(File.ReadAllText(Path.Join(folder, name + ".json")));
            ExperimentDesign[] designs = [.. codes.Select(code => code.Code.DesignExperiment(device, TableRounds))];
            IEnumerable<string> cells = designs.Select(design =>
                $"{design.Rate:0.00e0}{(design.UncorrectableFault is null ? "" : " †")}"
            );
            output.WriteLine(
                $"| {name} | {string.Join(" | ", cells)} | {designs.MinBy(design => design.Rate)!.Bare:0.00e0} |"
            );
        }

        File.WriteAllText(plotPath, Plot(JsonNode.Parse(File.ReadAllText(Path.Join(folder, "ions.json")))!, output));
    }

    private static string Plot(JsonNode ions, TextWriter output)
    {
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
            length => Rates(NamedCodes.Find("surface-3")!, length.Rounds)
        );
        var chart = new RateChart(
            "Below 1, the paper's code beats the surface code",
            "Dephasing between rounds, on the ions device",
            "Rate over that of surface-3",
            y: ChartScale.Linear
        );
        foreach ((string name, StabilizerCode code) in Papers)
        {
            chart.NextColour();
            foreach ((int rounds, LineStyle style) in _lengths)
            {
                double[] ratios = [.. Rates(code, rounds).Zip(surface[rounds], (ours, theirs) => ours / theirs)];
                output.WriteLine(
                    $"{name}, {rounds} rounds: {string.Join(", ", ratios.Select(ratio => $"{ratio:0.00}"))}"
                );
                chart.Add($"{name}, {rounds} rounds", _dephasing.Zip(ratios), style, MarkerType.Circle);
            }
        }

        chart.NextColour();
        chart.Add("surface-3", _dephasing.Select(z => (z, 1.0)), LineStyle.Dot);
        return chart.ToSvg();
    }
}
