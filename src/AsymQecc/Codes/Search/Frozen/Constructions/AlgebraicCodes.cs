namespace AsymQecc;

/// <summary>The codes that a formula gives. Released attributes depend on this list and its order.</summary>
internal static class AlgebraicCodes
{
    public static IReadOnlyList<Construction> All { get; } =
    [
        .. Unprotected(),
        .. Repetitions(),
        .. PaleyCodes.All(),
        .. GottesmanCodes(),
        .. Concatenations(),
        .. BchCodes.All(),
    ];

    private static IEnumerable<Construction> Unprotected() =>
        Enumerable
            .Range(2, PauliString.MaxQubits - 1)
            .Select(n => new Construction("parity check code", n, n - 1, default, () =>
                new(n, [new PauliString(Bits.Below(n), 0)])
            ));

    private static IEnumerable<Construction> Repetitions() =>
        Enumerable
            .Range(3, PauliString.MaxQubits - 2)
            .Select(n => new Construction("repetition code", n, 1, new Capability(0, (n - 1) / 2), () =>
                new(n, Enumerable.Range(0, n - 1).Select(qubit => new PauliString(3UL << qubit, 0)))
            ));

    private static IEnumerable<Construction> GottesmanCodes() =>
        Enumerable
            .Range(3, 4)
            .Select(m => new Construction("Gottesman code", 1 << m, (1 << m) - m - 2, new Capability(1, 0), () =>
                Gottesman(m)
            ));

    /// <summary>Distances multiply, so two levels of distance 3 correct four errors.</summary>
    private static IEnumerable<Construction> Concatenations() =>
        [
            new("concatenation of the five-qubit code with itself", 25, 1, new Capability(4, 0), () =>
                CodeTransforms.Concatenate(PaleyCodes.Build(5), PaleyCodes.Build(5))
            ),
            new("concatenation with the five-qubit code", 40, 3, new Capability(4, 0), () =>
                CodeTransforms.Concatenate(Gottesman(3), PaleyCodes.Build(5))
            ),
        ];

    /// <summary>
    /// With the qubits named by GF(2^m), errors on qubit v have syndromes v, αv and (α + 1)v, after two bits for their
    /// type.
    /// </summary>
    private static StabilizerCode Gottesman(int m)
    {
        int n = 1 << m;
        var field = new BinaryField(m);
        IEnumerable<PauliString> located = Enumerable
            .Range(0, m)
            .Select(bit => new PauliString(
                Bits.Where(n, v => Bits.Has((ulong)v, bit)),
                Bits.Where(n, v => Bits.Has(field.TimesAlpha((ulong)v), bit))
            ));
        return new(n, [new PauliString(Bits.Below(n), 0), new PauliString(0, Bits.Below(n)), .. located]);
    }
}
