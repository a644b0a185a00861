using System.Numerics;

namespace AsymQecc;

/// <summary>
/// The checks that need no search. The analyzer, the generator, the command line and the library all use them.
/// </summary>
internal static class RequestCheck
{
    public const int MaxEffort = 1000;

    public static Objection? Of(SearchRequest request) =>
        Ranges(request) ?? Bounds(request) ?? Method(request) ?? Cost(request);

    /// <summary>A sentence that names a length that works, for a request that is in range.</summary>
    public static string WayOut(SearchRequest request)
    {
        string subject = request.Method == SearchMethod.Auto ? "We have a code" : "SearchMethod.Auto builds a code";
        return KnownCodes.Shortest(request.K, request.Capability) is { } known
            ? $"{subject} at n = {known.N} and at every greater length."
            : $"We have no such code within {PauliString.MaxQubits} qubits; lower K, tG or tZ.";
    }

    public static Objection? Ranges(SearchRequest request) =>
        Objection.Below(1, "n", request.N)
        ?? Objection.Below(0, "tG", request.TG)
        ?? Objection.Below(0, "tZ", request.TZ)
        ?? Objection.Below(1, "K", request.K)
        ?? Objection.Below(1, "Effort", request.Effort)
        ?? Objection.UnlessAxis(request.Prevalent)
        ?? request switch
        {
            { Method: not (SearchMethod.Auto or SearchMethod.SyndromeAssignment) } => new(
                ObjectionKind.OutOfRange,
                "Method",
                "Method must be SearchMethod.Auto or SyndromeAssignment."
            ),
            { N: > PauliString.MaxQubits } => new(
                ObjectionKind.PastLimit,
                "n",
                $"n = {request.N} is past the limit of {PauliString.MaxQubits} qubits."
            ),
            { Effort: > MaxEffort } => new(
                ObjectionKind.PastLimit,
                "Effort",
                $"Effort = {request.Effort} is past the limit of {MaxEffort}; "
                    + "run longer searches with 'asymqecc search'."
            ),
            _ when request.K >= request.N => Objection.NoStabilizer(request.N, request.K),
            _ => null,
        };

    public static Objection? Bounds(SearchRequest request)
    {
        if (!HammingBounds.Holds(request.N, request.K, request.TG, request.TZ))
        {
            BigInteger errors = HammingBounds.CountErrors(request.N, request.TG, request.TZ);
            string reason =
                "The generalized quantum Hamming bound is violated: "
                + $"the {request.Describe()} needs {errors} syndromes, has {Bits.Single(request.N - request.K)}.";
            return Refusal(ObjectionKind.HammingBound, "n", request, reason);
        }

        long least = ConstructionBound.MinimumLength(request.Capability);
        return request.TG >= 1 && request.N < least
            ? Refusal(
                ObjectionKind.ConstructionBound,
                "n",
                request,
                $"The construction needs n >= 1 + 4t = {least} for {request.Capability}, but n is {request.N}."
            )
            : null;
    }

    private static Objection? Method(SearchRequest request)
    {
        if (request.Method == SearchMethod.SyndromeAssignment)
        {
            if (request.K != 1 || request.TG != 1)
            {
                return Refusal(
                    ObjectionKind.CannotSucceed,
                    "Method",
                    request,
                    "Syndrome assignment builds only codes with K = 1 and tG = 1, "
                        + $"not K = {request.K} and tG = {request.TG}."
                );
            }

            if (
                request.N == ConstructionBound.MinimumLength(request.Capability)
                && !ConstructionBound.AllowsConferenceGraph(request.N)
            )
            {
                return Refusal(
                    ObjectionKind.CannotSucceed,
                    "Method",
                    request,
                    $"Syndrome assignment cannot succeed at n = {request.N}: "
                        + $"it would give a conference graph, and {request.N} is not a sum of two squares."
                );
            }
        }

        (int length, string proof) = LowerBounds.Best(request.K, request.Capability);
        return request.N < length
            ? Refusal(
                ObjectionKind.CannotSucceed,
                "n",
                request,
                $"No method can find a {request.Describe()}: the {proof} bound needs n >= {length}."
            )
            : null;
    }

    private static Objection? Cost(SearchRequest request)
    {
        double steps = LightOperators.EstimateSteps(request.N, request.K, 0, 2 * request.TG, request.LogicalWeight - 1);
        if (steps <= LightOperators.StepLimit || KnownCodes.Reaches(request))
        {
            return null;
        }

        string reason =
            Invariant($"Verifying a {request.Describe()} would take about {steps:0.0e0} steps, ")
            + Invariant($"past the limit of {LightOperators.StepLimit:N0}.");
        return Refusal(ObjectionKind.PastLimit, "tG", request, reason);
    }

    private static Objection Refusal(ObjectionKind kind, string argument, SearchRequest request, string reason) =>
        new(kind, argument, $"{reason} {WayOut(request)}");
}
