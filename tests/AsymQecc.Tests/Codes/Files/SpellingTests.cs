using System.Text.Json.Nodes;

namespace AsymQecc.Tests;

/// <summary>
/// Codes as other tools write them. Forms/expected.json has the generators of each file, or the cause that its refusal
/// must name.
/// </summary>
public class SpellingTests
{
    private const string Five = "XZZXI IXZZX XIXZZ ZXIXZ";
    private const string Hamming = "0001111\n0110011\n1010101";

    public static TheoryData<string> Forms => [.. Expected.Select(entry => (string)entry["file"]!)];

    private static IEnumerable<JsonNode> Expected =>
        JsonNode.Parse(File.ReadAllText(PathOf("expected.json")))!.AsArray().OfType<JsonNode>();

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_file_gives_its_generators_or_names_the_cause(string file)
    {
        JsonNode expected = Expected.Single(entry => (string?)entry["file"] == file);
        try
        {
            string generators = Generators(CodeReader.Read(File.ReadAllBytes(PathOf(file))));
            Assert.Equal(string.Join(" ", expected["generators"]!.AsArray()), generators);
        }
        catch (CodeFormatException refusal) when (expected["orMessage"] is { } cause)
        {
            Assert.Matches((string)cause!, refusal.Message);
        }
    }

    [Theory]
    [InlineData("XZZXI, IXZZX, XIXZZ, ZXIXZ", Five)]
    [InlineData("[stim.PauliString(\"+XZZX_\"), stim.PauliString(\"-_XZZX\")]", "XZZXI -IXZZX")]
    [InlineData("qml.PauliZ(0) @ qml.PauliZ(1)\nqml.Z(1) @ qml.Z(2)", "ZZI IZZ")]
    [InlineData("cirq.X(cirq.LineQubit(0))*cirq.X(cirq.LineQubit(1))\nX(q(1))*X(q(2))", "XXI IXX")]
    [InlineData("array([[1, 1, 0, 0, 0, 0],\n       [0, 1, 1, 0, 0, 0]], dtype=uint8)", "XXI IXX")]
    [InlineData("Z1Z2\nZ2Z3", "ZZI IZZ")]
    [InlineData("sep=;\n1E+00;1;0;0;0;0E+00", "XXI")]
    [InlineData("X stabilizers:\nXXXX\nZ stabilizers:\nZZZZ", "XXXX ZZZZ")]
    public void Ordinary_spellings_are_read(string text, string generators) =>
        Assert.Equal(generators, Generators(CodeReader.Read(text)));

    [Theory]
    [InlineData(MatrixLayout.XZ, "XXI")]
    [InlineData(MatrixLayout.ZX, "ZZI")]
    [InlineData(MatrixLayout.Interleaved, "YII")]
    public void A_layout_settles_a_bare_matrix(MatrixLayout layout, string generator)
    {
        StabilizerCode code = CodeReader.Read("1 1 0 0 0 0", layout);
        Assert.Equal((generator, null), (Generators(code), code.Assumption));
    }

    [Fact]
    public void Without_a_layout_the_assumption_is_named() =>
        Assert.Contains("[X|Z]", CodeReader.Read("1 1 0 0 0 0").Assumption);

    [Theory]
    [InlineData("x0,x1,x2,z0,z1,z2\n1,1,0,0,0,0", MatrixLayout.ZX)]
    [InlineData("{\"n\": 4, \"generators\": [\"XXI\", \"IXX\"]}", MatrixLayout.Auto)]
    [InlineData("{\"n\": null, \"generators\": [\"X0X1\"]}", MatrixLayout.Auto)]
    [InlineData("The [[7,1,3]] code\n1 1 0 0 0 0\n0 1 1 0 0 0", MatrixLayout.Auto)]
    public void A_contradiction_is_refused(string text, MatrixLayout layout) =>
        Assert.Throws<CodeFormatException>(() => CodeReader.Read(text, layout));

    [Fact]
    public void Two_matrices_make_a_CSS_code() =>
        Assert.Equal(
            "IIIXXXX IXXIIXX XIXIXIX IIIZZZZ IZZIIZZ ZIZIZIZ",
            Generators(CodeReader.ReadCss(Hamming, Hamming))
        );

    [Fact]
    public void A_fault_names_its_matrix() =>
        Assert.StartsWith(
            "Hz, line 1",
            Assert.Throws<CodeFormatException>(() => CodeReader.ReadCss(Hamming, "1000000")).Message
        );

    private static string PathOf(string file) => Repository.PathOf($"tests/AsymQecc.Tests/Codes/Files/Forms/{file}");

    private static string Generators(StabilizerCode code) =>
        string.Join(" ", code.Generators.Select(generator => generator.ToString(code.N)));
}
