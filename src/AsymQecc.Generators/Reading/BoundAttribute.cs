using Microsoft.CodeAnalysis;

namespace AsymQecc.Generators;

/// <summary>
/// Builds the library's own attribute from the arguments in the user's source, as the runtime would. So each default
/// stands in one place, on the attribute.
/// </summary>
internal static class BoundAttribute
{
    /// <summary>Null if the attribute does not compile, which the compiler itself reports.</summary>
    public static Attribute? Of(AttributeData data) =>
        !IsBroken(data) && Construct(data) is { } attribute ? WithNamedArguments(attribute, data) : null;

    /// <summary>For an argument whose absence means something of its own.</summary>
    public static T? IfGiven<T>(this AttributeData data, string name)
        where T : struct => data.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value as T?;

    /// <summary>The name of an attribute's class, if it is in our namespace.</summary>
    public static string? OurName(this AttributeData data) =>
        data.AttributeClass
            is {
                ContainingType: null,
                ContainingNamespace: { Name: nameof(AsymQecc), ContainingNamespace.IsGlobalNamespace: true }
            } ours
            ? ours.Name
            : null;

    private static Attribute? Construct(AttributeData data) =>
        (data.OurName(), data.ConstructorArguments) switch
        {
            (
                nameof(AsymmetricCodeAttribute),
                [{ Value: int n }, { Value: int tG }, { Value: int tZ }, { Value: int seed }]
            ) => new AsymmetricCodeAttribute(n, tG, tZ, seed),
            (nameof(StabilizerCodeAttribute), [{ Kind: TypedConstantKind.Array } rows]) => new StabilizerCodeAttribute(
                rows.IsNull ? [] : [.. rows.Values.Select(row => row.Value as string ?? "")]
            ),
            (nameof(TailoredCodeAttribute), [{ Value: int n }]) => new TailoredCodeAttribute(n),
            (nameof(SyndromeRoundsAttribute), []) => new SyndromeRoundsAttribute(),
            (nameof(CircuitDecoderAttribute), [var file]) => new CircuitDecoderAttribute(file.Value as string ?? ""),
            (nameof(LookupDecoderAttribute), [var file]) => new LookupDecoderAttribute(file.Value as string ?? ""),
            _ => null,
        };

    private static Attribute WithNamedArguments(Attribute attribute, AttributeData data)
    {
        foreach (KeyValuePair<string, TypedConstant> argument in data.NamedArguments)
        {
            if (attribute.GetType().GetProperty(argument.Key) is { CanWrite: true } property)
            {
                property.SetValue(attribute, argument.Value.Value);
            }
        }

        return attribute;
    }

    private static bool IsBroken(AttributeData data) =>
        data.AttributeConstructor is null
        || data.ConstructorArguments.Any(IsBroken)
        || data.NamedArguments.Any(argument =>
            argument.Value.Kind == TypedConstantKind.Array || IsBroken(argument.Value)
        );

    private static bool IsBroken(TypedConstant value) =>
        value.Kind == TypedConstantKind.Error
        || (value is { Kind: TypedConstantKind.Array, IsNull: false } && value.Values.Any(IsBroken));
}
