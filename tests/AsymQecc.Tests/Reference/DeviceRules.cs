using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

/// <summary>The manual's rules for a device's circuits, applied to their text. Nothing here touches the library.</summary>
internal static class DeviceRules
{
    /// <summary>Strips a circuit of its noise, checks that the device can run it, and attaches the device's noise afresh.</summary>
    public static string Reattach(string circuit, string deviceText)
    {
        JsonNode device = JsonNode.Parse(deviceText)!;
        string[] gates = device["twoQubit"]!["gates"]?.AsArray().GetValues<string>().ToArray() ?? ["CZ"];
        string unrolled = Regex.Replace(circuit, @"REPEAT (\d+) \{\n([^}]*)\}\n", loop =>
            string.Concat(Enumerable.Repeat(loop.Groups[2].Value, int.Parse(loop.Groups[1].Value, provider: null)))
        );
        List<string> noisy = [];
        HashSet<string> live = [];
        foreach (string layer in unrolled.Split("TICK"))
        {
            string[] lines =
            [
                .. layer
                    .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Where(line => !Regex.IsMatch(line, "^(#|PAULI_CHANNEL)")),
            ];
            ILookup<bool, string> isRule = lines.ToLookup(line =>
                Regex.IsMatch(line, "^(DETECTOR|OBSERVABLE_INCLUDE)")
            );
            string[][] operations = [.. isRule[false].Select(line => Regex.Replace(line, @"\(.*\)", "").Split(' '))];
            string kind = Assert.Single(operations.Select(KindOf).Distinct());
            string[] busy = [.. operations.SelectMany(words => words.Skip(1))];
            Assert.Distinct(busy);
            Assert.All(busy, qubit =>
                Assert.True(
                    int.Parse(qubit, provider: null) < (int)device["qubits"]!
                        && live.Contains(qubit) != (kind == "reset")
                )
            );

            JsonNode? error = device[kind]?["error"];
            foreach (string[] words in operations)
            {
                (string name, string qubits) = (words[0], string.Join(" ", words.Skip(1)));
                Assert.True(kind != "twoQubit" || gates.Contains(name), name);
                string flip = $"{(name is "R" or "M" ? "X" : "Z")}_ERROR({error ?? 0}) {qubits}";
                noisy.AddRange(
                    kind switch
                    {
                        "reset" => [$"{name} {qubits}", flip],
                        "measurement" => [flip, $"{name} {qubits}"],
                        _ => [$"{name} {qubits}", Channel(error, words.Length - 1, qubits)],
                    }
                );
            }

            noisy.Add(Channel(device[kind]?["idle"], 1, string.Join(" ", kind == "wait" ? live : live.Except(busy))));
            noisy.AddRange(isRule[true]);
            live = [.. kind == "measurement" ? live.Except(busy) : live.Union(busy)];
        }

        Assert.Empty(live);
        return string.Join("\n", noisy);
    }

    private static string KindOf(string[] words) =>
        words switch
        {
            [_, _, _] => "twoQubit",
            ["R" or "RX" or "RY", _] => "reset",
            ["M" or "MX" or "MY", _] => "measurement",
            ["I", _] => "wait",
            _ => Regex.IsMatch(words[0], "^(H|S|C_|[XYZ]$)") ? "oneQubit" : throw new FormatException(words[0]),
        };

    private static string Channel(JsonNode? noise, int size, string qubits)
    {
        string[] errors =
            size == 1 ? ["X", "Y", "Z"] : [.. (from a in "IXYZ" from b in "IXYZ" select $"{a}{b}").Skip(1)];
        IEnumerable<double> probabilities = errors.Select(error =>
            noise is JsonObject each ? (double?)each[error] ?? 0 : ((double?)noise ?? 0) / errors.Length
        );
        return $"PAULI_CHANNEL_{size}({string.Join(",", probabilities)}) {qubits}";
    }
}
