namespace AsymQecc.Tests;

/// <summary>A vote among five bits, whose answers and rates are known in closed form.</summary>
public class NoisyCircuitTests : CommandTest
{
    private const string Rules =
        "DETECTOR rec[-5] rec[-4]\nDETECTOR rec[-4] rec[-3]\nDETECTOR rec[-3] rec[-2]\nDETECTOR rec[-2] rec[-1]\nOBSERVABLE_INCLUDE(0) rec[-1]\n";

    private static readonly double[] _flips = [0.02, 0.3, 0.1, 0.25, 0.15];

    private static readonly string _vote =
        "CX sweep[0] 2\n" + string.Concat(_flips.Select((p, bit) => $"M({p}) {bit}\n")) + Rules;

    private static readonly string _model = string.Concat(
        _flips.Select((p, bit) => $"error({p}){(bit > 0 ? $" D{bit - 1}" : "")} {(bit < 4 ? $"D{bit}" : "L0")}\n")
    );

    private static readonly byte[] _shots = [.. Enumerable.Range(0, 32).Select(shot => (byte)shot)];

    private static double FailureRate => _shots.Where(IsMiscorrected).Sum(shot => ProbabilityOf(shot));

    [Theory]
    [InlineData(true, 1e-12)]
    [InlineData(false, 0.005)]
    public void Results_get_the_likelier_of_their_two_explanations(bool isExact, double tolerance)
    {
        var circuit = NoisyCircuit.Parse(_vote);
        NoisyCircuitDecoder decoder = isExact ? circuit.CreateExactDecoder() : circuit.CreateDecoder();
        Assert.Equal(
            (5, 4, 1, 1, _vote),
            (decoder.Measurements, decoder.Detectors, decoder.Observables, decoder.SweepBits, circuit.ToString())
        );

        byte[] sweeps = [.. _shots.Select(shot => (byte)(shot % 3 % 2))];
        byte[] swept = [.. _shots.Zip(sweeps, (shot, sweep) => (byte)(shot ^ (sweep << 2)))];
        var answers = new byte[_shots.Length];
        var confidences = new double[_shots.Length];
        decoder.ReadBatch(swept, answers, confidences, sweeps);
        Parallel.ForEach(_shots, shot =>
        {
            ulong expected = IsMiscorrected(shot) ? 1UL : 0;
            Assert.Equal(
                (expected, expected, expected),
                (
                    answers[shot],
                    decoder.Read([shot], out double plain),
                    decoder.Read([swept[shot]], [sweeps[shot]], out double withSweep)
                )
            );
            Assert.All([confidences[shot], plain, withSweep], confidence =>
                Assert.Equal(ConfidenceOf(shot), confidence, tolerance)
            );
        });
    }

    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void Events_get_the_flip_of_the_likelier_explanation(bool isModel, bool isExact)
    {
        NoisyCircuit circuit = isModel ? NoisyCircuit.ParseModel(_model) : NoisyCircuit.Parse(_vote);
        NoisyCircuitDecoder decoder = isExact ? circuit.CreateExactDecoder() : circuit.CreateDecoder();
        byte[] events = [.. _shots.Select(EventsOf)];
        var flips = new byte[events.Length];
        decoder.DecodeBatch(events, flips);

        Assert.Equal(isModel, circuit.IsModel);
        Assert.Equal(_shots.Select(shot => (byte)((shot >> 4) ^ (IsMiscorrected(shot) ? 1 : 0))), flips);
        Assert.Equal(flips, events.Select(shot => (byte)decoder.Decode([shot], out _)));
    }

    [Fact]
    public void Scores_count_failures_and_discarded_shots()
    {
        NoisyCircuitDecoder decoder = NoisyCircuit.Parse(_vote).CreateExactDecoder();
        byte[] kept = [.. _shots.Where(shot => ConfidenceOf(shot) >= 0.8)];
        DecodeReport[] reports =
        [
            decoder.ScoreResults(_shots, minConfidence: 0.8),
            decoder.ScoreEvents(
                [.. _shots.Select(EventsOf)],
                [.. _shots.Select(shot => (byte)(shot >> 4))],
                minConfidence: 0.8
            ),
        ];

        Assert.InRange(kept.Length, 2, 30);
        Assert.All(reports, report =>
            Assert.Equal(
                (32, kept.Count(IsMiscorrected), 32 - kept.Length, 0.5),
                (report.Shots, report.Failures, report.Discarded, report.EventRate)
            )
        );
    }

    [Fact]
    public void A_score_warns_of_reversed_shots()
    {
        var random = new Random(1);
        bool[][] shots = [.. Enumerable.Range(0, 200).Select(_ => TestCircuits.RepetitionShot(6, 30, 0.01, random))];
        NoisyCircuitDecoder decoder = NoisyCircuit.Parse(TestCircuits.Repetition(6, 30, 0.01)).CreateDecoder();

        Assert.Empty(decoder.ScoreResults([.. shots.SelectMany(TestCircuits.Packed)]).Warnings);
        Assert.Contains(
            "reverse the bytes",
            decoder.ScoreResults([.. shots.SelectMany(shot => TestCircuits.Packed(shot).Reverse())]).Warnings[0]
        );
    }

    [Fact]
    public void A_simulation_has_the_rate_of_the_vote_on_any_threads()
    {
        NoisyCircuitDecoder decoder = NoisyCircuit.Parse(_vote).CreateDecoder();
        SimulationResult result = decoder.Simulate(200_000, seed: 3, threads: 1);
        (double low, double high) = result.WilsonInterval(z: 4);
        Assert.InRange(FailureRate, low, high);
        Assert.Equal(result.Failures, decoder.Simulate(200_000, seed: 3, threads: 3).Failures);

        File.WriteAllText(PathOf("vote.stim"), _vote);
        File.WriteAllText(PathOf("vote.dem"), _model);
        Assert.Equal(result.Failures, (long)Json("simulate ~/vote.stim --shots 2e5 --noise-seed 3")["failures"]!);
        Assert.Equal(FailureRate, (double)Json("simulate ~/vote.dem --shots 2e5")["rate"]!, tolerance: 0.002);
        Fails("simulate ~/vote.stim --error-rate 0.1", "leave out --error-rate");
    }

    [Fact]
    public void Samples_reach_every_turn_of_a_folded_loop()
    {
        const int turns = 500;
        const int shots = 2000;
        var circuit = NoisyCircuit.ParseModel($"repeat {turns} {{\nerror(0.1) D0 D1 L0\nshift_detectors 1\n}}");
        (byte[] events, byte[] flips) = circuit.Sample(shots);
        int Fired(int detector) => events.Chunk(events.Length / shots).Count(shot => Bits.Has(shot, detector));

        Assert.NotEmpty(circuit.Model.Folds);
        Assert.All([0, turns], end => Assert.InRange(Fired(end), 150, 250));
        Assert.All([1, 2, 3, 250, 251, 498, 499], inner => Assert.InRange(Fired(inner), 300, 420));
        Assert.InRange(flips.Sum(flip => flip), 900, 1100);
    }

    [Fact]
    public void Inspecting_gives_the_sizes_and_a_fatal_fault()
    {
        CircuitSummary summary = NoisyCircuit.Parse(_vote).Inspect();
        Assert.Equal(
            (5, 5, 4, 1, 1, 5, 2, null),
            (
                summary.Qubits,
                summary.Measurements,
                summary.Detectors,
                summary.Observables,
                summary.SweepBits,
                summary.Faults,
                summary.Width,
                summary.UncorrectableFault
            )
        );

        File.WriteAllText(PathOf("bad.stim"), "E(0.01) X0 X1 X2 X3 X4\n" + _vote);
        File.WriteAllText(PathOf("vote.dem"), _model);
        Assert.Equal(
            "X0 X1 X2 X3 X4 at line 1 flips observable 0 and no detector",
            (string?)Json("inspect ~/bad.stim")["uncorrectableFault"]
        );
        Assert.Equal(4, (int)Json("inspect ~/vote.dem")["detectors"]!);
        Assert.Contains("a single fault defeats", Run("export ~/bad.stim --format c --name bad").Error);
        Assert.Equal(
            Succeeds("export ~/vote.dem --format c --name vote"),
            NoisyCircuit.ParseModel(_model).ExportCHeader("vote")
        );
    }

    [Fact]
    public void Exports_hold_the_circuit()
    {
        NoisyCircuit circuit = NoisyCircuit.Parse("H 7\nMX(0.25) 7\nDETECTOR rec[-1]").Compact();
        Assert.Equal("H 0\nMX(0.25) 0\nDETECTOR rec[-1]", circuit.Export(CircuitFormat.Stim));
        Assert.EndsWith("h q[0];\nh q[0];\nresults[0] = measure q[0];\n", circuit.Export(CircuitFormat.OpenQasm));
        Assert.EndsWith("measure q[0] -> results[0];\n", circuit.ExportFor(Backend.Qiskit).Text);
        Assert.StartsWith("error(0.25) D0\n", circuit.ExportModel());
    }

    [Fact]
    public void Bad_input_names_its_cause()
    {
        var vote = NoisyCircuit.Parse(_vote);
        Assert.StartsWith("Line 2: ", Assert.Throws<FormatException>(() => NoisyCircuit.Parse("M 0\nT 0")).Message);
        Assert.Contains(
            "no OBSERVABLE_INCLUDE",
            Assert.Throws<FormatException>(() => NoisyCircuit.Parse("M 0").CreateDecoder()).Message
        );
        Assert.Throws<ArgumentOutOfRangeException>("gap", () => vote.CreateDecoder(gap: 0));
        Assert.Throws<ArgumentException>("measurements", () => vote.CreateDecoder().Read([0, 0], out _));
        Assert.Throws<ArgumentException>("sweeps", () =>
            vote.CreateDecoder().ReadBatch([0, 0], new byte[2], sweeps: [0])
        );
        Assert.Throws<ArgumentException>("flips", () => vote.CreateDecoder().ScoreEvents([0, 0], []));
        Assert.Throws<InvalidOperationException>(() => vote.CreateExactDecoder().CreateStream());
        Assert.Contains(
            "no measurement results",
            Assert
                .Throws<InvalidOperationException>(() =>
                    NoisyCircuit.ParseModel(_model).CreateDecoder().Read([0], out _)
                )
                .Message
        );
        Assert.Throws<CostLimitException>(() =>
            NoisyCircuit.ParseModel("error(0.1) D0 L64").CreateDecoder().Decode([0], out _)
        );
    }

    private static double ProbabilityOf(int flipped) =>
        _flips.Select((p, bit) => ((flipped >> bit) & 1) == 1 ? p : 1 - p).Aggregate((a, b) => a * b);

    private static bool IsMiscorrected(byte shot) => ProbabilityOf(shot) < ProbabilityOf(~shot);

    private static double ConfidenceOf(byte shot) =>
        Math.Max(ProbabilityOf(shot), ProbabilityOf(~shot)) / (ProbabilityOf(shot) + ProbabilityOf(~shot));

    private static byte EventsOf(byte shot) => (byte)((shot ^ (shot >> 1)) & 0b1111);
}
