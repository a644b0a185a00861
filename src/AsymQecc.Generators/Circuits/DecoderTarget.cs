using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AsymQecc.Generators;

/// <summary>A <c>[CircuitDecoder]</c> and its type, reduced to plain values.</summary>
/// <param name="Request">Null if the attribute or the type has an error. The file is not loaded yet.</param>
/// <param name="Host">Null if nothing can be added to the type.</param>
/// <param name="Site">Where the attribute stands.</param>
internal sealed record DecoderTarget(DecoderRequest? Request, HostType? Host, AttributeSite Site)
{
    public static AttributeData? AttributeOf(INamedTypeSymbol type) =>
        type.GetAttributes().FirstOrDefault(attribute => attribute.OurName() == nameof(CircuitDecoderAttribute));

    public static DecoderTarget? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        AttributeData data = context.Attributes[0];
        if (
            context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type
            || data != AttributeOf(type)
            || data.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax
        )
        {
            return null;
        }

        var attribute = BoundAttribute.Of(data) as CircuitDecoderAttribute;
        bool hasCode = AttributeReader.CodeAttributes(type).Any() || AttributeReader.RoundsAttribute(type) is not null;
        HostType? host = hasCode ? null : HostType.Of(type, data, DecoderFile.Members, cancellation);
        return new(
            attribute is not null && Fault(data, syntax, type) is null ? new(attribute.File, attribute.Gap) : null,
            host is null ? null : host with { HasUnreadArgument = attribute is null },
            AttributeSite.Of(data, type)!
        );
    }

    /// <summary>What is wrong, as far as that can be told without the file.</summary>
    public static Diagnostic? Fault(AttributeData data, AttributeSyntax syntax, INamedTypeSymbol type) =>
        DeclarationCheck.OfDecoder(type, syntax)
        ?? BoundAttribute.Of(data) switch
        {
            CircuitDecoderAttribute { File: var file } when Experiment.IsCircuitName(file) is null => new Finding(
                Descriptors.BadArgument,
                AttributeArguments.At(0),
                $"\"{file}\" must end in .stim for a circuit, or in .dem for an error model."
            ).At(syntax),
            CircuitDecoderAttribute { Gap: var gap } when PrunedCompiler.ObjectionTo(gap) is { } objection =>
                new Finding(Descriptors.BadArgument, "Gap", $"Gap {objection}.").At(syntax),
            _ => null,
        };

    /// <summary>With the file's text in it, so that the decoder depends on that text alone.</summary>
    public DecoderRequest? Load(CodeFiles files, CancellationToken cancellation) =>
        Request is null ? null
        : files.Find(Request.File, cancellation, out string pathOrProblem) is not SourceText text
            ? Request with
            {
                Problem = pathOrProblem,
            }
        : text.Length > DecoderRequest.MaxLength ? Request with { Problem = Request.TooLong }
        : Request with { Path = pathOrProblem, Text = text.ToString() };
}

/// <summary>All that a compiled decoder depends on.</summary>
internal sealed record DecoderRequest(string File, double Gap)
{
    public const int MaxLength = 1 << 24;

    public string Path { get; init; } = "";

    public string Text { get; init; } = "";

    /// <summary>Why there is no text.</summary>
    public string? Problem { get; init; }

    public string TooLong =>
        $"{File} is past the limit of {MaxLength >> 20} MB; write its rounds as a loop, or use 'asymqecc decode'.";
}
