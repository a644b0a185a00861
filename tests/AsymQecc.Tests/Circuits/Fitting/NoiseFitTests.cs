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
        // The start has the wrong order, so no common factor could mend it.
        double[] truth = [0.01, 0.04, 0.1, 0.2];
        var circuit = NoisyCircuit.Parse(
            "M(0.2) 0\nM(0.01) 1\nM(0.01) 2\nM(0.2) 3\n"
                + string.Concat(truth.Select((_, i) => $"DETECTOR rec[{i - 4}]\n"))
        );
        var random = new Random(1);
        byte[] shots =
        [
            .. Enumerable
                .Range(0, 40_000)
                .SelectMany(_ => TestCircuits.Packed(truth.Select(p => random.NextDouble() < p))),
        ];

        double[] fitted =
        [
            .. Regex
                .Matches(circuit.Fit(shots).ToString(), @"M\((.*)\)")
                .Select(match => double.Parse(match.Groups[1].Value, provider: null)),
        ];
        Assert.Equal(truth.Length, fitted.Length);
        Assert.All(truth.Zip(fitted), pair => AssertNear.Relative(pair.First, pair.Second, 0.15));
    }

    [Fact]
    public void Faults_that_share_detectors_are_told_apart()
    {
        // Data flips and wrong results both fire pairs of detectors. The start has them the wrong way round.
        string start = TestCircuits.Repetition(Distance, Rounds, 0.01).Replace("X_ERROR(0.01)", "X_ERROR(0.06)");
        var model = NoisyCircuit.ParseModel(NoisyCircuit.Parse(start).ExportModel());
        byte[] events = NoisyCircuit
            .Parse(TestCircuits.Repetition(Distance, Rounds, 0.01).Replace("MR(0.01)", "MR(0.06)"))
            .Sample(20_000)
            .Events;

        ILookup<int, double> byDistance = Regex
            .Matches(model.Fit(events).ToString(), @"error\((.*)\) D(\d+) D(\d+)")
            .ToLookup(
                match =>
                    int.Parse(match.Groups[3].Value, provider: null) - int.Parse(match.Groups[2].Value, provider: null),
                match => double.Parse(match.Groups[1].Value, provider: null)
            );
        AssertNear.Relative(0.01, byDistance[1].Average(), 0.1);
        AssertNear.Relative(0.06, byDistance[Distance - 1].Average(), 0.1);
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
        Assert.Contains(
            "as with random bits",
            Assert.Throws<ArgumentException>(() => circuit.Fit(sweeps, new byte[100])).Message
        );
        byte[] many = [.. Enumerable.Repeat(sweeps, 20).SelectMany(each => each)];
        Assert.Contains(
            "sweep bits were taken as 0",
            Assert.Throws<ArgumentException>(() => circuit.Fit(many)).Message
        );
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
        Assert.Contains(
            "reverse the bits",
            Assert.Throws<ArgumentException>(() => circuit.Fit(Shots(300, Enumerable.Reverse))).Message
        );
    }

    [Fact]
    public void An_interrupted_fit_has_the_noise_of_its_last_pass()
    {
        using var interrupt = new CancellationTokenSource();
        NoiseFit fit = NoisyCircuit
            .Parse(TestCircuits.Repetition(Distance, Rounds, Noise / 5))
            .BeginFit(Shots(500), [], Workers.Options(1, interrupt.Token));

        Assert.ThrowsAny<OperationCanceledException>(() => fit.Run(new Interrupter(fit.Work / 2, interrupt)));
        Assert.False(fit.HasKeptStart);
        Assert.Equal(
            fit.Shots.DetectorRates.Average(),
            new EventRates(fit.Problem.With(fit.Rates, CancellationToken.None)).Mean,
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
