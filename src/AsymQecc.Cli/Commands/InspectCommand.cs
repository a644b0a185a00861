using System.CommandLine;

namespace AsymQecc.Cli;

internal sealed class InspectCommand : Command
{
    private readonly CodeSource _code;
    private readonly ChannelOptions _channel;
    private readonly DecoderOption _decoder;
    private readonly LookupOptions _lookup = new();
    private readonly Option<int?> _threads = OptionKinds.Threads();
    private readonly Option<bool> _json = OptionKinds.Json();

    public InspectCommand(Terminal terminal)
        : base(
            "inspect",
            "Show a code's parameters, stabilizers, logical operators and capability, "
                + "and with a channel its error rates. For a .stim or .dem file, show its sizes, its width, and any single fault that defeats it."
        )
    {
        _code = new(this, terminal);
        _channel = new(this);
        _decoder = new(this);
        this.AddAll([.. _lookup.All, _threads, _json]);
        SetAction(parsed => Run(parsed, terminal));
    }

    private Report Describe(ParseResult parsed, StimFile file, Terminal terminal)
    {
        FoldedModel folded = file.Read(terminal);
        CircuitSummary summary = file.Blame(() => new CircuitSummary(folded, terminal.Cancellation));
        var report = new Report();
        if (file.IsCircuit)
        {
            report.Add("Qubits", $"{summary.Qubits}", ("qubits", summary.Qubits));
            report.Add("Measurements", $"{summary.Measurements}", ("measurements", summary.Measurements));
            report.Add("Sweep bits", $"{summary.SweepBits}", ("sweepBits", summary.SweepBits));
        }

        report.Add("Detectors", $"{summary.Detectors}", ("detectors", summary.Detectors));
        report.Add("Observables", $"{summary.Observables}", ("observables", summary.Observables));
        report.Add("Faults", $"{summary.Faults}", ("faults", summary.Faults));
        report.Add("Width", $"{summary.Width}", ("width", summary.Width));
        report.Add(
            "Survives one fault",
            summary.UncorrectableFault is { } fault ? $"no: {fault}" : "yes",
            ("uncorrectableFault", summary.UncorrectableFault)
        );
        if (_lookup.IsWanted(parsed, isImplied: false))
        {
            BuiltLookup built = _lookup.Build(
                parsed,
                file,
                folded,
                forResults: true,
                parsed.GetValue(_threads),
                terminal
            );
            report.Add("Table", $"{built.Program.Bytes} bytes", ("tableBytes", built.Program.Bytes));
            report.Add("Failure rate", $"{built.FailureRate:0.0000e0}", ("failureRate", built.FailureRate));
        }

        return report;
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        if (StimFile.Among(_code.Files(parsed)) is { } file)
        {
            file.RefuseAllBut(parsed, [.. _lookup.All, _threads, _json]);
            Describe(parsed, file, terminal).Write(terminal, parsed.GetValue(_json));
            return;
        }

        if (parsed.FirstGiven([.. _lookup.All, _threads]) is { } option)
        {
            throw new CommandException($"{option.Name} is for a .stim or .dem file, not for a code.");
        }

        PauliChannel? channel = _channel.Read(parsed, _code.Axis(parsed));
        if (channel is null && _decoder.Kind(parsed) != DecoderKind.Guaranteed)
        {
            throw ChannelOptions.Missing("A maximum-likelihood decoder");
        }

        StabilizerCode code = _code.Load(parsed);
        var report = new CodeReport(code, terminal.Cancellation);
        if (channel is { } noise)
        {
            report.Rates = (
                noise,
                _decoder.Kind(parsed),
                _decoder.ExactRate(parsed, code, noise, terminal.Cancellation)
            );
        }

        if (parsed.GetValue(_json))
        {
            terminal.WriteJson(report.ToJson());
        }
        else
        {
            terminal.WriteTable(null, report.ToRows());
        }
    }
}
