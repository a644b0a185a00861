using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace AsymQecc.Tests;

/// <summary>
/// A user's project in memory, on the strictest settings. Each source file begins with <c>using AsymQecc;</c>.
/// </summary>
internal sealed record UserProject(params string[] Sources)
{
    /// <summary>Shared, so that the compiler reads each assembly once.</summary>
    private static readonly ImmutableArray<MetadataReference> _references =
    [
        .. Net100.References.All,
        MetadataReference.CreateFromFile(typeof(PauliString).Assembly.Location),
    ];

    public string Name { get; init; } = "User";

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    /// <summary>CS1701, for a library built on an earlier .NET, is off in every SDK project.</summary>
    public CSharpCompilationOptions Options { get; init; } =
        new(
            OutputKind.DynamicallyLinkedLibrary,
            checkOverflow: true,
            warningLevel: 9999,
            specificDiagnosticOptions: [KeyValuePair.Create("CS1701", ReportDiagnostic.Suppress)]
        );

    public ImmutableArray<MetadataReference> References { get; init; } = _references;

    public (string Path, string Text)[] Files { get; init; } = [];

    /// <summary>As in an editor.</summary>
    public bool IsDesignTime { get; init; }

    public string Preamble { get; init; } = "using AsymQecc;";

    public ImmutableArray<AdditionalText> AdditionalTexts =>
        [.. Files.Select(file => new MemoryFile(file.Path, file.Text))];

    private CSharpParseOptions ParseOptions =>
        new(Language, DocumentationMode.Diagnose, preprocessorSymbols: IsDesignTime ? ["ASYMQECC_DESIGN_TIME"] : []);

    public GeneratorDriver CreateDriver() =>
        CSharpGeneratorDriver.Create(
            [new CodeGenerator().AsSourceGenerator()],
            AdditionalTexts,
            ParseOptions,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );

    public CSharpCompilation CreateCompilation() =>
        CSharpCompilation.Create(
            Name,
            Sources.Select((source, i) => CSharpSyntaxTree.ParseText(Preamble + source, ParseOptions, $"File{i}.cs")),
            References,
            Options
        );

    /// <summary>Runs the generator twice, and checks that it neither threw nor searched again.</summary>
    public UserBuild Build()
    {
        GeneratorDriver driver = CreateDriver()
            .RunGeneratorsAndUpdateCompilation(CreateCompilation(), out Compilation output, out _);
        GeneratorRunResult first = driver.GetRunResult().Results.Single();
        Assert.Null(first.Exception);
        Assert.All(Reasons(driver.RunGenerators(CreateCompilation()), "Search"), reason =>
            Assert.Equal(IncrementalStepRunReason.Cached, reason)
        );
        return new UserBuild(output, first);
    }

    public static IEnumerable<IncrementalStepRunReason> Reasons(GeneratorDriver driver, string step) =>
        driver
            .GetRunResult()
            .Results.Single()
            .TrackedSteps.GetValueOrDefault(step, [])
            .SelectMany(run => run.Outputs)
            .Select(output => output.Reason);

    private sealed class MemoryFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}

internal sealed record UserBuild(Compilation Compilation, GeneratorRunResult Generator)
{
    public string[] Generated => [.. Generator.GeneratedSources.Select(source => source.SourceText.ToString())];

    /// <summary>The warnings and errors of the generator, the analyzer and the compiler.</summary>
    public Diagnostic[] Problems => field ??= Diagnostics(DiagnosticSeverity.Warning);

    /// <summary>As in a real build, an error of the generator's keeps the analyzer from running.</summary>
    public Diagnostic[] Diagnostics(DiagnosticSeverity least)
    {
        ImmutableArray<Diagnostic> later = Generator.Diagnostics.Any(found =>
            found.Severity == DiagnosticSeverity.Error
        )
            ? Compilation.GetDiagnostics()
            : Compilation.WithAnalyzers([new CodeAnalyzer()]).GetAllDiagnosticsAsync().GetAwaiter().GetResult();
        return [.. Generator.Diagnostics.Concat(later).Where(diagnostic => diagnostic.Severity >= least)];
    }

    /// <summary>Without the compiler's own, which take far longer.</summary>
    public ImmutableArray<Diagnostic> AnalyzerDiagnostics() =>
        Compilation.WithAnalyzers([new CodeAnalyzer()]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

    public byte[] Emit()
    {
        Assert.Empty(Problems);
        using var image = new MemoryStream();
        EmitResult result = Compilation.Emit(image);
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        return image.ToArray();
    }

    public Assembly Load() => new AssemblyLoadContext(name: null).LoadFromStream(new MemoryStream(Emit()));

    public Type[] LoadAnnotatedTypes() =>
        [.. Load().GetTypes().Where(type => type.IsDefined(typeof(CodeAttribute), inherit: false))];
}
