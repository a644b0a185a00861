using System.Numerics;

namespace AsymQecc.Tests;

/// <summary>With no setting, the pruned sum corrects what maximum likelihood corrects.</summary>
public class SecondLookTests
{
    private static readonly Lazy<string> _designed = new(() =>
        ExperimentDesigner
            .Design(
                NamedCodes.Get("five"),
                Device.Parse(
                    """{"qubits": 6, "twoQubit": {"error": 0.01}, "measurement": {"error": 0.01}, "wait": {"idle": {"Z": 0.01}}}"""
                ),
                rounds: 2,
                steps: 300,
                seed: 0,
                0.01,
                Workers.Options(1, default),
                progress: null
            )
            .MemoryZ
    );

    public static TheoryData<double> Rates => [1e-2, 1e-3, 1e-4, 1e-5, 1e-6];

    [Theory]
    [MemberData(nameof(Rates))]
    public void A_vote_corrects_every_minority(double p)
    {
        // So short a model is not pruned by default, so narrow gaps are tried too.
        foreach (
            (int bits, double? gap) in from bits in Enumerable.Range(5, 7)
            from gap in new double?[] { null, 4, 10 }
            select (bits, gap)
        )
        {
            var decoder = new Decoder(Read(Vote(bits, p), isCircuit: false), gap);
            int[] minorities =
            [
                .. Enumerable.Range(0, 1 << bits).Where(flips => 2 * BitOperations.PopCount((uint)flips) < bits),
            ];

            Assert.DoesNotContain(minorities, flips =>
                decoder.Flip((flips ^ (flips >> 1)) % (1 << (bits - 1))) != flips % 2
            );
        }
    }

    [Theory]
    [MemberData(nameof(Rates))]
    public void A_long_vote_corrects_runs_of_flips_at_either_end(double p)
    {
        var decoder = new Decoder(Read(Vote(201, p), isCircuit: false));

        Assert.All(Enumerable.Range(0, 20), last =>
            Assert.Equal((1, 0), (decoder.Flip(BigInteger.One << last), decoder.Flip(BigInteger.One << (199 - last))))
        );
    }

    [Theory]
    [MemberData(nameof(Rates))]
    public void Pairs_of_faults_in_a_colour_code_get_the_answer_of_brute_force(double p) =>
        AssertPairsAgree(Read(TestCircuits.ColourModel(p), isCircuit: false));

    [Theory]
    [MemberData(nameof(Rates))]
    public void Pairs_of_faults_in_a_surface_codes_circuit_get_the_answer_of_brute_force(double p) =>
        AssertPairsAgree(Read(TestCircuits.Surface(3, rounds: 2, p), isCircuit: true));

    [Theory]
    [MemberData(nameof(Rates))]
    public void Pairs_of_faults_in_a_designed_experiment_get_the_answer_of_brute_force(double p)
    {
        FaultModel model = Read(_designed.Value, isCircuit: true).Unrolled()!;
        IEnumerable<string> errors = model.Sources.Select(source =>
            $"error({source[0].Probability * p / 0.01}) {string.Join(" ", source.Targets.ToArray().Select(Targets.Name))}"
        );

        AssertPairsAgree(Read(string.Join("\n", errors), isCircuit: false));
    }

    /// <summary>The distance is 5, so at low noise the two faults themselves are the likeliest explanation.</summary>
    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e-6)]
    public void A_surface_code_of_distance_5_corrects_two_faults_that_begin_at_one_detector(double p)
    {
        FoldedModel folded = Read(TestCircuits.Surface(5, rounds: 3, p), isCircuit: true);
        var decoder = new Decoder(folded);
        int detectors = folded.Detectors;
        BigInteger[] pairs =
        [
            .. from step in folded.Shortened.Sources.GroupBy(
                source => source.Targets[0],
                source => MaskOf(source, detectors)
            )
            from first in step
            from second in step
            where first < second
            select first ^ second,
        ];

        Assert.InRange(pairs.Length, 5000, 50_000);
        Assert.DoesNotContain(pairs, pair => decoder.Flip(pair % (BigInteger.One << detectors)) != pair >> detectors);
    }

    [Fact]
    public void The_stated_doubt_is_about_the_share_of_shots_that_fail()
    {
        FoldedModel folded = Read(TestCircuits.Surface(3, rounds: 2, 0.01), isCircuit: true);
        (int Flips, double Probability)[] faults = FaultsOf(folded);
        (var decoder, var truth, var random) = (
            new Decoder(folded),
            new BruteForceDecoder(folded.Detectors, faults),
            new Random(1)
        );
        List<(double Stated, double True)> doubts = [];
        for (int shot = 0; shot < 20_000; shot++)
        {
            int events =
                faults.Aggregate(0, (sum, fault) => random.NextDouble() < fault.Probability ? sum ^ fault.Flips : sum)
                % (1 << folded.Detectors);
            int flip = decoder.Flip(events, out double confidence);
            doubts.Add((1 - confidence, 1 - truth.Posterior(events | (flip << folded.Detectors))));
        }

        Assert.InRange(doubts.Sum(each => each.Stated) / doubts.Sum(each => each.True), 1 / 1.5, 1.5);
        Assert.All(doubts.Where(each => each.Stated > 0.01).GroupBy(each => each.Stated > 0.1), group =>
            Assert.InRange(group.Sum(each => each.Stated) / group.Sum(each => each.True), 1 / 1.5, 1.5)
        );
    }

    private static void AssertPairsAgree(FoldedModel folded)
    {
        (int Flips, double Probability)[] faults = FaultsOf(folded);
        int detectors = folded.Detectors;
        (var decoder, var truth) = (new Decoder(folded), new BruteForceDecoder(detectors, faults));
        int[] correctable =
        [
            .. (from first in faults from second in faults select first.Flips ^ second.Flips)
                .Distinct()
                .Where(pair => truth.Posterior(pair) > 0.9),
        ];

        Assert.InRange(correctable.Length, faults.Length, int.MaxValue);
        Assert.Empty(
            correctable
                .Where(pair => decoder.Flip(pair % (1 << detectors)) != pair >> detectors)
                .Select(pair => (pair, truth.Posterior(pair)))
                .ToArray()
        );
    }

    private static string Vote(int bits, double p) =>
        $"error({p}) D0 L0\nerror({p}) D{bits - 2}\n"
        + string.Concat(Enumerable.Range(0, bits - 2).Select(i => $"error({p}) D{i} D{i + 1}\n"));

    private static FoldedModel Read(string text, bool isCircuit) =>
        FoldedModel.Read(new StringReader(text), isCircuit, default);

    private static (int Flips, double Probability)[] FaultsOf(FoldedModel folded) =>
        [.. folded.Shortened.Sources.Select(source => ((int)MaskOf(source, folded.Detectors), source[0].Probability))];

    private static BigInteger MaskOf(FaultSource source, int detectors) =>
        source
            .Targets.ToArray()
            .Aggregate(BigInteger.Zero, (mask, target) => mask | (BigInteger.One << Math.Min(target, detectors)));

    private sealed class Decoder
    {
        private readonly byte[] _tables;
        private readonly PrunedDecoder _decoder;

        public Decoder(FoldedModel folded, double? gap = null)
        {
            _tables = PrunedCompiler.CompileForProgram(folded, gap, PrunedCompiler.MaxSourceBytes, default);
            _decoder = new(_tables);
        }

        public int Flip(BigInteger events) => Flip(events, out _);

        public int Flip(BigInteger events, out double confidence)
        {
            byte[] shot = [.. events.ToByteArray(), .. new byte[_decoder.Header.Detectors / 8]];
            confidence = _decoder.Decode(_tables, shot, areResults: false).Confidence;
            return _decoder.Answer[0];
        }
    }
}
