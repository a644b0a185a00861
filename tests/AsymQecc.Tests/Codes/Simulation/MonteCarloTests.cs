namespace AsymQecc.Tests;

public class MonteCarloTests
{
    [Theory]
    [InlineData(0, 1000)]
    [InlineData(1e-6, 10_000_000_000_000)]
    [InlineData(0.01, 20_000_000)]
    [InlineData(0.2, 200_000)]
    [InlineData(0.6, 100_000)]
    [InlineData(0.999, 100_000)]
    [InlineData(1, 100_000)]
    public void Counts_agree_with_the_exact_rate(double errorRate, long shots)
    {
        var channel = new PauliChannel(errorRate / 4, errorRate / 16, errorRate * 11 / 16);
        StabilizerCode nine = TestCodes.Found(9, 1, 1),
            three = TestCodes.Found(8, 1, 0, k: 3);
        Assert.All(
            [nine.CreateDecoder(), nine.CreateMaximumLikelihoodDecoder(channel), three.CreateDecoder()],
            decoder => AssertAgrees(decoder.LogicalErrorRate(channel), decoder, channel, shots)
        );
    }

    [Fact]
    public void Single_errors_count_when_the_code_does_not_correct_them()
    {
        // The repetition code fails on an odd number of Xs.
        AssertAgrees(
            (1 - Math.Pow(0.998, 5)) / 2,
            TestCodes.Found(5, 0, 2).CreateDecoder(),
            new PauliChannel(0.001, 0, 0),
            2_000_000
        );
    }

    [Fact]
    public void A_repetition_code_without_a_table_fails_on_pure_dephasing_when_most_qubits_do()
    {
        double majority = Enumerable
            .Range(15, 15)
            .Sum(w => Rational.Binomial(29, w).ToDouble() * Math.Pow(0.4, w) * Math.Pow(0.6, 29 - w));
        AssertAgrees(majority, TestCodes.Found(29, 0, 14).CreateDecoder(), new PauliChannel(0, 0, 0.4), 50_000);
    }

    [Fact]
    public void The_counts_depend_on_the_seed_and_not_on_the_threads()
    {
        SyndromeDecoder decoder = TestCodes.Found(9, 1, 1).CreateDecoder();
        long Failures(int seed, int threads) =>
            decoder.Simulate(PauliChannel.Biased(0.1, 10), 1_000_003, seed, threads).Failures;
        Assert.All([2, 3, 16], threads => Assert.Equal(Failures(5, 1), Failures(5, threads)));
        Assert.NotEqual(Failures(5, 1), Failures(6, 1));
    }

    [Theory]
    [InlineData(81, 263)]
    [InlineData(0, 20)]
    [InlineData(1, 2_000_000_000)]
    [InlineData(20, 20)]
    public void Each_end_of_the_Wilson_interval_lies_z_of_its_own_deviations_from_the_estimate(
        long failures,
        long shots
    )
    {
        double rate = (double)failures / shots;
        (double low, double high) = new SimulationResult(new(shots, failures, 0)).WilsonInterval();
        Assert.True(low < high && low <= rate && rate <= high);
        Assert.All([low, high], end =>
            AssertNear.Relative(1.959964 * Math.Sqrt(end * (1 - end) / shots), Math.Abs(end - rate), 1e-6)
        );
    }

    [Fact]
    public void An_endless_run_can_be_cancelled()
    {
        using var source = new CancellationTokenSource(20);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            TestCodes
                .Found(5, 1, 0)
                .CreateDecoder()
                .Simulate(PauliChannel.Depolarizing(0.1), long.MaxValue, cancellationToken: source.Token)
        );
    }

    private static void AssertAgrees(double rate, SyndromeDecoder decoder, PauliChannel channel, long shots)
    {
        double slack = 4.5 * Math.Sqrt(shots * rate * (1 - rate));
        Assert.InRange(
            decoder.Simulate(channel, shots, seed: 1).Failures,
            (shots * rate) - slack,
            (shots * rate) + slack
        );
    }
}
