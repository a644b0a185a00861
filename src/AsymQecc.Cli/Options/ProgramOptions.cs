using System.CommandLine;
using System.Text.RegularExpressions;

namespace AsymQecc.Cli;

/// <summary>The options that fit an exported circuit to whatever is to run it.</summary>
internal sealed partial class ProgramOptions
{
    private readonly Option<Backend?> _backend = OptionKinds.Choice(
        "--for",
        "Writes the OpenQASM that this back end takes. Without --format, it chooses the version too. By default qiskit.",
        [.. Enum.GetValues<Backend>().Select(backend => (backend.ToString().ToLowerInvariant(), backend))]
    );

    private readonly Option<double?> _wait = OptionKinds.Create(
        "--wait",
        "Writes each I of the circuit as a delay of this length, if the language has one.",
        "duration",
        "a time from a picosecond to a day, with the unit s, ms, us or ns, such as 20us",
        SecondsOf
    );

    private readonly Option<bool> _compact = new("--compact")
    {
        Description = "For a .stim file: numbers the qubits that it uses from 0, so that it fits a device.",
    };

    private readonly Option<bool> _noReset = new("--no-reset")
    {
        Description =
            "For a .stim file: rewrites it without resets or feedback. Export it as stim too, and decode the shots with that file.",
    };

    public Option[] All => [.. ForPrograms, .. Rewriting];

    /// <summary>Those that mean nothing in Stim's language.</summary>
    public Option[] ForPrograms => [_backend, _wait];

    /// <summary>Those that change the circuit itself.</summary>
    public Option[] Rewriting => [_compact, _noReset];

    public Option<bool> NoReset => _noReset;

    public bool Rewrites(ParseResult parsed) => parsed.GetValue(_compact) || parsed.GetValue(_noReset);

    /// <summary>The circuit as --compact and --no-reset leave it.</summary>
    public TextReader Rewrite(ParseResult parsed, TextReader stim, Terminal terminal)
    {
        if (!Rewrites(parsed))
        {
            return stim;
        }

        string text = StimScanner.ReadAll(stim);
        if (parsed.GetValue(_compact))
        {
            text = CompactQubits.Of(text, terminal.Cancellation);
        }

        return new StringReader(parsed.GetValue(_noReset) ? ResetRemover.Rewrite(text, terminal.Cancellation) : text);
    }

    /// <summary>Without a version, the back end chooses.</summary>
    public string ToOpenQasm(ParseResult parsed, TextReader stim, int? version, Terminal terminal)
    {
        Circuit circuit = CircuitReader.Read(stim, terminal.Cancellation);
        Backend backend = parsed.GetValue(_backend) ?? Backend.Qiskit;
        return Tell(
            parsed,
            ExportedProgram.Of(circuit, backend, version, parsed.GetValue(_wait), _wait.Name),
            terminal
        );
    }

    public string ToQSharp(ParseResult parsed, TextReader stim, Terminal terminal) =>
        parsed.GetValue(_backend) is null
            ? Tell(parsed, ExportedProgram.InQSharp(CircuitReader.Read(stim, terminal.Cancellation)), terminal)
            : throw new CommandException("--for writes OpenQASM, so leave out --format qsharp.");

    private static double? SecondsOf(string duration)
    {
        Match parts = Duration().Match(duration);
        double perSecond = parts.Groups["prefix"].Value switch
        {
            "" => 1,
            "m" => 1e3,
            "n" => 1e9,
            _ => 1e6,
        };
        double? seconds = OptionKinds.Real(parts.Groups["number"].Value, double.MaxValue) / perSecond;
        return seconds is >= ExportedProgram.LeastWait and <= ExportedProgram.MostWait ? seconds : null;
    }

    [GeneratedRegex(@"\A(?<number>[0-9.eE+-]+) ?(?<prefix>[mnuµμ]?)s\z")]
    private static partial Regex Duration();

    private string Tell(ParseResult parsed, ExportedProgram program, Terminal terminal)
    {
        terminal.Tell(program.Warnings.Select(warning => $"Warning: {warning}"));
        if (parsed.GetValue(_noReset))
        {
            terminal.Tell("Decode this program's shots with the circuit that --no-reset --format stim writes.");
        }

        return program.Text;
    }
}
