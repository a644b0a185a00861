namespace AsymQecc.Tests;

public class CodePropertyTests
{
    [Theory]
    [MemberData(nameof(TestCodes.PublishedNames), MemberType = typeof(TestCodes))]
    public void Published_codes_have_their_distance(string name) =>
        Assert.Equal(PublishedCodes.All[name].Distance, TestCodes.Published(name).Distance());

    [Theory]
    [InlineData("shor", true)]
    [InlineData("rotated_surface_d5", true)]
    [InlineData("steane", false)]
    [InlineData("golay", false)]
    public void Degeneracy_is_as_published(string name, bool isDegenerate) =>
        Assert.Equal(isDegenerate, TestCodes.Published(name).IsDegenerate());

    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 60, MemberType = typeof(TestCodes))]
    public void Distance_degeneracy_and_enumerator_match_brute_force(int seed)
    {
        StabilizerCode code = TestCodes.Small(seed);
        string[] rows = code.Rows();
        HashSet<string> group = BruteForce.Group(rows);
        int distance = BruteForce
            .AllErrors(code.N)
            .Where(error => BruteForce.Syndrome(rows, error) == 0 && !group.Contains(error))
            .Min(BruteForce.Weight);
        Assert.Equal(distance, code.Distance());
        Assert.Equal(
            group.Select(BruteForce.Weight).Any(weight => weight > 0 && weight < distance),
            code.IsDegenerate()
        );
        Assert.Equal(
            Enumerable
                .Range(0, code.N + 1)
                .Select(weight => group.LongCount(element => BruteForce.Weight(element) == weight)),
            code.WeightEnumerator()
        );
    }

    [Fact]
    public void Costly_questions_meet_their_limits()
    {
        StabilizerCode code = TestCodes.Found(61, 1, 14);
        Assert.Throws<CostLimitException>(() => code.WeightEnumerator());
        Assert.Throws<CostLimitException>(() => code.Distance());
    }
}
