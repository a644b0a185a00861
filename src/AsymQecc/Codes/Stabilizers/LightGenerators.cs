namespace AsymQecc;

/// <summary>Finds light elements of a stabilizer group. Released schedules depend on its every step.</summary>
internal static class LightGenerators
{
    // An element of least weight turns up in about one trial in five at 17 qubits.
    private const int Trials = 128;
    private const int MaxSpares = 256;

    /// <summary>
    /// The lightest generators that turn up, and some further elements that are no heavier. Each trial eliminates on
    /// the qubits in a random order. A light element is likely to miss most of those that come first, and is then a
    /// product of one or two rows.
    /// </summary>
    public static (PauliString[] Basis, PauliString[] Spares) Of(StabilizerCode code, CancellationToken cancellation)
    {
        var random = new SeededRandom(seed: 0);
        PauliString[] rows = code.Stabilizers.ToArray();
        (PauliString[] basis, PauliString[] spares) = Choose(rows);
        for (int trial = 0; trial < Trials; trial++)
        {
            cancellation.ThrowIfCancellationRequested();
            Eliminate(rows, random.Permutation(code.N));
            int heaviest = basis[basis.Length - 1].Weight;
            IEnumerable<PauliString> products = rows.SelectMany((row, i) => rows.Take(i).Select(other => row * other));
            (basis, spares) = Choose([
                .. basis,
                .. spares,
                .. rows.Concat(products).Where(element => element.Weight <= heaviest),
            ]);
        }

        return (basis, spares);
    }

    /// <summary>Taking the lightest independent element each time gives a basis of least weight.</summary>
    private static (PauliString[] Basis, PauliString[] Spares) Choose(PauliString[] elements)
    {
        PauliString[] byWeight = [.. elements.Distinct().OrderBy(element => element.Weight)];
        var independent = new Gf2Basis();
        PauliString[] basis = Array.FindAll(byWeight, element => independent.TryAdd(element, out _));
        int heaviest = basis[basis.Length - 1].Weight;
        return (basis, [.. byWeight.Except(basis).Where(element => element.Weight <= heaviest).Take(MaxSpares)]);
    }

    private static void Eliminate(PauliString[] rows, int[] qubits)
    {
        int done = 0;
        foreach (
            PauliString probe in qubits.SelectMany(qubit =>
                new[] { PauliString.On(qubit, PauliAxis.X), PauliString.On(qubit, PauliAxis.Z) }
            )
        )
        {
            int pivot = Array.FindIndex(rows, done, row => !row.CommutesWith(probe));
            if (pivot < 0)
            {
                continue;
            }

            (rows[done], rows[pivot]) = (rows[pivot], rows[done]);
            for (int i = 0; i < rows.Length; i++)
            {
                rows[i] *= i == done || rows[i].CommutesWith(probe) ? default : rows[done];
            }

            done++;
        }
    }
}
