using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Generators;

/// <summary>Gives each type that has a code attribute its stabilizers, decoder and error rates, and compiles circuits.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class CodeGenerator : IIncrementalGenerator
{
    private static readonly OutcomeCache _outcomes = new();

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<CodeFiles> files = context
            .AdditionalTextsProvider.Collect()
            .Combine(context.AnalyzerConfigOptionsProvider.Select((options, _) => CodeFiles.ProjectDirectory(options)))
            .Select((pair, _) => new CodeFiles(pair.Left, pair.Right));

        IncrementalValuesProvider<Target> targets = new[]
        {
            Targets<AsymmetricCodeAttribute>(context, Target.OfCode),
            Targets<TailoredCodeAttribute>(context, Target.OfCode),
            Targets<SyndromeRoundsAttribute>(context, Target.OfCode),
            Targets<StabilizerCodeAttribute>(context, Target.OfCode),
            Targets<CircuitDecoderAttribute>(context, Target.OfDecoder),
            Targets<LookupDecoderAttribute>(context, Target.OfDecoder),
        }
            .Aggregate(Join)
            .SelectMany((all, _) => all)
            .Combine(files)
            .Select((pair, cancellation) => pair.Right.Load(pair.Left, cancellation));

        // The search sees the request alone, so renaming or moving a type never runs it again. Its outcome is joined
        // back afterwards.
        IncrementalValuesProvider<Outcome> outcomes = targets
            .Select((target, _) => target.Request)
            .Where(request => request is not null)
            .Select((request, cancellation) => _outcomes.Get(request!, cancellation))
            .WithTrackingName("Search");
        IncrementalValuesProvider<(Target Target, Outcome? Outcome)> built = targets
            .Combine(outcomes.Collect().Select((all, _) => Outcome.Index(all)))
            .Select((pair, _) => (pair.Left, pair.Left.Request is { } request ? pair.Right[request] : null));

        context.RegisterSourceOutput(
            built.Select((pair, _) => (pair.Target.Host, pair.Outcome?.Built)).WithTrackingName("Emit"),
            (output, source) => SourceFile.Add(output, source.Host, source.Built)
        );

        context.RegisterSourceOutput(
            built.Where(pair => pair.Outcome is { Findings.IsEmpty: false }).Combine(context.CompilationProvider),
            (output, pair) => pair.Left.Target.Report(output, pair.Right, pair.Left.Outcome!.Findings)
        );

        // All in one step, since two attributes may share a declaration. Without errors there is no step to run after
        // an edit.
        context.RegisterSourceOutput(
            built
                .Where(pair => pair.Outcome?.Built is null)
                .SelectMany((pair, _) => pair.Target.Sites)
                .Collect()
                .SelectMany((sites, _) => sites.IsEmpty ? [] : new[] { sites })
                .Combine(context.CompilationProvider),
            (output, pair) => BuildErrors.Report(output, pair.Right, pair.Left)
        );
    }

    private static IncrementalValueProvider<ImmutableArray<Target>> Targets<TAttribute>(
        IncrementalGeneratorInitializationContext context,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, Target?> read
    ) =>
        context
            .SyntaxProvider.ForAttributeWithMetadataName(
                typeof(TAttribute).FullName,
                (node, _) => node is TypeDeclarationSyntax,
                read
            )
            .Where(target => target is not null)
            .Collect()!;

    private static IncrementalValueProvider<ImmutableArray<Target>> Join(
        IncrementalValueProvider<ImmutableArray<Target>> first,
        IncrementalValueProvider<ImmutableArray<Target>> second
    ) => first.Combine(second).Select((both, _) => both.Left.AddRange(both.Right));
}
