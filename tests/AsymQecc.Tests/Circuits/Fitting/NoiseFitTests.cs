using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

/// <summary>Fits in the library. The shots are simulated with plain bits.</summary>
public class NoiseFitTests
{
    private const int Distance = 5;
    private const int Rounds = 8;
    private const double Noise = 0.03;

    [Fact]
    public void A_wrong_start_comes_to_the_true_noise()
    {
        NoisyCircuit fitted = NoisyCircuit.Parse(TestCircuits.Repetition(Distance, Rounds, Noise / 5)).Fit(Shots(4000));

        // The detectors of the bulk have four faults each, and so fire if an odd number of those happen.
        var rates = new EventRates(Experiment.Read(new StringReader(fitted.ToString()), true, CancellationToken.None));
        double expected = (1 - Math.Pow(1 - (2 * Noise), 4)) / 2;
        Assert.All(Enumerable.Range(Distance - 1, 20), detector =>
            Assert.InRange(rates.Of(detector) / expected, 0.9, 1.1)
        );
    }

    [Fact]
    public void The_threads_change_nothing()
    {
        var circuit = NoisyCircuit.Parse(TestCircuits.Repetition(Distance, Rounds, p: 0));
        Assert.Equal(circuit.Fit(Shots(500), threads: 1).ToString(), circuit.Fit(Shots(500), threads: 5).ToString());
    }

    [Fact]
    public void The_observables_are_not_looked_at()
    {
        // Flipping all the data flips the observable, and no detector.
        var circuit = NoisyCircuit.Parse(TestCircuits.Repetition(Distance, Rounds, p: 0));
        byte[] flipped = Shots(300, shot => shot.Select((bit, result) => bit ^ (result >= shot.Length - Distance)));
        Assert.Equal(circuit.Fit(Shots(300)).ToString(), circuit.Fit(flipped).ToString());
    }

    [Fact]
    public void Shots_without_events_leave_every_error_possible()
    {
        var circuit = NoisyCircuit.Parse(TestCircuits.Repetition(Distance, Rounds, p: 0));
        NoisyCircuit fitted = circuit.Fit(Shots(1000, shot => new bool[shot.Length]));
        double[] probabilities =
        [
            .. Regex
                .Matches(fitted.ToString(), @"(?<!INCLUDE)\((.*)\)")
                .SelectMany(match => match.Groups[1].Value.Split(','))
                .Select(word => double.Parse(word, provider: null)),
        ];
        Assert.NotEmpty(probabilities);
        Assert.All(probabilities, probability => Assert.InRange(probability, 1e-15, 1e-3));

        fitted.CreateDecoder().Read(Shots(1), out double confidence);
        Assert.InRange(confidence, 0.4, 1);
    }

    [Fact]
    public void All_but_the_noise_is_kept()
    {
        string[] lines =
        [
            "# A comment",
            "QUBIT_COORDS(1, 2) 0",
            "R 0 1 # and another",
            "TICK",
            "REPEAT 3 {",
            "    CX[tag] 0 1",
            "    TICK",
            "    MR 1",
            "    DETECTOR(0, 1) rec[-1]",
            "    TICK",
            "}",
        ];
        string fitted = NoisyCircuit.Parse(string.Join("\r\n", lines)).Fit(new byte[20]).ToString();
        string bare = Regex.Replace(fitted, @"\r\n *(PAULI_CHANNEL_\d|X_ERROR)\([^\r]*|(?<=MR)\(.*\)", "");
        Assert.Equal(lines, bare.Split("\r\n"));
        Assert.Matches(@"CX\[tag\] 0 1\r\n    PAULI_CHANNEL_2\(.*\) 0 1\r\n", fitted);
        Assert.Matches(@"\r\n    PAULI_CHANNEL_1\(.*\) 0\r\n    DETECTOR", fitted);
    }

    [Fact]
    public void Erasures_are_fitted_from_their_heralds()
    {
        // A fifth of the shots are erased, and half of those flip.
        byte[] shots =
        [
            .. Enumerable
                .Range(0, 2000)
                .Select(shot =>
                    (byte)(
                        shot % 10 == 0 ? 3
                        : shot % 5 == 0 ? 1
                        : 0
                    )
                ),
        ];
        string fitted = NoisyCircuit.Parse("HERALDED_ERASE(0.01) 0\nM 0\nDETECTOR rec[-1]").Fit(shots).ToString();
        string[] words = Regex.Match(fitted, @"HERALDED_PAULI_CHANNEL_1\((.*)\)").Groups[1].Value.Split(',');
        Assert.Equal(0.2, words.Sum(word => double.Parse(word, provider: null)), tolerance: 0.02);
    }

    [Fact]
    public void Sweep_bits_are_no_noise()
    {
        var circuit = NoisyCircuit.Parse("CX sweep[0] 0\nM 0\nDETECTOR rec[-1]");
        byte[] sweeps = [.. Enumerable.Range(0, 100).Select(shot => (byte)(shot % 2))];
        Assert.Equal(circuit.Fit(new byte[100]).ToString(), circuit.Fit(sweeps, sweeps).ToString());
        Assert.Contains("as with random bits", Assert.Throws<ArgumentException>(() => circuit.Fit(sweeps)).Message);
        Assert.Contains(
            "100 bytes, not 99",
            Assert.Throws<ArgumentException>(() => circuit.Fit(sweeps, sweeps.AsSpan(1))).Message
        );
    }

    [Fact]
    public void Too_few_shots_and_broken_ones_are_refused()
    {
        var circuit = NoisyCircuit.Parse(TestCircuits.Repetition(Distance, Rounds, p: 0));
        Assert.Contains("at least 10 shots", Assert.Throws<ArgumentException>(() => circuit.Fit(Shots(9))).Message);
        Assert.Contains("not whole", Assert.Throws<ArgumentException>(() => circuit.Fit(Shots(20).AsSpan(1))).Message);
        Assert.Throws<FormatException>(() => NoisyCircuit.Parse("M 0").Fit(new byte[20]));
    }

    [Fact]
    public void An_interrupted_fit_has_the_noise_of_its_last_pass()
    {
        using var interrupt = new CancellationTokenSource();
        var problem = FitProblem.Read(
            TestCircuits.Repetition(Distance, Rounds, Noise / 5),
            isCircuit: true,
            interrupt.Token
        );
        var fit = new NoiseFit(
            problem,
            FitShots.Of(problem.Experiment, Shots(500), []),
            Workers.Options(1, interrupt.Token)
        );
        Assert.ThrowsAny<OperationCanceledException>(() => fit.Run(new Interrupter(fit.Work / 2, interrupt)));
        Assert.False(fit.HasKeptStart);
        Assert.Equal(
            fit.DetectorRates.Average(),
            new EventRates(problem.With(fit.Rates, CancellationToken.None)).Mean,
            tolerance: 0.01
        );
    }

    private static byte[] Shots(int count, Func<bool[], IEnumerable<bool>>? change = null)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => TestCircuits.RepetitionShot(Distance, Rounds, Noise, random))
                .SelectMany(shot => TestCircuits.Packed(change?.Invoke(shot) ?? shot)),
        ];
    }

    private sealed class Interrupter(long after, CancellationTokenSource interrupt) : IProgress<long>
    {
        public void Report(long value)
        {
            if (value > after)
            {
                interrupt.Cancel();
            }
        }
    }
}
