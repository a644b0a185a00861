using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace AsymQecc.Cli;

internal enum ChartScale
{
    Logarithmic,

    /// <summary>Upwards it starts at 0, and sideways its marks are whole numbers.</summary>
    Linear,
}

/// <summary>A chart of rates, with one colour for each code.</summary>
internal sealed class RateChart
{
    // The Okabe-Ito colours, which stay apart for colour-blind readers.
    private static readonly OxyColor[] _colours =
    [
        .. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #000000".Split(' ').Select(OxyColor.Parse),
    ];

    private readonly PlotModel _model;
    private int _colour = -1;

    public RateChart(string title, string xTitle, string yTitle, ChartScale x = default, ChartScale y = default)
    {
        _model = new PlotModel
        {
            Title = Literal(title),
            TitleFontSize = 16,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            Background = OxyColors.White,
        };
        Axis bottom =
            x == ChartScale.Linear
                ? new LinearAxis { MinimumMajorStep = 1 }
                : new LogarithmicAxis { StringFormat = "0e0" };
        _model.Axes.Add(Styled(bottom, AxisPosition.Bottom, xTitle));
        Axis left =
            y == ChartScale.Linear ? new LinearAxis { Minimum = 0 } : new LogarithmicAxis { StringFormat = "0e0" };
        _model.Axes.Add(Styled(left, AxisPosition.Left, yTitle));
        _model.Legends.Add(
            new Legend
            {
                LegendPosition = LegendPosition.RightTop,
                LegendPlacement = LegendPlacement.Outside,
                LegendSymbolLength = 28,
                LegendLineSpacing = 4,
            }
        );
    }

    public static string Proportions(PauliChannel channel)
    {
        double unit = new[] { channel.Px, channel.Py, channel.Pz }.Where(p => p > 0).Min();
        return $"px : py : pz = {channel.Px / unit:g4} : {channel.Py / unit:g4} : {channel.Pz / unit:g4}";
    }

    public void NextColour() => _colour = (_colour + 1) % _colours.Length;

    public void Add(
        string name,
        IEnumerable<(double X, double Rate)> points,
        LineStyle style,
        MarkerType marker = MarkerType.None
    )
    {
        OxyColor colour = _colours[_colour];
        var series = new LineSeries
        {
            Title = Literal(name),
            Color = colour,
            LineStyle = style,
            StrokeThickness = 2,
            MarkerType = marker,
            MarkerFill = colour,
        };

        // A logarithmic axis has no place for a rate that has underflowed.
        series.Points.AddRange(
            points
                .Where(point => point.Rate > 1e-300 || _model.Axes[1] is LinearAxis)
                .Select(point => new DataPoint(point.X, point.Rate))
        );
        _model.Series.Add(series);
    }

    /// <summary>The workaround places text by its coordinates, since many viewers ignore dominant-baseline.</summary>
    public string ToSvg() =>
        SvgExporter.ExportToString(
            _model,
            width: 960,
            height: 520,
            isDocument: false,
            new WideText(),
            useVerticalTextAlignmentWorkaround: true
        ) + "\n";

    private static Axis Styled(Axis axis, AxisPosition position, string title)
    {
        axis.Position = position;
        axis.Title = title;
        axis.AxisTitleDistance = 12;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(225, 225, 225);
        return axis;
    }

    /// <summary>
    /// OxyPlot reads _{ and ^{ as markup, so an invisible joiner keeps them apart. XML has no way to write a control
    /// character.
    /// </summary>
    private static string Literal(string text) =>
        Terminal
            .Printable(text)
            .Replace("_{", "_\u2060{", StringComparison.Ordinal)
            .Replace("^{", "^\u2060{", StringComparison.Ordinal);

    /// <summary>
    /// Viewers draw text about a third wider than OxyPlot estimates, which would cut the legend short.
    /// </summary>
    private sealed class WideText() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            OxySize size = base.MeasureText(text, fontFamily, fontSize, fontWeight);
            return new OxySize(1.4 * size.Width, size.Height);
        }
    }
}
