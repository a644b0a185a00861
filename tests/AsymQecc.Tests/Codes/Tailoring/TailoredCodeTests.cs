using System.Globalization;

namespace AsymQecc.Tests;

public class TailoredCodeTests
{
    [Fact]
    public void Each_pick_is_within_five_percent_of_the_best_that_other_searches_found()
    {
        IEnumerable<double[]> rows = File.ReadLines(Repository.PathOf("tests/AsymQecc.Tests/Reference/BestRates.txt"))
            .Where(line => line[0] != '#')
            .Select(line =>
                Array.ConvertAll(line.Split(' '), word => double.Parse(word, CultureInfo.InvariantCulture))
            );
        Assert.All(rows, row =>
        {
            StabilizerCode code = TailoredCodes.Find((int)row[0], row[2], row[3], k: (int)row[1]);
            Assert.InRange(code.N, 1, row[0]);
            Assert.InRange(Rate(code, PauliChannel.Biased(row[2], row[3])), 0, 1.05 * row[4]);
        });
    }

    [Theory]
    [InlineData(6, 1, PauliAxis.Z)]
    [InlineData(6, 2, PauliAxis.X)]
    [InlineData(5, 1, PauliAxis.Y)]
    public void The_rate_and_the_capability_of_a_pick_agree_with_brute_force(int n, int k, PauliAxis prevalent)
    {
        var channel = PauliChannel.Biased(0.02, 30, prevalent);
        StabilizerCode code = TailoredCodes.Find(n, 0.02, 30, k, prevalent);
        string[] group = [.. BruteForce.Group(code.Rows())];
        double ClassProbability(string error) =>
            group.Sum(element =>
                BruteForce.Probability(BruteForce.Multiply(error, element), channel.Px, channel.Py, channel.Pz)
            );
        double success = BruteForce
            .AllErrors(code.N)
            .GroupBy(error => BruteForce.Syndrome(code.Rows(), error))
            .Sum(coset => coset.Max(ClassProbability));

        AssertNear.Relative(1 - success, new OptimalRate(n + k).Of(code, channel), 1e-9);
        AssertNear.Relative(Rate(TailoredCodes.Find(n, 0.02, 30, k), PauliChannel.Biased(0.02, 30)), 1 - success, 1e-9);
        Assert.True(BruteForce.Corrects(code.Rows(), code.Capability.TG, code.Capability.TZ, prevalent.Letter()));
        Assert.False(BruteForce.Corrects(code.Rows(), code.Capability.TG, code.Capability.TZ + 1, prevalent.Letter()));
    }

    [Theory]
    [InlineData(9, 1, 1, 0.001, 10)]
    [InlineData(11, 2, 0, 0.0001, 1)]
    [InlineData(13, 1, 2, 0.03, 100)]
    [InlineData(7, 0, 3, 0.1, double.PositiveInfinity)]
    public void A_pick_is_never_worse_than_a_capability_code(int n, int tG, int tZ, double errorRate, double asymmetry)
    {
        var channel = PauliChannel.Biased(errorRate, asymmetry);
        Assert.InRange(
            Rate(TailoredCodes.Find(n, errorRate, asymmetry), channel),
            0,
            (1 + 1e-6) * Rate(TestCodes.Found(n, tG, tZ), channel)
        );
    }

    /// <summary>A majority of eight fails exactly as often as one of seven.</summary>
    [Fact]
    public void Among_equals_the_shorter_and_lighter_code_wins()
    {
        StabilizerCode code = TailoredCodes.Find(8, 0.05, double.PositiveInfinity);
        Assert.Equal(7, code.N);
        Assert.All(code.Rows(), row => Assert.Equal(2, BruteForce.Weight(row)));
    }

    [Fact]
    public void Every_size_with_an_exact_rate_has_a_code()
    {
        for (int k = 1; k <= 9; k++)
        {
            Assert.All(Enumerable.Range(k + 1, Math.Min(4, TailoredRequest.LongestFor(k) - k)), n =>
                Assert.Equal(k, TailoredCodes.Find(n, 0.01, 10, k).K)
            );
        }
    }

    [Fact]
    public void A_later_edition_is_hinted_at_only_where_it_gains()
    {
        TailoredPool[] editions = [new(Edition.Second, []), TailoredPool.Editions[0]];
        string? Hint(TailoredRequest request) =>
            TailoredCodes.DescribeUpgrade(
                request,
                TailoredCodes.BestByLength(request, editions, default).Last().Rate,
                editions,
                default
            );

        var request = new TailoredRequest(11, new(0.01, 100, PauliAxis.Z)) { K = 2 };
        Assert.StartsWith("Edition = 2 gives a [[11,2]]", Hint(request));
        Assert.Null(Hint(request with { Edition = 2 }));
        Assert.Null(Hint(new TailoredRequest(5, new(0.001, 1, PauliAxis.Z))));
    }

    /// <summary>Nothing beats the five-qubit code on five qubits, when all errors are alike.</summary>
    [Fact]
    public void A_search_from_scratch_finds_the_five_qubit_code()
    {
        var search = new RateSearch(5, 1, PauliChannel.Depolarizing(0.01));
        Assert.True(BruteForce.Corrects(search.Attempt(seed: 3, known: null, default).Code.Rows(), 1, 0));
    }

    private static double Rate(StabilizerCode code, PauliChannel channel) =>
        code.CreateMaximumLikelihoodDecoder(channel).LogicalErrorRate(channel);
}
