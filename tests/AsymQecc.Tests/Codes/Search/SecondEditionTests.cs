namespace AsymQecc.Tests;

public class SecondEditionTests
{
    /// <summary>
    /// The least lengths in M. Grassl's code tables, as K, tG and n. For K = 6 and 7 at tG = 3 it is our own, which is
    /// one less.
    /// </summary>
    public static TheoryData<int, int, int> PublicLengths =>
        new()
        {
            { 2, 3, 23 },
            { 2, 4, 27 },
            { 3, 4, 27 },
            { 4, 2, 16 },
            { 4, 3, 25 },
            { 5, 2, 18 },
            { 5, 3, 25 },
            { 6, 2, 18 },
            { 6, 3, 28 },
            { 7, 2, 21 },
            { 7, 3, 29 },
            { 8, 2, 22 },
            { 8, 3, 30 },
        };

    [Theory]
    [MemberData(nameof(PublicLengths))]
    public void No_length_is_behind_the_public_tables(int k, int tG, int n)
    {
        Assert.InRange(CodeSearch.ShortestKnownLength(tG, 0, k) ?? 65, 1, n);

        // Every error of weight up to tG has a syndrome of its own, or differs from its twin by a stabilizer.
        StabilizerCode code = TestCodes.Found(n, tG, 0, k);
        var seen = new Dictionary<ulong, PauliString>();
        void Visit(
            PauliString error,
            ulong syndrome,
            int firstQubit,
            int left,
            (PauliString Error, ulong Syndrome)[] singles
        )
        {
            Assert.True(
                seen.TryAdd(syndrome, error) || BruteForce.IsInGroup(code.Rows(), (seen[syndrome] * error).ToString(n))
            );
            for (int i = 3 * firstQubit; left > 0 && i < singles.Length; i++)
            {
                Visit(error * singles[i].Error, syndrome ^ singles[i].Syndrome, (i / 3) + 1, left - 1, singles);
            }
        }

        Visit(
            default,
            0,
            0,
            tG,
            [
                .. from qubit in Enumerable.Range(0, n)
                from axis in Enum.GetValues<PauliAxis>()
                let error = PauliString.On(qubit, axis)
                select (error, BruteForce.Syndrome(code.Rows(), error.ToString(n))),
            ]
        );
    }

    [Fact]
    public void Every_entry_is_offered_with_its_whole_capability() =>
        Assert.All(Catalogue.Second.Constructions, entry =>
        {
            // So the test of all constructions verifies it.
            Assert.Contains(entry, KnownCodes.Constructions);
            Assert.True(new KnownCode(entry, entry.K).IsAffordable(entry.Capability));
        });
}
