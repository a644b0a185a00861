using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Generators;

/// <summary>The type that takes the generated members, as far as their text depends on it.</summary>
internal sealed record HostType(TypeShape Shape, Dialect Dialect)
{
    public GeneratedPart Part { get; init; }

    public bool HasRounds { get; init; }

    /// <summary>Whether a base class has a code of its own.</summary>
    public bool InheritsCode { get; init; }

    public bool InheritsRounds { get; init; }

    /// <summary>The generated names that the user has taken.</summary>
    public StringList TakenNames { get; init; } = new([]);

    /// <summary>
    /// An argument had no value. Mostly the compiler says why, but not if the value comes from generated code, which it
    /// sees and we do not.
    /// </summary>
    public bool HasUnreadArgument { get; init; }

    public bool HasTaken(GeneratedMember member) => TakenNames.Items.Contains(member.Name);

    /// <summary>Null if no other part can be added to the type.</summary>
    public static HostType? Of(
        INamedTypeSymbol type,
        AttributeData attribute,
        IEnumerable<GeneratedMember> generated,
        CancellationToken cancellation
    )
    {
        if (
            attribute.ApplicationSyntaxReference?.GetSyntax(cancellation).Parent?.Parent
                is not TypeDeclarationSyntax declaration
            || attribute.AttributeClass?.ContainingAssembly is not { } library
            || DeclarationCheck.WhyClosed(declaration) is not null
            || TypeShape.Of(type) is not { } shape
        )
        {
            return null;
        }

        LanguageVersion version = ((CSharpParseOptions)declaration.SyntaxTree.Options).LanguageVersion;
        var dialect = new Dialect(
            HasNullable: version >= LanguageVersion.CSharp8,
            HasUtf8Literals: version >= LanguageVersion.CSharp11,
            HasInterface: version >= LanguageVersion.CSharp11
                && !type.IsStatic
                && !type.IsRefLikeType
                && library.GetTypeByMetadataName("AsymQecc.IStabilizerCode") is not null
        );
        return new HostType(shape, dialect)
        {
            HasRounds = AttributeReader.RoundsAttribute(type) is not null,
            InheritsCode = BaseClasses(type).Any(parent => AttributeReader.CodeAttributes(parent).Any()),
            InheritsRounds = BaseClasses(type).Any(parent => AttributeReader.RoundsAttribute(parent) is not null),
            TakenNames = new([.. MemberClashes.TakenNames(type, BaseClasses(type), generated)]),
        };
    }

    private static IEnumerable<INamedTypeSymbol> BaseClasses(INamedTypeSymbol type) =>
        type.BaseType is { } parent ? BaseClasses(parent).Prepend(parent) : [];
}

/// <summary>What the user's language version, framework and type allow in the generated text.</summary>
internal sealed record Dialect(bool HasNullable, bool HasUtf8Literals, bool HasInterface);

/// <summary>Which members a type gets.</summary>
internal enum GeneratedPart
{
    Code,
    Decoder,
    Lookup,
}
