using AsymQecc.Runtime;

namespace AsymQecc.Tests;

public class DecoderTests
{
    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 45, MemberType = typeof(TestCodes))]
    public void Tables_and_coset_searches_correct_guaranteed_errors_and_spare_syndromes_get_the_lightest(int seed)
    {
        var axis = (PauliAxis)(seed % 3);
        StabilizerCode code = TestCodes.Small(seed).WithCapability(prevalent: axis);
        SyndromeDecoder table = code.CreateDecoder();
        var cosets = new CosetDecoder(RuntimeTables.Normalizer(code, axis), code.SyndromeBits, code.Capability);
        string[] rows = code.Rows();
        HashSet<string> group = BruteForce.Group(rows);
        (int, int) Cost(string error) => (BruteForce.Weight(error), BruteForce.Generic(error, axis.Letter()));
        foreach (
            IGrouping<ulong, string> same in BruteForce
                .AllErrors(code.N)
                .GroupBy(error => BruteForce.Syndrome(rows, error))
        )
        {
            string[] guaranteed =
            [
                .. same.Where(error =>
                    BruteForce.IsGuaranteed(error, code.Capability.TG, code.Capability.TZ, axis.Letter())
                ),
            ];
            Assert.Equal(guaranteed.Length > 0, table.TryDecode(same.Key, out PauliString tried));
            Assert.Equal(guaranteed.Length > 0, cosets.TryDecode(same.Key, out PauliString searched));
            foreach (PauliString correction in new[] { table.Decode(same.Key), cosets.Decode(same.Key) })
            {
                Assert.Contains(correction.ToString(code.N), same);
            }

            foreach (
                PauliString correction in new[] { table.Decode(same.Key), cosets.Decode(same.Key), tried, searched }
            )
            {
                Assert.All(guaranteed, error =>
                    Assert.Contains(BruteForce.Multiply(error, correction.ToString(code.N)), group)
                );
            }

            Assert.Equal(
                (guaranteed.Length > 0 ? guaranteed : [.. same]).Min(Cost),
                Cost(table.Decode(same.Key).ToString(code.N))
            );
        }
    }

    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 30, MemberType = typeof(TestCodes))]
    public void Maximum_likelihood_picks_the_likeliest_class_of_every_syndrome(int seed)
    {
        var random = new Random(seed);
        StabilizerCode code = TestCodes.Small(seed).WithCapability();
        var channel = new PauliChannel(
            random.NextDouble() / 4,
            seed % 5 == 0 ? 0 : random.NextDouble() / 8,
            random.NextDouble() / 2
        );
        SyndromeDecoder decoder = code.CreateMaximumLikelihoodDecoder(channel),
            guaranteed = code.CreateDecoder();
        string[] rows = code.Rows();
        HashSet<string> group = BruteForce.Group(rows);
        double Likelihood(string error) =>
            group.Sum(element =>
                BruteForce.Probability(BruteForce.Multiply(error, element), channel.Px, channel.Py, channel.Pz)
            );
        string[] logicals = [.. BruteForce.Group([.. code.LogicalX.Rows(code.N), .. code.LogicalZ.Rows(code.N)])];
        for (ulong syndrome = 0; syndrome < 1UL << code.SyndromeBits; syndrome++)
        {
            string correction = decoder.Decode(syndrome).ToString(code.N);
            Assert.Equal(syndrome, BruteForce.Syndrome(rows, correction));
            AssertNear.Relative(
                logicals.Max(logical => Likelihood(BruteForce.Multiply(correction, logical))),
                Likelihood(correction),
                1e-12
            );
            Assert.Equal(guaranteed.TryDecode(syndrome, out _), decoder.TryDecode(syndrome, out _));
        }
    }

    [Fact]
    public void Tied_classes_keep_the_guaranteed_decoders_choice()
    {
        // At ρ = 3/4 all errors are equally likely, so every class ties.
        StabilizerCode code = TestCodes.Published("shor").WithCapability();
        SyndromeDecoder guaranteed = code.CreateDecoder();
        SyndromeDecoder likeliest = code.CreateMaximumLikelihoodDecoder(PauliChannel.Depolarizing(0.75));
        for (ulong syndrome = 0; syndrome < 256; syndrome++)
        {
            Assert.Equal(guaranteed.Decode(syndrome), likeliest.Decode(syndrome));
        }
    }

    [Theory]
    [InlineData("golay")]
    [InlineData("rotated_surface_d5")]
    [InlineData("grassl_25_1_9")]
    public void Large_published_codes_decode_without_a_table(string name)
    {
        var random = new Random(1);
        StabilizerCode code = TestCodes.Published(name).WithCapability();
        SyndromeDecoder decoder = code.CreateDecoder();
        string[] rows = code.Rows();
        for (int trial = 0; trial < 100; trial++)
        {
            string error = BruteForce.RandomGuaranteedError(code.N, code.Capability.TG, code.Capability.TZ, random);
            Assert.True(decoder.TryDecode(BruteForce.Syndrome(rows, error), out PauliString correction));
            Assert.True(BruteForce.IsInGroup(rows, BruteForce.Multiply(error, correction.ToString(code.N))));

            ulong any = (ulong)random.Next(1 << code.SyndromeBits);
            Assert.Equal(any, BruteForce.Syndrome(rows, decoder.Decode(any).ToString(code.N)));
        }
    }
}
