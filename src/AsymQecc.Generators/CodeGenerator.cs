using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Generators;

/// <summary>Gives each type that has a code attribute its stabilizers, decoder and error rates, and compiles circuits.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class CodeGenerator : IIncrementalGenerator
{
    private static readonly OutcomeCache<CodeRequest, Outcome> _codes = new(CodeBuilder.Build);
    private static readonly OutcomeCache<DecoderRequest, BuiltDecoder> _decoders = new(BuiltDecoder.Build);

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<CodeFiles> files = context
            .AdditionalTextsProvider.Collect()
            .Combine(context.AnalyzerConfigOptionsProvider.Select((options, _) => CodeFiles.ProjectDirectory(options)))
            .Select((pair, _) => new CodeFiles(pair.Left, pair.Right));

        IncrementalValuesProvider<AttributeSite> unbuilt = Join(AddCodes(context, files), AddDecoders(context, files));

        // All in one step, since two attributes may share a declaration. Without errors there is no step to run after
        // an edit.
        context.RegisterSourceOutput(
            unbuilt
                .Collect()
                .SelectMany((sites, _) => sites.IsEmpty ? [] : new[] { sites })
                .Combine(context.CompilationProvider),
            (output, pair) => BuildErrors.Report(output, pair.Right, pair.Left)
        );
    }

    /// <returns>The attributes that got no code.</returns>
    private static IncrementalValuesProvider<AttributeSite> AddCodes(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<CodeFiles> files
    )
    {
        IncrementalValuesProvider<Target> targets = Targets<AsymmetricCodeAttribute>(context);
        targets = Join(targets, Targets<TailoredCodeAttribute>(context));
        targets = Join(targets, Targets<SyndromeRoundsAttribute>(context));
        targets = Join(
            targets,
            Targets<StabilizerCodeAttribute>(context)
                .Combine(files)
                .Select((pair, cancellation) => pair.Right.Load(pair.Left, cancellation))
        );

        // The search sees the request alone, so renaming or moving a type never runs it again. Its outcome is joined
        // back afterwards.
        IncrementalValuesProvider<Outcome> outcomes = targets
            .Select((target, _) => target.Request)
            .Where(request => request is not null)
            .Select((request, cancellation) => _codes.Get(request!, cancellation))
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

        return built.Where(pair => pair.Outcome?.Built is null).SelectMany((pair, _) => pair.Target.Sites);
    }

    /// <returns>The attributes that got no decoder.</returns>
    private static IncrementalValuesProvider<AttributeSite> AddDecoders(
        IncrementalGeneratorInitializationContext context,
        IncrementalValueProvider<CodeFiles> files
    )
    {
        IncrementalValuesProvider<(DecoderTarget Target, BuiltDecoder? Built)> built = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                typeof(CircuitDecoderAttribute).FullName,
                (node, _) => node is TypeDeclarationSyntax,
                DecoderTarget.Read
            )
            .Where(target => target is not null)
            .Combine(files)
            .Select(
                (pair, cancellation) =>
                    (
                        pair.Left!,
                        pair.Left!.Load(pair.Right, cancellation) is { } request
                            ? _decoders.Get(request, cancellation)
                            : null
                    )
            );

        context.RegisterSourceOutput(
            built.Select((pair, _) => (pair.Target.Host, pair.Built)).WithTrackingName("EmitDecoder"),
            (output, source) => DecoderFile.Add(output, source.Host, source.Built)
        );
        context.RegisterSourceOutput(
            built.Where(pair => pair.Built?.Finding is not null).Combine(context.CompilationProvider),
            (output, pair) =>
                output.ReportDiagnostic(
                    pair.Left.Built!.Finding!.At(pair.Left.Target.Site.Find(pair.Right, output.CancellationToken))
                )
        );
        return built.Where(pair => pair.Built is null).Select((pair, _) => pair.Target.Site);
    }

    private static IncrementalValuesProvider<Target> Targets<TAttribute>(
        IncrementalGeneratorInitializationContext context
    ) =>
        context
            .SyntaxProvider.ForAttributeWithMetadataName(
                typeof(TAttribute).FullName,
                (node, _) => node is TypeDeclarationSyntax,
                Target.Read
            )
            .Where(target => target is not null)!;

    private static IncrementalValuesProvider<T> Join<T>(
        IncrementalValuesProvider<T> first,
        IncrementalValuesProvider<T> second
    ) => first.Collect().Combine(second.Collect()).SelectMany((both, _) => both.Left.AddRange(both.Right));
}
