namespace AsymQecc;

/// <summary>
/// A code's normalizer in systematic form. Some n - k single-qubit errors, Zs where possible, have independent
/// syndromes: the pivots. Every other X or Z, times the pivots that cancel its syndrome, is a basis element of the
/// normalizer.
/// </summary>
internal sealed class StandardForm
{
    /// <summary>The form of the code whose letters Z and <paramref name="prevalent"/> are exchanged.</summary>
    public StandardForm(int qubits, ReadOnlySpan<PauliString> stabilizers, PauliAxis prevalent)
    {
        PauliString[] swapped = [.. stabilizers.ToArray().Select(stabilizer => stabilizer.SwapZWith(prevalent))];
        (ulong X, ulong Z)[] columns = PauliLists.Columns(swapped, qubits);
        var basis = new Gf2Basis();
        var pivots = new PauliString[swapped.Length];

        PauliString[] Eliminate(PauliAxis axis)
        {
            var normalizer = new List<PauliString>();
            for (int qubit = 0; qubit < qubits; qubit++)
            {
                if (basis.TryAdd(axis == PauliAxis.Z ? columns[qubit].Z : columns[qubit].X, out ulong combination))
                {
                    pivots[basis.Rank - 1] = PauliString.On(qubit, axis);
                }
                else
                {
                    normalizer.Add(PauliString.On(qubit, axis) * PauliLists.Product(pivots, combination));
                }
            }

            return [.. normalizer];
        }

        PhaseBasis = Eliminate(PauliAxis.Z);
        RareBasis = Eliminate(PauliAxis.X);
        FreePhases = Bits.Below(qubits) & ~PauliLists.Product(pivots, Bits.Below(pivots.Length)).Z;
        PureErrors = new PauliString[pivots.Length];
        for (int j = 0; j < pivots.Length; j++)
        {
            basis.TryAdd(Bits.Single(j), out ulong combination);
            PureErrors[j] = PauliLists.Product(pivots, combination);
        }
    }

    /// <summary>The Z-only normalizer elements. Each has exactly one Z within <see cref="FreePhases"/>.</summary>
    public PauliString[] PhaseBasis { get; }

    /// <summary>
    /// The rest of the basis. Each has an X or Y on a qubit where no other has one, and no Z within
    /// <see cref="FreePhases"/>.
    /// </summary>
    public PauliString[] RareBasis { get; }

    /// <summary>The qubits whose Z is no pivot.</summary>
    public ulong FreePhases { get; }

    /// <summary>Entry j is the product of pivots whose syndrome is bit j alone.</summary>
    public PauliString[] PureErrors { get; }

    /// <summary>Paired logical operators, with Z-only logical Zs, by symplectic Gram-Schmidt.</summary>
    public (PauliString[] X, PauliString[] Z) Logicals()
    {
        List<PauliString> phases = [.. PhaseBasis],
            rares = [.. RareBasis],
            logicalX = [],
            logicalZ = [];
        for (int i = 0; i < phases.Count; i++)
        {
            PauliString z = phases[i];
            int partner = rares.FindIndex(rare => !rare.CommutesWith(z));
            if (partner < 0)
            {
                continue; // It commutes with the whole normalizer: a stabilizer.
            }

            PauliString x = rares[partner];
            logicalX.Add(x);
            logicalZ.Add(z);
            PauliString Clear(PauliString other) =>
                other * (other.CommutesWith(z) ? default : x) * (other.CommutesWith(x) ? default : z);
            phases = phases.ConvertAll(Clear);
            rares = rares.ConvertAll(Clear);
        }

        return ([.. logicalX], [.. logicalZ]);
    }
}
