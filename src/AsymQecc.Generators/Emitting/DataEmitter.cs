using System.Text;
using AsymQecc.Runtime;
using static AsymQecc.Generators.SourceWriter;

namespace AsymQecc.Generators;

/// <summary>
/// The private tables. Each is a span of constant bytes, which the compiler leaves in the assembly's image:
/// there is no static constructor and no copy, in Debug either. Wider element types would allocate.
/// </summary>
internal sealed class DataEmitter(SourceWriter writer, Dialect dialect, CancellationToken cancellation)
{
    private const int BytesPerLine = 32;

    // Few pieces, since the compiler joins literals by recursion.
    private const int CharactersPerLine = 4096;

    private static readonly string[] _numbers = [.. Enumerable.Range(0, 256).Select(value => $"{value},")];

    public void Write(BuiltCode built)
    {
        Capability capability = built.Code.Capability;
        writer.Member("The tables behind the members above.", $"private static class {Data}");
        writer.Block(() =>
        {
            string nullable = dialect.HasNullable ? "?" : "";
            writer.Paragraph($"public static {Library}.StabilizerCode{nullable} Definition;");
            if (built.Schedule is not null)
            {
                writer.Paragraph($"public static {Library}.SyndromeSchedule{nullable} Schedule;");
            }
            writer.Paragraph(
                $"public static {Library}.Capability Capability => new {Library}.Capability(TG, TZ, "
                    + $"{Library}.PauliAxis.{capability.Prevalent});"
            );
            Table(
                "Stabilizers",
                "Each operator is 64 bits of X, then 64 bits of Z.",
                CodeData.Bytes(built.Code.Stabilizers)
            );
            Table("LogicalX", "In the same form.", CodeData.Bytes(built.Code.LogicalX));
            Table("LogicalZ", "In the same form.", CodeData.Bytes(built.Code.LogicalZ));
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

    public void Table(string name, string comment, byte[] bytes)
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
