using static AsymQecc.Generators.SourceWriter;

namespace AsymQecc.Generators;

/// <summary>A table in the generated data class. An empty one is left out.</summary>
internal sealed record DataTable(string Name, string Comment, byte[] Bytes);

/// <summary>
/// A decoder engine in C#: the expressions behind the generated members, and the tables that they read.
/// </summary>
/// <param name="Decode">The body of <c>Decode</c>.</param>
/// <param name="TryDecode">The body of <c>TryDecode</c>.</param>
/// <param name="Tables">What those read.</param>
internal sealed record DecoderSource(string Decode, string TryDecode, IReadOnlyList<DataTable> Tables)
{
    private const string Cosets = $"new {Support}.CosetDecoder({Data}.Normalizer, SyndromeBits, {Data}.Capability)";
    private const string TryCosets = $"{Cosets}.TryDecode(syndrome, out correction)";
    private const string TryTable =
        $"{Support}.CorrectionTable.IfGuaranteed(Decode(syndrome), {Data}.Capability, out correction)";

    /// <summary>A call that decodes a whole batch, or null if shots are decoded one at a time.</summary>
    public string? DecodeBatch { get; init; }

    public static DecoderSource Of(DecoderEngine engine) =>
        engine switch
        {
            GuaranteedTableEngine table => FromTable(table, TryTable, []),
            LikeliestTableEngine table => FromTable(table, TryCosets, [Normalizer(engine)]),
            CosetSearchEngine => new($"{Cosets}.Decode(syndrome)", TryCosets, [Normalizer(engine)]),
            CosetSumEngine sum => FromSum(
                sum,
                "CosetSum",
                "The normalizer, each qubit's odds, and bounds on the errors that a sum leaves out."
            ),
            LocalSumEngine sum => FromSum(sum, "LocalSum", "The steps of a frontier sum over the qubits."),
            _ => throw new InvalidOperationException($"{engine.GetType().Name} has no C# form."),
        };

    private static DataTable Normalizer(DecoderEngine engine) =>
        new("Normalizer", "The normalizer in standard form, to search for guaranteed errors.", engine.Normalizer);

    private static DecoderSource FromSum(SumEngine engine, string type, string comment) =>
        new(
            $"new {Support}.{type}({Data}.Sum, {Cosets}).Decode(syndrome)",
            TryCosets,
            [Normalizer(engine), new("Sum", comment, engine.Data)]
        );

    private static DecoderSource FromTable(TableEngine engine, string tryDecode, DataTable[] forTryDecode)
    {
        string decode = RuntimeTables.HasNarrowCorrections(engine.Code)
            ? $"{Support}.CorrectionTable.Narrow({Data}.Corrections, syndrome)"
            : $"{Support}.CorrectionTable.Packed({Data}.Corrections, N, SyndromeBits, syndrome)";
        DataTable[] tables =
        [
            new(
                "Corrections",
                "One correction for each syndrome.",
                RuntimeTables.Corrections(engine.Code, engine.Corrections)
            ),
            .. forTryDecode,
            new("Flips", "The logical operators that each correction flips.", engine.Flips),
            new("DenseFlips", "The same, packed for vector registers.", engine.DenseFlips),
        ];
        string dense = engine.DenseFlips.Length > 0 ? $"{Data}.DenseFlips" : "default";
        string batch = $"{Support}.FlipTable.Decode({Data}.Flips, {dense}, SyndromeBits, syndromes, flips)";
        return new(decode, tryDecode, tables) { DecodeBatch = engine.Flips.Length > 0 ? batch : null };
    }
}
