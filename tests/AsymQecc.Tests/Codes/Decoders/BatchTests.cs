using AsymQecc.Runtime;

namespace AsymQecc.Tests;

/// <summary>.ci/run repeats these with each instruction set switched off in turn.</summary>
public class BatchTests
{
    [Theory]
    [InlineData(5, 1)]
    [InlineData(8, 1)]
    [InlineData(9, 1)]
    [InlineData(10, 1)]
    [InlineData(13, 1)]
    [InlineData(14, 1)]
    [InlineData(17, 1)]
    [InlineData(8, 3)]
    [InlineData(12, 2)]
    [InlineData(16, 10)]
    [InlineData(25, 1)]
    public void Flips_follow_the_definition_at_every_tail_length_and_padding_is_ignored(int n, int k)
    {
        StabilizerCode code = TestCodes.Found(n, 1, 0, k);
        SyndromeDecoder decoder = code.CreateDecoder();
        (int shotBytes, int flipBytes) = ((n - k + 7) / 8, ((2 * k) + 7) / 8);
        string[] observables =
        [
            .. code.LogicalX.Rows(n).Zip(code.LogicalZ.Rows(n)).SelectMany(pair => new[] { pair.First, pair.Second }),
        ];
        var syndromes = new byte[(n <= 13 ? 40_000 : 500) * shotBytes];
        new Random(n).NextBytes(syndromes);
        byte[] expected =
        [
            .. syndromes
                .Chunk(shotBytes)
                .SelectMany(shot =>
                {
                    ulong syndrome = BitConverter.ToUInt64([.. shot, .. new byte[8]]) % (1UL << (n - k));
                    return BitConverter
                        .GetBytes(BruteForce.Syndrome(observables, decoder.Decode(syndrome).ToString(n)))
                        .Take(flipBytes);
                }),
        ];

        foreach (int shots in Enumerable.Range(0, 200).Append((syndromes.Length / shotBytes) - 1))
        {
            // One shot in, so that nothing is aligned, and with a guard byte behind.
            byte[] flips = [.. Enumerable.Repeat((byte)0xEE, (shots * flipBytes) + 1)];
            decoder.DecodeObservables(syndromes.AsSpan(shotBytes, shots * shotBytes), flips);
            Assert.Equal([.. expected.AsSpan(flipBytes, shots * flipBytes), 0xEE], flips);
        }
    }

    [Theory]
    [InlineData(9, 1)]
    [InlineData(13, 2)]
    public void The_vector_path_equals_the_scalar_path_on_every_shot(int n, int shotBytes)
    {
        var engine = (TableEngine)TestCodes.Found(n, 1, shotBytes).CreateDecoder().Engine;
        byte[] syndromes =
        [
            .. Enumerable
                .Range(0, 1 << (8 * shotBytes))
                .SelectMany(shot => BitConverter.GetBytes(shot).Take(shotBytes)),
        ];
        byte[] scalar = new byte[syndromes.Length / shotBytes],
            vector = new byte[scalar.Length];
        FlipTable.Decode(engine.Flips, default, n - 1, syndromes, scalar);
        FlipTable.Decode(engine.Flips, engine.DenseFlips, n - 1, syndromes, vector);
        Assert.Equal(scalar, vector);
    }

    [Fact]
    public void The_runtimes_switches_turn_the_paths_off()
    {
        static bool IsOff(string name) => Environment.GetEnvironmentVariable("DOTNET_Enable" + name) == "0";
        string[] allowed =
            IsOff("HWIntrinsic") ? ["scalar"]
            : IsOff("AVX512") ? ["AVX2", "Arm", "scalar"]
            : ["AVX-512", "AVX2", "Arm", "scalar"];
        Assert.Contains(VectorFlips.InstructionSet, allowed);
    }

    [Theory]
    [InlineData(13)]
    [InlineData(25)]
    public void A_cut_shot_a_short_destination_and_an_overlap_are_refused(int n)
    {
        SyndromeDecoder decoder = TestCodes.Found(n, 1, 1).CreateDecoder();
        var buffer = new byte[12];
        Assert.Contains(
            "middle",
            Assert.Throws<ArgumentException>(() => decoder.DecodeObservables(new byte[7], buffer)).Message
        );
        Assert.Contains(
            "holds only 3",
            Assert.Throws<ArgumentException>(() => decoder.DecodeObservables(buffer, new byte[3])).Message
        );
        Assert.Contains(
            "overlap",
            Assert.Throws<ArgumentException>(() => decoder.DecodeObservables(buffer, buffer)).Message
        );
    }
}
