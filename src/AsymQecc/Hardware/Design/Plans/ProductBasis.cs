namespace AsymQecc;

/// <summary>
/// A letter for each data qubit. A reset along those letters fixes every stabilizer and logical operator that is made
/// of them, and a measurement reads them. There are always K such logical operators.
/// </summary>
/// <param name="Letters">None is I.</param>
/// <param name="Logicals">Light ones.</param>
/// <param name="Hidden">Entry w - 1 counts the ways in which w flips change a logical operator and no stabilizer.</param>
internal sealed record ProductBasis(PauliString Letters, PauliString[] Logicals, int[] Hidden)
{
    /// <summary>Whether one flip can be corrected.</summary>
    public bool IsStrong => Hidden is [0, 0, _];

    public static ProductBasis Of(StabilizerCode code, PauliString letters)
    {
        PauliString[] normalizer = code.NormalizerBasis;
        ILookup<bool, PauliString> isLogical = Products(normalizer, letters)
            .ToLookup(factors => factors >> code.SyndromeBits != 0, factors => PauliLists.Product(normalizer, factors));
        PauliString[] stabilizers = [.. isLogical[false]];
        PauliString[] logicals = [.. isLogical[true]];
        (ulong Seen, ulong Logical)[] flips =
        [
            .. Enumerable
                .Range(0, code.N)
                .Select(qubit =>
                    (
                        Bits.Where(stabilizers.Length, i => Bits.Has(stabilizers[i].Support, qubit)),
                        Bits.Where(logicals.Length, i => Bits.Has(logicals[i].Support, qubit))
                    )
                ),
        ];
        var hidden = new int[3];
        void Count(int first, int weight, ulong seen, ulong logical)
        {
            for (int qubit = first; qubit < flips.Length && weight < hidden.Length; qubit++)
            {
                hidden[weight] += seen == flips[qubit].Seen && logical != flips[qubit].Logical ? 1 : 0;
                Count(qubit + 1, weight + 1, seen ^ flips[qubit].Seen, logical ^ flips[qubit].Logical);
            }
        }

        Count(first: 0, weight: 0, seen: 0, logical: 0);
        return new(letters, [.. logicals.Select(logical => Lighten(logical, stabilizers))], hidden);
    }

    /// <summary>A basis of the products of some operators that are made of the letters. Each is given by its factors.</summary>
    public static List<ulong> Products(IReadOnlyList<PauliString> operators, PauliString letters)
    {
        ulong Clashes(PauliString pauli) => (pauli.X & letters.Z) ^ (pauli.Z & letters.X);

        ulong[] clashesOfQubits =
        [
            .. Bits.Positions(letters.Support)
                .Select(qubit => Bits.Where(operators.Count, i => Bits.Has(Clashes(operators[i]), qubit))),
        ];
        return Gf2Basis.Dual(clashesOfQubits, operators.Count);
    }

    /// <summary>
    /// This basis with its logical operators combined so that number i anticommutes with just number i of the other's.
    /// Null if they cannot be, since the two bases share one.
    /// </summary>
    public ProductBasis? PairedWith(ProductBasis other)
    {
        var rows = new Gf2Basis();
        if (!Logicals.All(logical => rows.TryAdd(PauliLists.Anticommuting(other.Logicals, logical), out _)))
        {
            return null;
        }

        return this with
        {
            Logicals =
            [
                .. Enumerable
                    .Range(0, Logicals.Length)
                    .Select(i => PauliLists.Product(Logicals, (ulong)rows.Coordinates(Bits.Single(i), out _))),
            ],
        };
    }

    private static PauliString Lighten(PauliString logical, PauliString[] stabilizers) =>
        stabilizers
            .SelectMany((one, i) => stabilizers.Take(i).Append(default).Select(other => logical * one * other))
            .FirstOrDefault(lighter => lighter.Weight < logical.Weight)
            is { Weight: > 0 } found
            ? Lighten(found, stabilizers)
            : logical;
}
