using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

/// <summary>Experiments and files that are rare but real. The right answers are from brute force, or from the noise that gave the shots.</summary>
public class UnusualDecodeTests : CommandTest
{
    private const string Vote = "decode --circuit ~/vote.stim --format counts";

    public UnusualDecodeTests() => CopyData("faults");

    [Theory]
    [InlineData("herald.stim --gap auto", "01100100011", "1\n", 0.53)]
    [InlineData("else.stim", "111", "0\n", 1)]
    public void The_confidence_is_that_of_brute_force(string circuit, string shot, string answer, double confidence)
    {
        Assert.Equal(answer, Succeeds($"decode --circuit ~/{circuit} --confidence ~/sure", shot));
        Assert.Equal(confidence, double.Parse(File.ReadAllText(PathOf("sure")), provider: null), 0.01);
    }

    [Fact]
    public void Honest_shots_of_a_tiny_circuit_get_no_warning() =>
        Assert.Equal(127, (int)Json("decode --circuit ~/rep2.stim --in ~/rep2.01")["failures"]!);

    [Fact]
    public void Reversed_events_are_noticed()
    {
        const string decode = "decode --dem ~/reversed.dem --in ~/reversed.01 --obs-in ~/reversed-obs.01";
        Assert.Contains("--bit-order big", Run(decode + " --json").Error);
        Assert.Equal(11, (int)Json(decode + " --bit-order big")["failures"]!);
    }

    [Theory]
    [InlineData("dets", "shot D1\n")]
    [InlineData("hits", "1\n")]
    public void Shots_by_index_can_be_turned_round(string format, string shot)
    {
        File.WriteAllText(PathOf("m.dem"), "error(0.1) D0 L0\nerror(0.1) D1");
        Assert.Equal("1\n", Succeeds($"decode --dem ~/m.dem --format {format} --bit-order big --out-format 01", shot));
    }

    [Theory]
    [InlineData("keys-tuple.json --format counts")]
    [InlineData("shots-register.json --format counts")]
    [InlineData("shots-qsharp.txt")]
    public void Results_of_other_kits_are_read(string file)
    {
        JsonNode report = Json($"decode --circuit ~/vote.stim --in ~/{file}");
        Assert.Equal((10, 1), ((int)report["shots"]!, (int)report["failures"]!));
    }

    // A vote cannot tell the bit orders apart, so this circuit just reads result 0.
    [Theory]
    [InlineData("{\"(1, 0, 0)\": 1, \"(0, 0, 1)\": 1}")]
    [InlineData("Counter({(np.uint8(1), np.uint8(0), np.uint8(0)): 1, (0, 0, 1): 1})")]
    [InlineData("{\"[1, 0, 0]\": {\"outcome\": [1, 0, 0], \"count\": 1}, \"[0, 0, 1]\": {\"count\": 1}}")]
    [InlineData("{\"c\": [\"001\", \"100\"]}")]
    [InlineData("{\"results\": [{\"data\": {\"c\": {\"samples\": [\"0x1\", \"0x4\"], \"num_bits\": 3}}}]}")]
    [InlineData("{\"measurements\": [[1, 0, 0], [0, 0, 1]]}")]
    public void Each_kit_has_its_own_bit_order(string json)
    {
        File.WriteAllText(PathOf("c.stim"), "M 0 1 2\nOBSERVABLE_INCLUDE(0) rec[-3]");
        Assert.Equal("1\n0\n", Succeeds("decode --circuit ~/c.stim --format counts", json));
    }

    [Fact]
    public void A_result_of_IBMs_runtime_is_read()
    {
        // NumPy unpacks the first shot to the bytes 00 23 07 e8 bd.
        File.WriteAllLines(
            PathOf("c.stim"),
            Enumerable.Range(0, 33).Select(i => $"M {i}\nOBSERVABLE_INCLUDE({i}) rec[-1]")
        );
        string[] shots = Run("decode --circuit ~/c.stim --in ~/runtime-result.json --format counts")
            .Out.TrimEnd()
            .Split('\n');
        Assert.Equal(50, shots.Length);
        Assert.Equal(0x002307e8bd, Convert.ToInt64(string.Concat(shots[0].Reverse()), 2));
    }

    [Fact]
    public void Several_registers_are_refused_with_the_remedy() =>
        Fails(Vote, "'a', 'b', and does not say in which order", "{\"a\": [\"01\"], \"b\": [\"1\"]}");

    [Fact]
    public void A_compressed_array_past_the_limit_is_refused_by_its_header()
    {
        const string header = "{'descr': '|u1', 'fortran_order': False, 'shape': (90000000000, 1), }\n";
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write([0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. Encoding.ASCII.GetBytes(header)]);
        }

        string array = $"{{\"__value__\": \"{Convert.ToBase64String(packed.ToArray())}\"}}";
        Fails(Vote, "more than 256 MB", $"{{\"__type__\": \"BitArray\", \"__value__\": {{\"array\": {array}}}}}");
    }

    [Fact]
    public void An_inverted_herald_is_read_as_Stim_reads_it() =>
        Assert.Contains("error(0.1) D0", Succeeds("export ~/inverted-herald.stim --format dem"));

    [Fact]
    public void Post_selection_discards_the_shots_in_which_a_named_detector_fired()
    {
        // Detector 0 compares the last two bits, which come first in a key.
        JsonNode report = JsonNode.Parse(
            Run(Vote + " --postselect 0 --json", "{\"000\": 70, \"100\": 9, \"011\": 2, \"110\": 1}").Out
        )!;
        Assert.Equal((82, 11, 1), ((int)report["shots"]!, (int)report["discarded"]!, (int)report["failures"]!));
    }

    [Fact]
    public void A_post_selected_vote_fails_only_if_all_bits_flip()
    {
        JsonNode report = Json("simulate ~/vote.stim --shots 400000 --postselect 0-1");
        const double kept = 0.729 + 0.001;
        AssertNear.Relative(400_000 * (1 - kept), (double)report["discarded"]!, 0.01);
        AssertNear.Relative(0.001 / kept, (double)report["rate"]!, 0.2);
    }

    [Theory]
    [InlineData("2", "Detector 2")]
    [InlineData("1-0", "rising ranges")]
    public void Detectors_that_cannot_be_selected_are_refused(string detectors, string cause) =>
        Fails($"simulate ~/vote.stim --shots 10 --postselect {detectors}", cause);

    [Fact]
    public void A_T2_above_twice_T1_is_lowered_with_a_warning()
    {
        const string design = "design --named five --rounds 2 --steps 50 --json --out ~/five --device ~/";
        File.WriteAllText(PathOf("t2-at.json"), File.ReadAllText(PathOf("t2-above.json")).Replace("210", "200"));
        (int exit, string report, string warning) = Run(design + "t2-above.json");
        Assert.Equal((0, Succeeds(design + "t2-at.json")), (exit, report));
        Assert.Contains("twice t1", warning);
    }
}
