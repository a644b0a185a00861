namespace AsymQecc.Tests;

/// <summary>What <c>bounds</c>, <c>search</c> and <c>recommend</c> print, as a program gets it.</summary>
public class AdviceTests
{
    [Fact]
    public void Under_pure_dephasing_a_repetition_code_is_best_for_a_small_device()
    {
        var device = Device.Parse(
            """{"qubits": 5, "twoQubit": {"error": {"IZ": 0.002}}, "wait": {"idle": {"Z": 0.05}}}"""
        );
        Dictionary<string, StabilizerCode> own = new()
        {
            ["wrong"] = CodeReader.Read("XXXX\nZZZZ"),
            ["long"] = NamedCodes.Get("steane"),
        };
        DeviceRanking ranking = device.RankCodes(rounds: 3, ownCodes: own, steps: 100);

        Assert.Equal(("repetition-3", 3), (ranking.Finalists[0].Name, ranking.Finalists[0].Code.N));
        Assert.Contains("repetition-3", ranking.Verdict);
        Assert.Contains(ranking.Finalists.Concat(ranking.ScreenedOut), each => each.Name == "wrong");
        Assert.StartsWith("long is left out", Assert.Single(ranking.Warnings));
    }

    [Fact]
    public void Without_bias_the_five_qubit_code_is_the_best_of_its_length()
    {
        var channel = PauliChannel.Depolarizing(0.01);
        RankedCode best = channel.RankCodes(maxQubits: 5)[0];

        // It corrects one error, and few heavier ones.
        double twoOrMore = 1 - Math.Pow(0.99, 5) - (5 * 0.01 * Math.Pow(0.99, 4));
        AssertNear.Relative(twoOrMore, best.Rate, 0.01);
        Assert.Equal(3, best.CreateCode().Distance());
        Assert.Equal(3, channel.SearchForCode(n: 5, seeds: 2).Distance());
        Assert.Empty(channel.RankCodes(maxQubits: 5, target: 1e-6));
    }

    [Fact]
    public void The_bounds_are_the_papers()
    {
        var bounds = LengthBounds.Of(tG: 1, tZ: 2);
        Assert.Equal(
            (15, 12, 13, 13, 13),
            (bounds.QuantumHamming, bounds.GeneralizedHamming, bounds.Construction, bounds.Lower, bounds.ShortestKnown)
        );
        Assert.Equal(0, CodeSearch.FindSeed(n: 13, tG: 1, tZ: 2, seeds: 3));
        Assert.Null(CodeSearch.FindSeed(n: 13, tG: 1, tZ: 2, seeds: 0));
    }

    [Fact]
    public void Named_codes_have_their_published_parameters()
    {
        Assert.Equal(
            ["[[5,1]] 3", "[[14,2]] 3", "[[25,1]] 5"],
            new[] { NamedCodes.Get("five"), NamedCodes.Get("Steane", copies: 2), NamedCodes.Get("surface-5") }.Select(
                code => $"{code} {code.Distance()}"
            )
        );
        Assert.Throws<ArgumentException>("name", () => NamedCodes.Get("toric"));
        Assert.Throws<ArgumentOutOfRangeException>("copies", () => NamedCodes.Get("five", copies: 13));
    }
}
