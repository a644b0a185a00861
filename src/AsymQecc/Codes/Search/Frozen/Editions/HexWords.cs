using System.Globalization;

namespace AsymQecc;

/// <summary>How the embedded lists write words: in hex with bit q for qubit q, and commas between them.</summary>
internal static class HexWords
{
    public static string Write(IEnumerable<ulong> words) =>
        string.Join(",", words.Select(word => word.ToString("x", CultureInfo.InvariantCulture)));

    public static ulong[] Read(string list) =>
        list.Length == 0 ? [] : Array.ConvertAll(list.Split(','), word => Convert.ToUInt64(word, 16));

    /// <summary>The X word and then the Z word of each generator.</summary>
    public static string Write(StabilizerCode code) =>
        Write(code.Stabilizers.ToArray().SelectMany(row => new[] { row.X, row.Z }));

    public static StabilizerCode ReadCode(int qubits, string list)
    {
        ulong[] words = Read(list);
        return new(
            qubits,
            Enumerable.Range(0, words.Length / 2).Select(row => new PauliString(words[2 * row], words[(2 * row) + 1]))
        );
    }
}
