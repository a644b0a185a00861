using PaperCurves;

namespace AsymQecc.Tests;

public class PaperCurveTests
{
    [Fact]
    public void The_sample_recomputes_all_seventeen_curves()
    {
        Assert.Equal(ExactCurves.ErrorRates, Figures.ErrorRates);
        Assert.Equal(17, Figures.Curves.Length);
        Assert.All(Figures.Curves.Zip(ExactCurves.Values), curve =>
            Assert.All(Figures.ErrorRates.Zip(curve.Second), point =>
                AssertNear.Relative(point.Second, curve.First.At(point.First), 1e-11)
            )
        );
    }

    [Fact]
    public void The_extra_patterns_are_as_many_as_the_paper_counts() =>
        Assert.Equal((9, 72, 18, 15 * 364), (Figures.ShorZZ, Figures.ShorXZ, Figures.ShorYZ, Figures.CssXZZZ));

    [Fact]
    public void The_simplified_formula_gives_the_plotted_value_which_is_too_low()
    {
        (double rho, double a) = (0.01, 10);
        double simplified =
            1
            - Enumerable
                .Range(0, 4)
                .Sum(j =>
                    Rational.Binomial(13, j).ToDouble()
                    * Math.Pow(1 - rho, 13 - j)
                    * Math.Pow(rho, j)
                    * (
                        j < 2
                            ? 1
                            : 1 - (Math.Pow(2, j + 1) * (Math.Pow(a / 2, j - 1) - 1) / ((a - 2) * Math.Pow(a + 2, j)))
                    )
                );
        AssertNear.Relative(2.078268e-4, simplified, 1e-6);
        AssertNear.Relative(2.198015e-4, Thirteen.Cwep(PauliChannel.Biased(rho, a)), 1e-6);
    }
}
