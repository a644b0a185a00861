using Xunit.Abstractions;

namespace AsymQecc.Tests;

/// <summary>Shots that a circuit's own noise gave, read in the right way, must hardly ever be accused.</summary>
public class FalseAlarmTests(ITestOutputHelper output)
{
    private static readonly int[] _shots = [16, 30, 64, 128, 500];
    private static readonly double[] _noises = [0.001, 0.01, 0.04];

    [Fact]
    public void Fewer_than_one_honest_run_in_a_thousand_is_warned_of_or_refused()
    {
        var random = new Random(1);
        List<string?> alarms = [];
        foreach ((int distance, int rounds) in new[] { (2, 1), (2, 2), (3, 1), (3, 3), (5, 2), (5, 7) })
        {
            foreach (double p in _noises)
            {
                var circuit = NoisyCircuit.Parse(TestCircuits.Repetition(distance, rounds, p, isLoop: false));
                NoisyCircuitDecoder decoder = circuit.CreateDecoder();
                for (int run = 0; run < 150; run++)
                {
                    int count = _shots[run % _shots.Length];
                    byte[] results =
                    [
                        .. Enumerable
                            .Range(0, count)
                            .SelectMany(_ =>
                                TestCircuits.Packed(TestCircuits.RepetitionShot(distance, rounds, p, random))
                            ),
                    ];
                    (byte[] events, byte[] flips) = circuit.Sample(count, random.Next());
                    alarms.Add(
                        decoder.ScoreResults(results, threads: 1).Warnings is [var ofResults] ? ofResults : null
                    );
                    alarms.Add(
                        decoder.ScoreEvents(events, flips, threads: 1).Warnings is [var ofEvents] ? ofEvents : null
                    );
                    if (run < 25)
                    {
                        alarms.Add(
                            Record.Exception(() => circuit.BeginFit(results, [], Workers.Options(1, default)))?.Message
                        );
                    }
                }
            }
        }

        string[] raised = [.. alarms.OfType<string>()];
        output.WriteLine($"{raised.Length} of {alarms.Count}");
        Assert.True(raised.Length < alarms.Count / 1000.0, string.Join("\n", raised));
    }
}
