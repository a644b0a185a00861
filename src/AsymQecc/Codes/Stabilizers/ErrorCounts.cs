namespace AsymQecc;

/// <summary>The probabilities of errors by their numbers of rare sites and of Zs.</summary>
internal static class ErrorCounts
{
    /// <summary>A capability in the form that <see cref="Beyond"/> takes, in room for n + 1 numbers.</summary>
    public static Span<int> Guaranteed(Capability capability, Span<int> room)
    {
        Span<int> weights = room.Slice(0, Math.Min(room.Length, capability.MaxRareSites + 1));
        weights.Fill(capability.MaxWeight);
        return weights;
    }

    /// <summary>
    /// The probability of an error with f rare sites that is heavier than entry f, or for which there is no entry.
    /// </summary>
    public static double Beyond(int qubits, PauliChannel channel, PauliAxis prevalent, ReadOnlySpan<int> maxWeights)
    {
        PauliChannel swapped = channel.SwapZWith(prevalent);
        Span<double> rare = stackalloc double[qubits + 1];
        Span<double> phased = stackalloc double[qubits + 1];
        Span<double> clean = stackalloc double[qubits + 1];
        Precise.Powers(swapped.Px + swapped.Py, rare);
        Precise.Powers(swapped.Pz, phased);
        Precise.Powers(channel.Pi, clean);

        // Each binomial coefficient follows from the one before it.
        double sum = 0;
        double rareSupports = 1;
        for (int f = 0; f <= qubits; f++)
        {
            double patterns = rareSupports;
            for (int z = 0; f + z <= qubits; z++)
            {
                if (f >= maxWeights.Length || f + z > maxWeights[f])
                {
                    sum += patterns * rare[f] * phased[z] * clean[qubits - f - z];
                }

                patterns = patterns * (qubits - f - z) / (z + 1);
            }

            rareSupports = rareSupports * (qubits - f) / (f + 1);
        }

        return Math.Min(sum, 1);
    }
}
