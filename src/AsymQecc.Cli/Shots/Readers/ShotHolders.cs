using System.Text.Json;

namespace AsymQecc.Cli;

/// <summary>A part of a JSON file that holds shots, with the keys that lead to it.</summary>
internal readonly record struct ShotHolder(string Path, JsonElement Element);

/// <summary>Finds the shots in a job's result. Kits wrap them in many ways, so it goes by their look, and not by their place.</summary>
internal static class ShotHolders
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
}
