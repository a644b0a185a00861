using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.CodeFixes;

/// <summary>Adds <c>partial</c> to an annotated type and to the types around it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(PartialCodeFix))]
[Shared]
public sealed class PartialCodeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("AQ0004");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => new FixAll();

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (
            root is null
            || context.Diagnostics.FirstOrDefault(diagnostic =>
                diagnostic.Properties.ContainsKey(ArgumentFix.AddPartial)
            )
                is not { } fixable
        )
        {
            return;
        }

        IEnumerable<TypeDeclarationSyntax> types = root.FindNode(context.Span)
            .AncestorsAndSelf()
            .OfType<TypeDeclarationSyntax>()
            .Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword));
        context.RegisterCodeFix(
            CodeAction.Create(
                "Add 'partial'",
                _ =>
                    Task.FromResult(
                        context.Document.WithSyntaxRoot(root.ReplaceNodes(types, (_, type) => WithPartial(type)))
                    ),
                ArgumentFix.AddPartial
            ),
            fixable
        );
    }

    /// <summary>The modifier goes last, and takes over the keyword's indentation and comments.</summary>
    private static TypeDeclarationSyntax WithPartial(TypeDeclarationSyntax type) =>
        type.WithKeyword(type.Keyword.WithLeadingTrivia())
            .AddModifiers(
                SyntaxFactory.Token(
                    type.Keyword.LeadingTrivia,
                    SyntaxKind.PartialKeyword,
                    SyntaxFactory.TriviaList(SyntaxFactory.Space)
                )
            );
}
