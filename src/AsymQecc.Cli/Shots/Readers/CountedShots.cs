using System.Text.Json;

namespace AsymQecc.Cli;

/// <summary>
/// Qiskit's <c>get_counts()</c> as JSON: how often each shot happened. A key has bit 0 last, in binary with any spaces
/// between registers, or in hexadecimal after 0x.
/// </summary>
internal sealed class CountedShots : ShotReader
{
    private const int MaxLength = 1 << 28;
    private const long MaxShots = 1L << 53;

    private readonly Queue<(string Key, long Count)> _waiting = [];
    private readonly List<long> _repeats = [];

    public CountedShots(ShotInput input, ShotShape shape)
        : base(input, shape)
    {
        using JsonDocument document = Parse(input);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            throw Fault("it must be one object, as in {\"0110\": 12}; for several circuits, write get_counts(i)");
        }

        long total = 0;
        foreach (JsonProperty entry in document.RootElement.EnumerateObject())
        {
            string key = KeyOf(entry);
            long count = OptionKinds.Whole(entry.Value.GetRawText(), 0, MaxShots - total)
                ?? throw Fault($"the count of {StimScanner.Quote(key)} is not a whole number from 0 to 2^53");
            _waiting.Enqueue((key, count));
            total += count;
        }
    }

    protected override bool IsReady => true;

    public override int Read(Span<byte> shots)
    {
        _repeats.Clear();
        return base.Read(shots);
    }

    public override long Repeats(int shot) => _repeats[shot];

    protected override bool ReadShot(Span<byte> shot)
    {
        if (!_waiting.TryDequeue(out (string Key, long Count) entry))
        {
            return false;
        }

        bool isHex = entry.Key is ['0', 'x', _, ..] && entry.Key[2..].All(char.IsAsciiHexDigit);
        string bits = isHex ? BinaryOf(entry.Key[2..]) : entry.Key.Replace(" ", "", StringComparison.Ordinal);
        bool fits = isHex ? bits.Length <= Shape.Bits : bits.Length == Shape.Bits;
        if (!fits || bits.AsSpan().ContainsAnyExcept('0', '1'))
        {
            throw Fault($"the key {StimScanner.Quote(entry.Key)} is not one bit for each of the {Shape}");
        }

        foreach (int bit in Enumerable.Range(0, bits.Length).Where(bit => bits[^(bit + 1)] == '1'))
        {
            Bits.Flip(shot, bit);
        }

        _repeats.Add(entry.Count);
        return true;
    }

    private static string BinaryOf(string hex) =>
        string.Concat(hex.Select(digit => $"{Convert.ToInt32($"{digit}", 16):b4}")).TrimStart('0');

    private string KeyOf(JsonProperty entry)
    {
        try
        {
            return entry.Name;
        }
        catch (InvalidOperationException)
        {
            throw Fault("a key holds an escape that is no character, where bits should be");
        }
    }

    private JsonDocument Parse(ShotInput input)
    {
        using var bytes = new MemoryStream();
        for (; input.HasMore(); input.Skip(input.Ready.Length))
        {
            bytes.Write(
                bytes.Length < MaxLength ? input.Ready : throw Fault("it is longer than 256 MB; use --format b8")
            );
        }

        // Python's print() writes single quotes.
        bytes.Position = 0;
        using var text = new StreamReader(bytes);
        try
        {
            return JsonDocument.Parse(
                text.ReadToEnd().Replace('\'', '"'),
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
        }
        catch (JsonException error)
        {
            throw Fault($"line {error.LineNumber + 1} is not JSON; write the counts with json.dump");
        }
    }

    private CommandException Fault(string cause) => new($"{Input.Name} cannot be read as counts: {cause}.");
}
