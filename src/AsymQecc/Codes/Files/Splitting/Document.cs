namespace AsymQecc;

/// <summary>A text as rows, and what its titles and headers say of them.</summary>
internal sealed class Document
{
    public List<Row> Rows { get; } = [];

    public Claims Claims { get; } = new();

    /// <summary>Whether each row is a line, so that a message can name it by one number.</summary>
    public bool IsByLine { get; init; }

    public void Append(Document other)
    {
        Rows.AddRange(other.Rows);
        Claims.Sizes.AddRange(other.Claims.Sizes);
    }

    public string NameOf(int row)
    {
        Place place = Rows[row].Place;
        string line = place.Matrix == RowRole.Generator ? $"line {place.Line}" : $"{place.Matrix}, line {place.Line}";
        return IsByLine ? $"row {place.Line}" : $"row {row + 1} ({line})";
    }
}
