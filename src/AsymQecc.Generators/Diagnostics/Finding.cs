using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AsymQecc.Generators;

/// <summary>A diagnostic about a request, before it is tied to a place in the source.</summary>
/// <param name="Descriptor">Its kind.</param>
/// <param name="Argument">The argument to blame, as <see cref="AttributeArguments"/> names it.</param>
/// <param name="Message">The numbers, and the way out.</param>
internal sealed record Finding(DiagnosticDescriptor Descriptor, string Argument, string Message)
{
    public IReadOnlyList<ArgumentFix> Fixes { get; init; } = [];

    /// <summary>Whether the argument is one of <c>[SyndromeRounds]</c>, and not of the code attribute.</summary>
    public bool IsAboutRounds { get; init; }

    /// <summary>A line of an additional file, to blame in place of the argument.</summary>
    public Location? InFile { get; init; }

    public bool IsError => Descriptor.DefaultSeverity == DiagnosticSeverity.Error;

    public static Finding? Of(Objection? objection) =>
        objection is null ? null : new(Descriptors.For(objection.Kind), objection.Argument, objection.Message);

    public Diagnostic At(AttributeSyntax attribute) =>
        Diagnostic.Create(
            Descriptor,
            InFile ?? (AttributeArguments.Find(attribute, Argument) ?? (SyntaxNode)attribute).GetLocation(),
            ArgumentFix.Encode(Fixes),
            Message
        );
}
