namespace AsymQecc.Tests;

/// <summary>
/// A seeded random circuit with every kind of noise, heralds, feedback and a loop, and the probability of each value of its
/// deterministic parities. A state vector finds what each fault does. Nothing here touches the library.
/// </summary>
internal sealed class NoisyRandomCircuit
{
    private const int Turns = 2;
    private const int MostDetectors = 12;

    /// <summary>Without noise, a herald is this.</summary>
    private const string QuietHerald = "MPAD 0";

    private readonly Random _random;
    private readonly RandomCircuit _circuit;

    /// <summary>In the order in which they run.</summary>
    private Step[] _steps = [];

    private NoisyRandomCircuit(int seed)
    {
        _random = new(seed);
        _circuit = new(seed, Arrange);

        // The last parity is the observable. A herald need not be a detector, since raw results hold it anyway.
        Step[] measuring = [.. _steps.Where(step => step.Quiet[0] == 'M')];
        foreach ((int i, int[] parity) in _circuit.Parities.Index())
        {
            string results = string.Concat(parity.Select(result => $" rec[{result - measuring.Length}]"));
            if (i == Detectors)
            {
                Text += "\nOBSERVABLE_INCLUDE(0)" + results;
            }
            else if (
                !measuring[parity[^1]].Text.StartsWith("HERALDED", StringComparison.Ordinal)
                || _random.Next(2) == 0
            )
            {
                Text += "\nDETECTOR" + results;
            }
        }
    }

    public string Text { get; private set; } = "";

    /// <summary>With every herald.</summary>
    public int Detectors => _circuit.Parities.Count - 1;

    /// <summary>For each pattern: the events, with the flip of the observable above them.</summary>
    public double[] Probabilities { get; private set; } = [];

    /// <summary>The first one from a seed that has few enough detectors to try every shot.</summary>
    public static NoisyRandomCircuit Small(int seed)
    {
        NoisyRandomCircuit circuit = Enumerable
            .Range(1000 * seed, 1000)
            .Select(each => new NoisyRandomCircuit(each))
            .First(each => each.Detectors <= MostDetectors);
        circuit.Probabilities = new double[2 << circuit.Detectors];
        circuit.Probabilities[0] = 1;
        for (int at = 0; at < circuit._steps.Length; at++)
        {
            circuit.AddFaultsOf(at);
        }

        return circuit;
    }

    /// <summary>Raw results with some events, and no flip of the observable. Each parity has its last result to itself.</summary>
    public byte[] ResultsWith(int events)
    {
        bool[] results = [.. _circuit.Noiseless];
        for (int detector = 0; detector < Detectors; detector++)
        {
            results[_circuit.Parities[detector][^1]] ^= ((events >> detector) & 1) == 1;
        }

        return TestCircuits.Packed(results);
    }

    private string[] Arrange(Func<string> nextLine)
    {
        Step[] Some(int count) => [.. Enumerable.Range(0, count).SelectMany(_ => new[] { Gate(nextLine()), Noise() })];
        Step[] start = [new("M 0", "M 0"), .. Some(1)];
        Step[] body = Some(3);

        // Measuring twice closes some parities, whatever has happened.
        Step[] end =
        [
            .. Some(1),
            Gate("M 0"),
            Gate("M 1"),
            Gate("M 2"),
            Noise(),
            Noise(),
            Gate("MPP Z0*Z1"),
            Gate("MPP Z1*Z2"),
            Gate("M 2"),
        ];
        static string Print(Step[] steps) => string.Join("\n", steps.Select(step => step.Text));
        Text = $"{Print(start)}\nREPEAT {Turns} {{\n{Print(body)}\n}}\n{Print(end)}";
        _steps = [.. start, .. Enumerable.Repeat(body, Turns).SelectMany(turn => turn), .. end];
        return [.. _steps.Select(step => step.Quiet)];
    }

    private double Probability() => (1 + _random.Next(600)) / 10_000.0;

    private Step Gate(string line)
    {
        double p = Probability();
        return line[0] == 'M'
            ? new(line.Insert(line.IndexOf(' '), $"({p})"), line, (Fault.WrongResult, p))
            : new(line, line);
    }

    private Step Noise()
    {
        int[] qubits = [0, 1, 2];
        _random.Shuffle(qubits);
        (int a, int b) = (qubits[0], qubits[1]);
        string[] singles = [.. "IXYZ".Select(letter => $"{letter}{a}")];
        string[] pairs = [.. from first in singles from second in "IXYZ" select $"{first} {second}{b}"];
        double p = Probability();
        Step Listed(string name, string targets, string[] errors)
        {
            double[] each = [.. errors.Select(_ => _random.Next(errors.Length) < 3 ? Probability() : 0)];
            return Channel($"{name}({string.Join(", ", each)}) {targets}", errors, each);
        }

        Step Even(string name, string targets, string[] errors) =>
            Channel($"{name}({p}) {targets}", errors, [.. errors.Select(_ => p / errors.Length)]);
        int letter = _random.Next(1, 4);
        return _random.Next(8) switch
        {
            0 => Even($"{"IXYZ"[letter]}_ERROR", $"{a}", [singles[letter]]),
            1 => Even("DEPOLARIZE1", $"{a}", singles[1..]),
            2 => Even("DEPOLARIZE2", $"{a} {b}", pairs[1..]),
            3 => Listed("PAULI_CHANNEL_1", $"{a}", singles[1..]),
            4 => Listed("PAULI_CHANNEL_2", $"{a} {b}", pairs[1..]),
            5 => Even("HERALDED_ERASE", $"{a}", singles),
            6 => Listed("HERALDED_PAULI_CHANNEL_1", $"{a}", singles),
            _ => Channel(
                $"E({p}) {singles[letter]}\nELSE_CORRELATED_ERROR(0.05) X{b}\nELSE_CORRELATED_ERROR(0.02) Y{a} Z{b}",
                [singles[letter], $"X{b}", $"Y{a} Z{b}"],
                [p, (1 - p) * 0.05, (1 - p) * 0.95 * 0.02]
            ),
        };
    }

    private static Step Channel(string text, string[] errors, double[] probabilities)
    {
        bool isHeralded = text.StartsWith("HERALDED", StringComparison.Ordinal);
        return new(
            text,
            isHeralded ? QuietHerald : "I 0",
            [.. errors.Select(error => new Fault(error, isHeralded)).Zip(probabilities)]
        );
    }

    private void AddFaultsOf(int at)
    {
        double none = 1 - _steps[at].Faults.Sum(fault => fault.Probability);
        double[] after = [.. Probabilities.Select(p => none * p)];
        foreach ((Fault fault, double probability) in _steps[at].Faults.Where(fault => fault.Probability > 0))
        {
            int flips = FlipsOf(at, fault);
            for (int pattern = 0; pattern < after.Length; pattern++)
            {
                after[pattern ^ flips] += probability * Probabilities[pattern];
            }
        }

        Probabilities = after;
    }

    private int FlipsOf(int at, Fault fault)
    {
        string[] lines = _circuit.Lines;
        IEnumerable<string> gates = fault
            .Letters.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(letter => letter.Insert(1, " "));
        List<bool> results = _circuit.Run(
            [.. lines[..at], .. gates, .. lines[at..]],
            fault.FlipsResult ? lines.Take(at).Count(line => line[0] == 'M') : null
        );
        return _circuit
            .Parities.Index()
            .Sum(parity =>
                (parity.Item.Count(result => results[result] != _circuit.Noiseless[result]) % 2) << parity.Index
            );
    }

    /// <summary>Some Pauli errors, such as "X0 Z2", and whether the step's result is turned round.</summary>
    private sealed record Fault(string Letters, bool FlipsResult)
    {
        public static Fault WrongResult { get; } = new("", true);
    }

    /// <summary>Its text, what it does without noise, and its faults, of which at most one happens.</summary>
    private sealed record Step(string Text, string Quiet, params (Fault Fault, double Probability)[] Faults);
}
