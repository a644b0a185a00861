using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Generators;

/// <summary>
/// All that can be said of one declaration's attributes without a search, for the generator and the analyzer alike.
/// </summary>
internal static class AttributeCheck
{
    public static IEnumerable<Diagnostic> Of(
        TypeDeclarationSyntax declaration,
        INamedTypeSymbol type,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        // An attribute that stands on another part of the type is reported there.
        AttributeSyntax? SyntaxHere(AttributeData? attribute) =>
            attribute?.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax
            && syntax.Parent?.Parent == declaration
                ? syntax
                : null;

        AttributeData? decoder = AttributeReader.DecoderAttribute(type);
        if (
            SyntaxHere(decoder) is { } decoderSyntax
            && OfDecoder(AttributeReader.ReadDecoder(decoder!), decoderSyntax, type) is { } fault
        )
        {
            yield return fault;
        }

        AttributeSyntax? rounds = SyntaxHere(AttributeReader.RoundsAttribute(type));
        if (rounds is not null && !AttributeReader.CodeAttributes(type).Any())
        {
            yield return DeclarationCheck.RoundsWithoutCode(type, rounds);
        }

        foreach (AttributeData attribute in AttributeReader.CodeAttributes(type))
        {
            AttributeSyntax? code = SyntaxHere(attribute);
            if (code is not null && DeclarationCheck.Of(type, attribute, cancellation) is { } unfit)
            {
                yield return unfit;
            }

            if (
                (
                    MemberClashes.FindUse(code, model, cancellation)
                    ?? MemberClashes.FindUse(rounds, model, cancellation)
                ) is
                { } use
            )
            {
                yield return use;
            }
            else if (
                (code ?? rounds) is not null
                && AttributeReader.Read(attribute, type) is { } request
                && (RequestValidator.Fault(request) ?? RequestValidator.Advice(request)) is { } finding
                && (finding.IsAboutRounds ? rounds : code) is { } blamed
            )
            {
                yield return finding.At(blamed);
            }
        }
    }

    /// <summary>What is wrong with a <c>[CircuitDecoder]</c>, as far as that can be told without its file.</summary>
    public static Diagnostic? OfDecoder(DecoderRequest? request, AttributeSyntax syntax, INamedTypeSymbol type) =>
        DeclarationCheck.OfDecoder(type, syntax)
        ?? (request is null ? null : RequestValidator.Fault(request)?.At(syntax));
}
