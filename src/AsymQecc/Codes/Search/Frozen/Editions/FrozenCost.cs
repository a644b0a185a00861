namespace AsymQecc;

/// <summary>
/// What verifying a code cost in release 1.0.0. It decides which known code an attribute gets, so it never changes.
/// The verifier keeps an estimate and a limit of its own, and is free to improve.
/// </summary>
internal static class FrozenCost
{
    // Well below the verifier's limit, since the estimate is rough and a known length is a promise of a quick build.
    private const double AffordableSteps = 100_000_000;

    public static bool IsAffordable(StabilizerCode code, Capability capability)
    {
        var form = new StandardForm(code.N, code.Stabilizers, PauliAxis.Z);
        bool IsInUse(PauliString element) => element.Weight != 1 || code.FlipsObservable(element);
        int rareRank = form.RareBasis.Count(IsInUse);
        int phaseRank = form.PhaseBasis.Count(IsInUse);
        int phaseChecks = phaseRank - code.K;
        int maxWeight = 2 * capability.MaxWeight;
        int maxRareSites = 2 * capability.MaxRareSites;

        double steps =
            Combinatorics.SubsetsUpTo(rareRank, maxRareSites) + Combinatorics.SubsetsUpTo(phaseRank, maxWeight);
        for (int sites = 1; sites <= maxRareSites; sites++)
        {
            double xParts = Combinatorics.Binomial(rareRank + phaseChecks, sites) / Bits.Single(phaseChecks);
            steps += xParts * Combinatorics.SubsetsUpTo(phaseRank, maxWeight - sites);
        }

        return steps <= AffordableSteps;
    }
}
