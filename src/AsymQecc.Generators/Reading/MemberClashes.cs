using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static AsymQecc.Generators.SourceWriter;

namespace AsymQecc.Generators;

/// <summary>The ways in which user code can collide with generated members.</summary>
internal static class MemberClashes
{
    /// <summary>
    /// The type itself, a type parameter or a member that has a generated name. An overload does not clash.
    /// Nor, without <c>[SyndromeRounds]</c>, do the names that it brings.
    /// </summary>
    public static ISymbol? FindClash(INamedTypeSymbol type) =>
        Namesakes(type, CodeMembers.All.Where(member => !member.GivesWay))
            .FirstOrDefault(symbol =>
                Find(symbol.Name)?.Interface != CodeMembers.ScheduledInterface
                || AttributeReader.RoundsAttribute(type) is not null
            );

    /// <summary>
    /// A generated constant does not exist yet when attributes are read, though it does when they are compiled.
    /// </summary>
    public static Diagnostic? FindUse(SyntaxNode? attribute, SemanticModel model, CancellationToken cancellation)
    {
        bool IsGeneratedConstant(IdentifierNameSyntax name)
        {
            if (
                Find(name.Identifier.ValueText) is not { IsConstant: true }
                || name.Parent is NameEqualsSyntax or NameColonSyntax
            )
            {
                return false;
            }

            if (model.GetSymbolInfo(name, cancellation).Symbol is { } symbol)
            {
                return symbol is IFieldSymbol { DeclaringSyntaxReferences.IsEmpty: false } && IsGenerated(symbol);
            }

            // The generator cannot see its own output, only that the type is about to get it.
            return name.Parent is MemberAccessExpressionSyntax access
                && access.Name == name
                && model.GetSymbolInfo(access.Expression, cancellation).Symbol is INamedTypeSymbol owner
                && AttributeReader.CodeAttributes(owner).Any();
        }

        return
            attribute?.DescendantNodes().OfType<IdentifierNameSyntax>().FirstOrDefault(IsGeneratedConstant) is { } use
            ? Diagnostic.Create(
                Descriptors.BadArgument,
                use.GetLocation(),
                $"'{use}' is generated too, so it has no value yet when this attribute is read; "
                    + "use a constant of your own."
            )
            : null;
    }

    private static GeneratedMember? Find(string name) => CodeMembers.All.FirstOrDefault(member => member.Name == name);

    /// <summary>
    /// The generated names that clash, and those that give way. One gives way even to an overload or to an inherited member,
    /// since it could otherwise take over their calls.
    /// </summary>
    public static IEnumerable<string> TakenNames(
        INamedTypeSymbol type,
        IEnumerable<INamedTypeSymbol> baseClasses,
        IEnumerable<GeneratedMember> generated
    )
    {
        bool IsDeclared(string name) =>
            baseClasses.Prepend(type).SelectMany(each => each.GetMembers(name)).Any(symbol => !IsGenerated(symbol));
        return Namesakes(type, generated)
            .Select(symbol => symbol.Name)
            .Union(generated.Where(member => member.GivesWay).Select(member => member.Name).Where(IsDeclared));
    }

    public static IEnumerable<ISymbol> Namesakes(INamedTypeSymbol type, IEnumerable<GeneratedMember> generated) =>
        type.GetMembers()
            .Concat(type.TypeParameters)
            .Prepend(type)
            .Where(symbol =>
                (
                    symbol.Name == Data
                    || generated.Any(member => member.Name == symbol.Name && !IsOverload(symbol, member))
                ) && !IsGenerated(symbol)
            );

    private static bool IsOverload(ISymbol symbol, GeneratedMember member) =>
        member.ParameterTypes is { } types
        && symbol is IMethodSymbol method
        && (
            method.IsGenericMethod
            || !method.Parameters.Select(parameter => parameter.Type.ToDisplayString()).SequenceEqual(types)
        );

    private static bool IsGenerated(ISymbol symbol) =>
        symbol
            .GetAttributes()
            .Any(attribute =>
                attribute
                    is {
                        AttributeClass.Name: "GeneratedCodeAttribute",
                        ConstructorArguments: [{ Kind: TypedConstantKind.Primitive, Value: Tool }, _]
                    }
            );
}
