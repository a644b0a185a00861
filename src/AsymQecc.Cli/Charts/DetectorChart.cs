using OxyPlot;

namespace AsymQecc.Cli;

/// <summary>How often each detector fired, beside what the noise gives. Detectors come in the order of time, so drift is a slope.</summary>
internal static class DetectorChart
{
    /// <summary>Beyond so many, a point is the mean of some neighbours.</summary>
    private const int MostPoints = 2000;

    public static string Draw(string name, FitReport report)
    {
        int count = report.MeasuredDetectorRates.Count;
        int width = 1 + ((count - 1) / MostPoints);
        IEnumerable<(double, double)> Points(IReadOnlyList<double> rates) =>
            Enumerable
                .Range(0, count)
                .Chunk(width)
                .Select(detectors => (detectors.Average(), detectors.Average(detector => rates[detector])));

        var chart = new RateChart(
            $"The detectors of {name}",
            width == 1 ? "Detector" : $"Detector, in groups of {width}",
            "Share of the shots in which it fires",
            ChartScale.Linear,
            ChartScale.Linear
        );
        chart.NextColour();
        chart.Add("Modelled", Points(report.ModelledDetectorRates), LineStyle.Solid);
        chart.NextColour();
        chart.Add("Measured", Points(report.MeasuredDetectorRates), LineStyle.None, MarkerType.Circle);
        return chart.ToSvg();
    }
}
