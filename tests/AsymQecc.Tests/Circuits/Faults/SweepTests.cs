namespace AsymQecc.Tests;

public class SweepTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Sweep_bits_undo_what_they_do_to_a_state_vector(int seed)
    {
        (var circuit, var random) = (new RandomCircuit(seed), new Random(seed));
        bool[] sweep = [.. Enumerable.Range(0, 10).Select(_ => random.Next(2) == 1)];
        (List<string> swept, List<string> applied) = (["CZ sweep[9] 0"], []);
        foreach (string line in circuit.Lines)
        {
            (char letter, int qubit, int bit) = (
                "XYZ"[random.Next(3)],
                random.Next(RandomCircuit.Qubits),
                random.Next(10)
            );
            swept.AddRange($"C{letter} sweep[{bit}] {qubit}", line);
            applied.AddRange($"{(sweep[bit] ? letter : 'I')} {qubit}", line);
        }

        NoisyCircuitDecoder decoder = NoisyCircuit.Parse(string.Join("\n", swept) + circuit.Rules).CreateDecoder();
        ulong observables = decoder.Read(
            TestCircuits.Packed(circuit.Run(applied)),
            TestCircuits.Packed(sweep),
            out double confidence
        );
        Assert.Equal((0UL, 1.0), (observables, confidence));
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(1001)]
    public void A_sweep_bit_in_a_loop_acts_in_every_turn(int turns)
    {
        StreamingDecoder stream = NoisyCircuit
            .Parse(
                $"M 0\nREPEAT {turns} {{\nCX sweep[1] 0\nM 0\nDETECTOR rec[-1] rec[-2]\n}}\nOBSERVABLE_INCLUDE(0) rec[-1]"
            )
            .CreateDecoder()
            .CreateStream();
        stream.Reset([0b10]);
        stream.Push([.. Enumerable.Range(0, turns + 1).Select(result => result % 2 == 1)]);
        Assert.Equal((0UL, 1.0), (stream.Finish(out double confidence), confidence));

        // The next shot has zeros again.
        stream.Push(new bool[turns + 1]);
        Assert.Equal((0UL, 1.0), (stream.Finish(out confidence), confidence));
        Assert.Throws<ArgumentException>(() => stream.Reset([0, 0]));
    }
}
