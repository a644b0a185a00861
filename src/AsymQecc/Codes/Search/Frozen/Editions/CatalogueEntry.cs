using System.Globalization;

namespace AsymQecc;

/// <summary>How a catalogue code was found.</summary>
internal enum CatalogueSource
{
    Circulant,
    Symmetric,
    Invariant,
    Derived,
}

/// <summary>A code that this project's search found, with the arguments that find it again.</summary>
/// <param name="Request">Its size, its capability and the search's seed.</param>
/// <param name="Source">The search.</param>
/// <param name="Words">
/// The three lists of a <see cref="GraphCode"/> with slashes between them, or else the generators.
/// </param>
internal sealed record CatalogueEntry(SearchRequest Request, CatalogueSource Source, string Words)
{
    public static CatalogueEntry Of(SearchRequest request, CatalogueSource source, GraphCode code)
    {
        ulong[] graph = code.Rows.All(row => row == 0) ? [] : code.Rows;
        return new(
            request,
            source,
            $"{HexWords.Write(code.LogicalWords)}/{HexWords.Write(code.CheckWords)}/{HexWords.Write(graph)}"
        );
    }

    public static CatalogueEntry Of(SearchRequest request, CatalogueSource source, StabilizerCode code) =>
        new(request, source, HexWords.Write(code));

    public static CatalogueEntry Parse(string line)
    {
        string[] fields = line.Split(' ');
        int Number(int field) => int.Parse(fields[field], CultureInfo.InvariantCulture);
        var request = new SearchRequest(Number(0), Number(2), Number(3)) { K = Number(1), Seed = Number(5) };
        return Enum.TryParse(fields[4], ignoreCase: true, out CatalogueSource source)
            ? new(request, source, fields[6])
            : throw new FormatException($"'{fields[4]}' is not the name of a search.");
    }

    public Construction ToConstruction()
    {
        string search = Source switch
        {
            CatalogueSource.Circulant => "circulant graph",
            CatalogueSource.Symmetric => "symmetric local search",
            CatalogueSource.Invariant => "cyclic or quasi-cyclic",
            _ => "punctured from a longer code",
        };
        return new($"catalogue code ({search})", Request.N, Request.K, Request.Capability, Build);
    }

    public override string ToString()
    {
        string search = Source.ToString().ToLowerInvariant();
        return Invariant($"{Request.N} {Request.K} {Request.TG} {Request.TZ} {search} {Request.Seed} {Words}");
    }

    private StabilizerCode Build()
    {
        if (Array.ConvertAll(Words.Split('/'), HexWords.Read) is not [var logicals, var checks, var graph])
        {
            return HexWords.ReadCode(Request.N, Words);
        }

        return new GraphCode(graph.Length > 0 ? graph : new ulong[Request.N], logicals, checks).ToCode();
    }
}
