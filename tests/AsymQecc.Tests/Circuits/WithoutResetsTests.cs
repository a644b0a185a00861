using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

public class WithoutResetsTests
{
    /// <summary>The fault follows a gate on its qubit, since one just before a reset is harmless only with the reset.</summary>
    [Fact]
    public void Each_detector_and_observable_keeps_its_value_with_a_fault_and_without()
    {
        int flipped = 0;
        for (int seed = 0; seed < 30; seed++)
        {
            string fault = $"{"XYZ"[seed % 3]}_ERROR(1) 0";
            var circuit = new RandomCircuit(seed, next =>
                ["M 0", .. Enumerable.Range(0, 40).Select(line => line == 20 ? "CX 0 1" : next())]
            );
            string text = string.Join("\n", [.. circuit.Lines[..22], fault, .. circuit.Lines[22..]]) + circuit.Rules;
            string rewritten = NoisyCircuit.Parse(text).WithoutResets().ToString();

            Assert.DoesNotMatch(@"(?m)^M?R|^C. rec", rewritten);
            Assert.Equal(ValuesOf(text, hasFault: false, seed), ValuesOf(rewritten, hasFault: false, seed + 1));
            Assert.Equal(ValuesOf(text, hasFault: true, seed), ValuesOf(rewritten, hasFault: true, seed + 1));
            flipped += ValuesOf(text, hasFault: true, seed) == ValuesOf(text, hasFault: false, seed) ? 0 : 1;
        }

        Assert.InRange(flipped, 5, 30);
    }

    /// <summary>A helper that is not reset adds up all its results, so each is compared with the one before the last.</summary>
    [Fact]
    public void A_loop_is_written_out_with_its_noise_and_its_comments_once()
    {
        var circuit = NoisyCircuit.Parse(
            "# memory\nRX 0 1\nMRX 1\nREPEAT 2 {\n  CX 1 0 # check\n  MRX(0.1) 1\n  DETECTOR(3) rec[-1] rec[-2]\n}\nOBSERVABLE_INCLUDE(0) rec[-1] X1"
        );
        Assert.Equal(
            "# memory\nH 0 1\nMX 1\nCX 1 0 # check\nMX(0.1) 1\nDETECTOR(3) rec[-1]\nCX 1 0\nMX(0.1) 1\nDETECTOR(3) rec[-1] rec[-3]\n"
                + "OBSERVABLE_INCLUDE(0) rec[-2] X1\n",
            circuit.WithoutResets().ToString()
        );
    }

    [Fact]
    public void A_circuit_without_resets_keeps_its_loops()
    {
        const string text = "REPEAT 1000000 {\n  M 0\n}";
        Assert.Equal(text, NoisyCircuit.Parse(text).WithoutResets().ToString());
    }

    private static string ValuesOf(string text, bool hasFault, int seed)
    {
        var simulator = new StimSimulator(RandomCircuit.Qubits + 1, new(seed));
        string values = "";
        foreach (string line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            if (
                line.StartsWith("DETECTOR", StringComparison.Ordinal)
                || line.StartsWith("OBSERVABLE", StringComparison.Ordinal)
            )
            {
                values +=
                    Regex
                        .Matches(line, @"-(\d+)")
                        .Count(back => simulator.Results[^int.Parse(back.Groups[1].Value, provider: null)]) % 2;
            }
            else if (hasFault || !line.Contains("_ERROR"))
            {
                simulator.Run([line.Replace("_ERROR(1)", "")]);
            }
        }

        return values;
    }
}
