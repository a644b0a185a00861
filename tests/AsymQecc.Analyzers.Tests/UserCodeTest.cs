using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace AsymQecc.Tests;

/// <summary>
/// Runs the analyzer with the generator beside it, as an editor does. So a fault that both report fails, and so does a
/// fix that does not build.
/// </summary>
internal sealed class UserCodeTest<TFix> : CSharpCodeFixTest<CodeAnalyzer, TFix, DefaultVerifier>
    where TFix : CodeFixProvider, new()
{
    private const string Preamble = "using AsymQecc;\n";

    public UserCodeTest(string source, string? fixedSource = null)
    {
        ReferenceAssemblies = new("net10.0");
        TestState.AdditionalReferences.AddRange([
            .. Net100.References.All,
            MetadataReference.CreateFromFile(typeof(PauliString).Assembly.Location),
        ]);
        TestBehaviors =
            TestBehaviors.SkipGeneratedSourcesCheck
            | TestBehaviors.SkipGeneratedCodeCheck
            | TestBehaviors.SkipSuppressionCheck;
        TestCode = Preamble + source;
        if (fixedSource is not null)
        {
            FixedCode = Preamble + fixedSource;
        }
    }

    protected override IEnumerable<Type> GetSourceGenerators() => [typeof(CodeGenerator)];

    protected override ParseOptions CreateParseOptions() =>
        new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: ["ASYMQECC_DESIGN_TIME"]);
}
