using System.Globalization;

namespace AsymQecc;

/// <summary>
/// A way in which shots are far from an experiment's noise, and beyond chance. A real device is seldom just as its
/// model says, so each test allows for some factor in the noise.
/// </summary>
/// <param name="Finding">Part of a sentence.</param>
/// <param name="IsNoisier">Whether the shots look noisier than they should.</param>
internal sealed record Misfit(string Finding, bool IsNoisier = true)
{
    /// <summary>The detector that it is about, if it is about one.</summary>
    public int? Detector { get; init; }

    /// <summary>Fewer are likely to be examples that someone has typed.</summary>
    public const int LeastShots = 16;

    /// <summary>In nats. Another reading of the shots needs this much evidence, which chance gives once in 8,000 times at most.</summary>
    public const double ToAccuse = 9;

    /// <summary>This is enough to name it as the cause of a misfit that is beyond chance already.</summary>
    public const double ToExplain = 3;

    /// <summary>Random bits fire half the detectors. No decoder or fit could use shots that come this close.</summary>
    public const double MostEventRate = 0.4;

    /// <summary>In nats. Chance goes so far less than once in a million times.</summary>
    private const double BeyondChance = 14;

    private const double FactorForAll = 2;
    private const double FactorForOne = 4;

    /// <summary>By the share of all detectors that fired.</summary>
    public static Misfit? OfRate(double rate, double shots, int detectors, EventRates rates)
    {
        double nearest = Math.Min(
            Math.Max(rate, Scaled(rates.Mean, 1 / FactorForAll)),
            Scaled(rates.Mean, FactorForAll)
        );
        return shots >= LeastShots && Surprise(rate, nearest, shots * detectors / rates.Burst) > BeyondChance
            ? new(
                $"{Percent(rate)} of the detectors fired, where the noise gives {Percent(rates.Mean)}",
                rate > nearest
            )
            : null;
    }

    public static Misfit? OfSample(SampleReading reading, EventRates rates)
    {
        double rate = reading.Fired.Sum() / Math.Max(1.0, (double)reading.Shots * reading.Fired.Length);
        return OfRate(rate, reading.Shots, reading.Fired.Length, rates) is { IsNoisier: true } noisier
            ? noisier
            : OfWorstDetector(reading, rates);
    }

    /// <summary>Bits that are mixed up may fire no detector, and yet flip an observable.</summary>
    /// <param name="totals">The shots.</param>
    /// <param name="factor">So many times the failures that the confidences expect are allowed.</param>
    public static Misfit? OfFailures(ShotTotals totals, double factor = FactorForOne)
    {
        double kept = totals.Shots - totals.Discarded;
        double rate = totals.Failures / kept;
        double allowed = factor * totals.ExpectedFailures / kept;
        return kept >= LeastShots && rate > allowed && Surprise(rate, allowed, kept) > BeyondChance
            ? new($"{Percent(rate)} of them failed, where the noise gives {Percent(totals.ExpectedFailures / kept)}")
            : null;
    }

    /// <summary>The detectors that fire about as often as a coin would, or more often, beyond chance.</summary>
    public static int[] RandomDetectors(double[] rates, int shots)
    {
        double least = BeyondChance + Math.Log(rates.Length);
        return
        [
            .. Enumerable
                .Range(0, rates.Length)
                .Where(detector =>
                    rates[detector] > MostEventRate && Surprise(rates[detector], MostEventRate, shots) > least
                ),
        ];
    }

    /// <summary>The detectors that never fire, though they should if the noise had the level of the others, or far less.</summary>
    public static int[] SilentDetectors(double[] rates, int shots, EventRates expected)
    {
        double level = rates.Average() / expected.Mean / (FactorForOne * FactorForOne);
        double least = BeyondChance + Math.Log(rates.Length);
        return
        [
            .. Enumerable
                .Range(0, rates.Length)
                .Where(detector =>
                    rates[detector] == 0 && Surprise(0, Scaled(expected.Of(detector), level), shots) > least
                ),
        ];
    }

    /// <summary>Whether a detector is on the other side of a half than its noise has it, beyond chance.</summary>
    public static bool IsInverted(double rate, double expected, int shots, int detectors) =>
        (rate > 0.5) != (expected > 0.5) && Surprise(rate, 0.5, shots) > ToAccuse + Math.Log(detectors);

    /// <summary>By Hoeffding's bound, gains of random signs with this sum of squares add up to so much with at most e to minus this.</summary>
    public static double SurpriseOfGain(double gain, double squares) => gain > 0 ? gain * gain / (2 * squares) : 0;

    public static string Percent(double share) => (100 * share).ToString("g3", CultureInfo.InvariantCulture) + "%";

    /// <summary>Missing sweep bits, or the other basis of a memory, make only a few detectors random.</summary>
    private static Misfit? OfWorstDetector(SampleReading reading, EventRates rates)
    {
        int worst = -1;
        double most = BeyondChance + Math.Log(reading.Fired.Length + 1);
        for (int detector = 0; detector < reading.Fired.Length; detector++)
        {
            double rate = (double)reading.Fired[detector] / reading.Shots;
            double allowed = Scaled(rates.Of(detector), FactorForOne);
            if (rate > allowed && Surprise(rate, allowed, reading.Shots) is var surprise && surprise > most)
            {
                (worst, most) = (detector, surprise);
            }
        }

        return worst < 0
            ? null
            : new(
                $"detector {worst} fired in {Percent((double)reading.Fired[worst] / reading.Shots)} of them, where the noise gives {Percent(rates.Of(worst))}"
            )
            {
                Detector = worst,
            };
    }

    /// <summary>A detector's rate if faults were so many times as frequent. Two of them cancel, so it tends to a half.</summary>
    private static double Scaled(double rate, double factor) =>
        rate < 0.5 ? (1 - Math.Pow(1 - (2 * rate), factor)) / 2 : Math.Min(1, rate * factor);

    /// <summary>By Chernoff's bound, so many trials stray from their probability to this rate with at most e to minus this.</summary>
    private static double Surprise(double rate, double probability, double trials)
    {
        static double Term(double seen, double expected) => seen == 0 ? 0 : seen * Math.Log(seen / expected);
        return trials * (Term(rate, probability) + Term(1 - rate, 1 - probability));
    }
}
