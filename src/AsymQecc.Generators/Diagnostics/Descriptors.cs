using Microsoft.CodeAnalysis;

namespace AsymQecc.Generators;

/// <summary>
/// Every diagnostic. The messages come whole from the checks, since the library and the command line give them too.
/// </summary>
internal static class Descriptors
{
    private const string Category = "AsymQecc";

    // Lowering one of these would not bring the members back; it would only hide why they are missing.
    private const string Fixed = WellKnownDiagnosticTags.NotConfigurable;

    public static readonly DiagnosticDescriptor HammingBound = new(
        "AQ0001",
        "The generalized quantum Hamming bound is violated",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor ConstructionBound = new(
        "AQ0002",
        "The length is below 1 + 4t",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor BadArgument = new(
        "AQ0003",
        "An argument is out of range, or two conflict",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor BadDeclaration = new(
        "AQ0004",
        "The declaration cannot take generated members",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor SearchFailed = new(
        "AQ0005",
        "The search budget ran out",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor BadStabilizers = new(
        "AQ0006",
        "The stabilizers do not define a code",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor FalseClaim = new(
        "AQ0007",
        "The claimed capability fails",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor PastLimit = new(
        "AQ0008",
        "The request is past a limit",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor CannotSucceed = new(
        "AQ0009",
        "The method cannot succeed",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor WrongFingerprint = new(
        "AQ0010",
        "The fingerprint differs",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor ShorterCode = new(
        "AQ0011",
        "A shorter code is available",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        true
    );

    // A warning, since it moves the syndrome bits of all later rows, and a command-line build shows nothing milder.
    public static readonly DiagnosticDescriptor DroppedRows = new(
        "AQ0012",
        "A redundant generator was dropped",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true
    );

    // A warning, since such a circuit is still worth studying, and its decoder is still the best there is for it.
    public static readonly DiagnosticDescriptor NotFaultTolerant = new(
        "AQ0013",
        "A single fault defeats the circuit",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true
    );

    public static readonly DiagnosticDescriptor NoRoundDecoder = new(
        "AQ0014",
        "The code is too large for a round decoder",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true
    );

    public static readonly DiagnosticDescriptor LaterEdition = new(
        "AQ0015",
        "A later edition has a better code",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        true
    );

    // No warning, since that would fail builds which pass with an earlier release and treat warnings as errors.
    public static readonly DiagnosticDescriptor AssumedReading = new(
        "AQ0016",
        "The text leaves its reading open",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        true
    );

    public static readonly DiagnosticDescriptor BadCircuit = new(
        "AQ0018",
        "The circuit or error model cannot be compiled",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        customTags: Fixed
    );

    public static readonly DiagnosticDescriptor TablesTooSmall = new(
        "AQ0019",
        "The lookup tables miss a single fault",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true
    );

    public static DiagnosticDescriptor For(ObjectionKind kind) =>
        kind switch
        {
            ObjectionKind.HammingBound => HammingBound,
            ObjectionKind.ConstructionBound => ConstructionBound,
            ObjectionKind.PastLimit => PastLimit,
            ObjectionKind.CannotSucceed => CannotSucceed,
            _ => BadArgument,
        };
}
