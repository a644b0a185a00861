using System.Text.RegularExpressions;

namespace AsymQecc.Cli;

/// <summary>
/// One shot as a kit writes it in JSON: in binary with any spaces between registers, as a number after 0x or 0b, or as a
/// tuple or a list.
/// </summary>
internal static partial class ShotKeys
{
    public static bool LooksLikeShot(string key) => Shot().IsMatch(key);

    /// <summary>Tuples and lists, as in pytket, Azure, Braket and Q#, have result 0 first. Strings and numbers have it last.</summary>
    public static BitOrder UsualOrderOf(string key) => IsList(key) ? BitOrder.Little : BitOrder.Big;

    /// <summary>Its bits as they are written, or null unless they are just so many. A number is padded to that.</summary>
    public static string? BitsOf(string key, int count)
    {
        string Padded(string number) => number.TrimStart('0').PadLeft(count, '0');
        string bits = key switch
        {
            ['0', 'x', _, ..] when key[2..].All(char.IsAsciiHexDigit) => Padded(
                string.Concat(key[2..].Select(BinaryOf))
            ),
            ['0', 'b', _, ..] => Padded(key[2..]),
            _ => WrittenBits(key) ?? key,
        };
        return bits.Length == count && !bits.AsSpan().ContainsAnyExcept('0', '1') ? bits : null;
    }

    /// <summary>Null for a number, whose leading zeros are left out.</summary>
    public static string? WrittenBits(string key) =>
        key switch
        {
            ['0', 'x' or 'b', ..] => null,
            _ when IsList(key) => string.Concat(Entry().Matches(key).Select(entry => BitOf(entry.Value))),
            _ => key.Replace(" ", "", StringComparison.Ordinal),
        };

    private static bool IsList(string key) => key is ['(' or '[', ..];

    private static string BinaryOf(char hex) => $"{Convert.ToInt32($"{hex}", 16):b4}";

    private static char BitOf(string entry) =>
        entry switch
        {
            "0" or "Zero" or "False" or "false" => '0',
            "1" or "One" or "True" or "true" => '1',
            _ => '?',
        };

    [GeneratedRegex(@"\A(0x[0-9a-fA-F]+|(0b)?[01][01 ]*|[(\[](?s:.*)[)\]])\z")]
    private static partial Regex Shot();

    /// <summary>It passes over NumPy's wrappers, as in np.uint8(1).</summary>
    [GeneratedRegex(@"(?<![\w.-])(?>[\w.-]+)(?!\()")]
    private static partial Regex Entry();
}
