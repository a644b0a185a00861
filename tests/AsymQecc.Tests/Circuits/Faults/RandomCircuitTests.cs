using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

/// <summary>The reader, the walk and the writers on seeded random circuits, against a state vector.</summary>
public class RandomCircuitTests : CommandTest
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_fault_flips_what_it_flips_in_a_state_vector(int seed)
    {
        (var circuit, var random) = (new RandomCircuit(seed), new Random(seed));
        List<string> noisy = [];
        Dictionary<string, double> expected = [];
        foreach ((int at, string line) in circuit.Lines.Index())
        {
            double p = (1 + random.Next(100)) / 1000.0;
            List<bool> results;
            if (line[0] == 'M')
            {
                noisy.Add(line.Insert(line.IndexOf(' '), $"({p})"));
                results = circuit.Run(
                    circuit.Lines,
                    wrongResult: circuit.Lines.Take(at).Count(earlier => earlier[0] == 'M')
                );
            }
            else
            {
                (char letter, int qubit) = ("XYZ"[random.Next(3)], random.Next(RandomCircuit.Qubits));
                noisy.AddRange([$"{letter}_ERROR({p}) {qubit}", line]);
                results = circuit.Run([.. circuit.Lines[..at], $"{letter} {qubit}", .. circuit.Lines[at..]]);
            }

            double before = expected.GetValueOrDefault(circuit.Flipped(results));
            expected[circuit.Flipped(results)] = (before * (1 - p)) + (p * (1 - before));
        }

        expected.Remove("");
        File.WriteAllText(PathOf("c.stim"), string.Join("\n", noisy) + circuit.Rules);
        var actual = Regex
            .Matches(Succeeds("export ~/c.stim --format dem"), @"error\((.*)\) (.*)")
            .ToDictionary(error => error.Groups[2].Value, error => double.Parse(error.Groups[1].Value, provider: null));
        Assert.Equal(expected.Keys.Order(), actual.Keys.Order());
        Assert.All(expected, fault => Assert.Equal(fault.Value, actual[fault.Key], 1e-12));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Without_noise_no_detector_fires_and_no_observable_is_flipped(int seed)
    {
        var circuit = new RandomCircuit(seed);
        File.WriteAllText(PathOf("c.stim"), string.Join("\n", circuit.Lines) + circuit.Rules);
        string shots = string.Join(
            "\n",
            Enumerable.Range(0, 5).Select(_ => string.Concat(circuit.Run(circuit.Lines).Select(bit => bit ? 1 : 0)))
        );
        foreach (string gap in new[] { "", " --gap 5" })
        {
            Assert.Matches(@"\A(0+\n){5}\z", Succeeds("decode --circuit ~/c.stim" + gap, shots));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_exported_program_keeps_every_deterministic_parity(int seed)
    {
        var circuit = new RandomCircuit(seed);
        File.WriteAllText(PathOf("c.stim"), string.Join("\n", circuit.Lines));
        (int exit, string program, _) = Run("export ~/c.stim --format qasm");
        Assert.Equal(0, exit);
        List<string> lines = [];
        foreach (string statement in program.Split('\n').Where(line => line.Contains("q[")))
        {
            string[] numbers = [.. Regex.Matches(statement, @"\d+").Select(number => number.Value)];
            string gate = Regex.Match(statement, @"(\w+) q\[").Groups[1].Value;
            string name = gate switch
            {
                "measure" => "M",
                "reset" => "R",
                "sdg" => "S_DAG",
                "id" => "I",
                _ => gate.ToUpperInvariant(),
            };
            int back = lines.Count(line => line[0] == 'M') - int.Parse(numbers[0], provider: null);
            lines.Add(
                statement.StartsWith("if", StringComparison.Ordinal)
                    ? $"C{name} rec[-{back}] {numbers[1]}"
                    : $"{name} {string.Join(" ", numbers.Skip(name == "M" ? 1 : 0))}"
            );
        }

        Assert.NotEmpty(circuit.Parities);
        Assert.All(Enumerable.Range(0, 5), _ => Assert.Equal("", circuit.Flipped(circuit.Run(lines))));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_damaged_circuit_is_read_or_refused_at_a_line(int seed)
    {
        (var circuit, var random) = (new RandomCircuit(seed), new Random(seed));
        string text =
            $"REPEAT 2 {{\nTICK[tag]\n}}\nDEPOLARIZE2(0.1) 0 1\n{string.Join("\n", circuit.Lines)}{circuit.Rules}";
        for (int trial = 0; trial < 50; trial++)
        {
            int at = random.Next(text.Length - 3);
            string damaged = text.Remove(at, random.Next(3)).Insert(at, $"{"0-9!*{}()[]# \nXM.e\0é"[random.Next(20)]}");
            if (
                Record.Exception(() => FoldedModel.Read(new StringReader(damaged), isCircuit: true, default)) is
                { } refusal
            )
            {
                Assert.True(refusal is FormatException or CostLimitException, $"{refusal}");
                Assert.Matches(@"\ALine \d+: ", refusal.Message);
            }
        }
    }
}
