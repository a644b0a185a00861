namespace AsymQecc;

/// <summary>How much likelier than no error each error on one qubit is, with Z prevalent.</summary>
internal readonly record struct QubitOdds(double X, double Y, double Z);

/// <summary>Bounds for one count c of sites. Generated code holds these as bytes.</summary>
/// <param name="XParts">The odds of all sets of c rare sites together, each site at its likelier letter.</param>
/// <param name="BestZs">The highest odds of one set of c Zs or more.</param>
/// <param name="AllZs">The odds of all such sets together.</param>
/// <param name="LogicalWeight">No logical operator with at most c rare sites is lighter.</param>
internal readonly record struct SiteBounds(double XParts, double BestZs, double AllZs, long LogicalWeight);

/// <summary>
/// Upper bounds on what the errors that a sum has not seen could add to one logical class. The odds of no error are 1.
/// </summary>
/// <param name="counts">An entry for each count from 0 to n.</param>
/// <param name="phaseChecks">
/// The number of Z-only stabilizers. Within one class, each doubles the Z parts of an X part.
/// </param>
internal readonly ref struct ClassBounds(ReadOnlySpan<SiteBounds> counts, int phaseChecks)
{
    private readonly ReadOnlySpan<SiteBounds> _counts = counts;

    private int Qubits => _counts.Length - 1;

    /// <param name="odds">Those of each qubit.</param>
    /// <param name="logicalWeights">As <see cref="LogicalWeights"/> gives them.</param>
    public static SiteBounds[] Tabulate(QubitOdds[] odds, int[] logicalWeights)
    {
        double[] xParts = Combinatorics.SumsOfProducts(odds.Select(qubit => Math.Max(qubit.X, qubit.Y)));
        double[] zParts = Combinatorics.SumsOfProducts(odds.Select(qubit => qubit.Z));
        double[] likeliestZs = [.. odds.Select(qubit => qubit.Z).OrderByDescending(z => z)];
        var counts = new SiteBounds[odds.Length + 1];
        (double best, double all) = (0, 0);
        for (int c = odds.Length; c >= 0; c--)
        {
            best = Math.Max(best, likeliestZs.Take(c).Aggregate(1.0, (product, z) => product * z));
            all += zParts[c];
            counts[c] = new SiteBounds(xParts[c], best, all, logicalWeights[c]);
        }

        return counts;
    }

    /// <summary>For the errors of one class that have so many rare sites, and at least so many sites in all.</summary>
    public double Within(int rareSites, int leastWeight)
    {
        if (leastWeight > Qubits)
        {
            return 0;
        }

        SiteBounds zs = _counts[Math.Max(0, leastWeight - rareSites)];
        double letterings = 2.0 * Bits.Single(Math.Min(rareSites, 63));
        return _counts[rareSites].XParts * Math.Min(Bits.Single(phaseChecks) * zs.BestZs, letterings * zs.AllZs);
    }

    /// <summary>
    /// For any one class but that of a known error. A rival differs from that error by a logical operator, so it cannot
    /// be light.
    /// </summary>
    /// <param name="rareSites">Those of the known error.</param>
    /// <param name="weight">That of the known error.</param>
    /// <param name="seenWeights">
    /// Entry f is the weight up to which the errors with f rare sites have been added up.
    /// </param>
    /// <param name="firstSites">Rivals with fewer rare sites are left out.</param>
    public double OfRival(int rareSites, int weight, scoped ReadOnlySpan<int> seenWeights, int firstSites = 0)
    {
        double sum = 0;
        for (int sites = firstSites; sites <= Qubits; sites++)
        {
            int byDistance = (int)_counts[Math.Min(rareSites + sites, Qubits)].LogicalWeight - weight;
            sum += Within(
                sites,
                sites < seenWeights.Length ? Math.Max(byDistance, seenWeights[sites] + 1) : byDistance
            );
        }

        return sum;
    }
}
