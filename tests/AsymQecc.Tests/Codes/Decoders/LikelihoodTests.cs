using AsymQecc.Runtime;

namespace AsymQecc.Tests;

public class LikelihoodTests
{
    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 45, MemberType = typeof(TestCodes))]
    public void Each_method_finds_the_likeliest_class_and_its_probability_with_a_channel_for_each_qubit(int seed)
    {
        var random = new Random(seed);
        StabilizerCode code = TestCodes.Small(seed).WithCapability(prevalent: (PauliAxis)(seed % 3));
        double Rate() => random.Next(6) == 0 ? 0 : Math.Pow(10, -0.5 - (3 * random.NextDouble()));
        PauliChannel[] channels =
        [
            .. Enumerable.Range(0, code.N).Select(_ => new PauliChannel(Rate(), Rate(), Rate())),
        ];
        string[] operators = [.. code.Rows(), .. code.Observables.Rows(code.N)];
        var joint = new double[1 << operators.Length];
        foreach (string error in BruteForce.AllErrors(code.N))
        {
            joint[BruteForce.Syndrome(operators, error)] += channels
                .Zip(error)
                .Aggregate(1.0, (product, site) =>
                    product * BruteForce.Probability($"{site.Second}", site.First.Px, site.First.Py, site.First.Pz)
                );
        }

        SyndromeDecoder table = code.CreateCalibratedDecoder(channels);
        SyndromeDecoder[] decoders = [table, .. Sums(code, new(code.N, channels))];
        double failures = 0;
        for (int syndrome = 0; syndrome < 1 << code.SyndromeBits; syndrome++)
        {
            double[] classes = [.. joint.Where((_, i) => i % (1 << code.SyndromeBits) == syndrome).OrderDescending()];
            failures += classes.Skip(1).Sum();
            foreach (SyndromeDecoder decoder in decoders)
            {
                DecodingResult result = decoder.DecodeWithConfidence((ulong)syndrome);
                ulong chosen = BruteForce.Syndrome(operators, result.Correction.ToString(code.N));
                Assert.Equal(syndrome, (int)chosen % (1 << code.SyndromeBits));

                // With more classes than the coset sum has room for, it promises only what it proves.
                if (code.K <= 2 || result.IsProved)
                {
                    AssertNear.Relative(classes[0], joint[chosen], 1e-9);
                    Assert.Equal(
                        classes[0] > 0 ? classes[0] / classes.Sum() : 0,
                        result.Confidence,
                        decoder.Engine is CosetSumEngine ? 0.01 : 1e-9
                    );
                }
            }
        }

        AssertNear.Relative(failures, table.CalibratedErrorRate(channels), 1e-9);
        Assert.InRange(
            table.SimulateCalibrated(channels, 100_000, seed).Failures,
            (1e5 * failures) - (5 * Math.Sqrt(1e5 * failures)),
            (1e5 * failures) + 1 + (5 * Math.Sqrt(1e5 * failures))
        );
    }

    [Theory]
    [InlineData("chiani_valentini_9_1", 0.01, 10)]
    [InlineData("chiani_valentini_13_1", 0.05, 10)]
    [InlineData("xzzx_13_1_5", 1e-4, 1000)]
    [InlineData("grassl_11_1_5", 0.2, 1)]
    [InlineData("shor", 0.01, double.PositiveInfinity)]
    [InlineData("rotated_surface_d3", 0.03, 0.2)]
    public void The_sums_agree_with_the_table_and_prove_it_on_every_syndrome_that_is_not_a_tie(
        string name,
        double errorRate,
        double asymmetry
    )
    {
        StabilizerCode code = TestCodes.Published(name).WithCapability();
        var channels = new QubitChannels(code.N, PauliChannel.Biased(errorRate, asymmetry));
        SyndromeDecoder table = code.CreateMaximumLikelihoodDecoder(channels.Mean);
        double[] joint = ClassProbabilities.Of(code, channels, default);
        Assert.All(Sums(code, channels), sum =>
        {
            for (int syndrome = 0; syndrome < 1 << code.SyndromeBits; syndrome++)
            {
                double[] classes =
                [
                    .. Enumerable
                        .Range(0, 4)
                        .Select(flips => joint[syndrome | (flips << code.SyndromeBits)])
                        .OrderDescending(),
                ];
                Verdict verdict = sum.Engine.Judge((ulong)syndrome, wantsConfidence: false);
                bool isTie = classes[0] <= (1 + 1e-11) * classes[1];
                Assert.True(
                    isTie
                        || (
                            verdict.IsProved && !code.IsLogicalError(verdict.Correction * table.Decode((ulong)syndrome))
                        ),
                    $"Syndrome {syndrome}"
                );
            }
        });
    }

    /// <summary>Here the coset sum cannot reach every error, so its proofs rest on its bounds.</summary>
    [Fact]
    public void On_the_surface_code_a_proof_by_the_coset_sum_agrees_with_the_frontier_sum()
    {
        StabilizerCode code = TestCodes.Published("rotated_surface_d5").WithCapability();
        var channel = PauliChannel.Biased(0.02, 3);
        SyndromeDecoder exact = code.CreateMaximumLikelihoodDecoder(channel);
        var bounded = new CosetSumEngine(code, new(code.N, channel), default);
        Assert.IsType<LocalSumEngine>(exact.Engine);

        var random = new Random(1);
        ulong[] syndromes =
        [
            .. Enumerable
                .Range(0, 150)
                .Select(i =>
                    BruteForce.Syndrome(code.Rows(), BruteForce.RandomGuaranteedError(25, i % 6, i % 5, random))
                ),
        ];
        (ulong Syndrome, Verdict Verdict)[] proved =
        [
            .. syndromes
                .Select(syndrome => (syndrome, bounded.Judge(syndrome, false)))
                .Where(shot => shot.Item2.IsProved),
        ];
        Assert.InRange(proved.Length, 50, 149);
        Assert.All(proved, shot =>
            Assert.False(code.IsLogicalError(shot.Verdict.Correction * exact.Decode(shot.Syndrome)))
        );
    }

    [Theory]
    [InlineData(64, 56, 1, 0)]
    [InlineData(63, 39, 2, 0)]
    [InlineData(61, 1, 1, 14)]
    [InlineData(40, 3, 1, 2)]
    [InlineData(25, 1, 4, 0)]
    [InlineData(23, 12, 0, 3)]
    public void Any_size_is_decoded_in_bounded_work(int n, int k, int tG, int tZ)
    {
        StabilizerCode code = TestCodes.Found(n, tG, tZ, k);
        SyndromeDecoder decoder = code.CreateMaximumLikelihoodDecoder(PauliChannel.Biased(0.001, 100));
        var random = new Random(n);
        for (int trial = 0; trial < 10; trial++)
        {
            var error = PauliString.On(random.Next(n), PauliAxis.Z);
            Assert.False(code.IsLogicalError(error * decoder.Decode(code.Syndrome(error))));

            ulong any = (ulong)random.NextInt64(1L << code.SyndromeBits);
            Verdict verdict = decoder.Engine.Judge(any, wantsConfidence: true);
            Assert.Equal(any, BruteForce.Syndrome(code.Rows(), verdict.Correction.ToString(n)));
            Assert.InRange(verdict.Steps, 1, 1.05 * CosetSum.MaxSteps);
        }
    }

    [Fact]
    public void What_cannot_be_done_is_refused_with_its_cause()
    {
        StabilizerCode code = TestCodes.Found(61, 1, 14);
        Assert.Contains(
            "would miss the error",
            Assert
                .Throws<CostLimitException>(() => code.CreateMaximumLikelihoodDecoder(PauliChannel.Depolarizing(0.2)))
                .Message
        );
        Assert.Contains(
            "almost always",
            Assert.Throws<CostLimitException>(() => code.CreateMaximumLikelihoodDecoder(new(0, 0, 1))).Message
        );
        Assert.Contains(
            "there are 2",
            Assert.Throws<ArgumentException>(() => code.CreateCalibratedDecoder([default, default])).Message
        );
        Assert.Throws<InvalidOperationException>(() => code.CreateDecoder().DecodeWithConfidence(0));
    }

    private static SyndromeDecoder[] Sums(StabilizerCode code, QubitChannels channels) =>
        [new(new CosetSumEngine(code, channels, default)), new(LocalSumEngine.IfNarrow(code, channels, default)!)];
}
