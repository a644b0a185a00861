namespace AsymQecc.Tests;

/// <summary>A seeded random error model with two observables, whose rounds of three detectors are all alike.</summary>
internal sealed class ChainModel
{
    public const int Observables = 2;
    private const int Period = 3;

    /// <summary>Those of one round. Bits 0 to 5 are its own detectors and the next round's, and the observables lie above.</summary>
    private readonly (int Flips, double Probability)[] _faults;

    public ChainModel(int seed, double p)
    {
        var random = new Random(seed);
        _faults =
        [
            .. Enumerable
                .Range(1, 63)
                .Where(detectors => detectors % 8 != 0 && random.Next(4) == 0)
                .Select(detectors => (detectors | (random.Next(4) << (2 * Period)), p * (0.2 + random.NextDouble()))),
        ];
    }

    public static int DetectorsOf(int rounds) => Period * (rounds + 1);

    public string Looped(int rounds) => $"repeat {rounds} {{\n{Round(1)}}}\n{End}";

    /// <param name="rounds">How many.</param>
    /// <param name="scale">A factor on the noise of each round.</param>
    public string Written(int rounds, Func<int, double> scale) =>
        string.Concat(Enumerable.Range(0, rounds).Select(round => Round(scale(round)))) + End;

    /// <summary>The probability of each pattern: the events, with the flips of the observables above them.</summary>
    public double[] Probabilities(int rounds, Func<int, double> scale)
    {
        double[] all = [1, .. new double[(1 << (DetectorsOf(rounds) + Observables)) - 1]];
        foreach (
            (int round, (int flips, double p)) in from round in Enumerable.Range(0, rounds)
            from fault in _faults
            select (round, fault)
        )
        {
            int pattern = ((flips % 64) << (Period * round)) | ((flips / 64) << DetectorsOf(rounds));
            double[] before = all;
            all =
            [
                .. before.Select(
                    (own, at) => ((1 - (scale(round) * p)) * own) + (scale(round) * p * before[at ^ pattern])
                ),
            ];
        }

        return all;
    }

    private static string End => "detector D2\nlogical_observable L1\n";

    private string Round(double scale)
    {
        static string Name(int bit) => bit < 2 * Period ? $" D{bit}" : $" L{bit - (2 * Period)}";
        return string.Concat(
                _faults.Select(fault =>
                    $"error({scale * fault.Probability:R}){string.Concat(Enumerable.Range(0, 8).Where(bit => ((fault.Flips >> bit) & 1) == 1).Select(Name))}\n"
                )
            ) + $"shift_detectors {Period}\n";
    }
}
