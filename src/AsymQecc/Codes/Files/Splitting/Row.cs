namespace AsymQecc;

internal enum RowForm
{
    Dense,
    Sparse,
    Binary,
}

/// <summary>What a heading or a label says that a row is.</summary>
internal enum RowRole
{
    Generator,

    /// <summary>An X generator. As bits, it has one for each qubit.</summary>
    Hx,
    Hz,

    /// <summary>A logical operator, or anything else that is no stabilizer. It is skipped.</summary>
    Logical,
}

/// <summary>One generator as it was written.</summary>
/// <param name="Form">How.</param>
/// <param name="Symbols">Its letters or bits.</param>
/// <param name="Place">Where it begins.</param>
internal sealed record Row(RowForm Form, string Symbols, Place Place)
{
    public RowRole Role { get; init; }

    public bool IsNegative { get; init; }

    /// <summary>In a sparse row, the number beside each letter.</summary>
    public IReadOnlyList<int> Numbers { get; init; } = [];

    /// <summary>Whether a bar halves its bits.</summary>
    public bool HasBar { get; init; }

    /// <summary>The empty cells before its first symbol, if it is a row of a table.</summary>
    public int? LeadingBlanks { get; init; }

    /// <summary>The whole line, if it holds nothing but letters and spaces.</summary>
    public string? SpacedLine { get; init; }
}
