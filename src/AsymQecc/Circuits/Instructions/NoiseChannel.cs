namespace AsymQecc;

/// <summary>Pauli errors on a few qubits, of which at most one happens.</summary>
/// <param name="Qubits">How many qubits it acts on.</param>
/// <param name="Errors">The errors, with those qubits numbered from 0.</param>
/// <param name="Probabilities">One for each error.</param>
internal sealed record NoiseChannel(int Qubits, PauliString[] Errors, double[] Probabilities)
{
    private static readonly PauliString[] _letters = [new(0, 0), new(1, 0), new(1, 1), new(0, 1)];
    private static readonly PauliString[] _qubitErrors = [.. _letters.Skip(1)];

    /// <summary>IX, IY, IZ, XI, XX and so on up to ZZ, which is Stim's order.</summary>
    public static PauliString[] PairErrors { get; } =
    [.. _letters.SelectMany(first => _letters.Select(second => first * second.Shifted(1))).Skip(1)];

    /// <summary>Whether it was written as Stim's DEPOLARIZE1 or DEPOLARIZE2.</summary>
    public bool IsDepolarizing { get; init; }

    public bool IsNoiseless => Array.TrueForAll(Probabilities, probability => probability == 0);

    public static NoiseChannel OnQubit(PauliChannel channel) => OnQubit([channel.Px, channel.Py, channel.Pz]);

    /// <summary>X, Y and Z.</summary>
    public static NoiseChannel OnQubit(IEnumerable<double> probabilities) => new(1, _qubitErrors, [.. probabilities]);

    /// <summary>I, X, Y and Z. Even the first is an error, since it sets a herald.</summary>
    public static NoiseChannel Heralded(IEnumerable<double> probabilities) => new(1, _letters, [.. probabilities]);

    public static NoiseChannel OnPair(IEnumerable<double> probabilities) => new(2, PairErrors, [.. probabilities]);
}
