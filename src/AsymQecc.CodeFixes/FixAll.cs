using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AsymQecc.CodeFixes;

/// <summary>
/// The batch fixer, for hosts that name no fix too. dotnet format takes that name from whichever of the analyzer's
/// diagnostics comes first, and so has none if that one belongs to another fixer.
/// </summary>
internal sealed class FixAll : FixAllProvider
{
    public override IEnumerable<FixAllScope> GetSupportedFixAllScopes() =>
        WellKnownFixAllProviders.BatchFixer.GetSupportedFixAllScopes();

    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        FixAllContext context = fixAllContext;
        if (context is { CodeActionEquivalenceKey: null, Document: { } document })
        {
            string? key = await FirstKeyAsync(context).ConfigureAwait(false);
            context = new(
                document,
                context.CodeFixProvider,
                context.Scope,
                key,
                context.DiagnosticIds,
                new SameDiagnostics(context),
                context.CancellationToken
            );
        }

        return await WellKnownFixAllProviders.BatchFixer.GetFixAsync(context).ConfigureAwait(false);
    }

    private static async Task<string?> FirstKeyAsync(FixAllContext context)
    {
        string? key = null;
        foreach (Project project in context.Solution.Projects)
        {
            foreach (Diagnostic diagnostic in await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false))
            {
                if (key is null && project.GetDocument(diagnostic.Location.SourceTree) is { } document)
                {
                    var offer = new CodeFixContext(
                        document,
                        diagnostic,
                        (fix, _) => key ??= fix.EquivalenceKey,
                        context.CancellationToken
                    );
                    await context.CodeFixProvider.RegisterCodeFixesAsync(offer).ConfigureAwait(false);
                }
            }
        }

        return key;
    }

    private sealed class SameDiagnostics(FixAllContext context) : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false);

        public override async Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => await context.GetProjectDiagnosticsAsync(project).ConfigureAwait(false);

        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false);
    }
}
