namespace AsymQecc;

/// <summary>
/// The test that every code passes: it corrects all errors of (tG, tZ) exactly when no logical operator has
/// at most 2 tG non-prevalent sites and weight at most 2 (tG + tZ). Degenerate codes pass it too.
/// </summary>
/// <remarks>Each method throws <see cref="CostLimitException"/> rather than take more than 300,000,000 steps.</remarks>
public static class CapabilityTest
{
    /// <summary>Whether the code corrects every guaranteed error of <paramref name="capability"/>.</summary>
    public static bool Corrects(
        this StabilizerCode code,
        Capability capability,
        CancellationToken cancellationToken = default
    ) => code.FindConfusion(capability, cancellationToken) is null;

    /// <summary>
    /// Two guaranteed errors that share a syndrome and differ by a logical operator, or null if the capability holds.
    /// </summary>
    public static (PauliString First, PauliString Second)? FindConfusion(
        this StabilizerCode code,
        Capability capability,
        CancellationToken cancellationToken = default
    )
    {
        var operators = new LightOperators(
            Require.NotNull(code, nameof(code)),
            capability.Prevalent,
            cancellationToken
        );

        // Weaker claims that cost far less come first, so a claim that is much too bold is refuted before it meets the
        // limit.
        int rareSites = 2 * capability.MaxRareSites,
            weight = 2 * capability.MaxWeight;
        double cheap = Math.Min(operators.EstimateSteps(rareSites, weight), LightOperators.StepLimit) / 8;
        for (int lighter = 2; lighter <= weight; lighter += 2)
        {
            if (
                (lighter == weight || operators.EstimateSteps(rareSites, lighter) <= cheap)
                && operators.FindLogical(rareSites, lighter) is { } logical
            )
            {
                return Halve(logical, capability.Prevalent);
            }
        }

        return null;
    }

    /// <summary>The largest tZ that holds with <paramref name="tG"/>, or null if not even tZ = 0 does.</summary>
    public static int? LargestTZ(
        this StabilizerCode code,
        int tG,
        PauliAxis prevalent = PauliAxis.Z,
        CancellationToken cancellationToken = default
    )
    {
        int rareSites = 2 * new Capability(tG, 0, prevalent).MaxRareSites;
        var operators = new LightOperators(Require.NotNull(code, nameof(code)), prevalent, cancellationToken);
        int t = (operators.LeastLogicalWeight(rareSites) - 1) / 2;
        return t >= tG ? t - tG : null;
    }

    /// <summary>The largest tG that holds with <paramref name="tZ"/>, or null if not even tG = 0 does.</summary>
    public static int? LargestTG(
        this StabilizerCode code,
        int tZ = 0,
        PauliAxis prevalent = PauliAxis.Z,
        CancellationToken cancellationToken = default
    )
    {
        int phases = new Capability(0, tZ, prevalent).MaxWeight;
        var operators = new LightOperators(Require.NotNull(code, nameof(code)), prevalent, cancellationToken);
        int tG = 0;
        while (operators.FindLogical(2 * tG, 2 * (tG + phases)) is null)
        {
            tG++;
        }

        return tG > 0 ? tG - 1 : null;
    }

    /// <summary>
    /// The same code with a verified <see cref="StabilizerCode.Capability"/>. A number left out is the largest that
    /// holds; with both left out, tG is made largest first.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The claim fails. The message shows two errors that the code confuses.
    /// </exception>
    public static StabilizerCode WithCapability(
        this StabilizerCode code,
        int? tG = null,
        int? tZ = null,
        PauliAxis prevalent = PauliAxis.Z,
        CancellationToken cancellationToken = default
    ) =>
        Claim(code, tG, tZ, prevalent, cancellationToken, out string? refutation)
        ?? throw new ArgumentException(refutation);

    /// <summary>As <see cref="WithCapability"/>, but a false claim gives null and the reason.</summary>
    internal static StabilizerCode? Claim(
        StabilizerCode code,
        int? tG,
        int? tZ,
        PauliAxis prevalent,
        CancellationToken cancellation,
        out string? refutation
    )
    {
        var claim = new Capability(tG ?? 0, tZ ?? 0, prevalent);
        if (code.FindConfusion(claim, cancellation) is var (first, second))
        {
            refutation =
                $"This {code} code does not correct {claim}: {first.ToString(code.N)} and {second.ToString(code.N)} "
                + "have the same syndrome and differ by a logical operator.";
            return null;
        }

        refutation = null;
        int generic = tG ?? code.LargestTG(claim.TZ, prevalent, cancellation) ?? 0;
        return code.Trusting(
            new Capability(generic, tZ ?? code.LargestTZ(generic, prevalent, cancellation) ?? 0, prevalent)
        );
    }

    /// <summary>
    /// For when the largest capability costs too much to find: raises each number that was left out for as long as it
    /// can be verified. Null if not even the numbers given can be.
    /// </summary>
    internal static StabilizerCode? WithinLimit(
        StabilizerCode code,
        int? tG,
        int? tZ,
        PauliAxis prevalent,
        CancellationToken cancellation
    )
    {
        bool IsVerified(int generic, int further)
        {
            try
            {
                return code.Corrects(new Capability(generic, further, prevalent), cancellation);
            }
            catch (CostLimitException)
            {
                return false;
            }
        }

        int generic = tG ?? 0;
        int further = tZ ?? 0;
        if (!IsVerified(generic, further))
        {
            return null;
        }

        while (tG is null && IsVerified(generic + 1, further))
        {
            generic++;
        }

        while (tZ is null && IsVerified(generic, further + 1))
        {
            further++;
        }

        return code.Trusting(new Capability(generic, further, prevalent));
    }

    /// <summary>
    /// Splits an operator into two factors that share its rare sites and its weight as evenly as they can.
    /// </summary>
    private static (PauliString, PauliString) Halve(PauliString logical, PauliAxis prevalent)
    {
        ulong rareSites = logical.SwapZWith(prevalent).X;
        ulong sites = Bits.Take(rareSites, (Bits.Count(rareSites) + 1) / 2);
        sites |= Bits.Take(logical.Support & ~rareSites, ((logical.Weight + 1) / 2) - Bits.Count(sites));
        return (logical.Within(sites), logical.Within(~sites));
    }
}
