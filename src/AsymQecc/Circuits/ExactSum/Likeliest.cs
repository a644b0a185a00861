namespace AsymQecc;

/// <summary>The heaviest of some weights.</summary>
/// <param name="Index">Its place.</param>
/// <param name="Confidence">Its share of the total, or 0 if there is no weight at all.</param>
internal readonly record struct Likeliest(int Index, double Confidence)
{
    // Equal weights differ by rounding alone. Released tables depend on this margin.
    public const double TieMargin = 1 + 1e-13;

    /// <summary>A tie goes to the preferred place, and then to the lowest.</summary>
    public static Likeliest Among(ReadOnlySpan<double> weights, int preferred = 0)
    {
        int best = preferred;
        double total = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            total += weights[i] > 0 ? weights[i] : 0;
            if (weights[i] > TieMargin * weights[best])
            {
                best = i;
            }
        }

        return weights[best] > 0 ? new(best, weights[best] / total) : new(preferred, 0);
    }
}
