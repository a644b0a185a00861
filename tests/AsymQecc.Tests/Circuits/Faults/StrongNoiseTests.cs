using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

/// <summary>On a Bell pair, X flips the observable, Z the detector, and Y both.</summary>
public class StrongNoiseTests : CommandTest
{
    [Theory]
    [InlineData("PAULI_CHANNEL_1(0.25, 0.25, 0.25)", 0.25, 0.25, 0.25)]
    [InlineData("PAULI_CHANNEL_1(0.7, 0.1, 0.1)", 0.7, 0.1, 0.1)]
    [InlineData("PAULI_CHANNEL_1(0.1, 0.05, 0.6)", 0.1, 0.05, 0.6)]
    [InlineData("DEPOLARIZE1(0.75)", 0.25, 0.25, 0.25)]
    public void The_independent_errors_of_the_model_add_up_to_the_channel(string channel, double x, double y, double z)
    {
        // Indexed by what is flipped: 1 for the detector, and 2 for the observable.
        double[] shares = [1, 0, 0, 0];
        foreach (
            Match error in Regex.Matches(Succeeds("export - --format dem", OnBellPair(channel)), @"error\((.*)\)(.*)")
        )
        {
            double p = double.Parse(error.Groups[1].Value, provider: null);
            int effect =
                (error.Groups[2].Value.Contains("D0") ? 1 : 0) + (error.Groups[2].Value.Contains("L0") ? 2 : 0);
            shares = [.. shares.Select((share, flips) => (share * (1 - p)) + (shares[flips ^ effect] * p))];
        }

        Assert.All(shares.Zip([1 - x - y - z, z, x, y]), pair => Assert.Equal(pair.Second, pair.First, 1e-9));
    }

    [Theory]
    [InlineData("DEPOLARIZE1(0.9)", 0.3, 0.3, 0.3)]
    [InlineData("PAULI_CHANNEL_1(0.7, 0.1, 0.15)", 0.7, 0.1, 0.15)]
    [InlineData("PAULI_CHANNEL_1(0.3, 0, 0.45)", 0.3, 0, 0.45)]
    [InlineData("PAULI_CHANNEL_1(0.5, 0.4, 0.1)", 0.5, 0.4, 0.1)]
    public void Both_sums_give_the_confidence_of_the_channel(string channel, double x, double y, double z)
    {
        File.WriteAllText(PathOf("c.stim"), OnBellPair(channel));
        double none = 1 - x - y - z;
        foreach (string gap in new[] { "", " --gap 10" })
        {
            string answers = Succeeds("decode --circuit ~/c.stim --confidence ~/sure" + gap, "0000\n0010\n");
            double[] confidences =
            [
                .. File.ReadLines(PathOf("sure")).Select(line => double.Parse(line, provider: null)),
            ];

            Assert.Equal(x > none ? '1' : '0', answers[0]);
            Assert.Equal(Math.Max(x, none) / (x + none), confidences[0], 2e-3);
            Assert.Equal(Math.Max(y, z) / (y + z), confidences[1], 2e-3);
        }
    }

    [Fact]
    public void A_channel_that_no_model_can_hold_is_refused_at_its_line() =>
        Fails("export - --format dem", "Line 2: ", OnBellPair("DEPOLARIZE1(0.9)"));

    [Fact]
    public void A_strong_channel_that_a_model_only_comes_near_is_warned_of()
    {
        (int exit, _, string warning) = Run("export - --format dem", OnBellPair("PAULI_CHANNEL_1(0.3, 0, 0.3)"));

        Assert.Equal(0, exit);
        Assert.Contains("only approximates", warning);
    }

    [Fact]
    public void Errors_that_exclude_each_other_and_have_one_effect_add_up() =>
        Assert.Matches(
            @"error\(0\.(19|19000000\d*|18999999\d*)\) D0",
            Succeeds("export - --format dem", "E(0.1) X0\nELSE_CORRELATED_ERROR(0.1) Y0\nM 0\nDETECTOR rec[-1]")
        );

    private static string OnBellPair(string channel) =>
        $"MPP X0*X1 Z0*Z1\n{channel} 0\nMPP X0*X1 Z0*Z1\nDETECTOR rec[-2] rec[-4]\nOBSERVABLE_INCLUDE(0) rec[-1] rec[-3]\n";
}
