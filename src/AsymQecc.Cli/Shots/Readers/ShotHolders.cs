using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AsymQecc.Cli;

/// <summary>A part of a JSON file that holds shots, with the keys that lead to it.</summary>
internal readonly record struct ShotHolder(string Path, JsonElement Element);

/// <summary>Finds the shots in a job's result. Kits wrap them in many ways, so it goes by their look, and not by their place.</summary>
internal static partial class ShotHolders
{
    public static IEnumerable<ShotHolder> In(JsonElement element, string path = "")
    {
        if (IsBitArray(element) || IsCounts(element) || IsList(element))
        {
            return [new(path, element)];
        }

        // Qiskit has the same shots twice if it has them one by one.
        if (Member(element, "memory") is { } memory && IsList(memory))
        {
            return [new(Within(path, "memory"), memory)];
        }

        return element.ValueKind switch
        {
            JsonValueKind.Object => element
                .EnumerateObject()
                .Where(member => !IsAbout(member.Name))
                .SelectMany(member => In(member.Value, Within(path, member.Name))),
            JsonValueKind.Array => element.EnumerateArray().SelectMany((item, i) => In(item, $"{path}[{i}]")),
            _ => [],
        };
    }

    /// <summary>
    /// In their order, if they are registers of one list of shots, named as an export names them: results_0, results_1 and so
    /// on. Cirq gives each bit such a name. Counts cannot be joined, since they do not say which shot had which.
    /// </summary>
    public static ShotHolder[]? AsRegisters(ShotHolder[] holders)
    {
        var named = holders.Select(holder => (Holder: holder, Name: Numbered().Match(holder.Path))).ToList();
        if (holders.Length < 2 || named.Any(each => !each.Name.Success || IsCounts(each.Holder.Element)))
        {
            return null;
        }

        static int NumberOf(Match name) => int.Parse(name.Groups["number"].Value, CultureInfo.InvariantCulture);
        bool haveOneStem = named.DistinctBy(each => each.Name.Groups["stem"].Value).Count() == 1;
        return
            haveOneStem
            && named.Select(each => NumberOf(each.Name)).Order().SequenceEqual(Enumerable.Range(0, holders.Length))
            ? [.. named.OrderBy(each => NumberOf(each.Name)).Select(each => each.Holder)]
            : null;
    }

    /// <summary>The bits of each shot in a list or a BitArray; null if it does not say.</summary>
    public static int? WidthOf(JsonElement shots)
    {
        int? width = IsBitArray(shots)
            ? (int?)
                OptionKinds.Whole(Member(Member(shots, "__value__"), "num_bits")?.GetRawText() ?? "", 0, int.MaxValue)
            : ShotKeys.WrittenBits(KeyOf(shots[0]))?.Length;
        return width > 0 ? width : null;
    }

    /// <summary>Qiskit's BitArray, as IBM's runtime saves it.</summary>
    public static bool IsBitArray(JsonElement element) =>
        Member(element, "__type__") is { ValueKind: JsonValueKind.String } type && type.ValueEquals("BitArray");

    public static JsonElement? Member(JsonElement? element, string name) =>
        element is { ValueKind: JsonValueKind.Object } found && found.TryGetProperty(name, out JsonElement member)
            ? member
            : null;

    /// <summary>A shot of a list, as a key of counts would have it.</summary>
    public static string KeyOf(JsonElement shot) =>
        shot.ValueKind == JsonValueKind.String ? shot.GetString()! : shot.GetRawText();

    /// <summary>The parts that describe a job, and may hold lists of small numbers too.</summary>
    private static bool IsAbout(string key) =>
        key == "header" || key.EndsWith("metadata", StringComparison.OrdinalIgnoreCase);

    private static bool IsCounts(JsonElement element) =>
        element.ValueKind == JsonValueKind.Object
        && element.EnumerateObject().Select(member => ShotKeys.LooksLikeShot(member.Name)).FirstOrDefault();

    private static bool IsList(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array
        && element.GetArrayLength() > 0
        && element[0] switch
        {
            { ValueKind: JsonValueKind.String } first => ShotKeys.LooksLikeShot(KeyOf(first)),
            { ValueKind: JsonValueKind.Array } first => first.GetArrayLength() > 0
                && first[0].ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False,
            _ => false,
        };

    private static string Within(string path, string key) => key == "__value__" ? path : $"{path}.{key}".TrimStart('.');

    [GeneratedRegex(@"\A(?<stem>.*_)(?<number>[0-9]{1,9})\z")]
    private static partial Regex Numbered();
}
