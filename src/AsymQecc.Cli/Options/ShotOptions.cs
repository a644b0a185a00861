using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>The options that say where shots come from, and how they are written.</summary>
internal sealed class ShotOptions
{
    private readonly Option<string> _input = new("--in")
    {
        Description = "The shots: detection events, or results with --circuit. By default, or with -, standard input.",
        HelpName = "file",
    };

    // Any bytes are valid b8, so taking it by default would decode a text file without complaint.
    private readonly Option<ShotFormat?> _format = OptionKinds.Choice(
        "--format",
        "The format of the shots: one of Stim's, a NumPy array, or counts, which is any JSON: counts, a list of shots, or a job's result. By default 01.",
        ShotFormats.All
    );

    private readonly Option<BitOrder?> _order = OptionKinds.Choice(
        "--bit-order",
        "Whether result 0 comes first or last in the shots. Big is Qiskit's way, and the default for strings and numbers in JSON.",
        ("little", BitOrder.Little),
        ("big", BitOrder.Big)
    );

    private readonly SideOptions _sweeps;
    private readonly SideOptions _observables;

    public ShotOptions(Command command)
    {
        _sweeps = new(
            "--sweep",
            "Each shot's sweep bits, as for 'stim m2d'. Without it they are 0.",
            "that of the shots"
        );
        _observables = new("--obs-in", "The true observables of detection events, from a file of their own.", "01");
        command.AddAll(_input, _format, _order, _sweeps.Path, _sweeps.Format);
    }

    /// <summary>For a command that counts the failures of detection events.</summary>
    public Option[] ObservableOptions => [_observables.Path, _observables.Format];

    public bool HasObservables(ParseResult parsed) => _observables.PathOf(parsed) is not null;

    public ShotFormat Format(ParseResult parsed) => parsed.GetValue(_format) ?? ShotFormat.Text;

    /// <summary>The files that it reads, after those of the experiment, of which at most one is standard input.</summary>
    public string?[] Inputs(ParseResult parsed, string experiment, params IEnumerable<string?> paths)
    {
        (string Noun, string? Path)[] inputs =
        [
            .. paths.Select(path => (experiment, path)),
            ("sweep bits", _sweeps.PathOf(parsed)),
            ("observables", _observables.PathOf(parsed)),
            ("shots", PathOf(parsed)),
        ];
        return Array.FindAll(inputs, input => input.Path == InputFile.Standard) is [var first, .., var last]
            ? throw new CommandException(
                $"The {first.Noun} and the {last.Noun} cannot both come from standard input; give {(last.Noun == "shots" ? "--in" : "a file")}."
            )
            : [.. inputs.Select(input => input.Path)];
    }

    /// <summary>Opens the files for some work. It reads nothing until the work asks for the batches.</summary>
    public void Use(
        ParseResult parsed,
        Terminal terminal,
        ShotShape shape,
        int sweepBits,
        Action<Func<ShotBatches>> work
    )
    {
        string? sweepPath = _sweeps.PathOf(parsed);
        string? observablePath = _observables.PathOf(parsed);
        if (sweepPath is not null && sweepBits == 0)
        {
            throw new CommandException("--sweep needs a --circuit that has sweep bits.");
        }

        using Stream shots = InputFile.Open(PathOf(parsed), terminal);
        using Stream? sweeps = sweepPath is null ? null : InputFile.Open(sweepPath, terminal);
        using Stream? observables = observablePath is null ? null : InputFile.Open(observablePath, terminal);

        ShotReader Reader(Stream stream, string path, ShotFormat format, ShotShape of) =>
            ShotReader.For(format, new(stream, InputFile.Describe(path), terminal.Cancellation), of);
        ShotReader? Side(Stream? stream, SideOptions options, ShotFormat usual, ShotShape of) =>
            stream is null
                ? null
                : Reader(stream, options.PathOf(parsed)!, parsed.GetValue(options.Format) ?? usual, of);
        ShotReader Main()
        {
            ShotReader reader = Reader(
                shots,
                PathOf(parsed),
                Format(parsed),
                shape with
                {
                    Order = parsed.GetValue(_order),
                }
            );
            return (sweepPath ?? observablePath) is { } side && reader.Counts is not null
                ? throw new CommandException(
                    $"Counts have lost the order of the shots, so {side} cannot be paired with them."
                )
                : reader;
        }

        ShotFormat usualOfSweeps = Format(parsed) == ShotFormat.Counts ? ShotFormat.Text : Format(parsed);
        work(() =>
            new(
                Main(),
                Side(sweeps, _sweeps, usualOfSweeps, new(BitKind.Sweeps, sweepBits)),
                Side(observables, _observables, ShotFormat.Text, new(BitKind.Observables, shape.Observables))
            )
        );
    }

    private string PathOf(ParseResult parsed) => parsed.GetValue(_input) ?? InputFile.Standard;

    /// <summary>A file with a row for each shot, and its format. Its bit 0 always comes first.</summary>
    private sealed class SideOptions(string name, string description, string usualFormat)
    {
        public Option<string> Path { get; } = new(name) { Description = description, HelpName = "file" };

        public Option<ShotFormat?> Format { get; } =
            OptionKinds.Choice(
                $"{name}-format",
                $"The format of {name}. By default {usualFormat}.",
                [.. ShotFormats.All.Where(each => each.Format != ShotFormat.Counts)]
            );

        public string? PathOf(ParseResult parsed) =>
            parsed.GetResult(Path) is not null ? parsed.GetValue(Path)
            : parsed.GetResult(Format) is not null ? throw new CommandException($"{Format.Name} needs {name}.")
            : null;
    }
}
