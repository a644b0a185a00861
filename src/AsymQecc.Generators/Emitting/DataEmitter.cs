using System.Text;
using static AsymQecc.Generators.SourceWriter;

namespace AsymQecc.Generators;

/// <summary>
/// The private tables. Each is a span of constant bytes, which the compiler leaves in the assembly's image:
/// there is no static constructor and no copy, in Debug either. Only a large table of a circuit is an array, made on first use.
/// </summary>
internal sealed class DataEmitter(SourceWriter writer, Dialect dialect, CancellationToken cancellation)
{
    private const int BytesPerLine = 32;

    // Few pieces, since the compiler joins literals by recursion.
    private const int CharactersPerLine = 4096;
    private const int MostLiterals = 128;

    /// <summary>The compiler needs some hundred bytes of memory for each literal, so a longer table has 8 bytes in each.</summary>
    private const int MaxByteLiterals = 1 << 16;

    private static readonly string[] _numbers = [.. Enumerable.Range(0, 256).Select(value => $"{value},")];

    /// <summary>Each ASCII character as a literal has it.</summary>
    private static readonly string[] _characters =
    [
        .. Enumerable
            .Range(0, 128)
            .Select(value =>
                value == 0 ? @"\0"
                : value is < ' ' or '"' or '\\' or 127 ? Invariant($@"\u{value:x4}")
                : $"{(char)value}"
            ),
    ];

    private string NullMark => dialect.HasNullable ? "?" : "";

    public void Write(BuiltCode built)
    {
        Capability capability = built.Code.Capability;
        writer.Member("The tables behind the members above.", $"private static class {Data}");
        writer.Block(() =>
        {
            writer.Paragraph($"public static {Library}.StabilizerCode{NullMark} Definition;");
            if (built.Schedule is not null)
            {
                writer.Paragraph($"public static {Library}.SyndromeSchedule{NullMark} Schedule;");
            }
            writer.Paragraph(
                $"public static {Library}.Capability Capability => new {Library}.Capability(TG, TZ, "
                    + $"{Library}.PauliAxis.{capability.Prevalent});"
            );
            Table(
                "Stabilizers",
                "Each operator is 64 bits of X, then 64 bits of Z.",
                Sections.Bytes(built.Code.Stabilizers)
            );
            Table("LogicalX", "In the same form.", Sections.Bytes(built.Code.LogicalX));
            Table("LogicalZ", "In the same form.", Sections.Bytes(built.Code.LogicalZ));
            Table("Syndromes", "The syndromes of the parts that errors are split into.", built.Syndromes);
            foreach (DataTable table in built.Decoder.Tables)
            {
                Table(table.Name, table.Comment, table.Bytes);
            }
            Table(
                "FailureCounts",
                "How many errors the decoder fails on, for each number of Xs, Ys and Zs.",
                built.FailureCounts
            );
        });
    }

    public void Write(BuiltDecoder built)
    {
        const string comment = "The steps of a pruned frontier sum.";
        writer.Member("The tables behind the members above.", $"private static class {Data}");
        writer.Block(() =>
        {
            writer.Paragraph(
                "[global::System.ThreadStatic]",
                $"public static {DecoderPart.Engine}{NullMark} Workspace;"
            );
            writer.Paragraph($"public static {Bytes} GetTables() => Tables;");
            if (built.Tables.Length > MaxByteLiterals)
            {
                TableOfWords("Tables", comment, built.Tables);
            }
            else
            {
                Table("Tables", comment, built.Tables);
            }
        });
    }

    public void Write(LookupDecoder decoder)
    {
        writer.Member("The tables behind the members above.", $"private static class {Data}");
        writer.Block(() =>
        {
            Table(LookupPart.Results, decoder.OfResults.Program);
            if (!ReferenceEquals(decoder.OfEvents, decoder.OfResults))
            {
                Table(LookupPart.Events, decoder.OfEvents.Program);
            }
        });
    }

    private void Table(string name, LookupProgram program)
    {
        Table($"{name}Steps", "What each step reads, and where its entries lie.", program.Program);
        if (!dialect.HasUtf8Literals)
        {
            Table($"{name}Entries", "Four bytes of seven bits for each entry.", program.Entries);
            return;
        }

        string Literal(int start, int count) =>
            $"    \"{string.Concat(new ArraySegment<byte>(program.Entries, start, count).Select(value => _characters[value]))}\"u8{(start + count < program.Entries.Length ? " +" : ";")}";

        writer.Paragraph("// Four characters of seven bits for each entry.", $"public static {Bytes} {name}Entries =>");
        ForEachLine(program.Entries, Math.Max(CharactersPerLine, program.Entries.Length / MostLiterals), Literal);
    }

    /// <summary>Before .NET 7, and in Debug, a span of constant words would allocate on each use. So the array is kept.</summary>
    private void TableOfWords(string name, string comment, byte[] bytes)
    {
        string Words(int start, int count) =>
            string.Concat(
                Enumerable
                    .Range(0, count / sizeof(ulong))
                    .Select(word => Invariant($"{BitConverter.ToUInt64(bytes, start + (word * sizeof(ulong)))},"))
            );

        writer.Paragraph($"private static ulong[]{NullMark} _words;");
        writer.Paragraph(
            $"// {comment}",
            $"public static {Bytes} {name} =>",
            "    global::System.Runtime.InteropServices.MemoryMarshal.AsBytes(new global::System.ReadOnlySpan<ulong>(_words ?? (_words = Words())));"
        );
        writer.Paragraph([
            .. dialect.HasNullable ? ["#nullable disable"] : Array.Empty<string>(),
            "private static ulong[] Words() => new ulong[]",
        ]);
        writer.Block(() => ForEachLine(bytes, 4 * BytesPerLine, Words), "};");
    }

    private void Table(string name, string comment, byte[] bytes)
    {
        if (bytes.Length == 0)
        {
            return;
        }

        bool isText =
            dialect.HasUtf8Literals
            && Array.TrueForAll(bytes, value => value is >= Sextets.Zero and < Sextets.Zero + 64);
        writer.Paragraph(
            $"// {comment}",
            $"public static global::System.ReadOnlySpan<byte> {name} =>{(isText ? "" : " new byte[]")}"
        );
        string Utf8Literal(int start, int count)
        {
            string ending = start + count < bytes.Length ? " +" : ";";
            return $"    @\"{Encoding.ASCII.GetString(bytes, start, count)}\"u8{ending}";
        }

        string Numbers(int start, int count) =>
            string.Concat(new ArraySegment<byte>(bytes, start, count).Select(value => _numbers[value]));

        if (isText)
        {
            ForEachLine(bytes, CharactersPerLine, Utf8Literal);
        }
        else
        {
            writer.Block(() => ForEachLine(bytes, BytesPerLine, Numbers), "};");
        }
    }

    private void ForEachLine(byte[] bytes, int perLine, Func<int, int, string> line)
    {
        for (int start = 0; start < bytes.Length; start += perLine)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Lines(line(start, Math.Min(perLine, bytes.Length - start)));
        }
    }
}
