namespace AsymQecc.Tests;

public class StabilizerCodeTests
{
    [Theory]
    [MemberData(nameof(TestCodes.Seeds), 40, MemberType = typeof(TestCodes))]
    public void Syndromes_logicals_and_membership_match_brute_force(int seed)
    {
        StabilizerCode code = TestCodes.Small(seed);
        string[] rows = code.Rows(),
            xs = code.LogicalX.Rows(code.N),
            zs = code.LogicalZ.Rows(code.N);
        Assert.Equal(code.N - rows.Length, xs.Length);
        Assert.All(xs.Index(), x => Assert.Equal(1UL << x.Index, BruteForce.Syndrome([.. zs, .. xs, .. rows], x.Item)));
        Assert.All(zs.Index(), z => Assert.Equal(1UL << z.Index, BruteForce.Syndrome([.. xs, .. zs, .. rows], z.Item)));

        HashSet<string> group = BruteForce.Group(rows);
        foreach (string error in BruteForce.AllErrors(code.N))
        {
            Assert.Equal(BruteForce.Syndrome(rows, error), code.Syndrome(PauliString.Parse(error)));
            Assert.Equal(!group.Contains(error), code.IsLogicalError(PauliString.Parse(error)));
        }
    }

    [Fact]
    public void Redundant_rows_are_dropped_and_the_rest_keep_their_order()
    {
        StabilizerCode code = CodeReader.Read("ZZZZ\nIIII\n-XXXX\n-YYYY");
        Assert.Equal(["ZZZZ", "-XXXX"], code.Generators.Select(row => row.ToString(4)));
        Assert.Equal([1, 3], code.DroppedRows);
    }

    [Fact]
    public void The_fingerprint_is_the_documented_hash_of_signs_letters_and_order()
    {
        Assert.Equal(
            Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData("+XXXX\n-ZZZZ\n"u8))[..16],
            CodeReader.Read("XXXX\n-ZZZZ").Fingerprint
        );
        Assert.NotEqual(CodeReader.Read("XXXX\nZZZZ").Fingerprint, CodeReader.Read("ZZZZ\nXXXX").Fingerprint);
    }

    [Theory]
    [InlineData("XII ZII", "anticommutes")]
    [InlineData("XXI ZZI YYI", "is -I")]
    [InlineData("XII IXI IIX", "no logical qubit")]
    [InlineData("IIIX", "beyond")]
    public void Rows_that_are_no_code_are_refused(string rows, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<ArgumentException>(() =>
                    new StabilizerCode(3, rows.Split(' ').Select(row => new SignedPauliString(PauliString.Parse(row))))
                )
                .Message
        );
}
