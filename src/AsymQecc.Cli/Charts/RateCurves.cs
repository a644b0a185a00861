using OxyPlot;

namespace AsymQecc.Cli;

/// <summary>
/// The curves of <c>plot</c>: a code's CWEP dashed, and its exact rate solid, or else its estimates as dots.
/// </summary>
internal sealed class RateCurves(
    PauliChannel shape,
    double from,
    double to,
    DecoderKind kind,
    CancellationToken cancellation
)
{
    private const int ExactPoints = 33;
    private const int EstimatedPoints = 7;

    // On a logarithmic axis a rough estimate is enough, and one that cannot be had in a few seconds is left out.
    private const double Precision = 0.3;
    private const double Effort = 0.04;

    public void Draw(RateChart chart, string name, StabilizerCode code)
    {
        // A maximum-likelihood decoder is built anew for each point; the guaranteed one serves them all.
        SyndromeDecoder? guaranteed = kind == DecoderKind.Guaranteed ? code.CreateDecoder(cancellation) : null;
        SyndromeDecoder DecoderAt(double rate) => guaranteed ?? Decoders.Create(code, kind, At(rate), cancellation);

        chart.NextColour();
        chart.Add($"{name} CWEP", Curve(ExactPoints, rate => code.Cwep(At(rate))), LineStyle.Dash);
        if (DecoderLimits.ListsClasses(code.N, code.K))
        {
            double Exact(double rate) => DecoderAt(rate).LogicalErrorRate(At(rate), cancellation);
            chart.Add($"{name} exact, {DecoderOption.Word(kind)}", Curve(ExactPoints, Exact), LineStyle.Solid);
        }
        else
        {
            chart.Add(
                $"{name} estimate, {DecoderOption.Word(kind)}",
                Curve(EstimatedPoints, rate => Estimate(DecoderAt, rate)),
                LineStyle.Dot,
                MarkerType.Circle
            );
        }
    }

    /// <summary>
    /// 0, which is not drawn, where the decoder is refused or the rate is not known to a factor of three.
    /// </summary>
    private double Estimate(Func<double, SyndromeDecoder> decoderAt, double rate)
    {
        try
        {
            RateEstimate estimate = decoderAt(rate)
                .Estimate(At(rate), Precision, Effort, cancellationToken: cancellation);
            return estimate.IsWithin(2) ? estimate.Rate : 0;
        }
        catch (CostLimitException)
        {
            return 0;
        }
    }

    private IEnumerable<(double, double)> Curve(int points, Func<double, double> failures) =>
        Enumerable
            .Range(0, points)
            .Select(i => Math.Min(to, from * Math.Pow(to / from, i / (points - 1.0))))
            .Select(rate => (rate, failures(rate)));

    private PauliChannel At(double rate) =>
        new(shape.Px / shape.ErrorRate * rate, shape.Py / shape.ErrorRate * rate, shape.Pz / shape.ErrorRate * rate);
}
