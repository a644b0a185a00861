namespace AsymQecc;

/// <summary>
/// Pauli corrections that are owed to the qubits, and are tracked in software instead of being applied. Each depends on the
/// results: a qubit is owed an X if the sum of one set of results is odd, and a Z if that of another is.
/// </summary>
internal sealed class ResultFrame
{
    private readonly Dictionary<int, (HashSet<int> X, HashSet<int> Z)> _owed = [];

    public void Add(Factor pauli, IReadOnlyCollection<int> results)
    {
        (HashSet<int> x, HashSet<int> z) = Owed(pauli.Qubit);
        if (pauli.Axis != PauliAxis.Z)
        {
            x.SymmetricExceptWith(results);
        }

        if (pauli.Axis != PauliAxis.X)
        {
            z.SymmetricExceptWith(results);
        }
    }

    public void Clear(int qubit) => _owed.Remove(qubit);

    /// <summary>The results whose sum says whether the corrections would flip a measurement of a product.</summary>
    public HashSet<int> Flipping(params Factor[] product)
    {
        HashSet<int> results = [];
        foreach ((int qubit, PauliAxis axis) in product)
        {
            (HashSet<int> x, HashSet<int> z) = Owed(qubit);
            results.SymmetricExceptWith(axis == PauliAxis.X ? [] : x);
            results.SymmetricExceptWith(axis == PauliAxis.Z ? [] : z);
        }

        return results;
    }

    public void Pass(SingleGate gate)
    {
        (HashSet<int> x, HashSet<int> z) = Owed(gate.Qubit);
        Clear(gate.Qubit);
        Add(new(gate.Qubit, gate.Kind.Image(PauliAxis.X).Pauli.AxisAt(0)), x);
        Add(new(gate.Qubit, gate.Kind.Image(PauliAxis.Z).Pauli.AxisAt(0)), z);
    }

    /// <summary>A correction that anticommutes with one of the gate's two operators gains the other one.</summary>
    public void Pass(ControlledGate gate)
    {
        var control = new Factor(gate.Control, gate.ControlAxis);
        var target = new Factor(gate.Target, gate.TargetAxis);
        HashSet<int> flippingTarget = Flipping(target);
        Add(target, Flipping(control));
        Add(control, flippingTarget);
    }

    private (HashSet<int> X, HashSet<int> Z) Owed(int qubit) =>
        _owed.TryGetValue(qubit, out (HashSet<int>, HashSet<int>) owed) ? owed : _owed[qubit] = ([], []);
}
