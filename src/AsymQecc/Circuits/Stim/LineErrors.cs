namespace AsymQecc;

/// <summary>Errors in the text of a circuit or a model. They carry their line, for a compiler to point at.</summary>
internal static class LineErrors
{
    private const string Key = "Line";

    public static FormatException Fault(int line, string cause) =>
        new($"Line {line}: {cause}.") { Data = { [Key] = line } };

    public static CostLimitException PastLimit(int line, string cause) =>
        new($"Line {line}: {cause}.") { Data = { [Key] = line } };

    public static int? LineOf(Exception error) => error.Data[Key] as int?;
}
