using AsymQecc.Cli;
using OxyPlot;

namespace AsymQecc.Tables;

/// <summary>Draws how often the default decoder fails against the doubt that it states, on sampled shots.</summary>
internal static class ConfidencePlot
{
    private const int BinsInDecade = 2;
    private const int LeastFailures = 5;

    /// <summary>Each circuit is named after its file.</summary>
    public static void Write(string plot, int shots, string[] circuits, TextWriter output)
    {
        var chart = new RateChart(
            "On the dotted line, the confidence means what it says",
            "Stated doubt: 1 - confidence",
            "Share of shots that fail"
        );
        foreach (string circuit in circuits)
        {
            string name = Path.GetFileNameWithoutExtension(circuit);
            Bin[] bins = Sample(circuit, shots);
            Array.ForEach(bins, bin =>
                output.WriteLine(
                    $"{name}: {bin.Shots} shots with a doubt of {bin.Doubt / bin.Shots:0.0e0}, {bin.Failures} failures"
                )
            );
            chart.NextColour();
            chart.Add(
                name,
                bins.Where(bin => bin.Failures >= LeastFailures)
                    .Select(bin => (bin.Doubt / bin.Shots, (double)bin.Failures / bin.Shots)),
                LineStyle.Solid,
                MarkerType.Circle
            );
        }

        chart.NextColour();
        chart.Add("As stated", [(1e-5, 1e-5), (0.5, 0.5)], LineStyle.Dot);
        File.WriteAllText(plot, chart.ToSvg());
    }

    private static Bin[] Sample(string circuit, int shots)
    {
        var parsed = NoisyCircuit.Parse(File.ReadAllText(circuit));
        (byte[] events, byte[] flips) = parsed.Sample(shots, seed: 1);
        var answers = new byte[flips.Length];
        var confidences = new double[shots];
        parsed.CreateDecoder().DecodeBatch(events, answers, confidences);
        int flipBytes = flips.Length / shots;
        SortedDictionary<double, Bin> bins = [];
        for (int shot = 0; shot < shots; shot++)
        {
            bool isRight = answers
                .AsSpan(shot * flipBytes, flipBytes)
                .SequenceEqual(flips.AsSpan(shot * flipBytes, flipBytes));
            double doubt = 1 - confidences[shot];
            double key = Math.Floor(BinsInDecade * Math.Log10(doubt));
            Bin bin = bins.GetValueOrDefault(key);
            bins[key] = new(bin.Shots + 1, bin.Failures + (isRight ? 0 : 1), bin.Doubt + doubt);
        }

        return [.. bins.Values];
    }

    private readonly record struct Bin(int Shots, int Failures, double Doubt);
}
