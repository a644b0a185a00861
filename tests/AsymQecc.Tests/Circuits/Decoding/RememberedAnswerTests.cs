namespace AsymQecc.Tests;

/// <summary>A decoder keeps its answers to shots with few events. That must never show in an answer.</summary>
public class RememberedAnswerTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_long_batch_gets_the_answers_that_a_compiled_stream_gives_each_shot(bool isExact)
    {
        const int distance = 5;
        const int rounds = 20;
        const double p = 0.02;
        var random = new Random(3);
        bool[][] shots =
        [
            .. Enumerable.Range(0, 3000).Select(_ => TestCircuits.RepetitionShot(distance, rounds, p, random)),
        ];
        var circuit = NoisyCircuit.Parse(TestCircuits.Repetition(distance, rounds, p));
        var answers = new byte[shots.Length];
        var confidences = new double[shots.Length];
        (isExact ? circuit.CreateExactDecoder() : circuit.CreateDecoder()).ReadBatch(
            [.. shots.SelectMany(TestCircuits.Packed)],
            answers,
            confidences
        );

        // A stream remembers nothing. So wide a gap makes it as good as exact.
        StreamingDecoder stream = circuit.CreateDecoder(isExact ? 25 : null).CreateStream();
        foreach ((int i, bool[] shot) in shots.Index())
        {
            stream.Push(shot);
            Assert.Equal(stream.Finish(out double confidence), answers[i]);
            Assert.Equal(confidence, confidences[i], tolerance: isExact ? 0.01 : 0);
        }
    }
}
