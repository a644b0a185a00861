namespace AsymQecc;

/// <summary>Stim's noise channels.</summary>
internal static class StimNoise
{
    public const string Alternative = "ELSE_CORRELATED_ERROR";

    /// <summary>Stim allows probabilities to add up to a little more than 1, for the sake of rounding.</summary>
    private const double MaxTotal = 1 + 1e-7;

    /// <summary>Null if no channel has the name.</summary>
    public static IEnumerable<Instruction>? Of(string name, StimTargets targets, StimScanner scanner)
    {
        double[] Spread(int errors) => [.. Enumerable.Repeat(Probabilities(name, 1, scanner)[0] / errors, errors)];

        NoiseChannel? channel = name switch
        {
            "X_ERROR" or "Y_ERROR" or "Z_ERROR" => new(
                1,
                [PauliString.On(0, StimGates.Axis(name[0]))],
                Probabilities(name, 1, scanner)
            ),
            "DEPOLARIZE1" => NoiseChannel.OnQubit(Spread(3)) with { IsDepolarizing = true },
            "DEPOLARIZE2" => NoiseChannel.OnPair(Spread(15)) with { IsDepolarizing = true },
            "PAULI_CHANNEL_1" => NoiseChannel.OnQubit(Probabilities(name, 3, scanner)),
            "PAULI_CHANNEL_2" => NoiseChannel.OnPair(Probabilities(name, 15, scanner)),
            "I_ERROR" => new(1, [], []),
            "II_ERROR" => new(2, [], []),
            _ => null,
        };
        return channel is null ? null : [new Noise(channel, channel.Qubits == 1 ? targets.Qubits() : targets.Pairs())];
    }

    /// <summary>A herald for each qubit. An erasure leaves I, X, Y or Z, each as likely as the others. Stim ignores a ! here.</summary>
    public static Measurement[] Heralds(string name, StimTargets targets, StimScanner scanner)
    {
        var channel = NoiseChannel.Heralded(
            name == "HERALDED_ERASE"
                ? Enumerable.Repeat(Probabilities(name, 1, scanner)[0] / 4, 4)
                : Probabilities(name, 4, scanner)
        );
        return
        [
            .. targets
                .Qubits(mayBeInverted: true)
                .Select(qubit => new Measurement([]) { Heralded = new(channel, qubit) }),
        ];
    }

    /// <summary>The channel of an <c>E</c>, or that of the chain so far with one more alternative.</summary>
    public static Noise Correlated(string name, Noise? chain, StimTargets targets, StimScanner scanner)
    {
        const int maxAlternatives = 1024;
        (NoiseChannel before, int[] named) = chain ?? new(new(0, [], []));
        Factor[] factors = targets.ResultsAndFactors(allowsResults: false).Factors;
        int[] qubits = [.. named.Union(factors.Select(factor => factor.Qubit))];
        if (qubits.Length > PauliString.MaxQubits || before.Errors.Length == maxAlternatives)
        {
            throw scanner.PastLimit(
                $"a correlated error of more than {PauliString.MaxQubits} qubits or {maxAlternatives} alternatives is not modelled; "
                    + "make detection events with 'stim m2d', and decode them with 'asymqecc decode --dem'"
            );
        }

        PauliString error = factors.Aggregate(default(PauliString), (product, factor) =>
            product * PauliString.On(Array.IndexOf(qubits, factor.Qubit), factor.Axis)
        );
        double probability = Math.Max(0, 1 - before.Probabilities.Sum()) * Probabilities(name, 1, scanner)[0];
        return new(new(qubits.Length, [.. before.Errors, error], [.. before.Probabilities, probability]), qubits);
    }

    public static double[] Probabilities(string name, int count, StimScanner scanner)
    {
        double[] given = [.. scanner.Arguments];
        string wanted =
            count == 1
                ? $"one probability from 0 to 1, as in {name}(0.01)"
                : $"{count} probabilities that add up to at most 1";
        scanner.Expect(
            given.Length == count && given.All(value => value is >= 0 and <= 1) && given.Sum() <= MaxTotal,
            $"{name} needs {wanted}"
        );
        return given;
    }
}
