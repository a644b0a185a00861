namespace AsymQecc;

/// <summary>Instructions in the order of time. Writers only print it, and one walk finds its faults.</summary>
/// <param name="Qubits">How many there are. Each starts in |0⟩.</param>
/// <param name="Layers">Its instructions.</param>
internal sealed record Circuit(int Qubits, IReadOnlyList<Layer> Layers)
{
    /// <summary>What to call it, in a language that has names.</summary>
    public string Name { get; init; } = "Experiment";

    /// <summary>Comments that say what it does.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>How many of the last qubits are ancillas, which a program declares apart from the data.</summary>
    public int Ancillas { get; init; }

    /// <summary>What to call the list of results.</summary>
    public string ResultName { get; init; } = "results";

    /// <summary>One more than the highest sweep bit that it names.</summary>
    public int SweepBits { get; init; }

    public int ResultCount => (int)Count<Measurement>(Layers);

    /// <summary>Whether it runs by itself, and is not a part of a program that hands it a code's qubits.</summary>
    public bool IsWhole { get; init; }

    /// <summary>How many instructions of a kind run, with each repetition written out.</summary>
    public static double Count<T>(IReadOnlyList<Layer> layers) =>
        layers
            .SelectMany(layer => layer.Instructions)
            .Sum(instruction =>
                instruction switch
                {
                    Repetition repetition => repetition.Count * Count<T>(repetition.Layers),
                    T => 1.0,
                    _ => 0,
                }
            );

    /// <summary>Whether some instruction is of a kind, in a loop or outside.</summary>
    public bool Has(Func<Instruction, bool> isOfKind) => AnyOf(Layers, isOfKind);

    private static bool AnyOf(IReadOnlyList<Layer> layers, Func<Instruction, bool> isOfKind) =>
        layers
            .SelectMany(layer => layer.Instructions)
            .Any(each => isOfKind(each) || (each is Repetition loop && AnyOf(loop.Layers, isOfKind)));
}

/// <summary>One step of time.</summary>
internal sealed record Layer(IReadOnlyList<Instruction> Instructions);
