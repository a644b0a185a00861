namespace AsymQecc.Tests;

public class YamlTests
{
    [Fact]
    public void Keys_that_say_nothing_of_the_code_are_skipped()
    {
        Assert.Equal(["XXXX", "ZZZZ"], CodeReader.Read(File("hash.yaml")).Rows());
        const string text =
            "id: 0110\nfamily: XZZX\nmeta:\n  by: someone\n  year: 2020\nstabilizers:\n- XXI\n- -IXX\ntags: [a, b]\nnote: >\n  ZZZ\n";
        Assert.Equal(["XXI", "-IXX"], CodeReader.Read(text).Generators.Select(row => row.ToString(3)));
    }

    [Fact]
    public void A_skipped_key_can_still_tell_the_layout() =>
        Assert.Equal(
            ["ZZI"],
            CodeReader.Read("columns: Z then X\ngauge_qubits: 0\nh:\n  - [1, 1, 0, 0, 0, 0]\n").Rows()
        );

    [Theory]
    [InlineData(null, 5)]
    [InlineData("h:\n  - XXXX\n  - ZZZZ\ngauge:\n  - XIXI\n  - ZZII\n", 4)]
    [InlineData("{\"k\": 1, \"stabilizers\": [\"XXXX\", \"ZZZZ\"],\n\"gauge\": [\"XIXI\", \"ZZII\"]}", 2)]
    [InlineData("[[4,1,2]]\nstabilizers\nXXXX\nZZZZ\ngauge operators\nXIXI\nZZII\n", 5)]
    public void A_subsystem_code_is_refused_as_one(string? text, int line)
    {
        CodeFormatException refusal = Assert.Throws<CodeFormatException>(() =>
            CodeReader.Read(text ?? File("subsystem.yaml"))
        );
        Assert.Contains("subsystem code", refusal.Message);
        Assert.Equal(line, refusal.Line);
    }

    private static string File(string name) =>
        System.IO.File.ReadAllText(Repository.PathOf($"tests/AsymQecc.Tests/Codes/Files/{name}"));
}
