using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AsymQecc.Generators;

/// <summary>
/// Reports what is wrong with a code attribute while it is typed, as far as that can be told without a search.
/// <see cref="BuildErrors"/> says how it shares that work with the generator.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CodeAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            Descriptors.HammingBound,
            Descriptors.ConstructionBound,
            Descriptors.BadArgument,
            Descriptors.BadDeclaration,
            Descriptors.PastLimit,
            Descriptors.CannotSucceed,
            Descriptors.ShorterCode
        );

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // The generator serves attributes in files marked as generated too.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.EnableConcurrentExecution();

        // The whole declaration, since an editor offers a fix only for a diagnostic within the node that was analyzed.
        context.RegisterSyntaxNodeAction(
            AnalyzeDeclaration,
            SyntaxKind.ClassDeclaration,
            SyntaxKind.StructDeclaration,
            SyntaxKind.RecordDeclaration,
            SyntaxKind.RecordStructDeclaration
        );
    }

    private static void AnalyzeDeclaration(SyntaxNodeAnalysisContext context)
    {
        // A declaration with a primary constructor is visited a second time, for that constructor.
        if (
            context
            is not {
                Node: TypeDeclarationSyntax { AttributeLists.Count: > 0 } declaration,
                ContainingSymbol: INamedTypeSymbol type
            }
        )
        {
            return;
        }

        foreach (
            Diagnostic diagnostic in AttributeCheck.Of(
                declaration,
                type,
                context.SemanticModel,
                context.CancellationToken
            )
        )
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
