namespace AsymQecc;

/// <summary>Noise that gives each qubit an X, Y or Z error, independently and with fixed probabilities.</summary>
public readonly struct PauliChannel : IEquatable<PauliChannel>
{
    // Three shares of 1, each rounded, can add up to a few units in the last place more.
    private const double RoundingTolerance = 5e-16;

    /// <summary>A channel from its three error probabilities.</summary>
    /// <exception cref="ArgumentOutOfRangeException">One is negative or NaN, or their sum is above 1.</exception>
    public PauliChannel(double px, double py, double pz)
    {
        Px = Require.Probability(px, nameof(px));
        Py = Require.Probability(py, nameof(py));
        Pz = Require.Probability(pz, nameof(pz));
        Require.That(px + py + pz <= 1 + RoundingTolerance, px + py + pz, "px + py + pz", "at most 1");
    }

    /// <summary>
    /// A qubit that is known to be lost, and is replaced by a fresh one: I, X, Y and Z are equally likely.
    /// </summary>
    public static PauliChannel Erased => new(0.25, 0.25, 0.25);

    /// <summary>The probability of an X error.</summary>
    public double Px { get; }

    /// <summary>The probability of a Y error.</summary>
    public double Py { get; }

    /// <summary>The probability of a Z error.</summary>
    public double Pz { get; }

    /// <summary>The probability of any error, ρ = px + py + pz.</summary>
    public double ErrorRate => Math.Min(1, Px + Py + Pz);

    /// <summary>The probability of no error.</summary>
    internal double Pi => 1 - ErrorRate;

    /// <summary>Whether all three probabilities are equal.</summary>
    public static bool operator ==(PauliChannel left, PauliChannel right) => left.Equals(right);

    /// <summary>Whether some probability differs.</summary>
    public static bool operator !=(PauliChannel left, PauliChannel right) => !left.Equals(right);

    /// <summary>The channel with px = py = pz = ρ / 3.</summary>
    public static PauliChannel Depolarizing(double errorRate) => Biased(errorRate, 1);

    /// <summary>
    /// The paper's channel: the prevalent error has probability Aρ / (A + 2), and each other one ρ / (A + 2).
    /// </summary>
    /// <param name="errorRate">ρ, from 0 to 1.</param>
    /// <param name="asymmetry">
    /// A, which is twice the bias η of the XZZX literature. Infinity leaves the prevalent error alone.
    /// </param>
    /// <param name="axis">The prevalent error.</param>
    public static PauliChannel Biased(double errorRate, double asymmetry, PauliAxis axis = PauliAxis.Z)
    {
        Require.Probability(errorRate, nameof(errorRate));
        Require.NotNegative(asymmetry, nameof(asymmetry));
        double rare = errorRate / (asymmetry + 2);
        double prevalent = double.IsInfinity(asymmetry) ? errorRate : errorRate * asymmetry / (asymmetry + 2);
        return new PauliChannel(rare, rare, prevalent).SwapZWith(PauliFrame.RequireAxis(axis, nameof(axis)));
    }

    /// <summary>
    /// Twirled amplitude damping and dephasing: px = py = (1 - exp(-t/T1)) / 4, and pz = (1 - exp(-t/T2)) / 2 - px.
    /// </summary>
    /// <param name="t1">The relaxation time T1.</param>
    /// <param name="t2">The dephasing time T2, at most 2 T1.</param>
    /// <param name="duration">The time t, in the same unit.</param>
    public static PauliChannel FromRelaxation(double t1, double t2, double duration)
    {
        Require.That(t1 > 0, t1, nameof(t1), "positive");
        Require.That(t2 > 0 && t2 <= 2 * t1, t2, nameof(t2), "positive and at most twice t1");
        Require.That(
            duration >= 0 && !double.IsInfinity(duration),
            duration,
            nameof(duration),
            "finite and zero or more"
        );

        // The same pz as a sum of two terms that are never negative, so no digit cancels when T2 is near 2 T1.
        double halfDamping = duration / t1 / 2;
        double lost = Precise.Decayed(halfDamping);
        double dephased = lost == 1 ? 0 : (1 - lost) * Precise.Decayed((duration / t2) - halfDamping);
        double px = Precise.Decayed(duration / t1) / 4;
        return new PauliChannel(px, px, (lost * lost / 4) + (dephased / 2));
    }

    /// <summary>Draws an error for qubit 0 from the first channel, and so on. It takes one random number for each.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are more than 64 channels.</exception>
    public static PauliString Sample(ReadOnlySpan<PauliChannel> channels, Random random)
    {
        Require.InRange(channels.Length, 0, PauliString.MaxQubits, "The number of channels");
        Require.NotNull(random, nameof(random));
        (ulong x, ulong z) = (0, 0);
        for (int qubit = 0; qubit < channels.Length; qubit++)
        {
            // The draws that give X, Y and Z lie in that order, so both parts of the error are ranges.
            PauliChannel channel = channels[qubit];
            double draw = random.NextDouble();
            x |= draw < channel.Px + channel.Py ? Bits.Single(qubit) : 0;
            z |= draw >= channel.Px && draw < channel.ErrorRate ? Bits.Single(qubit) : 0;
        }

        return new(x, z);
    }

    /// <summary>This channel and then another, as one. Their errors multiply, so two of a kind cancel.</summary>
    public PauliChannel Then(PauliChannel next)
    {
        double px = (Pi * next.Px) + (Px * next.Pi) + (Py * next.Pz) + (Pz * next.Py);
        double py = (Pi * next.Py) + (Py * next.Pi) + (Px * next.Pz) + (Pz * next.Px);
        double pz = (Pi * next.Pz) + (Pz * next.Pi) + (Px * next.Py) + (Py * next.Px);

        // Rounding can take the sum a little past 1.
        double total = Math.Max(1, px + py + pz);
        return new(px / total, py / total, pz / total);
    }

    /// <inheritdoc/>
    public bool Equals(PauliChannel other) => Px == other.Px && Py == other.Py && Pz == other.Pz;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is PauliChannel other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Px, Py, Pz).GetHashCode();

    /// <summary>The three probabilities, to six digits.</summary>
    public override string ToString() => Invariant($"px = {Px:g6}, py = {Py:g6}, pz = {Pz:g6}");

    /// <summary>A tie goes to the preferred error, and then to Z and X.</summary>
    internal PauliAxis LikeliestError(PauliAxis preferred)
    {
        PauliChannel channel = this;
        return new[] { preferred, PauliAxis.Z, PauliAxis.X, PauliAxis.Y }
            .OrderByDescending(axis => channel.SwapZWith(axis).Pz)
            .First();
    }

    internal PauliChannel SwapZWith(PauliAxis axis) =>
        axis switch
        {
            PauliAxis.X => new PauliChannel(Pz, Py, Px),
            PauliAxis.Y => new PauliChannel(Px, Pz, Py),
            _ => this,
        };
}
