namespace AsymQecc.Tests;

public class EstimateTests
{
    [Theory]
    [InlineData("chiani_valentini_13_1", 0.01, 10, DecoderKind.MaximumLikelihood)]
    [InlineData("grassl_14_2_5", 0.15, 3, DecoderKind.Guaranteed)]
    [InlineData("grassl_17_1_7", 1e-4, 100, DecoderKind.MaximumLikelihood)]
    [InlineData("css_15_1_3_7", 0.05, 0.1, DecoderKind.Guaranteed)]
    public void The_interval_covers_the_exact_rate_over_many_seeds(
        string name,
        double errorRate,
        double asymmetry,
        DecoderKind kind
    )
    {
        // X and Y differ, as they need not in a biased channel.
        var biased = PauliChannel.Biased(errorRate, asymmetry);
        var channel = new PauliChannel(1.5 * biased.Px, 0.5 * biased.Py, biased.Pz);
        SyndromeDecoder decoder = Decoders.Create(TestCodes.Published(name).WithCapability(), kind, channel, default);
        double exact = decoder.LogicalErrorRate(channel);
        RateEstimate[] estimates =
        [
            .. Enumerable
                .Range(0, 100)
                .Select(seed => decoder.Estimate(channel, precision: 0.25, seed: seed, threads: 1)),
        ];

        // A true 95% interval misses more than 11 times in 100 once in 230 tries.
        Assert.InRange(estimates.Count(estimate => estimate.Low <= exact && exact <= estimate.High), 89, 100);
        Assert.All(estimates, estimate => Assert.InRange(estimate.High - estimate.Low, 0, 0.5 * estimate.Rate));
        AssertNear.Relative(exact, estimates.Average(estimate => estimate.Rate), 0.07);
    }

    [Fact]
    public void With_too_little_work_the_upper_end_holds_what_was_not_sampled()
    {
        var channel = PauliChannel.Biased(0.05, 10);
        SyndromeDecoder decoder = TestCodes.Found(13, 1, 2).CreateDecoder();
        Assert.All([1e-12, 1e-7, 1e-6], effort =>
        {
            double exact = decoder.LogicalErrorRate(channel);
            RateEstimate[] estimates =
            [
                .. Enumerable.Range(0, 40).Select(seed => decoder.Estimate(channel, seed: seed, effort: effort)),
            ];
            Assert.InRange(estimates.Count(estimate => estimate.Low <= exact && exact <= estimate.High), 34, 40);
            Assert.All(estimates, estimate =>
                Assert.InRange(estimate.Unsampled, 1e-6, (1 + 1e-9) * (estimate.High - estimate.Rate))
            );
        });
    }

    /// <summary>The figures are from an independent prototype, at error rate 0.05 and asymmetry 10.</summary>
    [Theory]
    [InlineData(DecoderKind.Guaranteed, 1.3e-2)]
    [InlineData(DecoderKind.MaximumLikelihood, 5.8e-4)]
    public void The_25_qubit_code_reaches_its_reference_rate_on_any_number_of_threads(
        DecoderKind kind,
        double reference
    )
    {
        var channel = PauliChannel.Biased(0.05, 10);
        SyndromeDecoder decoder = Decoders.Create(TestCodes.Found(25, 1, 5), kind, channel, default);
        RateEstimate estimate = decoder.Estimate(channel, precision: 0.25, threads: 1);
        Assert.InRange(reference, estimate.Low, estimate.High);
        Assert.Equal(estimate.High, decoder.Estimate(channel, precision: 0.25, threads: 3).High);
    }

    [Fact]
    public void A_stratum_that_a_sum_is_sure_of_holds_no_failure()
    {
        StabilizerCode code = TestCodes.Published("chiani_valentini_9_1");
        var engine = new CosetSumEngine(code, new(9, PauliChannel.Biased(0.01, 30)), default);
        Func<int, int, bool> isSure = engine.SureCorrections(PauliAxis.Z, default);
        string[] sure =
        [
            .. BruteForce
                .AllErrors(9)
                .Where(error => isSure(BruteForce.Generic(error), error.Count(letter => letter == 'Z'))),
        ];
        Assert.InRange(sure.Length, 50, 10_000);
        Assert.All(sure.Select(PauliString.Parse), error =>
            Assert.False(code.IsLogicalError(error * engine.Decode(code.Syndrome(error))))
        );
    }
}
