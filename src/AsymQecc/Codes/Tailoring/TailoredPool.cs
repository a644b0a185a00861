using System.Globalization;

namespace AsymQecc;

/// <summary>
/// An edition of the codes that <c>[TailoredCode]</c> picks from: those that this project's search found to be best on
/// some channel, and the capability codes of one edition of the catalogue. Once released it is frozen, and a later one
/// holds all that it has.
/// </summary>
/// <param name="catalogue">Gives the capability codes.</param>
/// <param name="lines">The found codes, as <see cref="Line"/> writes them.</param>
internal sealed class TailoredPool(Edition catalogue, IEnumerable<string> lines)
{
    private readonly Lazy<string[][]> _entries = new(() => [.. lines.Select(line => line.Split(' '))]);

    /// <summary>Entry i is edition i + 1.</summary>
    public static IReadOnlyList<TailoredPool> Editions { get; } =
    [new(Edition.Second, EmbeddedText.Lines("Pool1.txt"))];

    public static string Line(StabilizerCode code) => $"{code.N} {code.K} {HexWords.Write(code)}";

    public IEnumerable<StabilizerCode> Found(int maxQubits, int k)
    {
        static int Number(string word) => int.Parse(word, CultureInfo.InvariantCulture);
        return _entries
            .Value.Where(entry => Number(entry[0]) <= maxQubits && Number(entry[1]) == k)
            .Select(entry => HexWords.ReadCode(Number(entry[0]), entry[2]));
    }

    /// <summary>All its codes with k logical qubits and Z prevalent, within a length that has exact rates.</summary>
    public IEnumerable<StabilizerCode> Codes(int maxQubits, int k, CancellationToken cancellation) =>
        CapabilityCodes
            .Shortest(maxQubits, new SearchRequest(0, 0, 0) { K = k }, catalogue)
            .Select(request => CodeSearch.Run(request, cancellation)?.Code)
            .OfType<StabilizerCode>()
            .Concat(Found(maxQubits, k));
}
