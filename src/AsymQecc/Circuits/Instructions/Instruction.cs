namespace AsymQecc;

/// <summary>X, Y or Z on one qubit.</summary>
internal readonly record struct Factor(int Qubit, PauliAxis Axis)
{
    public static Factor[] Of(PauliString pauli) =>
        [.. Bits.Positions(pauli.Support).Select(qubit => new Factor(qubit, pauli.AxisAt(qubit)))];

    /// <summary>The power of i in the product of two letters: XY is iZ, and so on round the cycle X, Y, Z.</summary>
    public static int QuarterTurns(PauliAxis left, PauliAxis right) =>
        left == right ? 0
        : (int)right == ((int)left + 1) % 3 ? 1
        : 3;

    public override string ToString() => Invariant($"{Axis}{Qubit}");
}

/// <summary>One line of a <see cref="Circuit"/>.</summary>
internal abstract record Instruction
{
    /// <summary>Where it stands in the text that it was read from, counted from 1; or 0.</summary>
    public int Line { get; init; }
}

/// <summary>Puts a qubit in the +1 eigenstate of a Pauli operator.</summary>
internal sealed record Preparation(int Qubit, PauliAxis Basis = PauliAxis.Z) : Instruction;

/// <summary>Measures a product into the next result, which is 0 for the eigenvalue +1 unless it is inverted.</summary>
internal sealed record Measurement(Factor[] Factors, bool IsInverted = false) : Instruction
{
    /// <summary>Whether it is made as a device would make it, on one qubit, and not as an ideal product.</summary>
    public bool IsPlain { get; init; }

    /// <summary>The probability that the result is wrong, while the qubits are left as they should be.</summary>
    public double FlipProbability { get; init; }

    /// <summary>If it is a herald, which measures nothing: the noise on one qubit whose errors set it to 1.</summary>
    public Noise? Heralded { get; init; }

    public static Measurement Of(int qubit, PauliAxis basis = PauliAxis.Z, bool isInverted = false) =>
        new([new(qubit, basis)], isInverted) { IsPlain = true };
}

/// <summary>Applies a Pauli operator if a result is 1. That is counted back from the latest, which is 1.</summary>
internal sealed record Feedback(int ResultBack, Factor Pauli) : Instruction;

/// <summary>Applies a Pauli operator if a sweep bit is 1. Those bits are chosen before each shot, and are known.</summary>
internal sealed record SweptPauli(int Bit, Factor Pauli) : Instruction;

/// <summary>Applies the entry of a table that the results, read as a syndrome, pick.</summary>
internal sealed record TableCorrection(PauliString[] Corrections) : Instruction;

/// <summary>A channel on each of some qubits, or on each pair in turn if it is one for pairs.</summary>
internal sealed record Noise(NoiseChannel Channel, params int[] Qubits) : Instruction;

/// <summary>A sum of results that only a fault can change. Each is counted back from the latest, which is 1.</summary>
internal sealed record DetectorRule(params int[] ResultsBack) : Instruction;

/// <summary>Adds results, counted as for a <see cref="DetectorRule"/>, to a sum that a logical error flips.</summary>
internal sealed record ObservableRule(int Index, params int[] ResultsBack) : Instruction
{
    /// <summary>An operator that joins the sum as if it were measured here.</summary>
    public Factor[] Factors { get; init; } = [];
}

/// <summary>Layers that run several times over.</summary>
internal sealed record Repetition(int Count, IReadOnlyList<Layer> Layers) : Instruction;
