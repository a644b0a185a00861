namespace AsymQecc.Tests;

/// <summary>The exact rate of a table, against a sum over every shot.</summary>
public class TableRateTests
{
    private const double NineDigits = 1e-9;

    [Theory]
    [InlineData(0.02, 1)]
    [InlineData(0.02, 16)]
    [InlineData(1e-6, 1)]
    [InlineData(1e-6, 16)]
    public void It_is_the_sum_over_all_events_on_its_own_noise_and_on_another(double p, int kilobytes)
    {
        const int rounds = 3;
        var model = new ChainModel(seed: 1, p);
        LookupDecoder table = NoisyCircuit.ParseModel(model.Looped(rounds)).CreateLookupDecoder(kilobytes);
        double Failures(double[] all) =>
            all.Where(
                    (_, pattern) => table.Decode([(byte)pattern, (byte)((pattern >> 8) & 15)]) != (ulong)pattern >> 12
                )
                .Sum();

        AssertNear.Relative(Failures(model.Probabilities(rounds, _ => 1)), table.FailureRate, NineDigits);

        // These faults open other detectors than those that the table expects.
        var other = new ChainModel(seed: 2, p);
        AssertNear.Relative(
            Failures(other.Probabilities(rounds, round => 1 + round)),
            table.FailureRateUnder(NoisyCircuit.ParseModel(other.Written(rounds, round => 1 + round))),
            NineDigits
        );
    }

    [Fact]
    public void It_is_the_sum_over_all_results_with_every_kind_of_noise()
    {
        foreach (NoisyRandomCircuit circuit in Enumerable.Range(0, 25).Select(NoisyRandomCircuit.Small))
        {
            LookupDecoder table = NoisyCircuit.Parse(circuit.Text).CreateLookupDecoder(threads: 1);
            int patterns = 1 << circuit.Detectors;
            double wrong = Enumerable
                .Range(0, patterns)
                .Sum(events =>
                    circuit.Probabilities[events + (table.Read(circuit.ResultsWith(events)) == 0 ? patterns : 0)]
                );
            double least = Enumerable
                .Range(0, patterns)
                .Sum(events => Math.Min(circuit.Probabilities[events], circuit.Probabilities[patterns + events]));

            Assert.Equal(wrong, table.FailureRate, NineDigits * wrong);
            Assert.InRange(table.FailureRate, least * (1 - NineDigits), (1.01 * least) + 1e-15);
        }
    }

    [Fact]
    public void A_vote_of_nine_bits_has_the_binomial_rate_far_below_rounding()
    {
        const double p = 1e-6;
        string text =
            $"M({p}) 0 1 2 3 4 5 6 7 8\nOBSERVABLE_INCLUDE(0) rec[-1]\n"
            + string.Concat(Enumerable.Range(1, 8).Select(back => $"DETECTOR rec[-{back}] rec[-{back + 1}]\n"));
        double expected = (126 * Math.Pow(p, 5) * Math.Pow(1 - p, 4)) + (84 * Math.Pow(p, 6));
        AssertNear.Relative(expected, NoisyCircuit.Parse(text).CreateLookupDecoder().FailureRate, NineDigits);
    }

    [Theory]
    [InlineData(1e-3, 1)]
    [InlineData(1e-3, 16)]
    [InlineData(1e-6, 16)]
    public void Skipping_the_turns_of_a_long_loop_changes_no_digit(double p, int kilobytes)
    {
        // No two of these rounds are quite alike, so none can be skipped.
        const int rounds = 150;
        var model = new ChainModel(seed: 1, p);
        LookupDecoder table = NoisyCircuit.ParseModel(model.Looped(rounds)).CreateLookupDecoder(kilobytes);
        var written = NoisyCircuit.ParseModel(model.Written(rounds, round => 1 + (round * 1e-14)));
        AssertNear.Relative(table.FailureRateUnder(written), table.FailureRate, NineDigits);
    }

    [Fact]
    public void Noise_on_other_detectors_is_refused()
    {
        LookupDecoder table = NoisyCircuit.ParseModel("error(0.1) D0 L0").CreateLookupDecoder();
        Assert.Contains(
            "has 2 and 1",
            Assert
                .Throws<ArgumentException>(() => table.FailureRateUnder(NoisyCircuit.ParseModel("error(0.1) D1 L0")))
                .Message
        );
    }
}
