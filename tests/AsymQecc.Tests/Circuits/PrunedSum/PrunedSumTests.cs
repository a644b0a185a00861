using AsymQecc.Runtime;

namespace AsymQecc.Tests;

public class PrunedSumTests
{
    [Theory]
    [InlineData(1, 0.1)]
    [InlineData(2, 0.1)]
    [InlineData(3, 0.4)]
    [InlineData(4, 0.4)]
    [InlineData(5, 1)]
    [InlineData(6, 1)]
    public void With_a_wide_gap_it_agrees_with_a_sum_over_every_set_of_faults(int seed, double highest)
    {
        const int detectors = 7;
        var random = new Random(seed);
        (double P, int Flips)[] faults =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(_ => (highest * random.NextDouble(), random.Next(1, 512) & random.Next(1, 512))),
        ];
        var weights = new double[1 << detectors, 4];
        for (int set = 0; set < 1 << faults.Length; set++)
        {
            int flips = faults.Where((_, i) => Bits.Has((ulong)set, i)).Aggregate(0, (sum, fault) => sum ^ fault.Flips);
            weights[flips % (1 << detectors), flips >> detectors] += faults
                .Select((fault, i) => Bits.Has((ulong)set, i) ? fault.P : 1 - fault.P)
                .Aggregate((a, b) => a * b);
        }

        string Names(int flips) =>
            string.Concat(
                Bits.Positions((ulong)flips).Select(bit => bit < detectors ? $" D{bit}" : $" L{bit - detectors}")
            );
        StreamingDecoder decoder = Stream(
            "detector D6\nlogical_observable L1"
                + string.Concat(faults.Select(fault => $"\nerror({fault.P}){Names(fault.Flips)}")),
            isCircuit: false,
            gap: 40
        );
        for (int events = 0; events < 1 << detectors; events++)
        {
            double[] classes = [.. Enumerable.Range(0, 4).Select(flips => weights[events, flips])];
            decoder.Push([(byte)events], detectors);
            ulong answer = decoder.Finish(out double confidence);

            // Costs are rounded to 1/256 of a nat at each step.
            Assert.Equal(classes.Sum() == 0 ? 0 : classes.Max() / classes.Sum(), confidence, 0.01);
            Assert.True(classes[answer] >= 0.97 * classes.Max());
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(71)]
    [InlineData(151)]
    public void A_repetition_code_of_any_width_corrects_its_faults(int distance)
    {
        StreamingDecoder decoder = Stream(TestCircuits.Repetition(distance, rounds: 40, p: 0.002));
        var random = new Random(distance);
        bool[][] shots =
        [
            .. Enumerable.Range(0, 200).Select(_ => TestCircuits.RepetitionShot(distance, 40, 0.002, random)),
        ];
        Assert.Contains(shots, shot => shot[^1]);
        Assert.All(shots, shot => Assert.Equal(0UL, Decode(decoder, shot).Answer));
    }

    [Fact]
    public void A_loop_shares_its_tables_and_answers_as_its_rounds_written_out_do()
    {
        Assert.Equal(
            Tables(TestCircuits.Repetition(5, 100, 0.03)).Length,
            Tables(TestCircuits.Repetition(5, 100_000_000, 0.03)).Length
        );
        (StreamingDecoder loop, StreamingDecoder plain) = (
            Stream(TestCircuits.Repetition(5, 300, 0.03), gap: 10),
            Stream(TestCircuits.Repetition(5, 300, 0.03, isLoop: false), gap: 10)
        );
        var random = new Random(1);
        bool[][] shots = [.. Enumerable.Range(0, 100).Select(_ => TestCircuits.RepetitionShot(5, 300, 0.03, random))];
        Assert.Contains(shots, shot => Decode(plain, shot).Answer == 1);
        Assert.All(shots, shot =>
        {
            Assert.Equal(Decode(plain, shot).Answer, Decode(loop, shot).Answer);
            Assert.Equal(Decode(plain, shot).Confidence, Decode(loop, shot).Confidence, 0.02);
        });
    }

    [Fact]
    public void A_stream_takes_a_shot_in_pieces_of_any_size_and_allocates_nothing()
    {
        StreamingDecoder decoder = Stream(TestCircuits.Repetition(7, 1000, 0.03));
        var random = new Random(2);
        bool[] shot = TestCircuits.RepetitionShot(7, 1000, 0.03, random);
        (ulong, double) whole = Decode(decoder, shot);
        foreach (int size in new[] { 1, 6, 65, 2000 })
        {
            byte[][] pieces = [.. shot.Chunk(size).Select(TestCircuits.Packed)];
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (byte[] piece in pieces)
            {
                decoder.Push(piece, Math.Min(size, decoder.Remaining));
            }

            ulong answer = decoder.Finish(out double confidence);
            Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
            Assert.Equal(whole, (answer, confidence));
        }
    }

    [Fact]
    public void A_stream_takes_booleans_as_it_takes_packed_bits()
    {
        StreamingDecoder decoder = Stream(TestCircuits.Repetition(5, 40, 0.05));
        bool[] shot = TestCircuits.RepetitionShot(5, 40, 0.05, new Random(3));
        (ulong, double) packed = Decode(decoder, shot);

        decoder.Push(shot);
        Assert.Throws<ArgumentOutOfRangeException>(() => decoder.Push(true));
        Assert.Equal(packed, (decoder.Finish(out double confidence), confidence));
        Array.ForEach(shot, decoder.Push);
        Assert.Equal(packed, (decoder.Finish(out confidence), confidence));
    }

    [Fact]
    public void A_stream_refuses_too_many_bits_and_too_few()
    {
        StreamingDecoder decoder = Stream("error(0.1) D2 L0", isCircuit: false);
        decoder.Push([0], 2);
        Assert.Contains(
            "the shot lacks 1",
            Assert.Throws<ArgumentOutOfRangeException>(() => decoder.Push([0], 2)).Message
        );
        Assert.Contains("lacks 1 bits", Assert.Throws<InvalidOperationException>(() => decoder.Finish(out _)).Message);
        decoder.Push([1], 1);
        Assert.Equal(1UL, decoder.Finish(out _));
    }

    [Fact]
    public void A_shot_that_is_not_explained_or_hits_the_cap_is_counted_and_the_next_is_decoded()
    {
        // Faults that are nearly as likely as not leave 2^20 states within the gap, once D20 has been read.
        IEnumerable<string> faults = Enumerable
            .Range(0, 20)
            .SelectMany(i => new[] { $"error(0.4) D{i}", $"error(0.4) D{i} D{i + 21}", $"error(0.4) D{i + 21} D41" });
        StreamingDecoder decoder = Stream(
            string.Join("\n", faults) + "\nerror(0.4) D41\nerror(0.1) D42 L0",
            isCircuit: false,
            gap: 10
        );
        bool[] Events(int only) => [.. Enumerable.Range(0, 43).Select(detector => detector == only)];
        Assert.Equal((0UL, 0), Decode(decoder, Events(20)));
        Assert.True(Decode(decoder, Events(42)) is (1, > 0.99));
        Assert.Equal(1, decoder.UnexplainedShots);
        Assert.InRange(decoder.CappedShots, 1, 2);
    }

    [Fact]
    public void When_no_state_survives_the_gap_is_widened()
    {
        // D2 needs the second fault, which is 12 nats behind when D0 is read, and which nothing can stand in for.
        StreamingDecoder decoder = Stream(
            "error(0.1) D0\nerror(1e-7) D0 D1 L0\nerror(0.1) D1 D2\nerror(0.1) D2 D3",
            isCircuit: false,
            gap: 3
        );
        Assert.True(Decode(decoder, [true, false, true, false]) is (1, > 0.99));
    }

    private static byte[] Tables(string text, bool isCircuit = true, double? gap = null) =>
        PrunedCompiler.CompileForProgram(
            FoldedModel.Read(new StringReader(text), isCircuit, default),
            gap,
            PrunedCompiler.MaxSourceBytes,
            default
        );

    private static StreamingDecoder Stream(string text, bool isCircuit = true, double? gap = null)
    {
        byte[] tables = Tables(text, isCircuit, gap);
        return CompiledDecoder.CreateStream(() => tables);
    }

    private static (ulong Answer, double Confidence) Decode(StreamingDecoder decoder, bool[] shot)
    {
        decoder.Push(TestCircuits.Packed(shot), shot.Length);
        return (decoder.Finish(out double confidence), confidence);
    }
}
