namespace AsymQecc;

/// <summary>
/// What a code promises to correct: <see cref="TG"/> errors of any type plus <see cref="TZ"/> of the prevalent type.
/// Its guaranteed errors have weight at most TG + TZ, with at most TG sites that are not prevalent.
/// </summary>
/// <param name="tG">The number of errors of any type.</param>
/// <param name="tZ">The number of further errors of the prevalent type.</param>
/// <param name="prevalent">The prevalent type.</param>
public readonly struct Capability(int tG, int tZ, PauliAxis prevalent = PauliAxis.Z) : IEquatable<Capability>
{
    /// <summary>The number of errors of any type.</summary>
    public int TG { get; } = Require.AtLeast(tG, 0, nameof(tG));

    /// <summary>The number of further errors of the prevalent type.</summary>
    public int TZ { get; } = Require.AtLeast(tZ, 0, nameof(tZ));

    /// <summary>The prevalent type.</summary>
    public PauliAxis Prevalent { get; } = PauliFrame.RequireAxis(prevalent, nameof(prevalent));

    /// <summary>tG, cut off where no Pauli string can tell the difference, so that doubling cannot overflow.</summary>
    internal int MaxRareSites => Math.Min(TG, PauliString.MaxQubits);

    /// <summary>t = tG + tZ, cut off in the same way.</summary>
    internal int MaxWeight => (int)Math.Min((long)TG + TZ, PauliString.MaxQubits);

    /// <summary>Whether both promise the same errors in the same terms.</summary>
    public static bool operator ==(Capability left, Capability right) => left.Equals(right);

    /// <summary>Whether they differ.</summary>
    public static bool operator !=(Capability left, Capability right) => !left.Equals(right);

    /// <summary>Whether <paramref name="error"/> is a guaranteed error.</summary>
    public bool Guarantees(PauliString error) => error.Weight <= MaxWeight && CountRareSites(error) <= TG;

    /// <inheritdoc/>
    public bool Equals(Capability other) => TG == other.TG && TZ == other.TZ && Prevalent == other.Prevalent;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Capability other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (TG, TZ, Prevalent).GetHashCode();

    /// <summary>The pair, as in "(tG = 1, tZ = 2)".</summary>
    public override string ToString() => $"(tG = {TG}, tZ = {TZ})";

    /// <summary>The number of rare sites: those whose error is not of the prevalent type.</summary>
    internal int CountRareSites(PauliString error) => Bits.Count(error.SwapZWith(Prevalent).X);

    /// <summary>
    /// Whether this guarantees every error that <paramref name="other"/> does, for one prevalent type.
    /// </summary>
    internal bool Covers(Capability other) => MaxRareSites >= other.MaxRareSites && MaxWeight >= other.MaxWeight;

    internal IEnumerable<PauliString> GuaranteedErrors(int qubits)
    {
        for (int weight = 0; weight <= MaxWeight; weight++)
        {
            foreach (ulong support in Combinatorics.Subsets(qubits, weight))
            {
                foreach (PauliString error in WithRareSites(new PauliString(0, support), support, MaxRareSites))
                {
                    yield return error.SwapZWith(Prevalent);
                }
            }
        }
    }

    /// <summary>
    /// The error, and all that follow by turning up to <paramref name="rareSites"/> of its Zs on
    /// <paramref name="sites"/> to X or Y.
    /// </summary>
    private static IEnumerable<PauliString> WithRareSites(PauliString error, ulong sites, int rareSites)
    {
        yield return error;
        while (rareSites > 0 && sites != 0)
        {
            ulong site = Bits.Lowest(sites);
            sites ^= site;
            foreach (PauliString withY in WithRareSites(error * new PauliString(site, 0), sites, rareSites - 1))
            {
                yield return withY;
                yield return withY * new PauliString(0, site);
            }
        }
    }
}
