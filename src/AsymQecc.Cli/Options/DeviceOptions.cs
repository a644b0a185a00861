using System.CommandLine;
using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

/// <summary>The options that <c>design</c> and <c>recommend --device</c> share.</summary>
internal sealed class DeviceOptions
{
    public DeviceOptions(Command command) => command.AddAll(All);

    public Option<string> File { get; } =
        new("--device") { Description = "A JSON file of the device's qubits, gates and noise.", HelpName = "file" };

    public Option<int?> Rounds { get; } =
        OptionKinds.Integer(
            "--rounds",
            "How many rounds of checks an experiment has.",
            1,
            ExperimentDesigner.MaxRounds
        );

    public Option<int?> Steps { get; } =
        OptionKinds.Integer(
            "--steps",
            $"How many changes the search for a circuit tries. By default {ExperimentDesigner.DefaultSteps}.",
            0
        );

    public Option<int?> Seed { get; } =
        OptionKinds.Integer("--design-seed", "Chooses the path of that search, and the samples. By default 0.");

    public Option<int?> Threads { get; } = OptionKinds.Threads();

    public Option[] All => [File, Rounds, Steps, Seed, Threads];

    /// <summary>What every printed rate comes with.</summary>
    public const string Caveat =
        "Rates hold only if any two qubits can share a gate. On a chip with a coupling map, routing makes them far worse.";

    public static JsonObject ToJson(ExperimentDesign design) =>
        new()
        {
            ["rate"] = design.Rate,
            ["low"] = design.Low,
            ["high"] = design.High,
            ["bare"] = design.Bare,
            ["qubits"] = design.Qubits,
            ["gates"] = design.Gates,
            ["depth"] = design.Depth,
            ["uncorrectableFault"] = design.UncorrectableFault,
            ["caveat"] = Caveat,
        };

    public static string DescribeRate(ExperimentDesign design) =>
        $"{design.Rate:0.00e0} ({design.Low:0.00e0} to {design.High:0.00e0})";

    public int ReadRounds(ParseResult parsed) =>
        parsed.GetValue(Rounds)
        ?? throw new CommandException("Give --rounds, the number of rounds of checks in an experiment.");

    public Device Read(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetValue(File)
            ?? throw new CommandException("Give --device, a JSON file of the device's qubits, gates and noise.");
        try
        {
            // The reader takes the encoding from a byte-order mark. Four bytes for a character are enough for any.
            using var text = new StreamReader(
                new MemoryStream(InputFile.ReadBounded(path, 4 * DeviceReader.MaxLength, terminal))
            );
            var device = Device.Parse(text.ReadToEnd());
            terminal.Tell(device.Warnings.Select(warning => $"Warning: {InputFile.Describe(path)}: {warning}"));
            return device;
        }
        catch (FormatException error)
        {
            throw new CommandException($"{InputFile.Describe(path)}: {error.Message}");
        }
    }
}
