namespace AsymQecc.Tests;

/// <summary>
/// Maximum likelihood for a small model with one observable, from the probability of every value of all its bits. A
/// fault is a mask, with the observable above the detectors. Nothing here touches the library.
/// </summary>
internal sealed class BruteForceDecoder
{
    private readonly double[] _probabilities;
    private readonly int _observable;

    public BruteForceDecoder(int detectors, IEnumerable<(int Flips, double Probability)> faults)
    {
        Assert.InRange(detectors, 1, 20);
        _observable = 1 << detectors;
        double[] all = _probabilities = new double[2 << detectors];
        all[0] = 1;
        foreach ((int flips, double p) in faults)
        {
            for (int one = 0; one < all.Length; one++)
            {
                int other = one ^ flips;
                if (one < other)
                {
                    (all[one], all[other]) = (
                        ((1 - p) * all[one]) + (p * all[other]),
                        ((1 - p) * all[other]) + (p * all[one])
                    );
                }
            }
        }
    }

    /// <summary>Given a pattern's events, the probability that the observable is as the pattern has it.</summary>
    public double Posterior(int pattern) =>
        _probabilities[pattern] / (_probabilities[pattern] + _probabilities[pattern ^ _observable]);
}
