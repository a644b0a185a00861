using System.Text;

namespace AsymQecc;

/// <summary>Prints one circuit in one language. No text of a user's reaches it, so nothing needs escaping.</summary>
internal abstract class CircuitWriter(Circuit circuit, string commentMark)
{
    private readonly StringBuilder _text = new();
    private int _depth;

    protected Circuit Circuit { get; } = circuit;

    public static string Print(Circuit circuit, CircuitFormat format)
    {
        CircuitWriter writer = format switch
        {
            CircuitFormat.Stim => new StimWriter(circuit),
            CircuitFormat.OpenQasm => new QasmWriter(circuit, QasmDialect.Qiskit3),
            CircuitFormat.QSharp => new QSharpWriter(circuit),
            _ => throw new ArgumentOutOfRangeException(
                nameof(format),
                "format must be CircuitFormat.Stim, OpenQasm or QSharp."
            ),
        };
        return writer.Print();
    }

    /// <summary>A writer prints once.</summary>
    public string Print()
    {
        WriteCircuit();
        return _text.ToString();
    }

    protected abstract void WriteCircuit();

    protected void Heading() => Lines([.. Circuit.Notes.Select(note => $"{commentMark} {note}")]);

    protected void Lines(params string[] lines)
    {
        foreach (string line in lines)
        {
            _text.Append(' ', 4 * _depth).Append(line).Append('\n');
        }
    }

    /// <summary>A line, and an indented body after it.</summary>
    protected void Block(string opening, Action body)
    {
        Lines(opening);
        _depth++;
        body();
        _depth--;
    }
}
