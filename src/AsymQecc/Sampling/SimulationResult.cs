namespace AsymQecc;

/// <summary>The counts of a Monte Carlo run.</summary>
public sealed class SimulationResult
{
    private readonly int _rounds;

    internal SimulationResult(ShotCounts counts, bool provesClasses = false, int rounds = 1)
    {
        (Shots, Failures, _rounds) = (counts.Shots, counts.Failures, rounds);
        Discarded = counts.Discarded;
        ProvedShare = provesClasses ? 1 - ((double)counts.Unproved / Shots) : null;
    }

    /// <summary>The number of shots.</summary>
    public long Shots { get; }

    /// <summary>The number of shots that ended in a logical error.</summary>
    public long Failures { get; }

    /// <summary>The number of shots that post-selection left out. The failures and the rate are of the others.</summary>
    public long Discarded { get; }

    /// <summary>The estimate of the logical error rate; NaN if every shot was discarded.</summary>
    public double Rate => (double)Failures / Kept;

    /// <summary>
    /// The rate r for which 1 - (1 - r)^rounds is <see cref="Rate"/>. Without rounds, the two are the same.
    /// </summary>
    public double RatePerRound =>
        _rounds == 1 || Failures == Kept ? Rate : Precise.Decayed(Math.Abs(Precise.LogOnePlus(-Rate)) / _rounds);

    /// <summary>
    /// The share of shots whose class was proved to be the likeliest, or null for the guaranteed decoder and for a
    /// circuit's.
    /// </summary>
    public double? ProvedShare { get; }

    private long Kept => Shots - Discarded;

    /// <summary>The Wilson score interval for the rate, which stays sound with few failures or none.</summary>
    /// <param name="z">Its half-width in standard deviations. The default gives 95% confidence.</param>
    public (double Low, double High) WilsonInterval(double z = Wilson.Quantile95)
    {
        Require.That(z > 0 && !double.IsInfinity(z), z, nameof(z), "positive and finite");
        return Kept == 0 ? (0, 1) : (Wilson.Low(Failures, Kept, z), Wilson.High(Failures, Kept, z));
    }
}
