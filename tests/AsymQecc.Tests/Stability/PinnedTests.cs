using System.Globalization;

namespace AsymQecc.Tests;

/// <summary>
/// Guards docs/stability.md. A failure here means that a released attribute would change: mend the code, not the file.
/// </summary>
public class PinnedTests
{
    private static readonly string[][] _lines =
    [
        .. File.ReadLines(Repository.PathOf("tests/AsymQecc.Tests/Stability/Pinned.txt"))
            .Where(line => line[0] != '#')
            .Select(line => line.Split(" => ")),
    ];

    private static readonly Lazy<string[]> _found = new(() => [.. _lines.Select(line => Describe(line[0]))]);

    [Fact]
    public void Every_pinned_request_gives_its_code_its_logicals_and_its_decoder() =>
        Assert.All(_lines.Zip(_found.Value), each => Assert.Equal(each.First[1], each.Second));

    [Theory]
    [InlineData("syndrome assignment")]
    [InlineData("repetition")]
    [InlineData("Paley")]
    [InlineData("Gottesman")]
    [InlineData("concatenation")]
    [InlineData("BCH")]
    [InlineData("Golay")]
    [InlineData(" circulant graph")]
    [InlineData(" symmetric local search")]
    [InlineData("catalogue")]
    [InlineData("lengthened")]
    [InlineData("blocks of")]
    public void Each_strategy_answers_several_pinned_requests(string origin) =>
        Assert.InRange(_found.Value.Count(found => found.Contains(origin)), 2, int.MaxValue);

    private static string Describe(string arguments)
    {
        string[] words = arguments.Split(' ');
        int Number(int index) => int.Parse(words[index], CultureInfo.InvariantCulture);
        var request = new SearchRequest(Number(0), Number(2), Number(3))
        {
            K = Number(1),
            Seed = Number(4),
            Prevalent = Enum.Parse<PauliAxis>(words[5]),
            Method = Enum.Parse<SearchMethod>(words[6]),
            Effort = words.Length > 8 ? Number(8) : 1,
        };
        (StabilizerCode code, string origin) = CodeSearch.Run(request, CancellationToken.None)
            ?? throw new InvalidOperationException($"{arguments} gives no code.");
        SyndromeDecoder decoder =
            Enum.Parse<DecoderKind>(words[7]) == DecoderKind.Guaranteed
                ? code.CreateDecoder()
                : code.CreateMaximumLikelihoodDecoder(PauliChannel.Biased(0.01, 10, request.Prevalent));

        // Without a table, a fixed spread of syndromes stands in for it.
        IEnumerable<PauliString> corrections = (decoder.Engine as TableEngine)?.Corrections
            ?? Enumerable
                .Range(0, 256)
                .Select(i => decoder.Decode(((ulong)i * 0x9E3779B97F4A7C15) >> (64 - code.SyndromeBits)));
        string logicals = Digest.Of<PauliString>([.. code.LogicalX, .. code.LogicalZ]);
        return $"{code.Fingerprint} {logicals} {Digest.Of(corrections)} {origin}";
    }
}
