using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

public class HeraldTests : CommandTest
{
    /// <summary>The five-qubit code's checks, and its logical operators paired with the reference qubit 5.</summary>
    private static readonly string[] _products =
    [
        "MPP X0*Z1*Z2*X3",
        "MPP X1*Z2*Z3*X4",
        "MPP X0*X2*Z3*Z4",
        "MPP Z0*X1*X3*Z4",
        "MPP X0*X1*X2*X3*X4*X5",
        "MPP Z0*Z1*Z2*Z3*Z4*Z5",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_heralded_error_flips_what_it_flips_in_a_state_vector(int seed)
    {
        // A constant result stands in for the herald, which later results may be compared with, or may act on.
        var circuit = new RandomCircuit(seed);
        int at = Array.FindIndex(circuit.Lines, line => line == "MPAD 0");
        string[] lines = at < 0 ? [.. circuit.Lines, "MPAD 0"] : circuit.Lines;
        (string rules, at) = at < 0 ? (Earlier(circuit.Rules), circuit.Lines.Length) : (circuit.Rules, at);

        Dictionary<string, double> expected = [];
        foreach ((char letter, double p) in "IXYZ".Zip([0.01, 0.02, 0.04, 0.08]))
        {
            string flipped = circuit.Flipped(
                circuit.Run([.. lines[..at], $"{letter} 1", "MPAD 1", .. lines[(at + 1)..]])
            );
            expected[flipped] = expected.GetValueOrDefault(flipped) + p;
        }

        expected.Remove("");
        string[] noisy = [.. lines[..at], "HERALDED_PAULI_CHANNEL_1(0.01, 0.02, 0.04, 0.08) 1", .. lines[(at + 1)..]];
        var actual = FoldedModel
            .Read(new StringReader(string.Join("\n", noisy) + rules), isCircuit: true, default)
            .Shortened.Sources.SelectMany(source => source.Faults)
            .ToDictionary(
                fault => string.Join(" ", fault.Targets.ToArray().Select(Targets.Name)),
                fault => fault.Probability
            );
        Assert.Equal(expected.Keys.Order(), actual.Keys.Order());
        Assert.All(expected, fault => Assert.Equal(fault.Value, actual[fault.Key], 1e-12));
    }

    /// <summary>Without its heralds, the code would take every two errors for one.</summary>
    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void The_five_qubit_code_corrects_any_two_erasures(bool hasEarlyDetectors, bool hasLateDetectors)
    {
        static string Detectors(bool isThere, int back) =>
            isThere ? string.Concat(Enumerable.Range(back, 5).Select(each => $"DETECTOR rec[-{each}]\n")) : "";
        string products = string.Concat(_products.Select(line => line + "\n"));
        string text =
            $"{products}DEPOLARIZE1(0.001) 0 1 2 3 4\nHERALDED_ERASE(0.01) 0 1 2 3 4\n{Detectors(hasEarlyDetectors, 1)}{products}"
            + string.Concat(Enumerable.Range(3, 4).Select(back => $"DETECTOR rec[-{back}] rec[-{back + 11}]\n"))
            + $"{Detectors(hasLateDetectors, 7)}OBSERVABLE_INCLUDE(0) rec[-1] rec[-12]\nOBSERVABLE_INCLUDE(1) rec[-2] rec[-13]";
        List<bool>[] shots =
        [
            .. from second in Enumerable.Range(0, 5)
            from first in Enumerable.Range(0, second)
            from one in "IXYZ"
            from other in "IXYZ"
            let heralds = Enumerable
                .Range(0, 5)
                .Select(qubit => qubit == first || qubit == second ? "MPAD 1" : "MPAD 0")
            select new StimSimulator(6, new(first))
                .Run([.. _products, $"{one} {first}", $"{other} {second}", .. heralds, .. _products])
                .Results,
        ];

        NoisyCircuitDecoder decoder = NoisyCircuit.Parse(text).CreateDecoder();
        Assert.All(shots, shot => Assert.Equal(0UL, decoder.Read(TestCircuits.Packed(shot), out _)));

        File.WriteAllText(PathOf("c.stim"), text);
        string input = string.Join("\n", shots.Select(shot => string.Concat(shot.Select(bit => bit ? 1 : 0))));
        Assert.Matches(@"\A(00\n){160}\z", Run("decode --circuit ~/c.stim", input).Out);

        // Detection events are still those of the circuit's own detectors.
        Assert.Equal(hasEarlyDetectors || hasLateDetectors ? 9 : 4, decoder.Detectors);
        Assert.Equal(0UL, decoder.Decode(new byte[(decoder.Detectors + 7) / 8], out double confidence));
        Assert.InRange(confidence, 0.99, 1);
    }

    [Fact]
    public void A_repetition_code_corrects_all_but_one_erasure_in_any_round_of_a_loop()
    {
        const int distance = 7;
        const int rounds = 40;
        string text = TestCircuits
            .Repetition(distance, rounds, 0.001)
            .Replace("X_ERROR(0.001)", "HERALDED_ERASE(0.02)");
        text = Regex.Replace(text, @"(?<=DETECTOR rec\[-\d\] rec\[-)\d+(?=\]\n)", back =>
            $"{int.Parse(back.Value, provider: null) + distance}"
        );
        NoisyCircuitDecoder decoder = NoisyCircuit.Parse(text).CreateDecoder();
        for (int flips = 0; flips < 1 << (distance - 1); flips++)
        {
            (int spared, int when, var data) = (flips % distance, flips % rounds, new bool[distance]);
            List<bool> results = [];
            for (int round = 0; round < rounds; round++)
            {
                for (int qubit = 0; qubit < distance; qubit++)
                {
                    bool isErased = round == when && qubit != spared;
                    data[qubit] ^= isErased && ((flips >> (qubit < spared ? qubit : qubit - 1)) & 1) == 1;
                    results.Add(isErased);
                }

                results.AddRange(data.Zip(data.Skip(1), (left, right) => left ^ right));
            }

            Assert.Equal(0UL, decoder.Read(TestCircuits.Packed([.. results, .. data]), out double confidence));
            Assert.InRange(confidence, 0.9, 1);
        }
    }

    private static string Earlier(string rules) =>
        Regex.Replace(rules, @"(?<=-)\d+", back => $"{int.Parse(back.Value, provider: null) + 1}");
}
