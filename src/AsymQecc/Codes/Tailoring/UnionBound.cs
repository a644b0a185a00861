namespace AsymQecc;

/// <summary>
/// A quick stand-in for the maximum-likelihood rate, to steer a search: the sum, over the logical operators, of the
/// probability of mistaking an error for its product with that operator. X and Y count as equally likely.
/// </summary>
internal sealed class UnionBound
{
    private readonly double[] _confusions;

    public UnionBound(SplitEnumerators enumerators, PauliChannel channel)
    {
        // What one site may hold in the error and in the product, as a pair of probabilities.
        (double clean, double phase, double rare) = (channel.Pi, channel.Pz, (channel.Px + channel.Py) / 2);
        int qubits = enumerators.Types[enumerators.Types.Length - 1].RareSites;
        List<(double, double)[]> underRareSites = Powers(
            [(clean, rare), (rare, clean), (phase, rare), (rare, phase)],
            qubits
        );
        List<(double, double)[]> underPhases = Powers([(clean, phase), (phase, clean), (2 * rare, 2 * rare)], qubits);
        _confusions = Array.ConvertAll(enumerators.Types, type =>
            Confusion(underRareSites[type.RareSites], underPhases[type.Phases])
        );
    }

    /// <param name="logicals">As <see cref="SplitEnumerators.CountLogicals"/> gives them.</param>
    public double Of(long[] logicals)
    {
        double sum = 0;
        for (int type = 0; type < logicals.Length; type++)
        {
            sum += logicals[type] * _confusions[type];
        }

        return sum;
    }

    /// <summary>A decoder loses the less likely of each pair, and every pair is met twice.</summary>
    private static double Confusion((double Error, double Product)[] some, (double Error, double Product)[] others)
    {
        double sum = 0;
        foreach ((double error, double product) in some)
        {
            foreach ((double otherError, double otherProduct) in others)
            {
                sum += Math.Min(error * otherError, product * otherProduct);
            }
        }

        return sum / 2;
    }

    /// <summary>
    /// Entry c has the pairs for c sites. Those in the same ratio are merged, since the same side of them is the less
    /// likely.
    /// </summary>
    private static List<(double, double)[]> Powers((double Error, double Product)[] site, int most)
    {
        List<(double Error, double Product)[]> powers =
        [
            [(1, 1)],
        ];
        for (int count = 0; count < most; count++)
        {
            powers.Add([
                .. from before in powers[count]
                from next in site
                let pair = (Error: before.Error * next.Error, Product: before.Product * next.Product)
                where pair.Error > 0 && pair.Product > 0
                group pair by Math.Round(Math.Log(pair.Error) - Math.Log(pair.Product), 6) into same
                select (same.Sum(pair => pair.Error), same.Sum(pair => pair.Product)),
            ]);
        }

        return powers;
    }
}
