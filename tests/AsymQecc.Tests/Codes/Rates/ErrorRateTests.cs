using System.Numerics;

namespace AsymQecc.Tests;

public class ErrorRateTests
{
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(1, 1, 2)]
    [InlineData(1, 1, 10)]
    [InlineData(0, 0, 1)]
    [InlineData(1, 5, 30)]
    [InlineData(7, 0, 2)]
    public void Cwep_equals_the_papers_general_formula_in_exact_arithmetic(int x, int y, int z) =>
        Assert.All(
            from code in new[] { (5, 1, 0), (9, 1, 1), (13, 1, 2), (17, 2, 1), (7, 0, 3), (61, 1, 14) }
            from digits in Enumerable.Range(0, 13)
            select (code, digits),
            c =>
            {
                (int n, int tG, int tZ) = c.code;
                Rational rho = new(1, BigInteger.Pow(10, c.digits)),
                    share = rho / (x + y + z),
                    corrected = 0;
                for (int j = 0; j <= tG + tZ; j++)
                {
                    for (int i = Math.Max(0, j - tG); i <= j; i++)
                    {
                        corrected +=
                            Rational.Binomial(n, j)
                            * (1 - rho).Pow(n - j)
                            * Rational.Binomial(j, i)
                            * (share * z).Pow(i)
                            * (share * (x + y)).Pow(j - i);
                    }
                }

                PauliChannel channel =
                    x == y
                        ? PauliChannel.Biased(rho.ToDouble(), (double)z / x)
                        : new PauliChannel((share * x).ToDouble(), (share * y).ToDouble(), (share * z).ToDouble());
                AssertNear.Relative((1 - corrected).ToDouble(), new Capability(tG, tZ).Cwep(n, channel), 1e-12);
            }
        );

    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 30, MemberType = typeof(TestCodes))]
    public void Rates_equal_sums_over_all_errors(int seed)
    {
        var axis = (PauliAxis)(seed % 3);
        StabilizerCode code = TestCodes.Small(seed).WithCapability(prevalent: axis);
        string[] rows = code.Rows(),
            errors = [.. BruteForce.AllErrors(code.N)];
        HashSet<string> group = BruteForce.Group(rows);
        SyndromeDecoder decoder =
            seed % 2 == 0
                ? code.CreateDecoder()
                : code.CreateMaximumLikelihoodDecoder(new PauliChannel(0.2, 0.01, 0.05));
        string[] failing =
        [
            .. errors.Where(error =>
                !group.Contains(
                    BruteForce.Multiply(error, decoder.Decode(BruteForce.Syndrome(rows, error)).ToString(code.N))
                )
            ),
        ];
        string[] unguaranteed =
        [
            .. errors.Where(error =>
                !BruteForce.IsGuaranteed(error, code.Capability.TG, code.Capability.TZ, axis.Letter())
            ),
        ];
        foreach (
            PauliChannel channel in new PauliChannel[]
            {
                default,
                new(1e-13, 3e-13, 6e-13),
                new(0.03, 0.002, 0.1),
                new(0, 0, 0.3),
                new(0.5, 0.125, 0.375),
            }
        )
        {
            double Sum(string[] some) =>
                some.Sum(error => BruteForce.Probability(error, channel.Px, channel.Py, channel.Pz));
            AssertNear.Relative(Sum(failing), decoder.LogicalErrorRate(channel), 1e-12);
            AssertNear.Relative(Sum(unguaranteed), code.Cwep(channel), 1e-12);
        }
    }

    [Fact]
    public void Rates_of_published_codes_match_the_reference() => Assert.All(ReferenceRates.All, reference =>
        {
            StabilizerCode code = TestCodes.Published(reference.Code).WithCapability(reference.TG, reference.TZ);
            var channel = PauliChannel.Biased(reference.ErrorRate, reference.Asymmetry);
            AssertNear.Relative(reference.Cwep, code.Cwep(channel), 1e-10);
            AssertNear.Relative(
                reference.MaximumLikelihood,
                code.CreateMaximumLikelihoodDecoder(channel).LogicalErrorRate(channel),
                1e-10
            );
        });

    [Theory]
    [InlineData(17, 1, 3)]
    [InlineData(18, 2, 2)]
    public void At_the_size_limit_a_decoder_succeeds_on_one_class_in_four_to_the_k_of_uniform_noise(
        int n,
        int k,
        int tZ
    ) =>
        AssertNear.Relative(
            1 - Math.Pow(4, -k),
            TestCodes.Found(n, 1, tZ, k).CreateDecoder().LogicalErrorRate(PauliChannel.Depolarizing(0.75)),
            1e-12
        );

    [Fact]
    public void The_exact_rate_states_its_limit() =>
        Assert.Contains(
            "n - k <= 16",
            Assert
                .Throws<CostLimitException>(() =>
                    TestCodes.Published("golay").CreateDecoder().LogicalErrorRate(default)
                )
                .Message
        );
}
