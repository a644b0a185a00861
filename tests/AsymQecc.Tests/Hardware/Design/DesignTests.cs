using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

public class DesignTests
{
    /// <summary>Every kind of noise, each with its own rate, and a gate error that tells control from target.</summary>
    private const string Noisy = """
        {
          "qubits": 20,
          "twoQubit": {"gates": ["CZ"], "error": {"XI": 0.001, "IZ": 0.004, "YX": 0.002, "IX": 0.0005, "ZZ": 0.003}, "idle": {"Z": 0.002}},
          "oneQubit": {"error": 0.0003, "idle": {"X": 0.0002}},
          "reset": {"error": 0.005, "idle": {"Y": 0.0007}},
          "measurement": {"error": 0.006, "idle": {"X": 0.0001, "Z": 0.003}},
          "wait": {"idle": {"Z": 0.01}}
        }
        """;

    [Theory]
    [InlineData("XZZXI IXZZX XIXZZ ZXIXZ", 20, "CZ", 6)]
    [InlineData("-XZZXI IXZZX -XIXZZ YIYXX", 6, "CZ", 1)]
    [InlineData("IIIXXXX IXXIIXX XIXIXIX IIIZZZZ IZZIIZZ ZIZIZIZ", 10, "CX", 5)]
    [InlineData("XXXX -ZZZZ", 7, "CY\", \"CZ", 3)]
    [InlineData("XXXXXXXX ZZZZZZZZ IXIXYZYZ IXZYIXZY IYXZXZIY", 12, "CZ", 2)]
    [InlineData("XXII IXXI", 5, "CZ", 4)]
    [InlineData("Y_", 3, "CX", 2)]
    public void The_device_can_run_each_circuit_and_its_noise_is_all_there(
        string generators,
        int qubits,
        string gates,
        int rounds
    )
    {
        string device = Noisy.Replace("20,", $"{qubits},").Replace("CZ", gates);
        StabilizerCode code = CodeReader.Read(generators.Replace(' ', '\n'));
        ExperimentDesign design = Quick(code, device, rounds, steps: 300);
        foreach (string circuit in new[] { design.MemoryX, design.MemoryZ })
        {
            string again = DeviceRules.Reattach(circuit, device);
            (Dictionary<string, double> expected, Dictionary<string, double> actual) = (Faults(again), Faults(circuit));
            Assert.Equal(expected.Keys.Order(), actual.Keys.Order());
            Assert.All(expected, fault => Assert.Equal(fault.Value, actual[fault.Key], 1e-12));
            Assert.Equal(rounds - 1, Regex.Count(again, "^I 0$", RegexOptions.Multiline));
        }

        (string[] x, string[] z) = (Logicals(design.MemoryX), Logicals(design.MemoryZ));
        Assert.Equal((code.K, code.K), (x.Length, z.Length));
        Assert.All(x.Concat(z), logical =>
            Assert.All(generators.Split(' '), row =>
                Assert.True(BruteForce.Commute(logical, row.TrimStart('-').Replace('_', 'I')))
            )
        );
        Assert.All(x.Index(), one =>
            Assert.Equal(z.Select((_, j) => j != one.Index), z.Select(other => BruteForce.Commute(one.Item, other)))
        );
    }

    [Theory]
    [InlineData("five", 1, 1, 20)]
    [InlineData("five", 1, 5, 20)]
    [InlineData("five", 1, 4, 7)]
    [InlineData("five", 2, 4, 20)]
    [InlineData("steane", 1, 3, 20)]
    [InlineData("surface-3", 1, 2, 20)]
    public void No_single_fault_causes_a_logical_error(string name, int copies, int rounds, int qubits)
    {
        string device = Noisy
            .Replace("20,", $"{qubits},")
            .Replace("""{"XI": 0.001, "IZ": 0.004, "YX": 0.002, "IX": 0.0005, "ZZ": 0.003}""", "0.003");
        ExperimentDesign design = Quick(NamedCodes.Copies(NamedCodes.Get(name), copies), device, rounds, steps: 1500);
        Assert.Null(design.UncorrectableFault);
        foreach (string circuit in new[] { design.MemoryX, design.MemoryZ })
        {
            string[] effects = [.. Faults(DeviceRules.Reattach(circuit, device)).Keys];
            Assert.Contains(effects, effect => effect.Contains('L'));
            Assert.Distinct(effects.Select(effect => effect.Split('L')[0].Trim()).Append(""));
        }
    }

    [Fact]
    public void A_repetition_code_gets_its_experiments_and_is_told_what_defeats_them() =>
        Assert.Matches(
            @"In memory-[xz], [XYZ]\d.* at line \d+ flips",
            Quick(NamedCodes.Get("repetition-3"), Noisy, 3, steps: 100).UncorrectableFault
        );

    [Fact]
    public void With_noise_in_the_wait_alone_the_rates_are_those_of_a_majority_vote_and_of_one_flip()
    {
        const double p = 0.1;
        ExperimentDesign design = Quick(
            NamedCodes.Get("repetition-3"),
            """{"qubits": 5, "twoQubit": {}, "wait": {"idle": {"Z": 0.1}}}""",
            2,
            steps: 400,
            sampling: 1
        );
        Assert.InRange((3 * p * p * (1 - p)) + (p * p * p), 0.95 * design.Low, 1.05 * design.High);
        Assert.InRange(design.High / design.Low, 1.05, 1.25);
        Assert.Equal(p, design.Bare, 1e-12);
        Assert.Equal(4, design.Gates);
    }

    [Fact]
    public void The_threads_do_not_change_the_result()
    {
        (string, string, double) With(int threads) =>
            Quick(NamedCodes.Get("steane"), Noisy, 3, steps: 200, sampling: 0.3, threads) is var design
                ? (design.MemoryX, design.MemoryZ, design.Rate)
                : default;
        Assert.Equal(With(threads: 1), With(threads: 5));
    }

    /// <summary>The distances are the published ones.</summary>
    [Theory]
    [InlineData("five", 5, 3)]
    [InlineData("Steane", 7, 3)]
    [InlineData("surface-3", 9, 3)]
    [InlineData("surface-4", 16, 4)]
    [InlineData("repetition-5", 5, 1)]
    public void Named_codes_have_their_parameters(string name, int n, int distance)
    {
        StabilizerCode code = NamedCodes.Get(name);
        Assert.Equal((n, 1, distance), (code.N, code.K, code.Distance()));
    }

    private static ExperimentDesign Quick(
        StabilizerCode code,
        string device,
        int rounds,
        int steps,
        double sampling = 0.01,
        int threads = 2
    ) =>
        ExperimentDesigner.Design(
            code,
            Device.Parse(device),
            rounds,
            steps,
            seed: 0,
            sampling,
            Workers.Options(threads, default),
            progress: null
        );

    private static string[] Logicals(string circuit) =>
        [.. Regex.Matches(circuit, @"logical operator (\w+)").Select(match => match.Groups[1].Value)];

    /// <summary>The walk that finds them is checked against a state vector in <see cref="RandomCircuitTests"/>.</summary>
    private static Dictionary<string, double> Faults(string circuit) =>
        FoldedModel
            .Read(new StringReader(circuit), isCircuit: true, default)
            .Unrolled()!
            .Sources.GroupBy(
                source => string.Join(" ", source.Targets.ToArray().Select(Targets.Name)),
                source => source[0].Probability
            )
            .ToDictionary(same => same.Key, same => same.Aggregate((a, b) => a + b - (2 * a * b)));
}
