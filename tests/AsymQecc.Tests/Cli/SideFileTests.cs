using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

/// <summary>Sweep bits and true observables, which come in files of their own.</summary>
public class SideFileTests : CommandTest
{
    public SideFileTests()
    {
        File.WriteAllText(
            PathOf("c.stim"),
            "CX sweep[0] 0 sweep[1] 1 sweep[2] 2\nX_ERROR(0.1) 0 1 2\nM 0 1 2\nDETECTOR rec[-1] rec[-2]\nDETECTOR rec[-2] rec[-3]\nOBSERVABLE_INCLUDE(0) rec[-1]"
        );
        File.WriteAllText(PathOf("m.dem"), "error(0.1) D0 L0\nerror(0.05) D0\nerror(0.001) D1");
    }

    [Theory]
    [InlineData("", "110\n110\n001\n")]
    [InlineData(" --gap 5", "110\n110\n001\n")]
    [InlineData(" --sweep-format b8", "\u0003\u0003\u0004")]
    [InlineData(" --sweep-format hits", "0,1\n0,1\n2\n")]
    public void A_vote_is_taken_against_the_sweep_bits(string options, string sweeps)
    {
        File.WriteAllText(PathOf("sweeps"), sweeps);
        Assert.Equal("0\n0\n1\n", Succeeds("decode --circuit ~/c.stim --sweep ~/sweeps" + options, "110\n010\n100\n"));
    }

    [Fact]
    public void Sweep_bits_go_with_a_list_of_shots_but_not_with_counts()
    {
        const string decode = "decode --circuit ~/c.stim --sweep ~/sweeps --format counts";
        File.WriteAllText(PathOf("sweeps"), "110\n001\n");
        Assert.Equal("0\n1\n", Succeeds(decode, "[\"011\", \"001\"]"));
        Fails(decode, "cannot be paired", "{\"011\": 1, \"001\": 1}");
    }

    [Fact]
    public void An_export_without_sweep_bits_says_that_they_are_0()
    {
        (int exit, string program, string notice) = Run("export ~/c.stim --format qasm");
        Assert.Equal(0, exit);
        Assert.DoesNotContain("x q[", program);
        Assert.Contains("takes all 3 as 0", notice);
    }

    /// <summary>An event at D0 has a confidence of 0.68, and the other shots one of 0.99.</summary>
    [Theory]
    [InlineData("", 2, 0)]
    [InlineData(" --min-confidence 0.9", 1, 2)]
    public void Failures_are_counted_among_the_shots_that_are_kept(string options, int failures, int discarded)
    {
        File.WriteAllText(PathOf("true"), "1\n0\n1\n0\n");
        JsonNode counts = Json("decode --dem ~/m.dem --obs-in ~/true" + options, "10\n10\n00\n01\n");
        Assert.Equal(
            (4, failures, discarded),
            ((int)counts["shots"]!, (int)counts["failures"]!, (int)counts["discarded"]!)
        );
        Assert.Equal(3 / 8.0, (double)counts["eventRate"]!);
        Assert.Equal((0.14 + 0.001) / 2, (double)counts["expectedEventRate"]!, 1e-12);
    }

    [Theory]
    [InlineData("--circuit ~/c.stim --sweep", "000\n", "000\n", 70_000, 70_001)]
    [InlineData("--circuit ~/c.stim --sweep", "000\n", "000\n", 5, 2)]
    [InlineData("--dem ~/m.dem --obs-in", "00\n", "0\n", 2, 5)]
    [InlineData("--dem ~/m.dem --obs-in", "00\n", "0\n", 0, 3)]
    public void A_file_of_another_length_gives_both_counts_and_leaves_the_output_whole(
        string options,
        string shot,
        string row,
        int rows,
        int shots
    )
    {
        File.WriteAllText(PathOf("side"), string.Concat(Enumerable.Repeat(row, rows)));
        File.WriteAllText(PathOf("out"), "earlier");
        string input = string.Concat(Enumerable.Repeat(shot, shots));
        (int exit, string output, string error) = Run($"decode {options} ~/side", input);
        Assert.Equal((1, string.Concat(Enumerable.Repeat("0\n", Math.Min(rows, shots)))), (exit, output));
        Assert.Contains($"of {rows} shots, but standard input has {shots}.", error);

        Assert.Equal(1, Run($"decode {options} ~/side --out ~/out", input).Exit);
        Assert.Equal("earlier", File.ReadAllText(PathOf("out")));
    }

    [Theory]
    [InlineData("--dem ~/m.dem --sweep ~/m.dem", "a --circuit that has sweep bits")]
    [InlineData("--circuit ~/c.stim --sweep -", "cannot both come from standard input")]
    [InlineData("--circuit ~/c.stim --sweep-format b8", "--sweep-format needs --sweep")]
    [InlineData("--circuit ~/c.stim --sweep ~/m.dem --out ~/m.dem", "is also an input")]
    [InlineData("--circuit ~/c.stim --obs-in ~/m.dem", "leave out --obs-in")]
    [InlineData("--circuit ~/c.stim --min-confidence 0.5", "needs --json")]
    [InlineData("--n 5 --min-confidence 0.5 --json", "--decoder maximum-likelihood")]
    public void Options_that_do_not_fit_are_refused(string options, string cause) => Fails("decode " + options, cause);
}
