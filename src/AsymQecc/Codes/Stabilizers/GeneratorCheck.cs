namespace AsymQecc;

/// <summary>Decides whether rows generate a stabilizer code, and which of them are redundant.</summary>
internal sealed class GeneratorCheck
{
    private readonly List<int> _kept = [];
    private readonly List<int> _redundant = [];

    /// <param name="qubits">The length of the code.</param>
    /// <param name="rows">The proposed generators.</param>
    /// <param name="nameOf">How a message names the row with a given index.</param>
    public GeneratorCheck(int qubits, IReadOnlyList<SignedPauliString> rows, Func<int, string> nameOf)
    {
        var basis = new Gf2Basis();
        for (int row = 0; row < rows.Count && Fault is null; row++)
        {
            if (Add(row, rows, qubits, basis, nameOf) is { } message)
            {
                Fault = (row, message);
            }
        }

        if (Fault is null && _kept.Count == 0)
        {
            Fault = (0, "there is no generator other than the identity");
        }
    }

    public IReadOnlyList<int> Kept => _kept;

    public IReadOnlyList<int> Redundant => _redundant;

    /// <summary>The first row that cannot stand, and why.</summary>
    public (int Row, string Message)? Fault { get; }

    private string? Add(
        int row,
        IReadOnlyList<SignedPauliString> rows,
        int qubits,
        Gf2Basis basis,
        Func<int, string> nameOf
    )
    {
        PauliString pauli = rows[row].Pauli;
        if (Bits.Length(pauli.Support) > qubits)
        {
            return $"{nameOf(row)} acts on qubit {Bits.Length(pauli.Support) - 1}, beyond the code's {qubits} qubits";
        }

        int clash = _kept.FindIndex(earlier => !rows[earlier].Pauli.CommutesWith(pauli));
        if (clash >= 0)
        {
            return $"{nameOf(row)}, {rows[row].ToString(qubits)}, anticommutes with {nameOf(_kept[clash])}, "
                + $"{rows[_kept[clash]].ToString(qubits)}; stabilizers must commute, so check both for a wrong letter";
        }

        if (basis.TryAdd(pauli, out ulong combination))
        {
            _kept.Add(row);
            return _kept.Count < qubits
                ? null
                : $"{nameOf(row)} is independent generator number {qubits} on {qubits} qubits, "
                    + "which leaves no logical qubit; "
                    + "remove any row that is a logical operator";
        }

        int[] factors = [.. Bits.Positions(combination).Select(i => _kept[i]), row];
        if (factors.Select(i => rows[i]).Aggregate((a, b) => a.Times(b)).IsNegative)
        {
            string product = string.Join(" times ", factors.Select(nameOf));
            return $"{product} is -I, which stabilizes no state; change a sign or remove {nameOf(row)}";
        }

        _redundant.Add(row);
        return null;
    }
}
