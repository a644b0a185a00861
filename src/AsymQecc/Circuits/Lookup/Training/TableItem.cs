using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>One state of a <see cref="TableItem"/>, with a weight in proportion to its probability.</summary>
internal readonly record struct StateWeight(int State, float Weight);

/// <summary>What is known after a step, for one belief before it and one value of its events.</summary>
/// <param name="Terms">The states that matter, with the likeliest first.</param>
/// <param name="Unit">How often a shot comes here, for each unit of a term's weight.</param>
/// <param name="Belief">The one that its entry names.</param>
/// <param name="Shift">What its entry adds to the carry.</param>
/// <param name="Risk">How often a shot comes here and fails.</param>
internal sealed record TableItem(StateWeight[] Terms, double Unit, int Belief, int Shift, double Risk)
{
    /// <summary>The next best belief, and how many more failures that would give.</summary>
    public (int Belief, double Loss) RunnerUp { get; init; }

    /// <summary>An estimate of the failures that a belief of its own would save.</summary>
    public double Regret { get; init; }

    /// <summary>
    /// What comes of taking some terms for a belief's shape, in their unit. A decoder can trade the risk of one state against
    /// those of its rivals at a roughly constant product. The best trade saves this Hellinger distance, weighted by the risks.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    public static double RegretOf(ReadOnlySpan<StateWeight> terms, int shift, ReadOnlySpan<float> risks, float[] shape)
    {
        double total = TotalOf(terms);
        double sum = 0;
        foreach (StateWeight term in terms)
        {
            double difference = Math.Sqrt(term.Weight) - Math.Sqrt(total * shape[term.State ^ shift]);
            sum += StakeOf(risks[term.State ^ shift]) * difference * difference;
        }

        return sum;
    }

    /// <summary>A state that fails nearly always has a rival that hides it, so less can be won there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double StakeOf(float risk)
    {
        const double hopeless = 1.05;
        double chance = risk * (1.0 / Magnitudes.One);
        return chance * (hopeless - chance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double TotalOf(ReadOnlySpan<StateWeight> terms)
    {
        double total = 0;
        foreach (StateWeight term in terms)
        {
            total += term.Weight;
        }

        return total;
    }
}
