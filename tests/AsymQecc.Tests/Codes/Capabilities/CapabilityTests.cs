namespace AsymQecc.Tests;

public class CapabilityTests
{
    [Theory]
    [MemberData(nameof(TestCodes.PublishedNames), MemberType = typeof(TestCodes))]
    public void Published_claims_hold_and_one_more_error_is_refuted_by_a_true_witness(string name)
    {
        StabilizerCode code = TestCodes.Published(name);
        int[] largest = PublishedCodes.All[name].LargestTZ;
        foreach ((int tG, int tZ) in largest.Index())
        {
            Assert.True(code.Corrects(new Capability(tG, tZ)));
            Assert.Equal(tZ, code.LargestTZ(tG));
            AssertRefuted(code, new Capability(tG, tZ + 1));
        }

        AssertRefuted(code, new Capability(largest.Length, 0));
        Assert.Null(code.LargestTZ(largest.Length));
        Assert.Equal(new Capability(largest.Length - 1, largest[^1]), code.WithCapability().Capability);
    }

    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 60, MemberType = typeof(TestCodes))]
    public void The_test_agrees_with_brute_force_on_every_axis(int seed)
    {
        StabilizerCode code = TestCodes.Small(seed);
        foreach (
            Capability claim in from tG in Enumerable.Range(0, 2)
            from tZ in Enumerable.Range(0, 3)
            from axis in Enum.GetValues<PauliAxis>()
            select new Capability(tG, tZ, axis)
        )
        {
            Assert.Equal(
                BruteForce.Corrects(code.Rows(), claim.TG, claim.TZ, claim.Prevalent.Letter()),
                code.Corrects(claim)
            );
            if (!code.Corrects(claim))
            {
                AssertRefuted(code, claim);
            }
        }
    }

    [Fact]
    public void With_one_number_given_the_other_is_the_largest_that_holds()
    {
        StabilizerCode code = TestCodes.Published("chiani_valentini_13_1");
        Assert.Equal(new Capability(1, 2), code.WithCapability(tG: 1).Capability);
        Assert.Equal(new Capability(1, 1), code.WithCapability(tZ: 1).Capability);
        Assert.Equal(new Capability(0, 3), code.WithCapability(tZ: 3).Capability);
        Assert.Contains("same syndrome", Assert.Throws<ArgumentException>(() => code.WithCapability(tZ: 7)).Message);
    }

    [Fact]
    public void Huge_claims_are_refuted_or_meet_the_limit_but_never_hang()
    {
        AssertRefuted(TestCodes.Published("five_qubit"), new Capability(int.MaxValue, int.MaxValue));
        Assert.Throws<CostLimitException>(() => TestCodes.Found(61, 1, 14).Corrects(new Capability(7, 0)));
    }

    private static void AssertRefuted(StabilizerCode code, Capability claim)
    {
        (PauliString first, PauliString second) = Assert.NotNull(code.FindConfusion(claim));
        string a = first.ToString(code.N),
            b = second.ToString(code.N);
        Assert.All([a, b], error =>
            Assert.True(
                BruteForce.IsGuaranteed(error, Math.Min(claim.TG, 64), Math.Min(claim.TZ, 64), claim.Prevalent.Letter())
            )
        );
        Assert.Equal(BruteForce.Syndrome(code.Rows(), a), BruteForce.Syndrome(code.Rows(), b));
        Assert.False(BruteForce.IsInGroup(code.Rows(), BruteForce.Multiply(a, b)));
    }
}
