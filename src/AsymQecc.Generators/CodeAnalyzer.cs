using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AsymQecc.Generators;

/// <summary>Reports what is wrong with a code attribute, as far as that can be told without a search.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CodeAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Descriptors.HammingBound,
        Descriptors.ConstructionBound,
        Descriptors.BadArgument,
        Descriptors.BadDeclaration,
        Descriptors.PastLimit,
        Descriptors.CannotSucceed,
        Descriptors.ShorterCode);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // The generator serves attributes in files marked as generated too, and would skip a bad one there without a word.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is not AttributeSyntax { Parent.Parent: TypeDeclarationSyntax declaration } syntax
            || context.SemanticModel.GetDeclaredSymbol(declaration, context.CancellationToken) is not { } type
            || AttributeReader.CodeAttributes(type).FirstOrDefault(data => data.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken) == syntax) is not { } attribute)
        {
            return;
        }

        if (DeclarationCheck.Of(type, attribute, context.CancellationToken) is { } unfit)
        {
            context.ReportDiagnostic(unfit);
        }

        if (AttributeReader.Read(attribute) is { } request
            && (GeneratedMembers.FindUse(syntax, context.SemanticModel, context.CancellationToken)
                ?? (RequestValidator.Fault(request) ?? RequestValidator.Advice(request))?.At(syntax)) is { } diagnostic)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }
}
