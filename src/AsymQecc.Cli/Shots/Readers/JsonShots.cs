using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AsymQecc.Cli;

/// <summary>The format "counts": JSON, or what Python prints, with counts, a list of shots, or a whole result of a job.</summary>
internal sealed partial class JsonShots(ShotInput input, ShotShape shape)
{
    private const int MaxLength = 1 << 28;
    private const long MaxShots = 1L << 53;
    private const int MostNamed = 3;
    private const string NumberRemedy =
        "A bare number is ambiguous, as it may be decimal or short binary; write each key in full, or with hex() or bin()";

    public ShotReader Open()
    {
        using JsonDocument document = Parse(ReadText());
        try
        {
            ShotHolder[] holders = [.. ShotHolders.In(document.RootElement)];
            return ShotHolders.AsRegisters(holders) is { } registers
                ? Join(registers)
                : Open(Choose(document.RootElement, holders));
        }
        catch (InvalidOperationException)
        {
            throw Fault("a key holds an escape that is no character, where bits should be");
        }
    }

    /// <summary>Python prints single quotes, tuples as keys, and the types around its values.</summary>
    private static string AsJson(string printed)
    {
        string text = Wrapper().Replace(NumPyNumber().Replace(printed.Replace('\'', '"'), "$1"), "$1");
        return TupleKey().Replace(text, "\"$0\"");
    }

    [GeneratedRegex(@"np\.\w+\((\d+)\)")]
    private static partial Regex NumPyNumber();

    [GeneratedRegex(@"\A\s*Counter\((?s:(.*))\)\s*\z")]
    private static partial Regex Wrapper();

    [GeneratedRegex(@"\((?>[\w, ]*)\)(?=\s*:)")]
    private static partial Regex TupleKey();

    private static JsonDocument ParseJson(string text) =>
        JsonDocument.Parse(text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    private string ReadText()
    {
        using var reader = new StreamReader(
            input.ReadRest(MaxLength) ?? throw Fault("it is longer than 256 MB; use --format b8")
        );
        return reader.ReadToEnd();
    }

    private JsonDocument Parse(string text)
    {
        if (text.AsSpan().TrimStart() is ['{', >= '0' and <= '9', ..])
        {
            throw Fault("its keys are numbers. " + NumberRemedy);
        }

        try
        {
            return ParseJson(text);
        }
        catch (JsonException)
        {
            return ParsePrinted(text);
        }
    }

    private JsonDocument ParsePrinted(string text)
    {
        try
        {
            return ParseJson(AsJson(text));
        }
        catch (JsonException error)
        {
            throw Fault($"line {error.LineNumber + 1} is not JSON; write the counts with json.dump");
        }
    }

    private ShotReader Open(JsonElement shots) => ShotHolders.IsBitArray(shots) ? OpenBitArray(shots) : OpenKeys(shots);

    private JoinedShots Join(ShotHolder[] registers)
    {
        int[] widths =
        [
            .. registers.Select(register =>
                ShotHolders.WidthOf(register.Element)
                ?? throw Fault($"it does not say how many bits '{register.Path}' has; write each shot's bits in full")
            ),
        ];
        long bits = widths.Sum(width => (long)width);
        if (bits != shape.Bits)
        {
            throw Fault($"its {registers.Length} registers have {bits} bits, but there are {shape}");
        }

        ShotReader Part(ShotHolder register, int width) =>
            new JsonShots(input, shape with { Own = width, HasAppended = false }).Open(register.Element);
        return new(input, shape, [.. registers.Zip(widths, Part)]);
    }

    private JsonElement Choose(JsonElement root, ShotHolder[] holders)
    {
        bool isFlat =
            root.ValueKind == JsonValueKind.Object
            && root.EnumerateObject()
                .All(member => member.Value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array));
        if (holders is [] && !isFlat)
        {
            throw Fault(
                "it holds no shots. It must be one object, as in {\"0110\": 12}, or have a list such as [\"0110\"]"
            );
        }

        if (holders.Length > 1)
        {
            string names =
                string.Join(", ", holders.Take(MostNamed).Select(holder => $"'{holder.Path}'"))
                + (holders.Length > MostNamed ? " and more" : "");
            throw Fault(
                $"it has shots in several places, {names}, and does not say in which order their results came. "
                    + "For several circuits, save one, as with get_counts(i); for several registers, join them, as with Qiskit's join_data()"
            );
        }

        // What is wrong with plain counts is best said key by key.
        return holders is [var only] ? only.Element : root;
    }

    private CountedShots OpenKeys(JsonElement shots)
    {
        bool areCounted = shots.ValueKind == JsonValueKind.Object;
        List<(string Key, long Count)> entries = areCounted
            ? CountsOf(shots)
            : [.. shots.EnumerateArray().Select(shot => (ShotHolders.KeyOf(shot), 1L))];
        BitOrder[] orders = [.. entries.Select(entry => ShotKeys.UsualOrderOf(entry.Key)).Distinct()];
        return orders.Length > 1
            ? throw Fault(
                "some of its shots are tuples or lists, with result 0 first, and others are not; write them all alike"
            )
            : new(
                input,
                shape with
                {
                    UsualOrder = orders.FirstOrDefault(),
                },
                entries.Select(entry => (BitsOf(entry.Key), entry.Count)),
                areCounted
            );
    }

    private List<(string Key, long Count)> CountsOf(JsonElement counts)
    {
        List<(string Key, long Count)> entries = [];
        long total = 0;
        foreach (JsonProperty entry in counts.EnumerateObject())
        {
            // Azure's histogram has an object for each key.
            string value = (ShotHolders.Member(entry.Value, "count") ?? entry.Value).GetRawText();
            string remedy = OptionKinds.Real(value, most: 1) is null
                ? ""
                : ". These are shares, as in a quasi-distribution; save get_counts() instead, or the shots themselves";
            long count = OptionKinds.Whole(value, 0, MaxShots - total)
                ?? throw Fault(
                    $"the count of {StimScanner.Quote(entry.Name)} is not a whole number from 0 to 2^53{remedy}"
                );
            entries.Add((entry.Name, count));
            total += count;
        }

        return entries;
    }

    private string BitsOf(string key)
    {
        bool isNumber = key.Length > 0 && key.Length <= shape.Bits && key.All(char.IsAsciiDigit);
        return ShotKeys.BitsOf(key, shape.Bits)
            ?? throw Fault(
                $"the key {StimScanner.Quote(key)} is not one bit for each of the {shape}"
                    + (isNumber ? ". " + NumberRemedy : "")
            );
    }

    /// <summary>Its array is a NumPy file under zlib and base64. That is unpacked as it is read, so it takes no memory.</summary>
    private NumPyShots OpenBitArray(JsonElement bitArray)
    {
        JsonElement? value = ShotHolders.Member(bitArray, "__value__");
        if (ShotHolders.Member(value, "num_bits")?.GetRawText() is { } bits && bits != $"{shape.Bits}")
        {
            throw Fault($"its shots have {StimScanner.Quote(bits)} bits, but there are {shape}");
        }

        return
            ShotHolders.Member(ShotHolders.Member(value, "array"), "__value__")
                is { ValueKind: JsonValueKind.String } text
            && text.TryGetBytesFromBase64(out byte[]? packed)
            ? new(
                input.Over(new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress)),
                shape with
                {
                    UsualOrder = BitOrder.Big,
                },
                mostBytes: MaxLength
            )
            : throw Fault("its BitArray holds no array in base64");
    }

    private CommandException Fault(string cause) => new($"{input.Name} cannot be read as counts: {cause}.");
}
