namespace AsymQecc;

/// <summary>
/// Interprets rows of bits: as the two matrices of a CSS code, or with two bits for each qubit in some layout.
/// </summary>
internal sealed class BitRows(Document document, MatrixLayout given)
{
    private const string CssAdvice = "for a CSS code give both matrices, under the headings Hx and Hz or as two files";

    private readonly List<Row> _rows = document.Rows;
    private readonly Claims _claims = document.Claims;

    private int Columns => _rows[0].Symbols.Length;

    public Reading Read()
    {
        bool isCss = IsCss();
        if (!isCss && _rows.Find(row => row.Symbols.Length % 2 != 0) is { } uneven)
        {
            throw uneven.Place.Fault(
                $"an [X|Z] row has two bits for each qubit, but this one has {uneven.Symbols.Length} bits; {CssAdvice}"
            );
        }

        if (_rows.Find(row => row.Symbols.Length != Columns) is { } odd)
        {
            int perQubit = isCss ? 1 : 2;
            throw odd.Place.Fault(
                $"this row has {odd.Symbols.Length / perQubit} qubits, but row 1 has {Columns / perQubit}"
            );
        }

        return isCss ? ReadCss() : ReadPairs();
    }

    private static ulong Ones(Row row, int count, Func<int, int> columnOf) =>
        Bits.Where(count, qubit => row.Symbols[columnOf(qubit)] == '1');

    /// <summary>
    /// Whole rows may stand under the headings too. A bar shows that, and so does an empty half in every row.
    /// </summary>
    private bool IsCss()
    {
        bool HasEmptyHalf(Row row) =>
            row.Symbols.Length % 2 == 0
            && row.Symbols.IndexOf('1', row.Role == RowRole.Hx ? row.Symbols.Length / 2 : 0, row.Symbols.Length / 2)
                < 0;

        bool areTwoFiles = _rows[0].Place.Matrix != RowRole.Generator;
        bool isWholeByTitle = _claims.Sizes.Exists(claim => 2 * claim.Qubits == Columns);
        bool areWhole =
            _rows.Exists(row => row.HasBar || row.Role == RowRole.Generator)
            || _rows.TrueForAll(HasEmptyHalf)
            || isWholeByTitle;
        return areTwoFiles
            || !(areWhole || given != MatrixLayout.Auto && _rows.TrueForAll(row => row.Role == _rows[0].Role));
    }

    private Reading ReadCss()
    {
        if (
            _rows.Find(row => row.Place.Matrix != RowRole.Generator && (row.Role != row.Place.Matrix || row.HasBar)) is
            { } misplaced
        )
        {
            throw misplaced.Place.Fault(
                $"this row is not one of {misplaced.Place.Matrix} alone, with a bit for each qubit"
            );
        }

        if (_rows.TrueForAll(row => row.Role == _rows[0].Role))
        {
            throw _rows[0].Place.Fault($"this is the matrix {_rows[0].Role} alone; {CssAdvice}");
        }

        if (Columns > PauliString.MaxQubits)
        {
            throw _rows[0].Place.Fault($"this row has {Columns} qubits, past the limit of {PauliString.MaxQubits}");
        }

        PauliString ToPauli(Row row) =>
            new PauliString(0, Ones(row, Columns, qubit => qubit)).SwapZWith(
                row.Role == RowRole.Hx ? PauliAxis.X : PauliAxis.Z
            );
        return new Reading(Columns, [.. _rows.Select(ToPauli)]);
    }

    private Reading ReadPairs()
    {
        int qubits = Columns / 2;
        bool hasBar = _rows.Exists(row => row.HasBar);
        if (
            !hasBar
            && given == MatrixLayout.Auto
            && !_claims.Sizes.Exists(claim => claim.Qubits == qubits)
            && _claims.Sizes.Find(claim => claim.Qubits == Columns) is { } size
        )
        {
            throw size.Place.Fault(
                $"this says {size.Words}, so these {Columns} columns are Hx or Hz alone, and not [X|Z]; {CssAdvice}"
            );
        }

        (bool IsZ, int Qubit)[]? claimed = _claims.BitColumns
            ?? (_claims.Layout is var (layout, _) ? ColumnsOf(layout, qubits) : null);
        (bool IsZ, int Qubit)[] columns =
            given == MatrixLayout.Auto && claimed is not null ? claimed : ColumnsOf(given, qubits);
        if (_claims.Layout is var (_, header) && (columns.Length != Columns || !columns.SequenceEqual(claimed!)))
        {
            throw header.Fault(
                columns.Length != Columns
                    ? $"this header has {columns.Length} columns, but the rows have {Columns}"
                    : $"this contradicts the layout {given} that was given"
            );
        }

        int[] xs = [.. Enumerable.Range(0, qubits).Select(qubit => Array.IndexOf(columns, (false, qubit)))];
        int[] zs = [.. Enumerable.Range(0, qubits).Select(qubit => Array.IndexOf(columns, (true, qubit)))];
        if (hasBar && (xs[0] < qubits ? xs : zs).Any(column => column >= qubits))
        {
            throw _rows
                .Find(row => row.HasBar)!
                .Place.Fault("a bar parts the X bits from the Z bits, so these cannot be interleaved");
        }

        bool isOpen = !hasBar && given == MatrixLayout.Auto && claimed is null && _rows[0].Role == RowRole.Generator;
        return new Reading(
            qubits,
            [
                .. _rows.Select(row => new PauliString(
                    Ones(row, qubits, qubit => xs[qubit]),
                    Ones(row, qubits, qubit => zs[qubit])
                )),
            ],
            isOpen
                ? "nothing says how these bits are laid out, so they were taken as [X|Z]; "
                    + "give the layout, or Hx and Hz, if that is not so"
                : null
        );
    }

    private static (bool IsZ, int Qubit)[] ColumnsOf(MatrixLayout layout, int qubits) =>
        [
            .. Enumerable
                .Range(0, 2 * qubits)
                .Select(column =>
                    layout switch
                    {
                        MatrixLayout.Interleaved => (column % 2 == 1, column / 2),
                        MatrixLayout.ZX => (column < qubits, column % qubits),
                        _ => (column >= qubits, column % qubits),
                    }
                ),
        ];
}
