using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.CodeFixes;

/// <summary>
/// Changes an attribute's arguments to ones that build: another length, a lower claim, or another method.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ArgumentCodeFix))]
[Shared]
public sealed class ArgumentCodeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("AQ0001", "AQ0002", "AQ0005", "AQ0007", "AQ0008", "AQ0009", "AQ0011");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => new FixAll();

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (root?.FindNode(context.Span).FirstAncestorOrSelf<AttributeSyntax>() is not { } attribute)
        {
            return;
        }

        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            foreach (ArgumentFix fix in ArgumentFix.Decode(diagnostic.Properties))
            {
                // Fixes that change the same arguments count as one kind, so "fix all" takes each attribute to its own
                // numbers.
                string kind = string.Join(",", fix.Edits.Select(edit => edit.Argument));
                Document Fixed() =>
                    context.Document.WithSyntaxRoot(root.ReplaceNode(attribute, fix.Edits.Aggregate(attribute, Apply)));
                context.RegisterCodeFix(CodeAction.Create(fix.Title, _ => Task.FromResult(Fixed()), kind), diagnostic);
            }
        }
    }

    private static AttributeSyntax Apply(AttributeSyntax attribute, (string Argument, string Value) edit) =>
        AttributeArguments.Find(attribute, edit.Argument) switch
        {
            null => attribute,
            var argument when edit.Value.Length == 0 => attribute.RemoveNode(argument, SyntaxRemoveOptions.KeepNoTrivia)
                ?? attribute,
            var argument => attribute.ReplaceNode(
                argument.Expression,
                SyntaxFactory.ParseExpression(edit.Value).WithTriviaFrom(argument.Expression)
            ),
        };
}
