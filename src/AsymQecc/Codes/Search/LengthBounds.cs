namespace AsymQecc;

/// <summary>How many qubits a capability needs, and how many our shortest code has.</summary>
public sealed record LengthBounds
{
    private LengthBounds() { }

    /// <summary>The quantum Hamming bound: the least length if all tG + tZ errors could be of any type.</summary>
    public long QuantumHamming { get; private init; }

    /// <summary>The generalized quantum Hamming bound, which holds for non-degenerate codes.</summary>
    public long GeneralizedHamming { get; private init; }

    /// <summary>1 + 4t, the limit of the paper's construction; null for tG = 0.</summary>
    public long? Construction { get; private init; }

    /// <summary>No stabilizer code is shorter.</summary>
    public int Lower { get; private init; }

    /// <summary>How <see cref="Lower"/> is proved.</summary>
    public string Proof { get; private init; } = "";

    /// <summary>As <see cref="CodeSearch.ShortestKnownLength"/>.</summary>
    public int? ShortestKnown { get; private init; }

    /// <summary>The bounds for k logical qubits that survive tG errors of any type and tZ more of the prevalent one.</summary>
    /// <exception cref="ArgumentException">A number is out of range.</exception>
    public static LengthBounds Of(int tG, int tZ, int k = 1)
    {
        var capability = new Capability(tG, tZ);
        long generalized = HammingBounds.MinimumLength(k, tG, tZ);
        (int lower, string proof) = LowerBounds.Best(k, capability);
        return new()
        {
            QuantumHamming = HammingBounds.MinimumLength(k, tG + tZ, 0),
            GeneralizedHamming = generalized,
            Construction = tG > 0 ? ConstructionBound.MinimumLength(capability) : null,
            Lower = lower,
            Proof = proof,
            ShortestKnown = CodeSearch.ShortestKnownLength(tG, tZ, k),
        };
    }
}
