using System.Globalization;
using System.Reflection;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace AsymQecc.Tests;

public class CircuitDecoderTests
{
    private const string Vote =
        "X 0 1 2\nX_ERROR(0.1) 0 1 2\nM 0 1 2\nDETECTOR rec[-1] rec[-2]\nDETECTOR rec[-2] rec[-3]\nOBSERVABLE_INCLUDE(0) rec[-3]\n";
    private const string Declared = "[CircuitDecoder(\"vote.stim\")] static partial class Vote { }";
    private const string Used =
        "class Uses { ulong Read(byte[] bits) { return Vote.Read(bits, out _) + Vote.Detectors + (ulong)Vote.CreateStream().Remaining; } }";

    private static readonly UserProject _project = new(Declared, Used)
    {
        Files = [("/p/vote.stim", Vote), ("/p/notes.txt", "")],
    };

    private delegate ulong Decoder(ReadOnlySpan<byte> bits, out double confidence);

    [Theory]
    [InlineData(LanguageVersion.Latest)]
    [InlineData(LanguageVersion.CSharp7_3)]
    public void The_members_take_a_majority_vote_with_no_static_constructor(LanguageVersion language)
    {
        Type type = (_project with { Language = language }).Build().Load().GetType("Vote")!;
        Decoder read = type.GetMethod("Read")!.CreateDelegate<Decoder>();
        Assert.Equal([1UL, 1, 1, 0, 1, 0, 0, 0], Enumerable.Range(0, 8).Select(bits => read([(byte)bits], out _)));
        Assert.Equal(1UL, type.GetMethod("Decode")!.CreateDelegate<Decoder>()([0b10], out double confidence));
        Assert.Equal(0.9, confidence, 1e-3);
        Assert.Equal([2, 1, 3], type.GetFields().Select(field => (int)field.GetRawConstantValue()!));
        Assert.All(type.GetNestedTypes(BindingFlags.NonPublic).Append(type), part => Assert.Null(part.TypeInitializer));
        Assert.Contains(
            "3 bits, packed into 1 bytes",
            Assert.Throws<ArgumentException>(() => read([1, 1, 1], out _)).Message
        );
    }

    [Fact]
    public void Sweep_bits_get_a_constant_and_an_overload()
    {
        const string program =
            "static class Program { public static string Run() => $\"{Vote.SweepBits} {Vote.Read([0], out _)} {Vote.Read([0], [0b10], out _)}\"; }";
        UserProject project = new(Declared, program)
        {
            Files = [("/p/vote.stim", "CX sweep[1] 0 sweep[1] 1 sweep[1] 2\n" + Vote)],
        };
        Assert.Equal("2 1 0", project.Build().Load().GetType("Program")!.GetMethod("Run")!.Invoke(null, null));
    }

    [Theory]
    [InlineData("")]
    [InlineData("CX sweep[1] 0\n")]
    public void A_types_own_SweepBits_stays(string sweep)
    {
        UserProject project = new(Declared.Replace("{ }", "{ public const int SweepBits = 77; }"))
        {
            Files = [("/p/vote.stim", sweep + Vote)],
        };
        Assert.Equal(77, project.Build().Load().GetType("Vote")!.GetField("SweepBits")!.GetRawConstantValue());
    }

    [Fact]
    public void A_model_has_no_results_to_read()
    {
        var project = new UserProject(
            "partial class Outer<T> { [CircuitDecoder(\"m.dem\", Gap = 4)] partial struct Model { } }"
        )
        {
            Files = [("/p/m.dem", "error(0.1) D0 L63")],
        };
        Type type = project.Build().Load().GetType("Outer`1+Model")!.MakeGenericType(typeof(int));
        Assert.Null(type.GetMethod("Read"));
        Assert.Equal(1UL << 63, type.GetMethod("Decode")!.CreateDelegate<Decoder>()([1], out _));
    }

    [Theory]
    [InlineData("/p/vote.stim", Modified)]
    [InlineData("/p/notes.txt", Unchanged)]
    public void Only_an_edit_of_the_file_regenerates(string edited, IncrementalStepRunReason expected)
    {
        UserProject after = _project with
        {
            Sources = ["// This moves the attribute.\n" + Declared],
            Files =
            [
                .. _project.Files.Select(file =>
                    (file.Path, file.Path == edited ? Vote.Replace("0.1", "0.2") : file.Text)
                ),
            ],
        };
        GeneratorDriver driver = _project
            .CreateDriver()
            .RunGenerators(_project.CreateCompilation())
            .ReplaceAdditionalTexts(after.AdditionalTexts)
            .RunGenerators(after.CreateCompilation());
        Assert.Equal([expected], UserProject.Reasons(driver, "Emit"));
    }

    [Theory]
    [InlineData("H 0\nM 0\nDETECTOR rec[-1]", "AQ0018", "not deterministic", 2)]
    [InlineData("M 0\r\nHERALDED_ERASE(1.1) 0", "AQ0018", "one probability", 1)]
    [InlineData("\nREPEAT 9999999999 {\nM 0\n}", "AQ0008", "use fewer rounds", 1)]
    public void A_fault_in_the_file_is_one_error_at_its_line(string circuit, string id, string cause, int line)
    {
        Diagnostic error = OnlyProblem(_project with { Files = [("/p/vote.stim", circuit)] }, id, cause);
        Assert.Equal(
            ("/p/vote.stim", line),
            (error.Location.GetLineSpan().Path, error.Location.GetLineSpan().StartLinePosition.Line)
        );
    }

    [Fact]
    public void A_file_that_is_missing_ambiguous_or_too_large_is_one_error()
    {
        OnlyProblem(_project with { Files = [] }, "AQ0018", "add <AdditionalFiles Include=\"vote.stim\" />");
        OnlyProblem(
            _project with
            {
                Files = [("/p/a/vote.stim", Vote), ("/p/b/vote.stim", Vote)],
            },
            "AQ0018",
            "give its path"
        );
        OnlyProblem(
            _project with
            {
                Files = [("/p/vote.stim", new string('\n', 20 << 20))],
            },
            "AQ0018",
            "past the limit of 16 MB"
        );
        OnlyProblem(
            _project with
            {
                Files = [("/p/vote.stim", "M 0\nOBSERVABLE_INCLUDE(64) rec[-1]")],
            },
            "AQ0008",
            "at most 64"
        );
    }

    [Theory]
    [InlineData("[CircuitDecoder(\"vote.txt\")] partial class Vote { }", "AQ0003", "must end in .stim")]
    [InlineData("[CircuitDecoder(null)] partial class Vote { }", "AQ0003", "must end in .stim")]
    [InlineData(
        "[CircuitDecoder(\"vote.stim\", Gap = double.NaN)] partial class Vote { }",
        "AQ0003",
        "Gap must be above 0"
    )]
    [InlineData("[CircuitDecoder(\"vote.stim\")] class Vote { }", "AQ0004", "must be partial")]
    [InlineData(
        "[CircuitDecoder(\"vote.stim\")] partial class Vote { public const int Detectors = 1; }",
        "AQ0004",
        "rename yours"
    )]
    [InlineData(
        "[CircuitDecoder(\"vote.stim\"), AsymmetricCode(5, 1, 0)] partial class Vote { }",
        "AQ0004",
        "a type of its own"
    )]
    public void A_bad_declaration_is_one_error(string source, string id, string cause) =>
        OnlyProblem(_project with { Sources = [source] }, id, cause);

    [Theory]
    [InlineData(
        "X_ERROR(0.1) 0\nM 0\nOBSERVABLE_INCLUDE(0) rec[-1]",
        "X0 at line 1 flips observable 0 and no detector"
    )]
    [InlineData(
        "X_ERROR(0.2) 0\nM 0\nM(0.1) 1\nDETECTOR rec[-1] rec[-2]\nOBSERVABLE_INCLUDE(0) rec[-1]",
        "a wrong result of Z1 at line 3 flips the same detectors as X0 at line 1"
    )]
    public void A_single_fault_that_defeats_the_circuit_is_shown_in_a_warning(string circuit, string fault) =>
        Assert.Equal(
            DiagnosticSeverity.Warning,
            OnlyProblem(_project with { Files = [("/p/vote.stim", circuit)] }, "AQ0013", fault).Severity
        );

    [Fact]
    public void A_path_that_leaves_the_project_does_not_match_a_file_inside_it() =>
        OnlyProblem(
            new UserProject("[CircuitDecoder(\"../x/a.stim\")] partial class A;") { Files = [("/p/x/a.stim", Vote)] },
            "AQ0018",
            "No additional file"
        );

    [Theory]
    [InlineData(LanguageVersion.Latest)]
    [InlineData(LanguageVersion.CSharp7_3)]
    public void A_large_table_is_written_in_words_and_decodes_without_allocating(LanguageVersion language)
    {
        // A vote of 801 bits, each with a rate of its own. The first event alone is likelier from bit 0 than from all others.
        string model =
            "error(0.1) D0 L0\n"
            + string.Concat(Enumerable.Range(0, 799).Select(i => $"error(0.0{i + 100}) D{i} D{i + 1}\n"));
        UserBuild build = new UserProject("[CircuitDecoder(\"m.dem\")] static partial class A { }")
        {
            Files = [("/p/m.dem", model)],
            Language = language,
        }.Build();
        Type type = build.Load().GetType("A")!;
        Decoder decode = type.GetMethod("Decode")!.CreateDelegate<Decoder>();
        byte[] shot = [1, .. new byte[99]];

        Assert.Contains("new ulong[]", build.Generated.Single());
        Assert.Equal(1UL, decode(shot, out _));
        long before = GC.GetAllocatedBytesForCurrentThread();
        decode(shot, out _);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.All(type.GetNestedTypes(BindingFlags.NonPublic), part => Assert.Null(part.TypeInitializer));
    }

    private static Diagnostic OnlyProblem(UserProject project, string id, string cause)
    {
        Diagnostic problem = Assert.Single(project.Build().Problems);
        Assert.Equal(id, problem.Id);
        Assert.Contains(cause, problem.GetMessage(CultureInfo.InvariantCulture));
        return problem;
    }
}
