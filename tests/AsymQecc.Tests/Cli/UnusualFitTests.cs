using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

/// <summary>Fits of experiments that are rare but real. The right figures are those of the noise that gave the shots.</summary>
public class UnusualFitTests : CommandTest
{
    public UnusualFitTests() => CopyData("faults");

    [Fact]
    public void The_qubits_of_a_measured_product_get_noise()
    {
        JsonNode report = Json(Fit("pair-chain") + " --in ~/pair-chain.json");
        AssertNear.Relative(0.003, (double)report["means"]!["measurement.error"]!["probability"]!, 0.2);
        AssertNear.Relative(208, Failures("pair-chain.json"), 0.05);
        Assert.Null(report["stimNeeds"]);
    }

    [Theory]
    [InlineData("H 0", 1)]
    [InlineData("SQRT_Y_DAG 0", 1)]
    [InlineData("C_XYZ 0", 1)]
    [InlineData("I 0", 1)]
    [InlineData("RY 0", 1)]
    [InlineData("MRX 0", 1)]
    [InlineData("MY 0", 1)]
    [InlineData("CXSWAP 0 1", 2)]
    [InlineData("SQRT_ZZ 0 1", 2)]
    [InlineData("II 0 1", 2)]
    [InlineData("MXX 0 1", 2)]
    [InlineData("MPP Y0*Z1", 2)]
    [InlineData("MPP X0*Z1*Y2", 3)]
    [InlineData("MPP Z0*Z1 Z1*Z2", 3)]
    [InlineData("SPP X0*X1", 2)]
    [InlineData("SPP_DAG X0*Y1*Z2", 3)]
    public void Every_instruction_gets_noise_on_each_of_its_qubits(string instruction, int qubits)
    {
        List<Statement> statements = CircuitReader.ReadStatements(instruction, default).Statements;
        IEnumerable<int> noisy = CircuitLocations
            .Of(statements, default)
            .Locations.Where(location => location.Kind != NoiseKind.WrongResult)
            .SelectMany(location => location.Qubits);
        Assert.Equal(Enumerable.Range(0, qubits), noisy.Distinct().Order());
    }

    [Fact]
    public void A_result_that_is_mostly_wrong_is_fitted()
    {
        (_, string report, string warning) = Run(Fit("inverted-small") + " --in ~/inverted-small.json");
        Assert.Contains("looks inverted", warning);
        Assert.Contains("approximate_disjoint_errors", report);
        Assert.Matches(@"\nM\(0\.9\d*\) 1\n", File.ReadAllText(PathOf("fitted.stim")));
        AssertNear.Relative(130, Failures("inverted-small.json"), 0.05);
    }

    [Fact]
    public void A_figure_that_flips_no_detector_keeps_its_start()
    {
        JsonNode report = Json(
            Fit("unseen") + " --device-out ~/d.json",
            "{\"00\":9025,\"01\":475,\"10\":475,\"11\":25}"
        );
        Assert.Equal(0.02, (double)JsonNode.Parse(File.ReadAllText(PathOf("d.json")))!["wait"]!["idle"]!["Z"]!);
        Assert.Null(report["asymmetry"]);
    }

    [Fact]
    public void A_start_that_is_kept_is_not_called_a_measurement()
    {
        File.WriteAllText(
            PathOf("c.stim"),
            "H 0\nCX 0 1\nTICK\nI 0\nPAULI_CHANNEL_1(1e-12, 1e-12, 1e-9) 0\nTICK\nCX 0 1\nH 0\nM 0 1\nDETECTOR rec[-2]\nDETECTOR rec[-1]"
        );
        JsonNode report = JsonNode.Parse(Run(Fit("c") + " --json", "{\"00\": 20}").Out)!;
        Assert.True((bool)report["keptStart"]!);
        Assert.Null(report["asymmetry"]);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" --bit-order little")]
    public void Honest_shots_of_a_tiny_circuit_are_fitted(string order) =>
        Assert.Equal(3000, (int)Json("fit --circuit ~/rep2.stim --in ~/rep2.01 --out ~/fitted.stim" + order)["shots"]!);

    [Fact]
    public void Mixed_line_ends_are_fitted() =>
        Assert.Equal(100, (int)JsonNode.Parse(Run(Fit("mixed") + " --json", "{\"0\":95,\"1\":5}").Out)!["shots"]!);

    [Fact]
    public void An_erasure_that_does_nothing_is_labelled() =>
        Assert.Matches(@"erasure .* I \d", Run(Fit("label"), "{\"00\":9700,\"10\":100,\"01\":100,\"11\":100}").Out);

    [Fact]
    public void The_library_refuses_shots_without_their_sweep_bits()
    {
        var circuit = NoisyCircuit.Parse(File.ReadAllText(PathOf("sweep.stim")));
        Assert.Contains(
            "sweep bits",
            Assert.Throws<ArgumentException>(() => circuit.Fit(File.ReadAllBytes(PathOf("sweep.b8")))).Message
        );
    }

    private static string Fit(string name) => $"fit --circuit ~/{name}.stim --format counts --out ~/fitted.stim";

    private int Failures(string shots) =>
        (int)Json($"decode --circuit ~/fitted.stim --in ~/{shots} --format counts")["failures"]!;
}
