namespace AsymQecc;

/// <summary>Every choice behind the two memory experiments of a code on a device.</summary>
internal sealed record Plan(RoundPlan Round, EndPlan X, EndPlan Z);

/// <summary>How the generators are measured once.</summary>
/// <param name="Batches">One after another, with the same helpers.</param>
/// <param name="Habits">One for each data qubit.</param>
/// <param name="ResetsLate">Whether a qubit is reset just before its first gate, and not at the start of its batch.</param>
internal sealed record RoundPlan(Batch[] Batches, Habit[] Habits, bool ResetsLate)
{
    public int Gates => Batches.Sum(batch => batch.Couplings.Length);

    public int Depth => Batches.Sum(batch => batch.Depth);
}

/// <summary>What a data qubit does between its gates. That decides what the device's Z noise does to the code.</summary>
/// <param name="RestFrame">Its frame between rounds, as <see cref="Frames"/> numbers them.</param>
/// <param name="Turning">When it changes its frame.</param>
internal readonly record struct Habit(int RestFrame, Turning Turning);

internal enum Turning
{
    /// <summary>Just before the gate that needs it.</summary>
    Late,

    /// <summary>Just after the gate before.</summary>
    Early,

    /// <summary>Back to the rest frame whenever it has no gate.</summary>
    Home,
}

/// <summary>How one experiment prepares and reads its logical qubits.</summary>
/// <param name="Basis">The letters along which the data are reset and measured.</param>
internal sealed record EndPlan(ProductBasis Basis)
{
    /// <summary>The data qubits whose letter a helper measures again after their reset.</summary>
    public ulong CopiedFirst { get; init; }

    /// <summary>Those whose letter it measures before they are read.</summary>
    public ulong CopiedLast { get; init; }

    /// <summary>Whether a qubit is turned so that its letter lies along Z, while nothing else of it matters.</summary>
    public bool Parks { get; init; }

    /// <summary>They measure the logical operators, twice at each end, where the basis alone is too weak.</summary>
    public Batch[]? Votes { get; init; }
}
