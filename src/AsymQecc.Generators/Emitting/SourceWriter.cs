using System.Text;

namespace AsymQecc.Generators;

/// <summary>Indented C# text, with line feeds on every machine.</summary>
internal sealed class SourceWriter
{
    public const string Library = "global::AsymQecc";
    public const string Support = "global::AsymQecc.Runtime";
    public const string Pauli = Library + ".PauliString";
    public const string Bytes = "global::System.ReadOnlySpan<byte>";

    public const string Tool = "AsymQecc.Generators";
    public const string Data = "AsymQeccData";

    private const string Services = "global::System.Runtime.CompilerServices";
    private const string Inline = $"[{Services}.MethodImpl({Services}.MethodImplOptions.AggressiveInlining)]";

    private static readonly string _version = typeof(SourceWriter).Assembly.GetName().Version.ToString(3);
    private static readonly string _generatedCode =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"{Tool}\", \"{_version}\")]";

    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isAtStartOfBlock = true;

    public void Lines(params string[] lines)
    {
        foreach (string line in lines)
        {
            _text.Append(' ', line.Length == 0 ? 0 : 4 * _depth).Append(line).Append('\n');
            _isAtStartOfBlock = false;
        }
    }

    /// <summary>Starts a paragraph: a blank line first, unless it opens its block.</summary>
    public void Paragraph(params string[] lines) => Lines(_isAtStartOfBlock ? lines : ["", .. lines]);

    /// <summary>
    /// A member of the user's type. The attribute is also how the analyzer tells it from one of the user's own.
    /// </summary>
    public void Member(string summary, params string[] lines) =>
        Paragraph([$"/// <summary>{summary}</summary>", _generatedCode, .. lines]);

    public void Member(GeneratedMember member, MemberBody body)
    {
        Member(body.Summary, body.IsInlined ? [Inline] : []);
        if (member.IsConstant)
        {
            Lines($"{member.Declaration} = {body.Lines[0]};");
        }
        else if (body.IsBlock)
        {
            Lines(member.Declaration);
            Block(() => Lines(body.Lines));
        }
        else
        {
            Lines($"{member.Declaration} =>");
            Lines([.. body.Lines.Select((line, i) => $"    {line}{(i == body.Lines.Length - 1 ? ";" : "")}")]);
        }
    }

    public void Block(Action body, string closing = "}")
    {
        Lines("{");
        _depth++;
        _isAtStartOfBlock = true;
        body();
        _depth--;
        Lines(closing);
    }

    public override string ToString() => _text.ToString();
}
