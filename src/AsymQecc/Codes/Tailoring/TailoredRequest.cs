namespace AsymQecc;

/// <summary>All that a tailored code depends on, as the user gave it.</summary>
internal sealed record TailoredRequest(int MaxQubits, BiasedNoise Noise)
{
    public int K { get; init; } = 1;

    public int Edition { get; init; } = 1;

    /// <summary>
    /// The longest code with k logical qubits that has an exact rate. There is none if this is not above k.
    /// </summary>
    public static int LongestFor(int k) => Math.Min(DecoderLimits.MaxSyndromeBits + k, DecoderLimits.MaxClassBits - k);

    /// <summary>Why it cannot run, its noise aside.</summary>
    public Objection? Check(int editions)
    {
        if (
            (
                Objection.Below(1, "n", MaxQubits)
                ?? Objection.Below(1, "K", K)
                ?? Objection.UnlessAxis(Noise.Prevalent)
            ) is
            { } outOfRange
        )
        {
            return outOfRange;
        }

        if (Edition < 1 || Edition > editions)
        {
            return new(
                ObjectionKind.OutOfRange,
                "Edition",
                Invariant($"Edition must be from 1 to {editions}, the latest in this release, but is {Edition}.")
            );
        }

        if (K >= MaxQubits)
        {
            return Objection.NoStabilizer(MaxQubits, K);
        }

        return DecoderLimits.ListsClasses(MaxQubits, K)
            ? null
            : new(
                ObjectionKind.PastLimit,
                "n",
                "A tailored code is picked by its exact rate, which needs n - k <= "
                    + $"{DecoderLimits.MaxSyndromeBits} and n + k <= {DecoderLimits.MaxClassBits}, "
                    + $"but n = {MaxQubits} and K = {K}. "
                    + "For a longer code, run 'asymqecc recommend --decoder maximum-likelihood'."
            );
    }
}
