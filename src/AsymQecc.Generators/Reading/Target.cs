using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Generators;

/// <summary>An attribute and its type, reduced to plain values.</summary>
/// <param name="Request">Null if the attribute cannot be read, or the type cannot take its code.</param>
/// <param name="Host">Null if nothing can be added to the type, or another attribute does that.</param>
/// <param name="Site">Where the attribute stands.</param>
/// <param name="RoundsSite">Where the <c>[SyndromeRounds]</c> beside it stands.</param>
internal sealed record Target(Request? Request, HostType? Host, AttributeSite Site, AttributeSite? RoundsSite)
{
    public IEnumerable<AttributeSite> Sites => RoundsSite is null ? [Site] : [Site, RoundsSite];

    /// <summary>This runs after every edit, so the request's own checks wait for a later step.</summary>
    public static Target? OfCode(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        AttributeData attribute = context.Attributes[0];
        if (
            context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type
            || AttributeSite.Of(attribute, type) is not { } site
        )
        {
            return null;
        }

        AttributeData[] codes = [.. AttributeReader.CodeAttributes(type)];
        AttributeData? rounds = AttributeReader.RoundsAttribute(type);
        if (codes.Length > 0 && !codes.Contains(attribute))
        {
            // [SyndromeRounds] is part of the request of the code beside it.
            return null;
        }

        CodeRequest? request = codes.Length == 1 ? AttributeReader.Read(attribute, type) : null;
        bool isFit = codes.Length == 1 && DeclarationCheck.Of(type, attribute, cancellation) is null;
        HostType? host =
            attribute == (codes.FirstOrDefault() ?? rounds)
                ? HostType.Of(type, attribute, CodeMembers.All, cancellation)
                : null;
        if (host is not null && isFit && request is null)
        {
            host = host with { HasUnreadArgument = !UsesGeneratedMember(attribute) && !UsesGeneratedMember(rounds) };
        }

        return new Target(isFit ? request : null, host, site, AttributeSite.Of(rounds, type));

        bool UsesGeneratedMember(AttributeData? used) =>
            used?.ApplicationSyntaxReference?.GetSyntax(cancellation) is { } syntax
            && MemberClashes.FindUse(
                syntax,
                context.SemanticModel.Compilation.GetSemanticModel(syntax.SyntaxTree),
                cancellation
            )
                is not null;
    }

    public static Target? OfDecoder(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        AttributeData attribute = context.Attributes[0];
        if (
            context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type
            || attribute != AttributeReader.DecoderAttribute(type)
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax
        )
        {
            return null;
        }

        DecoderRequest? request = AttributeReader.ReadDecoder(attribute);
        bool isFit = AttributeCheck.OfDecoder(request, syntax, type) is null;
        bool isLookup = AttributeReader.HasLookup(type);
        HostType? host = AttributeReader.HasCodeOrRounds(type)
            ? null
            : HostType.Of(type, attribute, isLookup ? LookupPart.Members : DecoderPart.Members, cancellation);
        return new Target(
            isFit ? request : null,
            host is null
                ? null
                : host with
                {
                    Part = isLookup ? GeneratedPart.Lookup : GeneratedPart.Decoder,
                    HasUnreadArgument = request is null,
                },
            AttributeSite.Of(attribute, type)!,
            RoundsSite: null
        );
    }

    public void Report(SourceProductionContext output, Compilation compilation, IEnumerable<Finding> findings)
    {
        foreach (Finding finding in findings)
        {
            AttributeSite site = (finding.IsAboutRounds ? RoundsSite : null) ?? Site;
            output.ReportDiagnostic(finding.At(site.Find(compilation, output.CancellationToken)));
        }
    }
}
