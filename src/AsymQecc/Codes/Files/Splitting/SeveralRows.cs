using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Splits a line that holds several generators. The same marks may also stand between the cells of one, so each part
/// must have several.
/// </summary>
internal static class SeveralRows
{
    private static readonly Regex _dense = new(@"^[-+""' ]{0,4}[IXYZixyz_]{2,64}[""'.]?$");
    private static readonly Regex _sparse = new(@"^[-+""' ]{0,4}(?:[IXYZixyz]_?[0-9]{1,2}[ *]{0,3}){1,64}[""'.]?$");
    private static readonly Regex _factor = new("[IXYZixyz]_?[0-9]");

    /// <param name="text">The text.</param>
    /// <param name="line">The line, without its label.</param>
    /// <param name="isOnlyLine">
    /// Spaces part generators only on a line that has them all, since they may also group a generator's letters.
    /// </param>
    public static Stretch[] Split(CodeText text, Stretch line, bool isOnlyLine)
    {
        int Factors(Stretch part) => _factor.Matches(text[part]).Count;
        int Bits(Stretch part) => text[part].Count(c => c is '0' or '1');
        bool AreDense(Stretch[] parts) => parts.All(part => _dense.IsMatch(text[part]));
        bool AreSparse(Stretch[] parts) =>
            parts.All(part => _sparse.IsMatch(text[part])) && parts.Any(part => Factors(part) > 1);

        // Two runs of bits with a mark between them are the halves of one row.
        bool AreBinary(Stretch[] parts) =>
            parts.All(part => Bits(part) > 1 && Bits(part) == Bits(parts[0]) && !text[part].Any(char.IsLetter))
            && (parts.Length > 2 || text[parts[0]].Any(c => c is ' ' or ',' or '|'));

        Stretch[] bySemicolons = [.. text.Split(line, c => c == ';')];
        Stretch[] byCommas = [.. text.Split(line, c => c is ',' or ';')];
        Stretch[] bySpaces = [.. text.Split(line, char.IsWhiteSpace)];
        if (byCommas.Length > 1 && (AreDense(byCommas) || AreSparse(byCommas) || AreBinary(byCommas)))
        {
            return WithoutFullStop(text, byCommas);
        }

        if (bySemicolons.Length > 1 && AreBinary(bySemicolons))
        {
            return bySemicolons;
        }

        bool areProducts =
            AreSparse(bySpaces)
            && bySpaces.All(part => text[part].Any(c => c == '*') || (isOnlyLine && Factors(part) > 1));
        return bySpaces.Length > 1 && (areProducts || (isOnlyLine && AreDense(bySpaces)))
            ? WithoutFullStop(text, bySpaces)
            : [line];
    }

    private static Stretch[] WithoutFullStop(CodeText text, Stretch[] parts) =>
        Array.ConvertAll(parts, part => text.Chars[part.End - 1] == '.' ? part with { End = part.End - 1 } : part);
}
