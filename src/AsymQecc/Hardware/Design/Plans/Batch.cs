namespace AsymQecc;

/// <summary>A two-qubit gate of a <see cref="Batch"/>, whose control is a helper.</summary>
/// <param name="Helper">Helpers are numbered from <see cref="Batch.FirstHelper"/> on.</param>
/// <param name="Target">A data qubit, which gets the letter of the helper's check; or another helper, which gets Z.</param>
/// <param name="Slot">Its layer.</param>
internal readonly record struct Coupling(int Helper, int Target, int Slot)
{
    /// <summary>Whether it joins two helpers.</summary>
    public bool IsLink => Target >= Batch.FirstHelper;

    public ulong Qubits => Bits.Single(Helper) | Bits.Single(Target);
}

/// <summary>
/// Checks that are measured together. Each helper starts in |+⟩, is the control of its gates, and is measured in X.
/// A helper whose check is the identity is a flag if it has links, and is otherwise not used.
/// </summary>
/// <param name="Checks">One for each helper.</param>
/// <param name="Couplings">In the order of their slots, of which none is empty.</param>
internal sealed record Batch(PauliString[] Checks, Coupling[] Couplings)
{
    /// <summary>Data and helpers then fit one word.</summary>
    public const int FirstHelper = 32;

    public int Depth => Couplings is [.., var last] ? last.Slot + 1 : 0;

    /// <summary>The data and the helpers that have a gate.</summary>
    public ulong Qubits { get; } = Couplings.Aggregate(0UL, (set, coupling) => set | coupling.Qubits);

    public ulong Helpers => Qubits & ~Bits.Below(FirstHelper);

    public PauliString CheckOf(int helper) => Checks[helper - FirstHelper];

    public PauliAxis LetterOf(Coupling coupling) =>
        coupling.IsLink ? PauliAxis.Z : CheckOf(coupling.Helper).AxisAt(coupling.Target);
}
