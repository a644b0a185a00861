using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>
/// An option that names a file to write. A file appears whole or not at all, and never in place of one of the command's
/// inputs.
/// </summary>
internal sealed class OutputFile
{
    private readonly Option<string> _path;

    /// <summary>The --out option.</summary>
    public OutputFile(Command command)
        : this(command, "--out", "The file to write. By default, or with -, standard output.", "-o") { }

    public OutputFile(Command command, string name, string description, params string[] aliases) =>
        command.Add(_path = new(name, aliases) { Description = description, HelpName = "file" });

    public Option Option => _path;

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(_path) is not null;

    /// <summary>For a command that prints a report.</summary>
    public void RefuseStandard(ParseResult parsed, Terminal terminal)
    {
        string path = Resolve(parsed.GetValue(_path), terminal.OutputPath);
        if (path != "/dev/null" && path == Resolve(InputFile.Standard, terminal.OutputPath))
        {
            throw new CommandException($"The report goes to standard output, so {_path.Name} needs a file of its own.");
        }
    }

    /// <summary>For a second output, which would otherwise replace the first or mix with it.</summary>
    public void RequireApartFrom(OutputFile other, ParseResult parsed, Terminal terminal)
    {
        if (
            IsGiven(parsed)
            && Resolve(parsed.GetValue(_path), terminal.OutputPath) is var path
            && path != "/dev/null"
            && path == Resolve(parsed.GetValue(other._path), terminal.OutputPath)
        )
        {
            throw new CommandException($"{_path.Name} and {other._path.Name} must go to different places.");
        }
    }

    /// <summary>The stream is null if the option was left out.</summary>
    public void WriteIfGiven(ParseResult parsed, Terminal terminal, IEnumerable<string?> inputs, Action<Stream?> write)
    {
        if (IsGiven(parsed))
        {
            Write(parsed, terminal, inputs, write);
        }
        else
        {
            write(null);
        }
    }

    public void WriteText(ParseResult parsed, Terminal terminal, IEnumerable<string?> inputs, string text) =>
        Write(parsed, terminal, inputs, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));

    /// <summary>The file's full path. Long work calls this first, so that a bad name wastes no time.</summary>
    public string Check(ParseResult parsed, Terminal terminal, IEnumerable<string?> inputs)
    {
        string given = parsed.GetValue(_path) ?? InputFile.Standard;
        if (
            given.Length == 0
            || (
                given != InputFile.Standard
                && (Directory.Exists(given) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(given))))
            )
        )
        {
            throw new CommandException($"{_path.Name} '{given}' must name a file in a folder that exists.");
        }

        // A terminal may well be both.
        string path = Resolve(given, terminal.OutputPath);
        if (
            File.Exists(path)
            && !IsDevice(path)
            && inputs.Any(input => input is not (null or "") && Resolve(input, terminal.InputPath) == path)
        )
        {
            string name = given == InputFile.Standard ? "Standard output" : $"{_path.Name} '{given}'";
            throw new CommandException($"{name} is also an input, and would be lost.");
        }

        return path;
    }

    public void Write(ParseResult parsed, Terminal terminal, IEnumerable<string?> inputs, Action<Stream> write)
    {
        string given = parsed.GetValue(_path) ?? InputFile.Standard;
        string path = Check(parsed, terminal, inputs);

        // Opening it again by name would lose the shell's position, and so write over what is there.
        if (path == Resolve(InputFile.Standard, terminal.OutputPath))
        {
            write(terminal.Output);
            return;
        }

        // A device or a pipe must be written to, not replaced. Opening also shows whether a file may be changed.
        using (
            FileStream? existing = File.Exists(given)
                ? new FileStream(given, FileMode.Open, FileAccess.Write, FileShare.ReadWrite)
                : null
        )
        {
            if (existing is not null && (!existing.CanSeek || IsDevice(Path.GetFullPath(given))))
            {
                if (existing.CanSeek)
                {
                    existing.Seek(0, SeekOrigin.End);
                }

                write(existing);
                return;
            }
        }

        Drafts.Replace(path, write);
    }

    private static bool IsDevice(string path) =>
        Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/dev/pts" or "/proc/self/fd";

    /// <summary>No path, or "-", is the standard stream: its file if that can be told, and else "-".</summary>
    private static string Resolve(string? path, string? standard) =>
        path is not (null or "" or InputFile.Standard) ? Resolve(path)
        : standard is not null && File.Exists(standard) ? Resolve(standard)
        : InputFile.Standard;

    /// <summary>The path with every link followed, those of its folders too.</summary>
    private static string Resolve(string path)
    {
        var file = new FileInfo(path);
        string target = file.LinkTarget is null
            ? file.FullName
            : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        return Path.GetDirectoryName(target) is { } folder
            ? Path.Join(Resolve(folder), Path.GetFileName(target))
            : target;
    }
}
