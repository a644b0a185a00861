namespace AsymQecc.Tests;

public class SyndromeAssignmentTests
{
    [Fact]
    public void The_papers_syndrome_tables_convert_into_its_stabilizer_table()
    {
        // The syndromes of X on qubits 1 to 9, written from bit 8 down to bit 1 as in the paper.
        ulong[] xSyndromes =
        [
            0b10111000,
            0b10010101,
            0b00101011,
            0b11100100,
            0b01001101,
            0b11000011,
            0b00110110,
            0b01011010,
            0b10001110,
        ];
        Assert.Equal(
            PublishedCodes.All["chiani_valentini_9_1"].Generators,
            SyndromeAssignment.Stabilizers(xSyndromes).Select(row => row.ToString(9))
        );
    }

    [Theory]
    [InlineData(5, 0, 100)]
    [InlineData(9, 1, 100)]
    [InlineData(13, 2, 20)]
    [InlineData(17, 3, 2)]
    public void The_papers_cases_search_live_and_give_each_guaranteed_error_its_own_syndrome(
        int n,
        int tZ,
        int seeds
    ) => Assert.All([int.MinValue, .. Enumerable.Range(0, seeds)], seed =>
        {
            SearchResult? result = CodeSearch.Run(new SearchRequest(n, 1, tZ) { Seed = seed }, CancellationToken.None);
            Assert.Contains("Algorithm 1", result?.Origin);
            string[] rows = result!.Code.Rows();
            Assert.All(rows, row => Assert.Equal(0UL, BruteForce.Syndrome(rows, row)));
            Assert.Distinct(BruteForce.GuaranteedErrors(n, 1, tZ).Select(error => BruteForce.Syndrome(rows, error)));
        });

    [Fact]
    public void Any_seed_works_at_the_hardest_length_and_gives_a_code_of_its_own() =>
        Assert.Distinct(Enumerable.Range(-50, 100).Select(seed => TestCodes.Found(17, 1, 3, seed: seed).Fingerprint));

    [Fact]
    public void Alone_it_ends_where_the_printed_algorithm_would_not() =>
        Assert.Null(CodeSearch.Find(10, 1, 1, method: SearchMethod.SyndromeAssignment));

    [Theory]
    [InlineData(21)]
    [InlineData(33)]
    [InlineData(57)]
    public void It_is_refused_where_no_conference_graph_exists(int n) =>
        Assert.Contains(
            "two squares",
            Assert
                .Throws<ArgumentException>(() =>
                    CodeSearch.Find(n, 1, (n - 5) / 4, method: SearchMethod.SyndromeAssignment)
                )
                .Message
        );
}
