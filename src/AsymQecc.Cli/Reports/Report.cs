using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

/// <summary>A command's answer in both forms: rows for a person, and JSON for a program.</summary>
internal sealed class Report
{
    private readonly List<string[]> _rows = [];

    public JsonObject Json { get; } = [];

    /// <summary>A row, and the keys that say the same.</summary>
    public void Add(string label, string text, params (string Key, JsonNode? Value)[] keys)
    {
        _rows.Add([label, text]);
        foreach ((string key, JsonNode? value) in keys)
        {
            Json[key] = value;
        }
    }

    /// <summary>A key that has any number of rows.</summary>
    public void AddKey(string key, JsonNode? value) => Json[key] = value;

    public void AddDecoder(SyndromeDecoder decoder, PauliChannel channel)
    {
        StabilizerCode code = decoder.Code;
        string kind = DecoderOption.Word(decoder.Kind);
        Add("Code", $"{code} {code.Capability}, {kind} decoder", ("fingerprint", code.Fingerprint));
        Add("Channel", channel.ToString(), ("channel", ChannelOptions.ToJson(channel)), ("decoder", kind));
    }

    public void AddRate(double rate, string intervalName, double low, double high)
    {
        // It is not a number if post-selection has left no shot.
        bool isKnown = !double.IsNaN(rate);
        Add("Logical error rate", isKnown ? $"{rate:0.0000e0}" : "not known", ("rate", isKnown ? rate : null));
        Add(intervalName, $"{low:0.0000e0} to {high:0.0000e0}", ("low", low), ("high", high));
    }

    public void Write(Terminal terminal, bool asJson)
    {
        if (asJson)
        {
            terminal.WriteJson(Json);
        }
        else
        {
            terminal.WriteTable(null, _rows);
        }
    }
}
