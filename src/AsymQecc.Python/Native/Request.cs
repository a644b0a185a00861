using System.Text.Json;
using System.Text.Json.Nodes;

namespace AsymQecc.Python;

/// <summary>One call from Python, with its arguments by name.</summary>
internal sealed class Request(JsonNode arguments, IProgress<long> progress, CancellationToken cancellation)
{
    public string Name => Text("call");

    public IProgress<long> Progress => progress;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Python issues them as its own.</summary>
    public List<string> Warnings { get; } = [];

    public int? Threads => IfGiven<int>("threads");

    public PauliChannel Channel =>
        arguments["channel"] is JsonArray { Count: 3 } p && p.All(each => each?.GetValueKind() == JsonValueKind.Number)
            ? new((double)p[0]!, (double)p[1]!, (double)p[2]!)
            : throw new ArgumentException("channel must be an asymqecc.Channel, or its three probabilities.");

    public static JsonArray ListOf(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    /// <summary>A reply that gives Python an object to hold.</summary>
    public static JsonObject Holding(object held, JsonObject facts)
    {
        facts["handle"] = (long)Handles.Add(held);
        return facts;
    }

    public bool Has(string name) => arguments[name] is not null;

    public T Get<T>(string name) =>
        arguments[name] is JsonValue given && given.TryGetValue(out T? value) ? value : throw Bad(name);

    public T? IfGiven<T>(string name)
        where T : struct => Has(name) ? Get<T>(name) : null;

    public string Text(string name) => Get<string>(name);

    /// <summary>JSON has no infinity, so that comes as a text.</summary>
    public double Number(string name) =>
        arguments[name]?.ToString() == "inf" ? double.PositiveInfinity : Get<double>(name);

    public T Choice<T>(string name)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Cast<T?>()
            .FirstOrDefault(value => $"{value}".Equals(Text(name).Replace("-", ""), StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException(
            $"{name} must be one of {string.Join(", ", Enum.GetNames<T>())}, but is '{Text(name)}'."
        );

    public IEnumerable<int>? Numbers(string name) =>
        arguments[name]
            ?.AsArray()
            .Select(number => number is JsonValue value && value.TryGetValue(out int whole) ? whole : throw Bad(name));

    public T Held<T>(string name) => Handles.Get<T>((nint)Get<long>(name));

    /// <summary>The memory of an array, which Python keeps until the job has ended.</summary>
    public unsafe Span<byte> Bytes(string name) =>
        arguments[name] is JsonArray place
            ? new(
                (void*)(long)place[0]!,
                (long)place[1]! is var length and <= int.MaxValue
                    ? (int)length
                    : throw new ArgumentException($"The {name} have more than 2 GB; give fewer at once.")
            )
            : default;

    private ArgumentException Bad(string name) => new($"{name} cannot be {arguments[name]?.ToJsonString() ?? "None"}.");
}
