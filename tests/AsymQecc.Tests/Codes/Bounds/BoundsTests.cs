using System.Numerics;

namespace AsymQecc.Tests;

public class BoundsTests
{
    [Theory]
    [InlineData(1, new long[] { 5, 10, 15, 20 }, new long[] { 5, 9, 12, 15 })]
    [InlineData(2, new long[] { 7, 12, 16, 21 }, new long[] { 7, 10, 14, 17 })]
    [InlineData(3, new long[] { 8, 13, 18, 23 }, new long[] { 8, 12, 15, 19 })]
    public void The_papers_table_of_Hamming_bounds(int k, long[] symmetric, long[] generalized)
    {
        Assert.Equal(symmetric, Enumerable.Range(1, 4).Select(t => HammingBounds.MinimumLength(k, t, 0)));
        Assert.Equal(generalized, Enumerable.Range(1, 4).Select(t => HammingBounds.MinimumLength(k, 1, t - 1)));
    }

    [Fact]
    public void The_papers_table_of_construction_lengths()
    {
        Assert.Equal(
            [5, 9, 12, 15, 18, 21],
            Enumerable.Range(0, 6).Select(tZ => HammingBounds.MinimumLength(1, 1, tZ))
        );
        Assert.Equal(
            [5, 9, 13, 17, 21, 25],
            Enumerable.Range(0, 6).Select(tZ => ConstructionBound.MinimumLength(new Capability(1, tZ)))
        );
    }

    [Fact]
    public void Errors_are_counted_as_the_definition_lists_them() =>
        Assert.All(
            from n in Enumerable.Range(1, 6)
            from tG in Enumerable.Range(0, 4)
            from tZ in Enumerable.Range(0, 5)
            select (n, tG, tZ),
            c =>
            {
                string[] expected =
                [
                    .. BruteForce.AllErrors(c.n).Where(error => BruteForce.IsGuaranteed(error, c.tG, c.tZ)),
                ];
                Assert.Equal(expected.Length, HammingBounds.CountErrors(c.n, c.tG, c.tZ));
                Assert.Equal(expected.Order(), BruteForce.GuaranteedErrors(c.n, c.tG, c.tZ).Order());
            }
        );

    [Fact]
    public void Nothing_overflows()
    {
        Assert.Equal(BigInteger.Pow(4, 64), HammingBounds.CountErrors(64, int.MaxValue, int.MaxValue));
        Assert.Equal(1 + (3L * int.MaxValue), HammingBounds.CountErrors(int.MaxValue, 1, 0));
        Assert.True(HammingBounds.Holds(int.MaxValue, 1, 3, 3));
        Assert.False(HammingBounds.Holds(int.MaxValue, int.MaxValue, int.MaxValue, int.MaxValue));
        Assert.Equal(int.MaxValue + 33L, HammingBounds.MinimumLength(int.MaxValue, 1, 0));
        Assert.Throws<CostLimitException>(() => HammingBounds.MinimumLength(1, int.MaxValue, int.MaxValue));
    }

    [Theory]
    [MemberData(nameof(TestCodes.PublishedNames), MemberType = typeof(TestCodes))]
    public void No_published_code_beats_a_lower_bound(string name)
    {
        PublishedCode code = PublishedCodes.All[name];
        Assert.All(code.LargestTZ.Index(), claim =>
            Assert.InRange(
                LowerBounds.Best(code.K, new Capability(claim.Index, claim.Item)).Length,
                1,
                code.Generators[0].Length
            )
        );
    }
}
