using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace AsymQecc.Cli;

/// <summary>The standard streams. Colour and progress appear only where a person is watching.</summary>
internal sealed class Terminal(
    Stream input,
    Stream output,
    TextWriter error,
    bool isInteractive,
    CancellationToken cancellation
)
{
    private static readonly JsonSerializerOptions _json = new() { WriteIndented = true, NewLine = "\n" };

    public Stream Input { get; } = input;

    public Stream Output { get; } = output;

    public TextWriter Out { get; } =
        new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { NewLine = "\n" };

    public TextWriter Error { get; } = error;

    /// <summary>A link to the file behind <see cref="Input"/>, where the system has one.</summary>
    public string? InputPath { get; init; }

    /// <summary>The same for <see cref="Output"/>.</summary>
    public string? OutputPath { get; init; }

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>
    /// One line on standard error. A file's name cannot break the line, or send the terminal an escape code.
    /// </summary>
    public void Tell(string message) => Error.WriteLine("asymqecc: " + Printable(message));

    public void Tell(IEnumerable<string> messages)
    {
        foreach (string message in messages)
        {
            Tell(message);
        }
    }

    public static string Printable(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? "?" : rune.ToString())
        );

    public static string Json(JsonNode json) => json.ToJsonString(_json);

    public void WriteJson(JsonNode json) => Out.WriteLine(Json(json));

    /// <summary>Aligned columns. The headings may be left out.</summary>
    public void WriteTable(string[]? headings, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows];
        var grid = new Grid().AddColumns(headings?.Length ?? cells[0].Length);
        if (headings is not null)
        {
            grid.AddRow([.. headings.Select(heading => new Text(heading, new Style(decoration: Decoration.Bold)))]);
        }

        foreach (string[] row in cells)
        {
            grid.AddRow([
                .. row.Select((cell, column) => new Text(cell, column == 0 ? new Style(Color.Teal) : Style.Plain)),
            ]);
        }

        // Never wrapped, so that a Pauli string or an attribute can be copied whole.
        using var text = new StringWriter { NewLine = "\n" };
        IAnsiConsole console = ConsoleOn(text);
        console.Profile.Width = short.MaxValue;
        console.Write(grid);
        foreach (string line in text.ToString().TrimEnd().Split('\n'))
        {
            Out.WriteLine(line.TrimEnd());
        }
    }

    /// <summary>
    /// Runs work that reports how many of its units are done, from any thread. The total is null if there is no end in
    /// sight.
    /// </summary>
    public T WithProgress<T>(string unit, long? total, Func<IProgress<long>?, T> work)
    {
        if (!isInteractive)
        {
            return work(null);
        }

        ProgressColumn[] columns =
        [
            new ProgressBarColumn(),
            new TaskDescriptionColumn(),
            total is null ? new ElapsedTimeColumn() : new RemainingTimeColumn(),
        ];
        return ConsoleOn(Error)
            .Progress()
            .AutoClear(true)
            .Columns(columns)
            .Start(context =>
                work(
                    new TaskProgress(
                        context.AddTask($"0 {unit}", maxValue: total ?? double.MaxValue).IsIndeterminate(total is null),
                        unit
                    )
                )
            );
    }

    /// <summary>The same, for work whose results so far are worth giving. False if it was interrupted.</summary>
    public bool TryWithProgress(string unit, long? total, Action<IProgress<long>?> work) =>
        WithProgress(unit, total, progress =>
        {
            try
            {
                work(progress);
                return true;
            }
            catch (OperationCanceledException)
            {
                return false;
            }
        });

    private IAnsiConsole ConsoleOn(TextWriter writer) =>
        AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = isInteractive ? AnsiSupport.Detect : AnsiSupport.No,
                ColorSystem = isInteractive ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
                Interactive = isInteractive ? InteractionSupport.Yes : InteractionSupport.No,

                // These would switch colour back on under a build server.
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );

    private sealed class TaskProgress(ProgressTask task, string unit) : IProgress<long>
    {
        private long _nextUpdate;

        public void Report(long value)
        {
            // Reports can come thousands of times a second, and each update takes a lock.
            if (Environment.TickCount64 >= _nextUpdate)
            {
                _nextUpdate = Environment.TickCount64 + 50;
                task.Value = value;
                task.Description = $"{value:N0} {unit}";
            }
        }
    }
}
