using System.Text.Json;

namespace AsymQecc.Cli;

/// <summary>
/// Qiskit's <c>get_counts()</c> as JSON: how often each shot happened. A key is in binary with any spaces between
/// registers, or a number after 0x or 0b.
/// </summary>
internal sealed class CountedShots : ShotReader
{
    private const int MaxLength = 1 << 28;
    private const long MaxShots = 1L << 53;

    private const string NumberRemedy =
        "A bare number is ambiguous, as it may be decimal or short binary; write each key in full, or with hex() or bin()";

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
            string value = entry.Value.GetRawText();
            long count = OptionKinds.Whole(value, 0, MaxShots - total)
                ?? throw Fault(
                    $"the count of {StimScanner.Quote(key)} is not a whole number from 0 to 2^53"
                        + (
                            OptionKinds.Real(value, most: 1) is null
                                ? ""
                                : ". These are shares, as in a quasi-distribution; save get_counts() instead"
                        )
                );
            _waiting.Enqueue((key, count));
            total += count;
        }
    }

    public override BitOrder Order => Shape.Order ?? BitOrder.Big;

    protected override bool IsReady => true;

    public override int Read(Span<byte> shots)
    {
        _repeats.Clear();
        return base.Read(shots);
    }

    public override IReadOnlyList<long> Counts => _repeats;

    protected override bool ReadShot(Span<byte> shot)
    {
        if (!_waiting.TryDequeue(out (string Key, long Count) entry))
        {
            return false;
        }

        string bits = BitsOf(entry.Key);
        foreach (int bit in Enumerable.Range(0, bits.Length).Where(bit => bits[bit] == '1'))
        {
            Bits.Flip(shot, bit);
        }

        _repeats.Add(entry.Count);
        return true;
    }

    private static string BinaryOf(string hex) =>
        string.Concat(hex.Select(digit => $"{Convert.ToInt32($"{digit}", 16):b4}"));

    private string BitsOf(string key)
    {
        string Padded(string number) => number.TrimStart('0').PadLeft(Shape.Bits, '0');
        string bits = key switch
        {
            ['0', 'x', _, ..] when key[2..].All(char.IsAsciiHexDigit) => Padded(BinaryOf(key[2..])),
            ['0', 'b', _, ..] => Padded(key[2..]),
            _ => key.Replace(" ", "", StringComparison.Ordinal),
        };
        if (bits.Length == Shape.Bits && !bits.AsSpan().ContainsAnyExcept('0', '1'))
        {
            return bits;
        }

        bool isNumber = key.Length > 0 && key.Length <= Shape.Bits && key.All(char.IsAsciiDigit);
        throw Fault(
            $"the key {StimScanner.Quote(key)} is not one bit for each of the {Shape}"
                + (isNumber ? ". " + NumberRemedy : "")
        );
    }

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
        using var reader = new StreamReader(bytes);
        string text = reader.ReadToEnd().Replace('\'', '"');
        if (text.AsSpan().TrimStart() is ['{', >= '0' and <= '9', ..])
        {
            throw Fault("its keys are numbers. " + NumberRemedy);
        }

        try
        {
            return JsonDocument.Parse(
                text,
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
