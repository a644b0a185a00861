namespace AsymQecc;

/// <summary>A channel for each qubit of a code.</summary>
internal sealed class QubitChannels
{
    public QubitChannels(int qubits, PauliChannel channel)
    {
        Each = [.. Enumerable.Repeat(channel, qubits)];
        Mean = channel;
    }

    /// <exception cref="ArgumentException">There is not one for each qubit.</exception>
    public QubitChannels(int qubits, IEnumerable<PauliChannel> channels)
    {
        Each = [.. Require.NotNull(channels, nameof(channels)).Take(PauliString.MaxQubits + 1)];
        if (Each.Count != qubits)
        {
            string given = Each.Count > PauliString.MaxQubits ? "more" : $"{Each.Count}";
            throw new ArgumentException(
                $"The code has {qubits} qubits and needs a channel for each, but there are {given}.",
                nameof(channels)
            );
        }

        // A mean of sums that are 1 can round to more.
        double total = Math.Max(1, Each.Average(p => p.Px) + Each.Average(p => p.Py) + Each.Average(p => p.Pz));
        Mean = new(Each.Average(p => p.Px) / total, Each.Average(p => p.Py) / total, Each.Average(p => p.Pz) / total);
    }

    public IReadOnlyList<PauliChannel> Each { get; }

    public PauliChannel Mean { get; }
}
