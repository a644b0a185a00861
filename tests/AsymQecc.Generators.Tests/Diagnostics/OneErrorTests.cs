using System.Reflection;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AsymQecc.Tests;

/// <summary>The cause is the only error, once, however the type is used.</summary>
public class OneErrorTests
{
    private const string Uses = """
        class User
        {
            const int Qubits = Nine.N, Share = 10 / Nine.TZ;
            static int Count(int k = Nine.K) => k switch { Nine.N => Qubits, Nine.K => Share, _ => 0 };
            static double Rate<T>() where T : IRatedStabilizerCode => T.LogicalErrorRate(default) + T.N;
            static double All() => Rate<Nine>() + Nine.Cwep(default) + Nine.Definition.N + Nine.Stabilizers.Length + Count();
            static bool Fails(PauliString error) => Nine.TryDecode(1, out _) && Nine.IsLogicalError(error * Nine.Decode(Nine.Syndrome(error)));
        }
        """;

    [Theory]
    [InlineData("[AsymmetricCode(8, 1, 1)] partial class Nine;", "AQ0001")]
    [InlineData("[AsymmetricCode(12, 1, 2)] partial struct Nine;", "AQ0002")]
    [InlineData("[AsymmetricCode(9, 1, 1, K = 0)] partial record Nine;", "AQ0003")]
    [InlineData("[AsymmetricCode(Nine.N, 1, 1)] partial class Nine;", "AQ0003")]
    [InlineData("[AsymmetricCode(9, 1, 1)] partial class Nine { public const int TG = 1; }", "AQ0004")]
    [InlineData("[AsymmetricCode(9, 1, 1), StabilizerCode(\"XX\")] partial class Nine;", "AQ0004")]
    [InlineData("[SyndromeRounds] partial class Nine { object Use() => CreateRoundDecoder(); }", "AQ0004")]
    [InlineData("[StabilizerCode(\"XXI\", \"ZII\")] partial class Nine;", "AQ0006")]
    [InlineData("[TailoredCode(25, ErrorRate = 0.01, Asymmetry = 10)] partial class Nine;", "AQ0008")]
    [InlineData("[TailoredCode(9, ErrorRate = 0.01)] partial class Nine;", "AQ0003")]
    [InlineData("[TailoredCode(9, ErrorRate = 0.01, Asymmetry = 10, Edition = 99)] partial class Nine;", "AQ0003")]
    [InlineData(
        "[TailoredCode(9, ErrorRate = 0.01, Asymmetry = 10, Decoder = DecoderKind.Guaranteed)] partial class Nine;",
        "AQ0003"
    )]
    [InlineData(
        "[TailoredCode(5, ErrorRate = 0.01, Asymmetry = 10, Fingerprint = \"0\")] partial class Nine;",
        "AQ0010"
    )]
    [InlineData("[StabilizerCode(HxFile = \"hx\")] partial class Nine;", "AQ0003")]
    public void The_cause_is_the_only_error_and_needs_no_analyzer(string declaration, string id)
    {
        UserBuild build = new UserProject(declaration + Uses).Build();
        Assert.Equal(id, Assert.Single(build.Problems).Id);
        Assert.Equal(id, Assert.Single(build.Generator.Diagnostics).Id);
    }

    [Fact]
    public void One_types_error_does_not_hide_anothers()
    {
        UserBuild build = new UserProject(
            "[AsymmetricCode(8, 1, 1)] partial class Nine; [StabilizerCode(\"XI\", \"ZI\")] partial class B;" + Uses
        ).Build();
        Assert.Equal(["AQ0001", "AQ0006"], build.Generator.Diagnostics.Select(found => found.Id).Order());
    }

    [Theory]
    [InlineData("[AsymmetricCode(Missing, 1, 1)] partial class Nine;", "CS0103")]
    [InlineData(
        "[AsymmetricCode(5, 1, 0)] partial class Five { public const int M = N; "
            + "} [AsymmetricCode(Five.M, 1, 0)] partial class Nine;",
        "CS0619"
    )]
    public void A_type_whose_attribute_could_not_be_read_never_builds(string declaration, string id) =>
        Assert.Contains(new UserProject(declaration + Uses).Build().Compilation.GetDiagnostics(), found =>
            found.Id == id && found.Severity == DiagnosticSeverity.Error
        );

    /// <summary>An editor may keep the generator's last output until the file is saved.</summary>
    [Fact]
    public async Task The_analyzer_reports_an_error_that_the_generator_has_not_seen_yet()
    {
        Compilation saved = new UserProject("[AsymmetricCode(8, 1, 1)] partial class Nine;").Build().Compilation;
        SyntaxTree edited = new UserProject("[AsymmetricCode(7, 1, 1)] partial class Nine;")
            .CreateCompilation()
            .SyntaxTrees[0];
        Compilation typed = saved.ReplaceSyntaxTree(saved.SyntaxTrees.First(), edited);
        Assert.Equal(
            "AQ0001",
            Assert.Single(await typed.WithAnalyzers([new CodeAnalyzer()]).GetAnalyzerDiagnosticsAsync()).Id
        );
    }

    [Theory]
    [InlineData("Big.LogicalErrorRate(default)")]
    [InlineData("Big.Schedule")]
    [InlineData("Big.CreateRoundDecoder()")]
    public void A_member_of_the_base_classs_code_does_not_compile(string use) =>
        Assert.Equal("CS0619", Assert.Single(Derived($"static object Use() => {use};").Build().Problems).Id);

    [Fact]
    public void Nor_does_it_come_through_an_interface()
    {
        Assembly program = Derived(
                "public static double Use() => Rate<Big>(); static double Rate<T>() where T : "
                    + "IRatedStabilizerCode => T.LogicalErrorRate(default);"
            )
            .Build()
            .Load();
        TargetInvocationException thrown = Assert.Throws<TargetInvocationException>(() =>
            program.GetType("User")!.GetMethod("Use")!.Invoke(null, null)
        );
        Assert.IsType<NotSupportedException>(thrown.InnerException);
    }

    private static UserProject Derived(string members) =>
        new(
            "[AsymmetricCode(5, 1, 0), SyndromeRounds(ErrorRate = 0.002, Asymmetry = 10)] partial class Five;"
                + $"[AsymmetricCode(25, 1, 5)] partial class Big : Five; class User {{ {members} }}"
        );
}
