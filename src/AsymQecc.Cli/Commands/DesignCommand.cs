using System.CommandLine;
using System.Text;

namespace AsymQecc.Cli;

internal sealed class DesignCommand : Command
{
    private readonly CodeSource _code;
    private readonly DeviceOptions _device;
    private readonly Option<bool> _json = OptionKinds.Json();
    private readonly Option<string> _folder = new("--out", "-o")
    {
        Description = "The folder for memory-x.stim and memory-z.stim. It is made if need be.",
        HelpName = "folder",
    };

    public DesignCommand(Terminal terminal)
        : base(
            "design",
            "Write a code's two memory experiments for a device, from resets to final measurements, and rate them."
        )
    {
        _device = new(this);
        this.AddAll(_folder, _json);
        _code = new(this, terminal);
        SetAction(parsed => Run(parsed, terminal));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        string folder = parsed.GetValue(_folder) is { Length: > 0 } given
            ? given
            : throw new CommandException("Give --out, the folder for the two circuits.");
        string[] paths = [Path.Join(folder, "memory-x.stim"), Path.Join(folder, "memory-z.stim")];
        if (File.Exists(folder) || paths.Any(Directory.Exists))
        {
            throw new CommandException(
                $"--out '{folder}' must be a folder in which memory-x.stim and memory-z.stim can be files."
            );
        }

        Device device = _device.Read(parsed, terminal);
        int rounds = _device.ReadRounds(parsed);
        StabilizerCode code = _code.Load(parsed, needsCapability: false);
        if (ExperimentDesigner.ObjectionTo(code, device) is { } objection)
        {
            throw new CommandException(objection);
        }

        // Before the search, so that a folder which cannot be made wastes no time.
        Directory.CreateDirectory(folder);
        int steps = parsed.GetValue(_device.Steps) ?? ExperimentDesigner.DefaultSteps;
        ExperimentDesign design = terminal.WithProgress("steps", steps, progress =>
            code.DesignExperiment(
                device,
                rounds,
                steps,
                parsed.GetValue(_device.Seed) ?? 0,
                parsed.GetValue(_device.Threads),
                progress,
                terminal.Cancellation
            )
        );

        // The second file takes its place while the first is a finished draft, so a failure to write leaves the old pair.
        Drafts.Replace(paths[0], first =>
        {
            first.Write(Encoding.UTF8.GetBytes(design.MemoryX));
            first.Flush();
            Drafts.Replace(paths[1], second => second.Write(Encoding.UTF8.GetBytes(design.MemoryZ)));
        });
        if (design.UncorrectableFault is { } fault)
        {
            terminal.Tell($"This experiment is not fault-tolerant. {fault}");
        }

        if (parsed.GetValue(_json))
        {
            terminal.WriteJson(DeviceOptions.ToJson(design));
            return;
        }

        terminal.WriteTable(
            headings: null,
            [
                ["Rate", DeviceOptions.DescribeRate(design)],
                ["Bare qubit", $"{design.AllBare:0.00e0}{(design.AllBare < design.Low ? ", which is better" : "")}"],
                ["Qubits", $"{design.Qubits}"],
                ["A round", $"{design.Gates} two-qubit gates in {design.Depth} layers"],
                ["Written", string.Join(", ", paths.Select(Terminal.Printable))],
            ]
        );
        terminal.Out.WriteLine(DeviceOptions.Caveat);
    }
}
