using System.Text;
using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

public class ShotFormatTests : CommandTest
{
    private const string Appended = "--in-includes-appended-observables";
    private const int Width = 300;

    public ShotFormatTests()
    {
        foreach (string file in Directory.GetFiles(Repository.PathOf("tests/AsymQecc.Tests/Cli/Shots")))
        {
            File.Copy(file, PathOf(Path.GetFileName(file)));
        }

        // It copies each detector to an observable.
        File.WriteAllLines(PathOf("copy.dem"), Enumerable.Range(0, Width).Select(i => $"error(0.01) D{i} L{i}"));
    }

    [Theory]
    [InlineData("01", "b8")]
    [InlineData("b8", "r8")]
    [InlineData("r8", "ptb64")]
    [InlineData("ptb64", "hits")]
    [InlineData("hits", "dets")]
    [InlineData("dets", "01")]
    public void Each_of_Stims_formats_is_read_and_written(string format, string outFormat)
    {
        var random = new Random(1);
        int[][] shots =
        [
            [],
            [0],
            [255],
            [254, Width - 1],
            [44],
            .. Enumerable
                .Range(0, 123)
                .Select(_ => Enumerable.Range(0, Width).Where(_ => random.Next(100) == 0).ToArray()),
        ];
        File.WriteAllBytes(PathOf("in"), Encode(shots, format, 'D'));
        Succeeds($"decode --dem ~/copy.dem --in ~/in --format {format} --out ~/same");
        Succeeds($"decode --dem ~/copy.dem --in ~/in --format {format} --out-format {outFormat} --out ~/other");
        Assert.Equal(Encode(shots, format, 'L'), File.ReadAllBytes(PathOf("same")));
        Assert.Equal(Encode(shots, outFormat, 'L'), File.ReadAllBytes(PathOf("other")));
    }

    [Theory]
    [InlineData("packed.npy --format b8 --out-format 01", "0\n1\n0\n0\n")]
    [InlineData("packed.npy", "0\n1\n0\n0\n")]
    [InlineData("utf16.01", "0\n1\n")]
    [InlineData("commas.csv", "0\n1\n")]
    [InlineData("appended.b8 --format b8 --out-format 01 " + Appended, "0\n1\n0\n0\n")]
    public void Files_of_other_tools_are_read(string input, string flips) =>
        Assert.Equal(flips, Succeeds($"decode --dem ~/eight.dem --in ~/{input}"));

    [Theory]
    [InlineData("|b1", "01")]
    [InlineData("<i8", "0100000000000000")]
    [InlineData(">f4", "3F800000")]
    public void A_NumPy_array_may_have_a_number_for_each_bit(string type, string one)
    {
        byte[] entry = Convert.FromHexString(one);
        SaveArray(type, "(2, 8)", [.. new byte[8 * entry.Length], .. entry, .. new byte[7 * entry.Length]]);
        Assert.Equal("0\n1\n", Succeeds("decode --dem ~/eight.dem --in ~/shots.npy"));
    }

    [Theory]
    [InlineData("|b1", "(2, 9)", 18, "its rows have 9 entries")]
    [InlineData("|b1", "(2, 8)", 15, "truncated")]
    [InlineData("|O", "(2, 8)", 16, "neither bits nor numbers")]
    [InlineData("|b1", "(2, 2, 8)", 32, "a row for each shot")]
    public void A_NumPy_array_of_another_kind_is_refused(string type, string shape, int bytes, string cause)
    {
        SaveArray(type, shape, new byte[bytes]);
        Fails("decode --dem ~/eight.dem --in ~/shots.npy", cause);
    }

    [Theory]
    [InlineData("# from savetxt\n1.000e+00 0.000e+00 0.0 0.0 0.0 0.0 0.0 0.0\n0.,0.,0.,0.,0.,0.,0.,1.\n", "")]
    [InlineData("True,False,False,False,False,False,False,False\r\nFALSE;false;0;0;0;0;0;TRUE", "")]
    [InlineData("[1 0 0 0 0 0 0 0]\n[0 0 0 0 0 0 0 1]\n", "")]
    [InlineData("[[ True False False False\n  False False False False]\n [0 0 0 0 0 0 0 1]]\n", "")]
    [InlineData("array([[1, 0, 0, 0, 0, 0, 0, 0],\n  [0, 0, 0, 0, 0, 0, 0, 1]], dtype=uint8)", "")]
    [InlineData("[[np.True_, np.int64(0), 0, 0, 0, 0, 0, 0], [\"0\", 0, 0, 0, 0, 0, 0, \"1\"]]", "")]
    [InlineData("['0000 0001', '1000 0000']", " --bit-order big")]
    [InlineData("00000001\n10000000\n", " --bit-order big")]
    [InlineData("{\"0b1\": 1, \"0b10000000\": 1}", " --format counts")]
    [InlineData("{\"10000000\": 1, \"0x1\": 1}", " --format counts --bit-order little")]
    public void Shots_are_read_as_people_save_them(string text, string options) =>
        Assert.Equal("1\n0\n", Succeeds("decode --dem ~/eight.dem" + options, text));

    [Theory]
    [InlineData("(1, 2, 8)")]
    [InlineData("(2, 1, 8)")]
    public void An_axis_of_one_is_passed_over(string shape)
    {
        SaveArray("|b1", shape, [.. new byte[8], 1, .. new byte[7]]);
        Assert.Equal("0\n1\n", Succeeds("decode --dem ~/eight.dem --in ~/shots.npy"));
    }

    [Fact]
    public void An_array_may_lie_column_by_column()
    {
        SaveArray("|b1", "(2, 8)", [0, 1, .. new byte[14]]);
        string saved = File.ReadAllText(PathOf("shots.npy"), Encoding.Latin1);
        File.WriteAllText(PathOf("shots.npy"), saved.Replace("False", " True"), Encoding.Latin1);
        Assert.Equal("0\n1\n", Succeeds("decode --dem ~/eight.dem --in ~/shots.npy"));
    }

    [Fact]
    public void A_big_packed_array_has_its_highest_byte_first()
    {
        File.WriteAllLines(PathOf("m.dem"), Enumerable.Range(0, 9).Select(i => $"error(0.1) D{i} L{i}"));
        SaveArray("|u1", "(1, 2)", [0b1, 0b110]);
        Assert.Equal("011000001\n", Succeeds("decode --dem ~/m.dem --in ~/shots.npy --bit-order big"));
        Fails("decode --dem ~/m.dem --in ~/shots.npy", "give --bit-order big");
    }

    [Fact]
    public void Appended_observables_give_the_failures()
    {
        JsonNode counts = Json(
            $"decode --dem ~/eight.dem --format dets {Appended}",
            "shot D0 L0\nshot D0\nshot\nshot L0\nshot D7\n"
        );
        Assert.Equal((5, 2), ((int)counts["shots"]!, (int)counts["failures"]!));
    }

    [Fact]
    public void Counts_have_bit_0_last_and_weigh_each_shot() =>
        Assert.Equal(
            "1\n1\n0\n1\n",
            Succeeds("decode --dem ~/eight.dem --format counts", "{'0000 0001': 2, '10000000': 1, '0x1': 1, '0x0': 0}")
        );

    [Fact]
    public void A_shot_that_nothing_explains_is_counted_and_the_run_goes_on()
    {
        File.WriteAllText(PathOf("pair.dem"), "error(0.1) D0 D1 L0");
        Assert.Equal(
            (0, "0\n1\n", "asymqecc: 1 of 2 shots are not explained by the noise, and were not corrected.\n"),
            Run("decode --dem ~/pair.dem", "10\n11\n")
        );
    }

    [Theory]
    [InlineData("--in ~/utf16.01 --format b8", "", "01 format in UTF-16")]
    [InlineData("--in ~/commas.csv --format b8", "", "Use --format 01")]
    [InlineData("--format b8", "d0,d1,d2,d3,d4,d5,d6,d7\n0,0,0,0,0,0,0,0\n", "is text, not b8")]
    [InlineData("--format r8", "{\"00000001\": 12}", "Use --format counts")]
    [InlineData("--format 01", "0,1,10,0,0,0,0\n", "each cell must hold one bit")]
    [InlineData("--format 01", "000000000\n", Appended)]
    [InlineData("--format hits", "1\n8\n", "line 2: '8' is not one of the 8 detectors")]
    [InlineData("--format hits", "00000000\n", "Use --format 01")]
    [InlineData("--format dets", "shot M0\n", "'M0' is not one of")]
    [InlineData("--format r8", "\u0003\u0007", "passes the end of a shot")]
    [InlineData("--format r8", "\u0003", "ends within a shot")]
    [InlineData("--format ptb64", "\u0003", "each group of 64 shots takes 64 bytes")]
    [InlineData("--out-format ptb64", "00000000\n", "1 are left over")]
    [InlineData("--format counts", "{\"01\": 1}", "one bit for each of the 8 detectors")]
    [InlineData("--format counts", "{\"00000001\": 0.25}", "not a whole number")]
    [InlineData("--format counts", "{\"\\ud800\": 3}", "no character")]
    [InlineData("--json", "00000000\n", Appended)]
    [InlineData("--format counts", "{\"0\": 90, \"11\": 10}", "may be decimal or short binary")]
    [InlineData("--format counts", "{0: 90, 3: 10}", "may be decimal or short binary")]
    [InlineData("--format counts", "{\"00000001\": 0.9}", "These are shares")]
    [InlineData("--format 01", "[[1 0 0 ... 0 0 0]]", "use numpy.save")]
    [InlineData("--format 01", "['10000000']", "a list of strings is ambiguous")]
    [InlineData("--format 01", "1 -1 1 1 1 1 1 1\n", "write them as 0 and 1")]
    [InlineData("--format 01", "première,b\n", "without headings or labels")]
    [InlineData("--format 01", "[[0 0 0 0", "never closed")]
    [InlineData("--format 01", "\u0001\0\u0002", "use --format b8")]
    public void A_file_that_is_something_else_is_refused_by_name(string options, string input, string cause) =>
        Fails($"decode --dem ~/eight.dem {options}", cause, input);

    [Theory]
    [InlineData("r8", 48, "0000000000000000000000000000000000000000000000000000000000000000", 64)]
    [InlineData("r8", 10, "\n\n\n\n\n\n\n\n\n\n\n\n", 12)]
    [InlineData("r8", 59, "0\n0\n0\n0\n0\n0\n0\n0\n0\n0\n0\n0\n0\n", 13)]
    [InlineData("b8", 8, "0000000000000000", 16)]
    public void Binary_shots_that_happen_to_look_like_text_are_read(
        string format,
        int detectors,
        string input,
        int shots
    )
    {
        File.WriteAllLines(
            PathOf("m.dem"),
            Enumerable.Range(0, detectors).Select(i => $"error(0.1) D{i}").Append("error(0.1) L0")
        );

        Assert.Equal(
            string.Concat(Enumerable.Repeat("0\n", shots)),
            Run($"decode --dem ~/m.dem --format {format} --out-format 01", input).Out
        );
    }

    [Fact]
    public void Shots_too_long_for_a_group_of_64_are_refused()
    {
        File.WriteAllText(PathOf("m.dem"), "repeat 40000000 {\nerror(0.01) D0 D1 L0\nshift_detectors 1\n}");

        Fails("decode --dem ~/m.dem --format ptb64", "use --format b8", new string('\0', 100));
    }

    /// <summary>Written from Stim's description of its result formats.</summary>
    private static byte[] Encode(int[][] shots, string format, char letter)
    {
        byte[] Lines(Func<int[], string> line) =>
            Encoding.ASCII.GetBytes(string.Concat(shots.Select(shot => line(shot) + "\n")));
        IEnumerable<bool> Row(int[] shot) => Enumerable.Range(0, Width).Select(shot.Contains);
        static IEnumerable<byte> Pack(IEnumerable<bool> bits) =>
            bits.Chunk(8).Select(eight => (byte)eight.Select((bit, i) => bit ? 1 << i : 0).Sum());
        static IEnumerable<byte> Run(string zeros) =>
            Enumerable.Repeat((byte)255, zeros.Length / 255).Append((byte)(zeros.Length % 255));
        string Text(int[] shot) => string.Concat(Row(shot).Select(bit => bit ? '1' : '0'));
        return format switch
        {
            "01" => Lines(Text),
            "hits" => Lines(shot => string.Join(',', shot)),
            "dets" => Lines(shot => "shot" + string.Concat(shot.Select(bit => $" {letter}{bit}"))),
            "b8" => [.. shots.SelectMany(shot => Pack(Row(shot)))],
            "r8" => [.. shots.SelectMany(shot => Text(shot).Split('1').SelectMany(Run))],
            _ =>
            [
                .. shots
                    .Chunk(64)
                    .SelectMany(group =>
                        Enumerable.Range(0, Width).SelectMany(bit => Pack(group.Select(shot => shot.Contains(bit))))
                    ),
            ],
        };
    }

    private void SaveArray(string type, string shape, byte[] data)
    {
        byte[] header = Encoding.ASCII.GetBytes($"{{'descr': '{type}', 'fortran_order': False, 'shape': {shape}, }}\n");
        File.WriteAllBytes(PathOf("shots.npy"), [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. data]);
    }
}
