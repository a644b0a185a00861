using System.Globalization;
using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>
/// Reads a JSON object or a Python dictionary, such as the report of <c>asymqecc inspect --json</c>. Keys that it does
/// not know are skipped.
/// </summary>
internal static class JsonObjectSplitter
{
    private static readonly Regex _opening = new(
        @"^[ \t]*(?:\w{1,30} ?= ?)?\{(?=\s*(?:[""'][^""'\n]{0,200}[""']\s*:|\}))",
        RegexOptions.Multiline
    );
    private static readonly Regex _token = new(@"[{}]|(?:""(?<word>[^""\n]*)""|'(?<word>[^'\n]*)')(?<colon>\s*:\s*)?");
    private static readonly Regex _plainValue = new(@"\G[""']?(\w{1,20})");

    public static Document? TryRead(CodeText text, Document document)
    {
        if (_opening.Match(text.Chars) is not { Success: true } opening)
        {
            return null;
        }

        // The sizes that count are those in the same object as the generators.
        List<Key> keys = Keys(text, opening.Index);
        Key[] lists =
        [
            .. keys.Where(key =>
                key.Role is not (null or RowRole.Logical) && text.Chars.AsSpan(key.Value).StartsWith("[".AsSpan())
            ),
        ];
        Key main = lists.OrderBy(key => key.Name != "generators").FirstOrDefault()
            ?? throw text.Fault(
                opening.Index,
                "this JSON object has no \"generators\" or \"stabilizers\" array, nor \"hx\" and \"hz\""
            );
        foreach (
            Key list in main.Role == RowRole.Generator
                ? [main]
                : lists.Where(key => key.Owner == main.Owner && key.Role != RowRole.Generator)
        )
        {
            List<Stretch> items = ListSplitter.TrySplit(text, list.Value)?.Items
                ?? throw text.Fault(list.Value, "this array must hold strings, or rows of bits or letters");
            RowRole role = list.Role == RowRole.Generator ? text.Matrix : list.Role!.Value;
            document.Rows.AddRange(items.Select(item => RowReader.Read(text, item) with { Role = role }));
        }

        ReadClaims(text, keys.FindAll(key => key.Owner == main.Owner), document.Claims);
        return document;
    }

    private static void ReadClaims(CodeText text, List<Key> keys, Claims claims)
    {
        Key? Find(params string[] names) => keys.Find(key => names.Contains(key.Name));
        string Word(Key? key) => key is null ? "" : _plainValue.Match(text.Chars, key.Value).Groups[1].Value;
        int? Number(Key? key) =>
            int.TryParse(Word(key), NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;

        Key? n = Find("n", "N", "num_qubits", "n_qubits", "qubits");
        Key? k = Find("k", "K");
        if (n is { Name: not "qubits" } && Number(n) is null)
        {
            throw text.Fault(n.Value, $"\"{n.Name}\" must be the number of qubits; mend it, or leave it out");
        }

        if ((n ?? k) is { } size)
        {
            claims.HearSize(Number(n), Number(k), text.PlaceOf(size.Value));
        }

        if (
            Find("layout") is { } layoutKey
            && Enum.TryParse(Word(layoutKey), ignoreCase: true, out MatrixLayout layout)
            && CodeReader.IsLayout(layout)
            && layout != MatrixLayout.Auto
        )
        {
            claims.Layout = (layout, text.PlaceOf(layoutKey.Value));
        }

        if ((Number(Find("tG")), Number(Find("tZ"))) is ({ } tG, { } tZ))
        {
            claims.Capability = new(
                tG,
                tZ,
                Word(Find("prevalent")) switch
                {
                    "X" or "x" => PauliAxis.X,
                    "Y" or "y" => PauliAxis.Y,
                    _ => PauliAxis.Z,
                }
            );
        }
    }

    private static List<Key> Keys(CodeText text, int start)
    {
        var keys = new List<Key>();
        var owners = new Stack<int>([-1]);
        foreach (Match token in _token.Matches(text.Chars, start))
        {
            if (token.Value == "{")
            {
                owners.Push(token.Index);
            }
            else if (token.Value == "}" && owners.Count > 1)
            {
                owners.Pop();
            }
            else if (token.Groups["colon"].Success)
            {
                keys.Add(new Key(token.Groups["word"].Value, owners.Peek(), token.Index + token.Length));
            }
        }

        return keys;
    }

    /// <param name="Name">The key.</param>
    /// <param name="Owner">Where its object begins.</param>
    /// <param name="Value">Where its value begins.</param>
    private sealed record Key(string Name, int Owner, int Value)
    {
        public RowRole? Role { get; } = Headings.OfKey(Name);
    }
}
