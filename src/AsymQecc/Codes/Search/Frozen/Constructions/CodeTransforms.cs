namespace AsymQecc;

/// <summary>Codes from codes. All drop signs, and none narrows a capability.</summary>
internal static class CodeTransforms
{
    /// <summary>Shuffles the qubits. Seed 0 leaves them in the construction's own order.</summary>
    public static StabilizerCode Relabel(StabilizerCode code, int seed)
    {
        if (seed == 0)
        {
            return code;
        }

        ulong[] images = Array.ConvertAll(new SeededRandom(seed).Permutation(code.N), Bits.Single);
        return new(code.N, Rows(code).Select(row => new PauliString(Bits.Sum(images, row.X), Bits.Sum(images, row.Z))));
    }

    public static StabilizerCode WithPrevalent(StabilizerCode code, PauliAxis prevalent) =>
        prevalent == PauliAxis.Z ? code : new(code.N, Rows(code).Select(row => row.SwapZWith(prevalent)));

    /// <summary>
    /// Appends idle qubits. X fixes each, since Z-only stabilizers would slow the table-free decoder.
    /// </summary>
    public static StabilizerCode Lengthen(StabilizerCode code, int n) =>
        new(
            n,
            Rows(code).Concat(Enumerable.Range(code.N, n - code.N).Select(qubit => PauliString.On(qubit, PauliAxis.X)))
        );

    /// <summary>Keeps k logical qubits, and turns the logical Xs of the others into stabilizers.</summary>
    public static StabilizerCode Subcode(StabilizerCode code, int k) =>
        k == code.K ? code : new(code.N, [.. code.Stabilizers, .. code.LogicalX.Slice(k)]);

    public static StabilizerCode SideBySide(StabilizerCode code, int copies) =>
        copies == 1 ? code : new(code.N * copies, Blocks(code, copies));

    /// <summary>
    /// Encodes each qubit of <paramref name="outer"/> in a block of <paramref name="inner"/>, which has k = 1.
    /// </summary>
    public static StabilizerCode Concatenate(StabilizerCode outer, StabilizerCode inner)
    {
        PauliString[] OnEachBlock(PauliString logical) =>
            [.. Enumerable.Range(0, outer.N).Select(block => logical.Shifted(block * inner.N))];
        PauliString[] xs = OnEachBlock(inner.LogicalX[0]),
            zs = OnEachBlock(inner.LogicalZ[0]);
        IEnumerable<PauliString> lifted = Rows(outer)
            .Select(row => PauliLists.Product(xs, row.X) * PauliLists.Product(zs, row.Z));
        return new(outer.N * inner.N, Blocks(inner, outer.N).Concat(lifted));
    }

    private static IEnumerable<PauliString> Blocks(StabilizerCode code, int count) =>
        Enumerable.Range(0, count).SelectMany(block => Rows(code).Select(row => row.Shifted(block * code.N)));

    private static IEnumerable<PauliString> Rows(StabilizerCode code) =>
        code.Generators.Select(generator => generator.Pauli);
}
