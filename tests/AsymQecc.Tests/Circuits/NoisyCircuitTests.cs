namespace AsymQecc.Tests;

public class NoisyCircuitTests : CommandTest
{
    private static readonly string _text = TestCircuits.Repetition(distance: 5, rounds: 20, p: 0.05);

    [Fact]
    public void Its_decoder_gives_the_commands_answers_on_any_thread()
    {
        var random = new Random(1);
        byte[][] shots =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(_ => TestCircuits.Packed(TestCircuits.RepetitionShot(5, 20, 0.05, random))),
        ];
        File.WriteAllText(PathOf("c.stim"), _text);
        File.WriteAllBytes(PathOf("shots"), [.. shots.SelectMany(shot => shot)]);
        string answers = Succeeds(
            "decode --circuit ~/c.stim --in ~/shots --format b8 --out-format 01 --gap auto --confidence ~/sure"
        );

        var circuit = NoisyCircuit.Parse(_text);
        NoisyCircuitDecoder decoder = circuit.CreateDecoder();
        Assert.Equal(
            (85, 84, 1, 0, _text),
            (decoder.Measurements, decoder.Detectors, decoder.Observables, decoder.SweepBits, circuit.ToString())
        );
        Assert.Contains('1', answers);
        Assert.Equal(
            answers
                .Split('\n')
                .Zip(File.ReadLines(PathOf("sure")), (answer, sure) => (answer, double.Parse(sure, provider: null))),
            shots.AsParallel().AsOrdered().Select(shot => ($"{decoder.Read(shot, out double confidence)}", confidence))
        );
    }

    [Fact]
    public void Bad_input_names_its_cause()
    {
        Assert.StartsWith("Line 2: ", Assert.Throws<FormatException>(() => NoisyCircuit.Parse("M 0\nT 0")).Message);
        Assert.Contains(
            "no OBSERVABLE_INCLUDE",
            Assert.Throws<FormatException>(() => NoisyCircuit.Parse("M 0").CreateDecoder()).Message
        );
        Assert.Throws<ArgumentOutOfRangeException>("gap", () => NoisyCircuit.Parse(_text).CreateDecoder(gap: 0));
        Assert.Throws<ArgumentException>("measurements", () =>
            NoisyCircuit.Parse(_text).CreateDecoder().Read([0], out _)
        );
    }
}
