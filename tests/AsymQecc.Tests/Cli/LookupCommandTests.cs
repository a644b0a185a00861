using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

public class LookupCommandTests : CommandTest
{
    public LookupCommandTests() => CopyData("faults");

    [Fact]
    public void A_vote_of_three_bits_has_the_binomial_rate()
    {
        const double rate = (3 * 0.1 * 0.1 * 0.9) + (0.1 * 0.1 * 0.1);
        JsonNode report = Json("inspect ~/vote.stim --lookup --max-kilobytes 1");
        Assert.Equal(rate, (double)report["failureRate"]!, 1e-15);
        Assert.InRange((int)report["tableBytes"]!, 16, 1024);
        AssertNear.Relative(rate, (double)Json("simulate ~/vote.stim --lookup --shots 2e5")["rate"]!, 0.05);
        Assert.Equal("0\n0\n1\n", Succeeds("decode --circuit ~/vote.stim --lookup", "000\n001\n110\n"));
    }

    [Fact]
    public void Shots_are_still_held_against_the_noise()
    {
        Assert.Equal(127, (int)Json("decode --circuit ~/rep2.stim --in ~/rep2.01 --lookup")["failures"]!);
        Assert.Contains(
            "--bit-order big",
            Run(
                "decode --dem ~/reversed.dem --in ~/reversed.01 --obs-in ~/reversed-obs.01 --json --lookup --max-kilobytes 16"
            ).Error
        );
    }

    [Fact]
    public void Tables_that_miss_a_single_fault_are_warned_of()
    {
        File.WriteAllText(PathOf("c.stim"), TestCircuits.QuietSurface());
        Assert.Contains("raise --max-kilobytes", Run("inspect ~/c.stim --lookup --max-kilobytes 3").Error);
    }

    [Theory]
    [InlineData("decode --circuit ~/vote.stim --lookup --gap 3", "leave out --gap")]
    [InlineData("decode --circuit ~/vote.stim --lookup --confidence ~/c", "leave out --confidence")]
    [InlineData("simulate ~/vote.stim --max-kilobytes 8", "needs --lookup")]
    [InlineData("inspect --named five --lookup", "not for a code")]
    [InlineData("export --named five --format verilog", "not for a code")]
    [InlineData("export ~/vote.stim --format qasm --lookup", "is for --format c")]
    [InlineData("export ~/vote.stim --format verilog --name 9", "identifier")]
    [InlineData("inspect ~/vote.stim --lookup --max-kilobytes 0", "from 1 to 16384")]
    public void Options_that_do_not_fit_are_refused(string arguments, string cause) => Fails(arguments, cause);
}
