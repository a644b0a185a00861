using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

public class LookupDecoderTests
{
    private static readonly string _surface = File.ReadAllText(Repository.PathOf("tests/Data/lookup/surface-3.stim"));

    [Fact]
    public void A_small_table_beats_matching_on_the_surface_code_and_fails_as_often_as_it_says()
    {
        // PyMatching fails at 2.39e-3 on this circuit, and maximum likelihood at 1.61e-3.
        LookupDecoder table = NoisyCircuit.Parse(_surface).CreateLookupDecoder(maxKilobytes: 32);
        (double low, double high) = table.Simulate(2_000_000).WilsonInterval(z: 4);

        Assert.InRange(table.TableBytes, 16 << 10, 32 << 10);
        Assert.InRange(table.FailureRate, 1.55e-3, 2e-3);
        Assert.InRange(table.FailureRate, low, high);
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-4)]
    [InlineData(1e-6)]
    public void It_corrects_every_single_fault_that_maximum_likelihood_does(double p)
    {
        var circuit = NoisyCircuit.Parse(TestCircuits.Surface(3, rounds: 4, p));
        LookupDecoder table = circuit.CreateLookupDecoder(maxKilobytes: 128);
        NoisyCircuitDecoder exact = circuit.CreateExactDecoder();
        (byte[] Events, ulong Flips)[] correctable =
        [
            .. FaultsOf(circuit).Where(fault => exact.Decode(fault.Events, out _) == fault.Flips),
        ];

        Assert.True(correctable.Length > 200);
        Assert.All(correctable, fault => Assert.Equal(fault.Flips, table.Decode(fault.Events)));
        Assert.True(table.CorrectsSingleFaults);
    }

    [Fact]
    public void Tables_that_are_too_small_for_that_say_so()
    {
        var circuit = NoisyCircuit.Parse(TestCircuits.QuietSurface());
        LookupDecoder table = circuit.CreateLookupDecoder(maxKilobytes: 3);
        Assert.Contains(FaultsOf(circuit), fault => table.Decode(fault.Events) != fault.Flips);
        Assert.False(table.CorrectsSingleFaults);
    }

    [Fact]
    public void The_tables_depend_on_neither_the_threads_nor_the_length_of_a_long_loop()
    {
        static LookupDecoder Table(int rounds, int threads) =>
            NoisyCircuit.Parse(TestCircuits.Repetition(5, rounds, 0.01)).CreateLookupDecoder(maxKilobytes: 16, threads);

        LookupDecoder thirty = Table(30, threads: 1);
        LookupDecoder many = Table(10_000, threads: 5);
        Assert.Equal(thirty.OfResults.Program.Entries, many.OfResults.Program.Entries);
        (double low, double high) = many.Simulate(3000).WilsonInterval(z: 4);
        Assert.InRange(many.FailureRate, low, high);
    }

    [Fact]
    public void Detectors_in_any_order_are_decoded_as_well()
    {
        string model = NoisyCircuit.Parse(TestCircuits.Repetition(5, 12, 0.02, isLoop: false)).ExportModel();
        int[] numbers = [.. Enumerable.Range(0, 52)];
        new Random(1).Shuffle(numbers);
        string shuffled = Regex.Replace(model, @"D(\d+)", match =>
            $"D{numbers[int.Parse(match.Groups[1].Value, provider: null)]}"
        );

        LookupDecoder table = NoisyCircuit
            .ParseModel(shuffled + "\ndetector D51")
            .CreateLookupDecoder(maxKilobytes: 256);
        (double low, double high) = table.Simulate(300_000).WilsonInterval(z: 4);
        AssertNear.Relative(
            NoisyCircuit.ParseModel(model).CreateLookupDecoder(maxKilobytes: 256).FailureRate,
            table.FailureRate,
            0.1
        );
        Assert.InRange(table.FailureRate, low, high);
        AssertAllWaysAgree(table, NoisyCircuit.ParseModel(shuffled + "\ndetector D51"));
    }

    [Theory]
    [InlineData("vote")]
    [InlineData("surface")]
    [InlineData("swept")]
    [InlineData("heralds at the end of each round")]
    [InlineData("a loop without detectors")]
    [InlineData("two loops")]
    public void Results_and_events_give_the_same_answers_singly_in_a_batch_and_in_a_stream(string name)
    {
        var circuit = NoisyCircuit.Parse(
            name switch
            {
                "vote" =>
                    "X 1\nM(0.1) 0 1 2\nDETECTOR rec[-1] rec[-2]\nDETECTOR rec[-2] rec[-3]\nOBSERVABLE_INCLUDE(1) rec[-2]",
                "surface" => _surface.Replace("REPEAT 9", "REPEAT 40"),
                "swept" => "CX sweep[0] 0 sweep[70] 2\n" + TestCircuits.Repetition(3, 50, 0.02),
                "a loop without detectors" =>
                    "M(0.1) 0\nREPEAT 700 {\nMR(0.0001) 1\nOBSERVABLE_INCLUDE(0) rec[-1]\n}\nM(0.2) 0\nDETECTOR rec[-1] rec[-702]\nOBSERVABLE_INCLUDE(0) rec[-1]",
                "two loops" => $"M 0\n{Watch(0.01)}{Watch(0.05)}M 0\nOBSERVABLE_INCLUDE(0) rec[-1]",
                _ => LateHeralds(),
            }
        );
        LookupDecoder table = circuit.CreateLookupDecoder(maxKilobytes: 24);
        (double low, double high) = table.Simulate(50_000).WilsonInterval(z: 4);

        Assert.InRange(table.FailureRate, low, high);
        AssertNear.Relative(table.FailureRate, table.FailureRateUnder(circuit), 1e-12);
        AssertAllWaysAgree(table, circuit);

        static string Watch(double p) => $"REPEAT 90 {{\nX_ERROR(0.003) 0\nM({p}) 0\nDETECTOR rec[-1] rec[-2]\n}}\n";
    }

    [Fact]
    public void Decoding_allocates_nothing()
    {
        LookupDecoder table = NoisyCircuit
            .Parse(TestCircuits.Repetition(3, 9, 0.02))
            .CreateLookupDecoder(maxKilobytes: 4);
        StreamingLookup stream = table.CreateStream();
        byte[] shots = new byte[300];
        byte[] answers = new byte[100];
        void Run()
        {
            table.ReadBatch(shots, answers);
            table.Decode(shots.AsSpan(0, 3));
            stream.Push(shots, table.Measurements);
            stream.Finish();
        }

        Run();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Run();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Mistakes_are_named()
    {
        static string Refusal(string circuit, int kilobytes = 2048) =>
            Assert.Throws<CostLimitException>(() => NoisyCircuit.Parse(circuit).CreateLookupDecoder(kilobytes)).Message;

        Assert.Matches(@"is 2\d bits wide.*\[CircuitDecoder\]", Refusal(TestCircuits.Surface(5, 5, 0.001)));
        Assert.Contains("9 observables", Refusal("M(0.1) 0\nOBSERVABLE_INCLUDE(8) rec[-1]"));
        Assert.Contains("Even the smallest tables", Refusal(_surface, kilobytes: 1));

        LookupDecoder table = NoisyCircuit.ParseModel("error(0.1) D0 D8 L0").CreateLookupDecoder();
        Assert.Contains("9 bits", Assert.Throws<ArgumentException>(() => table.Decode([0])).Message);
        Assert.Contains(
            "not whole",
            Assert.Throws<ArgumentException>(() => table.DecodeBatch(new byte[3], new byte[2])).Message
        );
        Assert.Contains(
            "no measurement results",
            Assert.Throws<InvalidOperationException>(() => table.Read([0])).Message
        );
        Assert.Contains(
            "lacks 9",
            Assert.Throws<InvalidOperationException>(() => table.CreateStream().Finish()).Message
        );
        Assert.Contains(
            "lacks 9",
            Assert.Throws<ArgumentOutOfRangeException>(() => table.CreateStream().Push(new bool[10])).Message
        );
        Assert.Contains(
            "CreateStream",
            Assert.Throws<InvalidOperationException>(() => default(StreamingLookup).Push(true)).Message
        );
    }

    [Fact]
    public void Building_stops_when_it_is_cancelled()
    {
        using var interrupt = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() =>
            NoisyCircuit
                .Parse(_surface)
                .CreateLookupDecoder(progress: new Interrupter(interrupt), cancellationToken: interrupt.Token)
        );
    }

    /// <summary>Read in their own order, the heralds of a round would all be open at once.</summary>
    private static string LateHeralds()
    {
        const int bits = 9;
        string all = string.Join(" ", Enumerable.Range(0, bits));
        static string Each(Func<int, string> line) => string.Concat(Enumerable.Range(1, bits).Select(line));
        string erase = $"HERALDED_PAULI_CHANNEL_1(0.01, 0.01, 0, 0) {all}\n";
        return $"M {all}\nREPEAT 40 {{\n{erase}M(0.01) {all}\n{Each(i => $"DETECTOR rec[-{i}] rec[-{i + (2 * bits)}]\n")}{Each(i => $"DETECTOR rec[-{i + bits}]\n")}}}\nOBSERVABLE_INCLUDE(0) rec[-1]";
    }

    private static IEnumerable<(byte[] Events, ulong Flips)> FaultsOf(NoisyCircuit circuit) =>
        from line in circuit.ExportModel().Split('\n')
        where line.StartsWith("error", StringComparison.Ordinal)
        let targets = line.Split(' ')
        select (
            TestCircuits.Packed(
                Enumerable.Range(0, circuit.Detectors).Select(detector => targets.Contains($"D{detector}"))
            ),
            targets.Contains("L0") ? 1UL : 0
        );

    /// <summary>On random bits, with random padding. The events come from the readout of the two sums, which has tests of its own.</summary>
    private static void AssertAllWaysAgree(LookupDecoder table, NoisyCircuit circuit)
    {
        const int shots = 301;
        var random = new Random(1);
        int bits = circuit.Model.ShotBits;
        var given = Rows.Of(shots, bits);
        var sweeps = Rows.Of(shots, circuit.SweepBits);
        var events = Rows.Of(shots, circuit.Detectors);
        random.NextBytes(given.Bytes);
        random.NextBytes(sweeps.Bytes);
        var finder = new EventFinder(circuit.Model);
        StreamingLookup stream = table.CreateStream();
        byte[] flips = new byte[shots];
        byte[] corrected = new byte[shots];
        for (int shot = 0; shot < shots; shot++)
        {
            finder.Find(given[shot], sweeps[shot]).CopyTo(events[shot]);
            flips[shot] = corrected[shot] = (byte)table.Decode(events[shot]);
            finder.AddObservablesTo(corrected.AsSpan(shot, 1));
            Assert.Equal(corrected[shot], circuit.IsModel ? flips[shot] : table.Read(given[shot], sweeps[shot]));

            stream.Reset(sweeps[shot]);
            bool[] each = [.. Enumerable.Range(0, bits).Select(bit => Bits.Has(given[shot], bit))];
            foreach (bool[] piece in each.Chunk(1 + shot))
            {
                stream.Push(piece);
            }

            Assert.Equal(corrected[shot], stream.Finish());
        }

        byte[] batch = new byte[shots];
        table.DecodeBatch(events.Bytes, batch);
        Assert.Equal(flips, batch);
        if (!circuit.IsModel)
        {
            table.ReadBatch(given.Bytes, batch, sweeps.Bytes);
            Assert.Equal(corrected, batch);
        }
    }

    private sealed class Interrupter(CancellationTokenSource interrupt) : IProgress<long>
    {
        public void Report(long value) => interrupt.Cancel();
    }
}
