using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Tests;

/// <summary>The compiler says what each name in the library means, so no way of using a type is missed.</summary>
public class LayeringTests
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks; "
        + "global using static System.FormattableString;";

    private static readonly string _root = Repository.PathOf("src/AsymQecc");

    /// <summary>The files that lie in a wing's own folder are its face, and come after its other folders.</summary>
    private static readonly string[] _layers =
    [
        "Foundation",
        "Paulis",
        "Sampling",
        "Circuits/Instructions",
        "Circuits/Stim",
        "Circuits/Writers",
        "Circuits/Faults",
        "Circuits/Shots",
        "Circuits/Frontier",
        "Circuits/ExactSum",
        "Circuits/PrunedSum",
        "Circuits/Lookup",
        "Circuits/Decoding",
        "Circuits/Misfits",
        "Circuits/Fitting",
        "Circuits",
        "Codes/Stabilizers",
        "Codes/Normalizer",
        "Codes/Capabilities",
        "Codes/Bounds",
        "Codes/Search",
        "Codes/Decoders",
        "Codes/Rates",
        "Codes/Files",
        "Codes/Exports",
        "Codes/Simulation",
        "Codes/Tailoring",
        "Codes/Attributes",
        "Hardware/Rounds",
        "Hardware/Devices",
        "Hardware/Design",
        "Hardware/Measuring",
        "Hardware/Ranking",
    ];

    private static readonly Lazy<Use[]> _uses = new(() =>
        Uses([.. SourcesIn(_root).Select(path => (path, File.ReadAllText(Path.Join(_root, path))))])
    );

    [Fact]
    public void Each_folder_uses_only_the_folders_before_it()
    {
        Assert.Equal(_layers.Order(), SourcesIn(_root).Select(LayerOf).Distinct().Order());
        Assert.Empty(
            _uses
                .Value.Where(use => Array.IndexOf(_layers, use.FromLayer) < Array.IndexOf(_layers, use.ToLayer))
                .Select(use => $"{use.From} uses {use.To}")
        );
    }

    /// <summary>Code that leaned on a frozen part would want to change it, and with it some released result.</summary>
    [Fact]
    public void The_internals_of_a_frozen_folder_serve_only_the_results_that_were_released() =>
        Assert.Equal(
            ["Codes/Tailoring uses Codes/Search"],
            _uses
                .Value.Where(use => use.To.Contains("/Frozen/") && !use.IsPublic && use.FromLayer != use.ToLayer)
                .Select(use => $"{use.FromLayer} uses {use.ToLayer}")
                .Distinct()
        );

    [Fact]
    public void The_folders_of_the_tests_are_those_of_the_source() =>
        Assert.Equal(
            ["", "Cli", "Codes", "Reference", "Stability"],
            SourcesIn(Repository.PathOf("tests/AsymQecc.Tests")).Select(LayerOf).Except(_layers).Order()
        );

    [Theory]
    [InlineData("class A { List<Late> _all; }")]
    [InlineData("class A { Late? _maybe; }")]
    [InlineData("class A { Late Make() => null; }")]
    [InlineData("class A : Late;")]
    [InlineData("class A { object Kind => typeof(Late); }")]
    [InlineData("class A { int Twice => 1.Doubled(); }")]
    public void Every_kind_of_use_is_seen(string early)
    {
        const string late = "class Late; static class More { public static int Doubled(this int x) => 2 * x; }";
        Use use = Assert.Single(Uses([("Early/A.cs", early), ("Late/B.cs", late)]));
        Assert.Equal(("Early", "Late"), (use.FromLayer, use.ToLayer));
    }

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory
            .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj"));

    private static string LayerOf(string path) => string.Join('/', path.Split('/').SkipLast(1).Take(2));

    private static Use[] Uses((string Path, string Text)[] files)
    {
        var options = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: ["NET"]);
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path))];
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. trees, CSharpSyntaxTree.ParseText(Usings, options)],
            Net100.References.All
        );
        return
        [
            .. (
                from tree in trees
                let model = compilation.GetSemanticModel(tree)
                from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                let symbol = model.GetSymbolInfo(name).Symbol
                let type = (symbol as INamedTypeSymbol) ?? symbol?.ContainingType
                let home = type is null ? null : symbol.Locations.FirstOrDefault()?.SourceTree
                where home is not null && home != tree
                select new Use(tree.FilePath, home.FilePath, type.DeclaredAccessibility == Accessibility.Public)
            ).Distinct(),
        ];
    }

    private sealed record Use(string From, string To, bool IsPublic)
    {
        public string FromLayer => LayerOf(From);

        public string ToLayer => LayerOf(To);
    }
}
