using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Generators;

/// <summary>Decides whether a type can take generated members.</summary>
internal static class DeclarationCheck
{
    public static Diagnostic? Of(INamedTypeSymbol type, AttributeData attribute, CancellationToken cancellation)
    {
        if (
            attribute.ApplicationSyntaxReference?.GetSyntax(cancellation)
            is not { Parent.Parent: TypeDeclarationSyntax declaration } syntax
        )
        {
            return null;
        }

        AttributeData first = AttributeReader.CodeAttributes(type).First();
        if (first != attribute)
        {
            // The compiler itself reports the same attribute twice.
            return SymbolEqualityComparer.Default.Equals(first.AttributeClass, attribute.AttributeClass)
                ? null
                : Unfit(syntax.GetLocation(), $"'{type.Name}' already has a code; give each code a type of its own.");
        }

        if (WhyClosed(declaration) is { } closed)
        {
            return closed;
        }

        if (
            declaration.SyntaxTree.Options is CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp11 }
            && type.BaseType?.AllInterfaces.Any(inherited => inherited.ToDisplayString() == "AsymQecc.IStabilizerCode")
                == true
        )
        {
            return Unfit(
                declaration.Identifier.GetLocation(),
                $"'{type.Name}' would inherit another code's IStabilizerCode, which needs C# 11 to replace; "
                    + "raise LangVersion, or do not derive from that class."
            );
        }

        return Clash(MemberClashes.FindClash(type), type, syntax);
    }

    public static Diagnostic? OfDecoder(INamedTypeSymbol type, AttributeSyntax attribute)
    {
        if (AttributeReader.HasCodeOrRounds(type))
        {
            return Unfit(
                attribute.GetLocation(),
                $"'{type.Name}' already has a code; give the circuit's decoder a type of its own."
            );
        }

        // The compiler itself reports the same attribute twice.
        if (AttributeReader.DecoderAttributes(type).Select(each => each.OurName()).Distinct().Count() > 1)
        {
            return Unfit(attribute.GetLocation(), $"'{type.Name}' has two decoders; give each a type of its own.");
        }

        GeneratedMember[] reserved = AttributeReader.HasLookup(type) ? LookupPart.Members : DecoderPart.Reserved;
        return WhyClosed((TypeDeclarationSyntax)attribute.Parent!.Parent!)
            ?? Clash(MemberClashes.Namesakes(type, reserved).FirstOrDefault(), type, attribute);
    }

    /// <summary>Why no generated file can add a part to the type.</summary>
    public static Diagnostic? WhyClosed(TypeDeclarationSyntax declaration)
    {
        Location name = declaration.Identifier.GetLocation();
        if (Enclosing(declaration, part => part.Modifiers.Any(SyntaxKind.FileKeyword)) is { } local)
        {
            return Unfit(name, $"'{local}' is file-local, so no generated file can add to it; remove 'file'.");
        }

        return Enclosing(declaration, part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } whole
            ? Diagnostic.Create(
                Descriptors.BadDeclaration,
                name,
                ImmutableDictionary<string, string?>.Empty.Add(ArgumentFix.AddPartial, null),
                $"'{whole}' must be partial, so that the code's members can be generated."
            )
            : null;
    }

    public static Diagnostic RoundsWithoutCode(INamedTypeSymbol type, AttributeSyntax rounds) =>
        Unfit(
            rounds.GetLocation(),
            $"[SyndromeRounds] measures a code, but '{type.Name}' has none; add a code attribute beside it."
        );

    private static Diagnostic? Clash(ISymbol? clash, INamedTypeSymbol type, SyntaxNode attribute) =>
        clash is null
            ? null
            : Unfit(
                clash.Locations.FirstOrDefault(location => location.SourceTree == attribute.SyntaxTree)
                    ?? attribute.GetLocation(),
                $"'{clash.Name}' is the name of a member that is generated for '{type.Name}'; rename yours."
            );

    private static string? Enclosing(TypeDeclarationSyntax declaration, Func<TypeDeclarationSyntax, bool> test) =>
        declaration.FirstAncestorOrSelf(test)?.Identifier.ValueText;

    private static Diagnostic Unfit(Location location, string message) =>
        Diagnostic.Create(Descriptors.BadDeclaration, location, message);
}
