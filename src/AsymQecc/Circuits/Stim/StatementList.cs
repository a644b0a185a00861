using System.Text.RegularExpressions;

namespace AsymQecc;

/// <summary>Cuts a circuit's text into statements, as a reader comes upon them.</summary>
internal sealed class StatementList(string text)
{
    /// <summary>Stim ends a comment only at a line feed, but an old Mac file has none.</summary>
    private readonly Regex _comment = new(text.Contains('\n') ? @"\A[ \t]*#.*?(?=\r?\n|\z)" : @"\A[ \t]*#[^\r]*");
    private readonly List<Statement> _statements = [];
    private int _taken;

    /// <summary>Adds a statement whose parts begin and end at these characters.</summary>
    public void Add(Statement statement, int start, int firstTarget, int end)
    {
        string before = text.Substring(_taken, start - _taken);
        if (_statements is [.., { Head: not "" } previous])
        {
            string comment = _comment.Match(before).Value;
            _statements[_statements.Count - 1] = previous with
            {
                Comment = comment,
                Operations = statement.Name == StimNoise.Alternative ? [] : previous.Operations,
            };
            before = before.Substring(comment.Length);
        }

        string targets = text.Substring(firstTarget, end - firstTarget).TrimEnd();
        _statements.Add(
            statement with
            {
                Before = before,
                Head = text.Substring(start, firstTarget - start),
                Targets = targets,
            }
        );
        _taken = firstTarget + targets.Length;
    }

    /// <summary>Adds a statement without text.</summary>
    public void Add(Statement mark, int position) => Add(mark, position, position, position);

    public List<Statement> Finish()
    {
        Add(new(Statement.EndOfText, Line: 0), text.Length);
        return _statements;
    }
}
