namespace AsymQecc.Tests;

/// <summary>Each way to give a code yields the one that the library gives.</summary>
public class CodeSourceTests
{
    [Theory]
    [InlineData("HxFile = \"h.txt\", HzFile = \"h.txt\"")]
    [InlineData("File = \"zx.txt\", Layout = MatrixLayout.ZX")]
    [InlineData("\"10101010\", \"01010101\", Layout = MatrixLayout.Interleaved")]
    public void Matrices_are_read_as_the_attribute_says(string arguments)
    {
        var project = new UserProject($"[StabilizerCode({arguments})] partial class A;")
        {
            Files = [("/p/h.txt", "1 1 1 1"), ("/p/zx.txt", "00001111\n11110000")],
        };
        Assert.Equal(CodeReader.Read("XXXX\nZZZZ").Fingerprint, Constant(project, "Fingerprint"));
    }

    [Fact]
    public void A_tailored_code_is_the_librarys()
    {
        var project = new UserProject(
            "[TailoredCode(8, K = 2, ErrorRate = 0.01, Asymmetry = 100, Prevalent = PauliAxis.X)] partial class A;"
        );
        Assert.Equal(TailoredCodes.Find(8, 0.01, 100, k: 2, PauliAxis.X).Fingerprint, Constant(project, "Fingerprint"));
    }

    [Fact]
    public void A_report_that_is_too_costly_to_measure_keeps_its_stated_capability()
    {
        IEnumerable<string> rows = CodeSearch
            .Find(29, 5, 0)!
            .Generators.Select(generator => $"\"{generator.ToString(29)}\"");
        string report =
            $$"""{"n": 29, "tG": 5, "tZ": 0, "prevalent": "Z", "generators": [{{string.Join(",", rows)}}]}""";
        Assert.Equal(
            5,
            Constant(
                new UserProject("[StabilizerCode(File = \"r.json\")] partial class A;")
                {
                    Files = [("/p/r.json", report)],
                },
                "TG"
            )
        );
    }

    private static object? Constant(UserProject project, string name) =>
        project.Build().LoadAnnotatedTypes().Single().GetField(name)!.GetValue(null);
}
