using System.Text;

namespace AsymQecc.Tests;

public class FileCommandTests : CommandTest
{
    private const string Thirteen = "--n 13 --tg 1 --tz 2";

    [Fact]
    public void Export_writes_the_librarys_circuits()
    {
        Assert.Equal(
            NarrowCode.Definition.ExportEncoder(CircuitFormat.QSharp),
            Succeeds("export --n 9 --tg 1 --tz 1 --seed 42 --format qsharp --circuit encoder")
        );
        Succeeds("export - --circuit experiment --pz 0.5 --out ~/five.stim", FiveQubitCode);
        Assert.Equal(
            CodeReader.Read(FiveQubitCode).ExportStimExperiment(new PauliChannel(0, 0, 0.5)),
            File.ReadAllText(PathOf("five.stim"))
        );
    }

    [Fact]
    public void Decode_streams_both_formats_across_its_buffers()
    {
        var random = new Random(1);
        ushort[] shots = [.. Enumerable.Range(0, 70_000).Select(_ => (ushort)random.Next(1 << 12))];
        byte[] events = [.. shots.SelectMany(BitConverter.GetBytes)],
            expected = new byte[shots.Length];
        TestCodes.Found(13, 1, 2).CreateDecoder().DecodeObservables(events, expected);
        static string Text(int value, int bits) =>
            string.Concat(Enumerable.Range(0, bits).Select(bit => (value >> bit) & 1));

        File.WriteAllBytes(PathOf("in.b8"), events);
        Succeeds($"decode {Thirteen} --format b8 --in ~/in.b8 --out ~/out.b8");
        Assert.Equal(expected, File.ReadAllBytes(PathOf("out.b8")));

        File.WriteAllText(PathOf("in.01"), string.Join("\r\n", shots.Select(shot => Text(shot, 12))), Encoding.Unicode);
        Assert.Equal(
            string.Concat(expected.Select(flips => Text(flips, 2) + "\n")),
            Succeeds($"decode {Thirteen} --format 01 --in ~/in.01")
        );
    }

    [Theory]
    [InlineData("b8", "abc", "truncated")]
    [InlineData("01", "000000000000\n00000", "line 2: a shot is truncated")]
    [InlineData("01", "000000000000\r\n00000000000000\r\n", "line 2: a shot has more")]
    [InlineData("01", "0000\u00010000", "is not 0 or 1")]
    public void Damaged_events_leave_the_old_output_and_nothing_else(string format, string events, string cause)
    {
        File.WriteAllText(PathOf("out"), "precious");
        Fails($"decode {Thirteen} --format {format} --out ~/out", cause, events);
        Assert.Equal("precious", File.ReadAllText(Assert.Single(Folder.GetFiles()).FullName));
    }

    [Fact]
    public void An_input_is_never_overwritten()
    {
        File.WriteAllText(PathOf("code.txt"), FiveQubitCode);
        Fails("export ~/code.txt --out ~/./code.txt", "also an input");
        Fails("export ~/code.txt --out ~/missing/circuit.stim", "a folder that exists");
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(PathOf("link"), Folder.FullName);
            Fails("export ~/code.txt --out ~/link/code.txt", "also an input");
        }

        Assert.Equal(FiveQubitCode, File.ReadAllText(PathOf("code.txt")));
    }

    [Fact]
    public void A_damaged_code_file_is_named_with_its_line_and_column()
    {
        File.WriteAllText(PathOf("code.txt"), "XZZXI\nIXZ?X\n");
        Fails("export ~/code.txt", "code.txt, line 2, column 4: '?'");
    }
}
