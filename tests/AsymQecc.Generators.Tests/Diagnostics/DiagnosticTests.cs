using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace AsymQecc.Tests;

/// <summary>What only a search or a verification can find. The analyzer's own tests have the rest.</summary>
public class DiagnosticTests
{
    private const string Five = "\"XZZXI\", \"IXZZX\", \"XIXZZ\", \"ZXIXZ\"";

    private static readonly (string, string)[] _files =
    [
        ("/p/damaged.txt", "# The five-qubit code\nXZZXI\nIXZ?X"),
        ("/p/clash.txt", "XXI\n\nZII"),
        ("/p/twice.txt", "XXXX\nZZZZ\nYYYY"),
        ("/p/huge.txt", new string('#', CodeReader.MaxLength + 1)),
        ("/p/a/same.txt", "XX"),
        ("/p/b/same.txt", "ZZZ"),
    ];

    [Theory]
    [InlineData("AsymmetricCode({|AQ0005:n: 21|}, tG: 1, tZ: 4)", "a code at n = 23")]
    [InlineData(
        "AsymmetricCode({|AQ0005:10|}, 1, 1, Method = SearchMethod.SyndromeAssignment)",
        "SearchMethod.Auto builds a code at n = 9"
    )]
    [InlineData("StabilizerCode(\"XZZXI\", {|AQ0006:\"IXZQX\"|})", "Row 2, column 4: 'Q'")]
    [InlineData("StabilizerCode(\"XZZXI\", {|AQ0006:\"IXZZ\"|})", "4 qubits, but row 1 has 5")]
    [InlineData("StabilizerCode(\"XXI\", \"IIX\", {|AQ0006:\"ZII\"|})", "row 3, ZII, anticommutes with row 1, XXI")]
    [InlineData("StabilizerCode(\"XXI\", \"ZZI\", {|AQ0006:\"YYI\"|})", "-I")]
    [InlineData("StabilizerCode(\"XX\", {|AQ0006:\"ZZ\"|})", "no logical qubit")]
    [InlineData("StabilizerCode({|AQ0006:File = \"damaged.txt\"|})", "damaged.txt, line 3, column 4: '?'")]
    [InlineData(
        "StabilizerCode({|AQ0006:File = \"clash.txt\"|})",
        "row 2 (line 3), ZII, anticommutes with row 1 (line 1), XXI"
    )]
    [InlineData("StabilizerCode({|AQ0006:File = \"missing.txt\"|})", "<AdditionalFiles Include=\"missing.txt\" />")]
    [InlineData("StabilizerCode({|AQ0006:File = \"same.txt\"|})", "2 additional files")]
    [InlineData("StabilizerCode(" + Five + ", TG = 1, {|AQ0007:TZ = 1|})", "It corrects (tG = 1, tZ = 0)")]
    [InlineData("StabilizerCode(" + Five + ", {|AQ0007:TG = 2|})", "It corrects (tG = 1, tZ = 0)")]
    [InlineData("StabilizerCode({|AQ0008:File = \"huge.txt\"|})", "1,048,576")]
    [InlineData(
        "AsymmetricCode(61, 1, 14, {|AQ0008:Decoder = DecoderKind.MaximumLikelihood|}, ErrorRate = 0.3, Asymmetry = 1)",
        "not local enough"
    )]
    [InlineData("AsymmetricCode(9, 1, 1, {|AQ0010:Fingerprint = \"0123\"|})", "not \"0123\"")]
    [InlineData("StabilizerCode(" + Five + ", {|AQ0010:Fingerprint = \"\"|})", "fingerprint is")]
    [InlineData("StabilizerCode(\"XXXX\", \"ZZZZ\", {|AQ0012:\"YYYY\"|})", "Row 3 is a product of earlier rows")]
    [InlineData("StabilizerCode({|AQ0012:File = \"twice.txt\"|})", "Row 3 is a product of earlier rows")]
    public async Task A_fault_is_reported_once_at_its_argument(string attribute, string message)
    {
        string markup = $"[{attribute}] partial class A;";
        var project = new UserProject(Regex.Replace(markup, @"\{\|\w+:|\|\}", "")) { Files = _files };
        UserBuild build = project.Build();
        Diagnostic problem = Assert.Single(build.Problems);
        Assert.Contains(message, problem.GetMessage(formatProvider: null));
        Assert.Equal(
            problem.Severity == DiagnosticSeverity.Error ? 0 : 1,
            build.Generated.Count(text => text.Contains("AsymQecc.Runtime"))
        );

        var test = new CSharpSourceGeneratorTest<CodeGenerator, DefaultVerifier>
        {
            ReferenceAssemblies = new("net10.0"),
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck,
            TestCode =
                project.Preamble + markup.Replace($"{{|{problem.Id}:", "{|#0:").Replace(" class A;", " class A { }"),
            ExpectedDiagnostics =
            {
                new DiagnosticResult(
                    problem.Id,
                    problem.Id == "AQ0012" ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error
                ).WithLocation(0),
            },
        };
        test.TestState.AdditionalReferences.AddRange(project.References);
        Array.ForEach(_files, test.TestState.AdditionalFiles.Add);
        await test.RunAsync();
    }

    [Fact]
    public void A_false_claim_shows_two_guaranteed_errors_that_the_code_confuses()
    {
        string[] rows = Five.Replace("\"", "").Split(", ");
        string message = Assert
            .Single(new UserProject($"[StabilizerCode({Five}, TG = 1, TZ = 1)] partial class A;").Build().Problems)
            .GetMessage(formatProvider: null);
        string[] errors =
        [
            .. message.Split(' ', ',', '.').Where(word => word.Length == 5 && word.All("IXYZ".Contains)),
        ];
        Assert.Equal([true, true], errors.Select(error => BruteForce.IsGuaranteed(error, 1, 1)));
        Assert.Equal(BruteForce.Syndrome(rows, errors[0]), BruteForce.Syndrome(rows, errors[1]));
        Assert.False(BruteForce.IsInGroup(rows, BruteForce.Multiply(errors[0], errors[1])));
    }

    [Fact]
    public void The_right_fingerprint_passes()
    {
        string hash = Convert.ToHexString(SHA256.HashData("+XZZXI\n+IXZZX\n+XIXZZ\n+ZXIXZ\n"u8));
        Assert.Empty(
            new UserProject($"[StabilizerCode({Five}, Fingerprint = \"{hash[..16]}\")] partial class A;")
                .Build()
                .Problems
        );
    }

    [Theory]
    [InlineData("a/same.txt", 2)]
    [InlineData(".\\\\b\\\\same.txt", 3)]
    public void A_path_chooses_among_files_of_one_name(string path, int n) =>
        Assert.Contains(
            $"const int N = {n};",
            new UserProject($"[StabilizerCode(File = \"{path}\")] partial class A;") { Files = _files }
                .Build()
                .Generated.Single()
        );

    [Theory]
    [InlineData("", 1, 0)]
    [InlineData(", TG = 0", 0, 2)]
    [InlineData(", TZ = 2", 0, 2)]
    public void A_claim_that_is_left_out_is_the_largest_that_holds(string claim, int tG, int tZ)
    {
        Type type = new UserProject($"[StabilizerCode({Five}{claim})] partial class A;").Build().Load().GetType("A")!;
        Assert.Equal(
            [tG, tZ],
            [type.GetField("TG")?.GetRawConstantValue(), type.GetField("TZ")?.GetRawConstantValue()]
        );
    }
}
