namespace AsymQecc.Tests;

public class CodeSearchTests
{
    /// <summary>K, tG, tZ and a length at which a code was known before this library's own searches.</summary>
    public static TheoryData<int, int, int, int> KnownLengths =>
        new()
        {
            { 1, 1, 0, 5 },
            { 1, 1, 1, 9 },
            { 1, 1, 2, 13 },
            { 1, 1, 3, 17 },
            { 1, 1, 4, 23 },
            { 1, 1, 5, 25 },
            { 1, 1, 6, 29 },
            { 1, 1, 8, 37 },
            { 1, 1, 9, 41 },
            { 1, 1, 11, 49 },
            { 1, 1, 12, 53 },
            { 1, 1, 14, 61 },
            { 1, 2, 0, 11 },
            { 1, 2, 1, 17 },
            { 1, 3, 0, 17 },
            { 1, 2, 2, 25 },
            { 1, 2, 3, 29 },
            { 2, 1, 0, 8 },
            { 2, 1, 1, 12 },
            { 2, 1, 2, 17 },
            { 2, 1, 3, 22 },
            { 2, 2, 0, 14 },
            { 2, 2, 1, 23 },
            { 3, 1, 0, 8 },
            { 3, 1, 1, 14 },
            { 3, 1, 2, 19 },
            { 1, 0, 3, 7 },
            { 1, 0, 31, 63 },
        };

    [Theory]
    [MemberData(nameof(KnownLengths))]
    public void Known_lengths_and_greater_ones_build_with_any_seed(int k, int tG, int tZ, int shortest)
    {
        var random = new Random(shortest);
        Assert.InRange(CodeSearch.ShortestKnownLength(tG, tZ, k) ?? int.MaxValue, 1, shortest);
        foreach (int n in new[] { shortest, shortest + 1, random.Next(shortest, 65), 64 })
        {
            StabilizerCode code = TestCodes.Found(n, tG, tZ, k, seed: random.Next());
            string[] rows = code.Rows();
            Assert.Equal((n, n - k), (rows[0].Length, BruteForce.Rank(rows)));
            Assert.All(rows, row => Assert.Equal(0UL, BruteForce.Syndrome(rows, row)));

            SyndromeDecoder decoder = code.CreateDecoder();
            for (int trial = 0; trial < 20; trial++)
            {
                string error = BruteForce.RandomGuaranteedError(n, tG, tZ, random);
                Assert.True(
                    BruteForce.IsInGroup(
                        rows,
                        BruteForce.Multiply(error, decoder.Decode(BruteForce.Syndrome(rows, error)).ToString(n))
                    )
                );
            }
        }
    }

    [Theory]
    [InlineData(10, 1, 1, 1, PauliAxis.Z)]
    [InlineData(9, 1, 1, 1, PauliAxis.X)]
    [InlineData(9, 1, 1, 1, PauliAxis.Y)]
    [InlineData(11, 1, 2, 0, PauliAxis.Z)]
    [InlineData(12, 2, 1, 1, PauliAxis.X)]
    [InlineData(13, 3, 1, 1, PauliAxis.Z)]
    [InlineData(15, 7, 0, 2, PauliAxis.Y)]
    [InlineData(16, 10, 1, 0, PauliAxis.Z)]
    [InlineData(21, 2, 2, 1, PauliAxis.Z)]
    public void Found_codes_correct_every_guaranteed_error(int n, int k, int tG, int tZ, PauliAxis prevalent) =>
        Assert.True(
            BruteForce.Corrects(CodeSearch.Find(n, tG, tZ, k, seed: 3, prevalent)!.Rows(), tG, tZ, prevalent.Letter())
        );

    [Fact]
    public void Every_construction_has_its_size_and_all_of_its_capability_that_we_offer() =>
        Assert.All(KnownCodes.Constructions, construction =>
        {
            StabilizerCode code = construction.Build();
            Assert.Equal((construction.N, construction.K), (code.N, code.K));

            // A claim that costs too much to verify is never offered, but the weaker ones are.
            Capability claim = construction.Capability;
            Capability[] offered =
            [
                .. from tG in Enumerable.Range(0, claim.TG + 1)
                from weight in Enumerable.Range(tG, claim.MaxWeight - tG + 1)
                let capability = new Capability(tG, weight - tG)
                where new KnownCode(construction, construction.K).IsAffordable(capability)
                select capability,
            ];
            Assert.NotEmpty(offered);
            Assert.All(
                offered.Where(capability => !offered.Any(other => other != capability && other.Covers(capability))),
                strongest => Assert.True(code.Corrects(strongest))
            );
        });

    [Fact]
    public void The_catalogue_holds_no_code_that_a_formula_gives_as_short() =>
        Assert.All(Catalogue.First.Constructions, entry =>
            Assert.DoesNotContain(KnownCode.From(AlgebraicCodes.All, entry.K, entry.Capability), known =>
                known.N <= entry.N && known.IsAffordable(entry.Capability)
            )
        );

    [Fact]
    public void Every_length_that_we_name_passes_the_checks() =>
        Assert.All(
            from k in (int[])[1, 2, 3, 5, 9, 20, 40, 63]
            from tG in Enumerable.Range(0, 5)
            from tZ in (int[])[0, 1, 2, 3, 5, 9]
            let n = CodeSearch.ShortestKnownLength(tG, tZ, k)
            where n is not null
            select new SearchRequest(n.Value, tG, tZ) { K = k },
            request => Assert.Null(RequestCheck.Of(request))
        );

    [Fact]
    public void The_seed_relabels_a_catalogue_code() =>
        Assert.NotEqual(TestCodes.Found(23, 1, 4, seed: 1).Fingerprint, TestCodes.Found(23, 1, 4, seed: 2).Fingerprint);

    [Fact]
    public void More_effort_lets_the_local_search_run_on()
    {
        static Proposal? Propose(int effort) =>
            new SymmetricSearch().Propose(
                new SearchContext(new SearchRequest(25, 1, 2) { K = 7, Effort = effort }, HasFallback: false, default)
            );

        Assert.Null(Propose(effort: 1));
        Assert.True(Propose(effort: 2)?.Code.Corrects(new Capability(1, 2)));
    }

    [Fact]
    public void A_hopeless_search_ends() => Assert.Null(CodeSearch.Find(21, 1, 4));

    [Theory]
    [InlineData(21, 4, SearchMethod.Auto)]
    [InlineData(10, 1, SearchMethod.SyndromeAssignment)]
    public void A_long_search_can_be_cancelled(int n, int tZ, SearchMethod method)
    {
        using var source = new CancellationTokenSource(20);
        Assert.Throws<OperationCanceledException>(() =>
            CodeSearch.Find(n, 1, tZ, method: method, effort: 1000, cancellationToken: source.Token)
        );
    }
}
