namespace AsymQecc;

/// <summary>
/// A text does not hold the generators of a code. The message gives the line, the column and the cause.
/// </summary>
public sealed class CodeFormatException : FormatException
{
    internal CodeFormatException(int line, int column, string cause, RowRole matrix = RowRole.Generator)
        : base($"{(matrix == RowRole.Generator ? "Line" : $"{matrix}, line")} {line}, column {column}: {cause}.") =>
        (Line, Column, Cause, Matrix) = (line, column, cause, matrix);

    /// <summary>The line of the fault, from 1.</summary>
    public int Line { get; }

    /// <summary>The column of the fault, from 1.</summary>
    public int Column { get; }

    internal string Cause { get; }

    /// <summary>Which text it is in, where a CSS code comes as two.</summary>
    internal RowRole Matrix { get; }

    internal CodeFormatException WithAdvice(string advice) => new(Line, Column, $"{Cause}; {advice}", Matrix);
}
