namespace AsymQecc;

/// <summary>
/// Interprets dense and sparse rows: how many qubits there are, and whether they are numbered from 0 or from 1.
/// </summary>
internal static class LetterRows
{
    public static Reading Read(Document document)
    {
        List<Row> rows = document.Rows;
        if (
            document.Claims is { BitColumns: not null, Layout: var (_, header) }
            && header.Line < rows[0].Place.Line
            && rows[0].Form == RowForm.Sparse
        )
        {
            throw header.Fault(
                "this line names each qubit twice, as the header of a matrix of bits does, but no bits follow"
            );
        }

        Row? dense = rows.Find(row => row.Form == RowForm.Dense);
        if (rows.Find(row => row.Form == RowForm.Dense && row.Symbols.Length != dense!.Symbols.Length) is { } odd)
        {
            throw odd.Place.Fault(
                $"this row has {odd.Symbols.Length} qubits, "
                    + $"but row {rows.IndexOf(dense!) + 1} has {dense!.Symbols.Length}"
            );
        }

        int? stated = dense?.Symbols.Length
            ?? document.Claims.Sizes.Find(claim => claim is { Fits: not null, Qubits: not null })?.Qubits;
        SortedSet<int> named = [.. rows.SelectMany(row => row.Numbers)];
        int first = FirstNumber(rows, named, stated, hasDense: dense is not null);
        int qubits = Math.Min(stated ?? (named.Max - first + 1), PauliString.MaxQubits);
        if (rows.Find(row => row.Numbers.Any(number => number - first >= qubits)) is { } beyond)
        {
            throw beyond.Place.Fault(
                $"this row names qubit {beyond.Numbers.Max()}, past the limit of {qubits} qubits, numbered from {first}"
            );
        }

        PauliString ToPauli(Row row) =>
            row
                .Symbols.Select(
                    (letter, i) =>
                        PauliString.FromLetter(letter, row.Form == RowForm.Sparse ? row.Numbers[i] - first : i)
                        ?? default
                )
                .Aggregate((a, b) => a * b);
        string? assumption =
            first == 1 && stated is null
                ? "no row names qubit 0, so the qubits were taken to be numbered from 1"
                : null;
        return new Reading(qubits, [.. rows.Select(ToPauli)], assumption);
    }

    /// <summary>
    /// A qubit that no row names would become a logical qubit with no protection, so the length must be stated before
    /// that is allowed.
    /// </summary>
    private static int FirstNumber(List<Row> rows, SortedSet<int> named, int? stated, bool hasDense)
    {
        if (stated is not null)
        {
            bool isFromOne = named.Count > 0 && named.Min > 0 && named.Max == stated;
            return isFromOne || hasDense || named.Min == 0
                ? isFromOne
                    ? 1
                    : 0
                : throw rows[0]
                    .Place.Fault(
                        $"no row names qubit 0 or qubit {stated}, so they could be numbered from 0 or from 1; "
                            + $"write I0 or I{stated} in some row"
                    );
        }

        int first = Math.Min(named.Min, 1);
        return
            Enumerable.Range(first, named.Max - first + 1).Where(number => !named.Contains(number)).ToArray()
                is [var missing, ..]
            ? throw rows[0]
                .Place.Fault(
                    $"no row names qubit {missing}; "
                        + $"look for a wrong number, or write I{missing} in some row if no generator acts on it"
                )
            : first;
    }
}
