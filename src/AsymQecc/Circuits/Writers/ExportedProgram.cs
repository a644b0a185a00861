namespace AsymQecc;

/// <summary>A circuit as a program for a back end.</summary>
public sealed record ExportedProgram
{
    /// <summary>From a picosecond to a day, which rules out only mistakes.</summary>
    internal const double LeastWait = 1e-12;
    internal const double MostWait = 86_400;

    private ExportedProgram(string text, IReadOnlyList<string> warnings)
    {
        Text = text;
        Warnings = warnings;
    }

    /// <summary>The program. Its results, in their order, are those of the circuit.</summary>
    public string Text { get; }

    /// <summary>Sentences on what the program will do otherwise than the circuit.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <param name="circuit">A whole one.</param>
    /// <param name="backend">Who is to run it.</param>
    /// <param name="version">Of OpenQASM; null for the one that suits best.</param>
    /// <param name="waitSeconds">How long each wait takes.</param>
    /// <param name="waitName">What the user knows that argument as.</param>
    internal static ExportedProgram Of(
        Circuit circuit,
        Backend backend,
        int? version,
        double? waitSeconds,
        string waitName
    )
    {
        if (waitSeconds is not (null or (>= LeastWait and <= MostWait)))
        {
            throw new ArgumentException($"{waitName} must be from a picosecond to a day.");
        }

        var dialect = QasmDialect.Of(backend, version, waitSeconds, circuit.Has(each => each is Feedback));
        string language = $"{backend}'s OpenQASM {dialect.Version}";
        List<string> warnings = WarningsOf(
            circuit,
            waitSeconds is null ? $"give {waitName} for that"
                : dialect.IsWaitTimed ? null
                : $"{language} has no delay"
        );
        if (waitSeconds is not null && !circuit.Has(IsWait))
        {
            warnings.Add($"The circuit has no waits, which are written as I, so {waitName} does nothing.");
        }

        if (backend == Backend.Braket && circuit.Has(each => each is Preparation))
        {
            warnings.Add(
                "The program has resets, which many of Braket's devices refuse; it can be rewritten without them."
            );
        }

        return new(new QasmWriter(circuit, dialect).Print(), warnings);
    }

    internal static ExportedProgram InQSharp(Circuit circuit) =>
        new(CircuitWriter.Print(circuit, CircuitFormat.QSharp), WarningsOf(circuit, "Q# has no delay"));

    /// <param name="circuit">What is exported.</param>
    /// <param name="whyNoWait">Null if the program does wait.</param>
    internal static List<string> WarningsOf(Circuit circuit, string? whyNoWait)
    {
        List<string> warnings = [];
        if (circuit.SweepBits > 0)
        {
            warnings.Add(
                $"A program has no sweep bits, so this one takes all {circuit.SweepBits} as 0. Decode its shots without any."
            );
        }

        if (whyNoWait is not null && circuit.Has(IsWait))
        {
            warnings.Add($"The program will not wait where the circuit has I; {whyNoWait}.");
        }

        return warnings;
    }

    private static bool IsWait(Instruction instruction) => instruction is SingleGate gate && gate.Kind == Clifford.I;
}
