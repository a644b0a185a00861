using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Shares the uses of a step's sums among the faults that make them up. It multiplies the sources out again, and then
/// goes back through them: a fault's count is its odds times the derivative of the log-likelihood by those odds.
/// </summary>
internal static class StepShares<TSlots>
    where TSlots : unmanaged, ISlots<TSlots>
{
    /// <summary>Writes the counts of the step's faults, and returns the logarithm of the probability of the empty sum.</summary>
    /// <param name="scale">The layout and its sources.</param>
    /// <param name="step">Its number.</param>
    /// <param name="sums">Its sums, the empty one first.</param>
    /// <param name="uses">How often each was used.</param>
    /// <param name="counts">For all the faults of the model.</param>
    public static double Share(NoiseScale scale, int step, FaultSum<TSlots>[] sums, double[] uses, double[] counts)
    {
        FrontierLayout layout = scale.Layout;
        Dictionary<FaultSum<TSlots>, int> indexOf = Enumerable.Range(0, sums.Length).ToDictionary(index => sums[index]);
        FaultSource[] sources = [.. layout.SourcesOf(step).ToArray().Select(layout.Model.SourceAt)];
        CenteredSource[] centered = Array.ConvertAll(sources, source => scale.Sources[source.Index]);
        Change[][] changes =
        [
            .. centered.Select(source =>
                Array.ConvertAll(
                    FaultSum<TSlots>.ChangesOf(source, layout, layout.ReadsOf(step).Detector),
                    change => new Change(change.Odds, Partners(sums, change.Effect, indexOf))
                )
            ),
        ];

        // The odds of each sum after no source, after one, and so on. A last zero stands for the sums that are not kept.
        List<double[]> odds =
        [
            [1, .. new double[sums.Length]],
        ];
        foreach (Change[] source in changes)
        {
            odds.Add(Apply(source, odds[odds.Count - 1]));
        }

        double[] final = odds[sources.Length];
        double[] slopes = [.. uses.Select((count, sum) => final[sum] > 0 ? count / final[sum] : 0), 0];
        for (int i = sources.Length - 1; i >= 0; i--)
        {
            List<double> outcomes = [.. changes[i].Select(change => CountOf(change, odds[i], slopes))];
            outcomes.Insert(centered[i].Likeliest + 1, uses.Sum() - outcomes.Sum());
            outcomes.CopyTo(1, counts, sources[i].FirstFault, sources[i].Count);
            slopes = Apply(changes[i], slopes);
        }

        return Precise.PortableLog(final[0]) + centered.Sum(source => Precise.PortableLog(source.Probability));
    }

    [MethodImpl(Bits.HotLoop)]
    private static int[] Partners(
        FaultSum<TSlots>[] sums,
        FaultSum<TSlots> effect,
        Dictionary<FaultSum<TSlots>, int> indexOf
    )
    {
        var partners = new int[sums.Length];
        for (int sum = 0; sum < sums.Length; sum++)
        {
            partners[sum] = indexOf.TryGetValue(sums[sum].Plus(effect), out int partner) ? partner : sums.Length;
        }

        return partners;
    }

    [MethodImpl(Bits.HotLoop)]
    private static double[] Apply(Change[] source, double[] before)
    {
        double[] after = [.. before];
        foreach ((double odds, int[] partners) in source)
        {
            for (int sum = 0; sum < partners.Length; sum++)
            {
                after[sum] += odds * before[partners[sum]];
            }
        }

        return after;
    }

    [MethodImpl(Bits.HotLoop)]
    private static double CountOf(Change change, double[] before, double[] slopes)
    {
        double slope = 0;
        for (int sum = 0; sum < change.Partners.Length; sum++)
        {
            slope += slopes[sum] * before[change.Partners[sum]];
        }

        return change.Odds * slope;
    }

    /// <summary>One outcome of a source, with the sum that it turns each sum into.</summary>
    private readonly record struct Change(double Odds, int[] Partners);
}
