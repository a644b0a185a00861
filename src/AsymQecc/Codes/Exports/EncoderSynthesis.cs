namespace AsymQecc;

/// <summary>
/// Finds the encoder as the inverse of a circuit that takes the code apart: it turns each stabilizer into +Z on a qubit
/// of its own, and logical pair i into +X and +Z on qubit i.
/// </summary>
internal sealed class EncoderSynthesis
{
    private readonly SignedPauliString[] _rows;
    private readonly List<Gate> _gates = [];

    private EncoderSynthesis(StabilizerCode code) =>
        _rows = [.. code.Generators, .. code.Observables.ToArray().Select(logical => new SignedPauliString(logical))];

    /// <summary>The gates that encode qubits 0 to k - 1, given |0⟩ on the others.</summary>
    public static IEnumerable<Gate> Of(StabilizerCode code)
    {
        var synthesis = new EncoderSynthesis(code);
        ulong free = Bits.Below(code.N) & ~Bits.Below(code.K);
        for (int row = 0; row < code.SyndromeBits; row++)
        {
            free ^= Bits.Single(synthesis.ReduceStabilizer(row, free));
        }

        for (int qubit = 0; qubit < code.K; qubit++)
        {
            // With logical Z in place, logical X has X or Y on this qubit, and reducing it leaves that Z alone.
            int logicalX = code.SyndromeBits + (2 * qubit);
            synthesis.ReduceToX(logicalX + 1, qubit);
            synthesis.Apply(new SingleGate(Clifford.H, qubit));
            synthesis.ReduceToX(logicalX, qubit);
        }

        return Enumerable.Reverse(synthesis._gates).Select(gate => gate.Inverse);
    }

    private int ReduceStabilizer(int row, ulong free)
    {
        // A qubit that already holds X or Y takes the fewest gates.
        PauliString pauli = _rows[row].Pauli;
        int pivot = Bits.LowestPosition(new[] { pauli.X & free, pauli.Z & free, free }.First(choices => choices != 0));
        ReduceToX(row, pivot);
        Apply(new SingleGate(Clifford.H, pivot));
        for (int later = row + 1; later < _rows.Length; later++)
        {
            if (Bits.Has(_rows[later].Pauli.Z, pivot))
            {
                _rows[later] = _rows[later].Times(_rows[row]);
            }
        }

        return pivot;
    }

    private void ReduceToX(int row, int pivot)
    {
        int source = Bits.Has(_rows[row].Pauli.Support, pivot) ? pivot : Bits.LowestPosition(_rows[row].Pauli.Support);
        ApplyIf(_rows[row].Pauli.LetterAt(source) == 'Z', new SingleGate(Clifford.H, source));
        ApplyIf(source != pivot, new ControlledGate(source, pivot, PauliAxis.X));
        ApplyIf(_rows[row].Pauli.LetterAt(pivot) == 'Y', new SingleGate(Clifford.SAdjoint, pivot));
        foreach (Gate gate in Gate.Controlled(pivot, _rows[row].Pauli.Within(~Bits.Single(pivot))))
        {
            Apply(gate);
        }

        ApplyIf(_rows[row].IsNegative, new SingleGate(Clifford.Z, pivot));
    }

    private void ApplyIf(bool condition, Gate gate)
    {
        if (condition)
        {
            Apply(gate);
        }
    }

    private void Apply(Gate gate)
    {
        for (int row = 0; row < _rows.Length; row++)
        {
            _rows[row] = gate.Conjugate(_rows[row]);
        }

        // A gate that undoes the last one on its qubits cancels it.
        int last = gate is SingleGate single ? _gates.FindLastIndex(earlier => earlier.Touches(single.Qubit)) : -1;
        if (last >= 0 && _gates[last] == gate.Inverse)
        {
            _gates.RemoveAt(last);
        }
        else
        {
            _gates.Add(gate);
        }
    }
}
