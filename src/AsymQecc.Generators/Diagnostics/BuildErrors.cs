using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Generators;

/// <summary>
/// Gets each error that needs no search shown exactly once. In a build the generator reports it, since analyzers can be
/// switched off; the compiler then stops before it runs them. In an editor the analyzer does, since it runs as you type
/// and its errors can be fixed; the generator is then silent.
/// </summary>
internal static class BuildErrors
{
    /// <summary>Our package's targets define it for editors and <c>dotnet format</c>.</summary>
    private const string DesignTimeSymbol = "ASYMQECC_DESIGN_TIME";

    public static bool IsDesignTime(SyntaxTree tree) => tree.Options.PreprocessorSymbolNames.Contains(DesignTimeSymbol);

    /// <summary>Reports the errors of the declarations on which these attributes stand.</summary>
    public static void Report(SourceProductionContext output, Compilation compilation, IEnumerable<AttributeSite> sites)
    {
        CancellationToken cancellation = output.CancellationToken;
        IEnumerable<TypeDeclarationSyntax> declarations = sites
            .Select(site => site.Find(compilation, cancellation).Parent?.Parent)
            .OfType<TypeDeclarationSyntax>()
            .Where(declaration => !IsDesignTime(declaration.SyntaxTree));
        foreach (TypeDeclarationSyntax declaration in declarations.Distinct())
        {
            SemanticModel model = compilation.GetSemanticModel(declaration.SyntaxTree);
            INamedTypeSymbol type = model.GetDeclaredSymbol(declaration, cancellation)!;
            foreach (Diagnostic error in AttributeCheck.Of(declaration, type, model, cancellation).Where(IsError))
            {
                output.ReportDiagnostic(error);
            }
        }
    }

    private static bool IsError(Diagnostic diagnostic) => diagnostic.DefaultSeverity == DiagnosticSeverity.Error;
}
