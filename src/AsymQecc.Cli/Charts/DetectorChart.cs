using OxyPlot;

namespace AsymQecc.Cli;

/// <summary>How often each detector fired, beside what the noise gives. Detectors come in the order of time, so drift is a slope.</summary>
internal static class DetectorChart
{
    /// <summary>Beyond so many, a point is the mean of some neighbours.</summary>
    private const int MostPoints = 2000;

    public static string Draw(string name, FitProblem problem, NoiseFit fit)
    {
        int count = fit.DetectorRates.Length;
        int width = 1 + ((count - 1) / MostPoints);
        IEnumerable<(double, double)> Points(Func<int, double> rateOf) =>
            Enumerable
                .Range(0, count)
                .Chunk(width)
                .Select(detectors => (detectors.Average(), detectors.Average(rateOf)));

        var chart = new RateChart(
            $"The detectors of {name}",
            width == 1 ? "Detector" : $"Detector, in groups of {width}",
            "Share of the shots in which it fires",
            ChartScale.Linear,
            ChartScale.Linear
        );
        chart.NextColour();
        chart.Add("Modelled", Points(problem.Effects.EventRatesFor(fit.Rates).Of), LineStyle.Solid);
        chart.NextColour();
        chart.Add("Measured", Points(detector => fit.DetectorRates[detector]), LineStyle.None, MarkerType.Circle);
        return chart.ToSvg();
    }
}
