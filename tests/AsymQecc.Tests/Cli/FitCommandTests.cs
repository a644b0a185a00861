using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace AsymQecc.Tests;

public class FitCommandTests : CommandTest
{
    private const string Fit = "fit --circuit ~/c.stim --out ~/fitted.stim";

    /// <summary>Four Bell pairs wait, and are then undone. So each letter on a pair's first qubit has events of its own.</summary>
    private const string Pairs = """
        H 0 2 4 6
        TICK
        CX 0 1 2 3 4 5 6 7
        TICK
        I 0 2 4 6
        TICK
        CX 0 1 2 3 4 5 6 7
        TICK
        H 0 2 4 6
        TICK
        M 0 1 2 3 4 5 6 7
        """;

    public FitCommandTests() =>
        File.WriteAllLines(
            PathOf("c.stim"),
            [Pairs, .. Enumerable.Range(1, 8).Select(back => $"DETECTOR rec[{back - 9}]")]
        );

    [Fact]
    public void The_report_has_the_asymmetry_and_names_a_bad_qubit()
    {
        // Only the wait has noise here, so that the start says where the errors are.
        File.WriteAllText(
            PathOf("c.stim"),
            File.ReadAllText(PathOf("c.stim")).Replace("I 0 2 4 6", "I 0 2 4 6\nDEPOLARIZE1(0.01) 0 2 4 6")
        );
        JsonNode report = Json(Fit + " --device-out ~/device.json --plot ~/rates.svg", PairShots(10_000));

        Assert.InRange((double)report["asymmetry"]!, 7, 13);
        Assert.Equal(4, (int)report["worstQubits"]![0]!["qubit"]!);
        Assert.True((double)report["after"]!["logLikelihood"]! > (double)report["before"]!["logLikelihood"]!);
        Assert.Contains(report["notToldApart"]!.AsArray(), group => group!.ToJsonString().Contains("wait.idle.Z"));

        var device = Device.Parse(File.ReadAllText(PathOf("device.json")));
        Assert.Equal((8, PauliAxis.X), (device.Qubits, Assert.Single(device.GateAxes)));
        Assert.Contains("Measured", XDocument.Load(PathOf("rates.svg")).Root!.Value);
    }

    [Fact]
    public void A_model_is_fitted_to_events()
    {
        File.WriteAllText(PathOf("m.dem"), "# Two errors\nerror(0.01) D0 L0\nerror(0.01) D0 D1\n");
        string shots = string.Concat(
            Enumerable
                .Range(0, 3000)
                .Select(shot =>
                    shot == 1 ? "11\n"
                    : shot % 5 == 0 ? "10\n"
                    : "00\n"
                )
        );
        JsonNode report = Json("fit --dem ~/m.dem --out ~/fitted.dem", shots);

        string[] lines = File.ReadAllLines(PathOf("fitted.dem"));
        Assert.Equal("# Two errors", lines[0]);
        Assert.Matches(@"^error\(0\.(19|20)\d*\) D0 L0$", lines[1]);
        Assert.Matches(@"^error\(0\.00[01]\d*\) D0 D1$", lines[2]);
        Assert.Equal(
            (0.2 * Math.Log(0.2)) + (0.8 * Math.Log(0.8)),
            (double)report["after"]!["logLikelihood"]!,
            tolerance: 0.1
        );
    }

    [Fact]
    public void Shots_that_no_faults_explain_are_refused()
    {
        File.WriteAllText(PathOf("m.dem"), "error(0.01) D0\ndetector D4\n");
        (int exit, _, string error) = Run(
            "fit --dem ~/m.dem --out ~/f.dem",
            string.Concat(Enumerable.Repeat("00100\n", 20))
        );
        Assert.Equal(1, exit);
        Assert.Contains("no faults explain 18 of the 18", error);
    }

    [Fact]
    public void A_start_that_is_not_beaten_is_written()
    {
        // Far weaker noise than twenty shots could ever show.
        File.WriteAllText(PathOf("c.stim"), "M(1e-9) 0\nDETECTOR rec[-1]\n");
        (int exit, _, string error) = Run(Fit, string.Concat(Enumerable.Repeat("0\n", 20)));
        Assert.Equal(0, exit);
        Assert.Contains("No detector fired", error);
        Assert.Contains("the start was written", error);
        Assert.StartsWith("M(1e-09) 0", File.ReadAllText(PathOf("fitted.stim")));
    }

    [Theory]
    [InlineData('1', "detector 7 fired in 100%")]
    [InlineData('0', "detector 7 never fired")]
    public void A_stuck_detector_is_named(char value, string expected)
    {
        File.WriteAllLines(
            PathOf("c.stim"),
            ["M 0 1 2 3 4 5 6 7", .. Enumerable.Range(1, 8).Select(back => $"DETECTOR rec[{back - 9}]")]
        );
        var random = new Random(1);
        string Shot(int shot) =>
            string.Concat(Enumerable.Range(0, 7).Select(_ => random.Next(10) == 0 ? '1' : '0')) + value + "\n";
        (int exit, _, string error) = Run(Fit, string.Concat(Enumerable.Range(0, 4000).Select(Shot)));
        Assert.Equal(0, exit);
        Assert.Contains(expected, error);
        Assert.Equal(8, NoisyCircuit.Parse(File.ReadAllText(PathOf("fitted.stim"))).Detectors);
    }

    [Fact]
    public void Misread_shots_are_refused_with_the_remedy()
    {
        var random = new Random(1);
        File.WriteAllText(PathOf("c.stim"), TestCircuits.Repetition(6, 30, p: 0));
        File.WriteAllBytes(
            PathOf("shots"),
            [
                .. Enumerable
                    .Range(0, 128)
                    .SelectMany(_ => TestCircuits.Packed(TestCircuits.RepetitionShot(6, 30, 0.01, random)).Reverse()),
            ]
        );
        Fails(Fit + " --in ~/shots --format b8", "--bit-order big");

        File.WriteAllText(PathOf("c.stim"), "CX sweep[0] 0\nM 0\nDETECTOR rec[-1]");
        Fails(Fit + " --format counts", "--sweep", "{\"0\": 1000, \"1\": 1000}");
        Assert.False(File.Exists(PathOf("fitted.stim")));
    }

    [Theory]
    [InlineData("fit --out ~/a", "Give --circuit")]
    [InlineData("fit --circuit ~/c.stim", "Give --out")]
    [InlineData("fit --circuit ~/c.stim --out -", "needs a file of its own")]
    [InlineData("fit --circuit ~/c.stim --out ~/c.stim", "is also an input")]
    [InlineData(Fit + " --plot ~/fitted.stim", "different places")]
    [InlineData(Fit + " --device-out ~/missing/device.json", "a folder that exists")]
    [InlineData("fit --dem ~/c.stim --out ~/a --device-out ~/b", "--device-out needs --circuit")]
    [InlineData(Fit, "at least 10 shots")]
    public void Mistakes_are_named_before_any_work(string arguments, string cause) => Fails(arguments, cause);

    /// <summary>Z has 0.05 and X and Y have 0.005, but all are three times that on qubit 4.</summary>
    private static string PairShots(int count)
    {
        var random = new Random(1);
        string Pair(int pair) =>
            (random.NextDouble() / (pair == 2 ? 3 : 1)) switch
            {
                < 0.05 => "10",
                < 0.055 => "01",
                < 0.06 => "11",
                _ => "00",
            };
        return string.Concat(
            Enumerable.Range(0, count).Select(_ => string.Concat(Enumerable.Range(0, 4).Select(Pair)) + "\n")
        );
    }
}
