using System.Globalization;
using System.Text.RegularExpressions;
using AsymQecc.Cli;
using OxyPlot;

namespace AsymQecc.Tables;

/// <summary>Draws the paper's figure for noisy gates: the exact rates of lookup tables, as all of a device's noise falls.</summary>
internal static partial class LookupPlot
{
    private const int Rounds = 10;

    private static readonly double[] _factors = [3, 1, 0.1, 0.01, 0.001];

    public static void Write(string deviceFile, string plot, TextWriter output)
    {
        var device = Device.Parse(File.ReadAllText(deviceFile));
        var chart = new RateChart(
            $"Exact failure rates of lookup tables, over {Rounds} noisy rounds",
            $"Noise, over that of {Path.GetFileName(deviceFile)}",
            "Failure rate, both bases added"
        );
        (string Name, StabilizerCode Code)[] codes =
        [
            ("[[5,1]]", NamedCodes.Get("five")),
            ("[[9,1]]", CodeSearch.Find(n: 9, tG: 1, tZ: 1)!),
            ("surface-3", NamedCodes.Get("surface-3")),
        ];
        foreach ((string name, StabilizerCode code) in codes)
        {
            ExperimentDesign design = code.DesignExperiment(device, Rounds);
            (double Factor, double Rate)[] points =
            [
                .. _factors.Select(factor => (factor, RateOf(design.MemoryX, factor) + RateOf(design.MemoryZ, factor))),
            ];
            output.WriteLine(
                $"{name}: {string.Join(", ", points.Select(point => $"{point.Rate:0.00e0} at {point.Factor}"))}"
            );
            chart.NextColour();
            chart.Add(name, points, LineStyle.Solid, MarkerType.Circle);
        }

        File.WriteAllText(plot, chart.ToSvg());
    }

    private static double RateOf(string circuit, double factor)
    {
        string Scaled(Match list) =>
            string.Join(",", list.Value.Split(',').Select(p => factor * double.Parse(p, CultureInfo.InvariantCulture)));
        return NoisyCircuit.Parse(Probabilities().Replace(circuit, Scaled)).CreateLookupDecoder().FailureRate;
    }

    [GeneratedRegex(@"(?<=^\s*(?!DETECTOR|OBSERVABLE|QUBIT|SHIFT)[A-Z_0-9]+\()[^)]+", RegexOptions.Multiline)]
    private static partial Regex Probabilities();
}
