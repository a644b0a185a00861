namespace AsymQecc;

/// <summary>A cost is minus the logarithm of a probability. It is whole, so that C# and C agree on every machine.</summary>
internal static class Costs
{
    /// <summary>The cost of a factor e.</summary>
    public const int Nat = 256;

    public static int Of(double odds) => (int)Math.Round(-Precise.PortableLog(odds) * Nat);

    /// <summary>The nearest cost that a short holds: up to 128 nats.</summary>
    public static short Shortened(double cost) => (short)Math.Max(short.MinValue, Math.Min(short.MaxValue, cost));

    /// <summary>e to the minus cost, by squaring, as the C header has no library to call.</summary>
    public static double ProbabilityOf(int cost)
    {
        double probability = 1;
        for (double factor = 0.9961013694701175; cost > 0; cost >>= 1, factor *= factor)
        {
            probability *= (cost & 1) == 0 ? 1 : factor;
        }

        return probability;
    }
}
