using System.CommandLine;

namespace AsymQecc.Cli;

internal sealed class ExportCommand : Command
{
    // A round has no noise, but its order of gates is chosen for some.
    private const double DefaultRoundErrorRate = 0.001;

    private readonly CodeSource _code;
    private readonly ChannelOptions _channel;
    private readonly RoundOptions _rounds;
    private readonly DecoderOption _decoder;
    private readonly OutputFile _output;

    private readonly Option<Language?> _format = OptionKinds.Choice(
        "--format",
        "The language. By default stim, or OpenQASM with --for or --wait. For c it writes the decoder, for verilog a lookup decoder, and for dem a .stim file's error model.",
        [.. Enum.GetValues<Language>().Select(language => (language.ToString().ToLowerInvariant(), language))]
    );

    private readonly Option<string> _name = new("--name")
    {
        Description =
            "For --format c: what every name in the header begins with. For verilog: the module's name, by default decoder.",
        HelpName = "identifier",
    };

    private readonly Option<Pruning?> _gap = StimFile.GapOption();
    private readonly LookupOptions _lookup = new();
    private readonly Option<int?> _threads = OptionKinds.Threads();

    private readonly ProgramOptions _program = new();

    private readonly Option<Kind?> _circuit = OptionKinds.Choice(
        "--circuit",
        "By default encoder. An experiment and a memory are for stim, and need noise. "
            + "A correction is for qasm and qsharp.",
        [.. Enum.GetValues<Kind>().Select(kind => (kind.ToString().ToLowerInvariant(), kind))]
    );

    public ExportCommand(Terminal terminal)
        : base(
            "export",
            "Write a code's circuit for Stim, OpenQASM or Q#, or its decoder as a C header. In place of a code it takes a .stim or .dem file."
        )
    {
        this.AddAll([_format, _circuit, .. _program.All, _name, _gap, .. _lookup.All, _threads]);
        _output = new(this);
        _code = new(this, terminal);
        _channel = new(this);
        _decoder = new(this);
        _rounds = new(this, _channel);
        SetAction(parsed => _output.WriteText(parsed, terminal, _code.Inputs(parsed), Export(parsed, terminal)));
    }

    private enum Language
    {
        Stim,
        Dem,
        Qasm,
        Qasm2,
        QSharp,
        C,
        Verilog,
    }

    private enum Kind
    {
        Encoder,
        Syndrome,
        Experiment,
        Correction,
        Round,
        Memory,
    }

    private static CircuitFormat FormatOf(Language language) =>
        language switch
        {
            Language.Qasm => CircuitFormat.OpenQasm,
            Language.QSharp => CircuitFormat.QSharp,
            _ => CircuitFormat.Stim,
        };

    private static string ToModel(FoldedModel folded, Terminal terminal)
    {
        string model = ModelWriter.Print(folded, out bool isRough);
        if (isRough)
        {
            terminal.Tell(
                "A model's errors are independent, so it only approximates this circuit's noise. 'decode --circuit' does not."
            );
        }

        return model;
    }

    private string Export(ParseResult parsed, Terminal terminal)
    {
        // Null stands for the OpenQASM that the back end prefers.
        Language? language = parsed.GetValue(_format)
            ?? (parsed.FirstGiven(_program.ForPrograms) is null ? Language.Stim : null);
        RefuseOptionsOfOtherLanguages(parsed, language);
        if (
            _code.Files(parsed) is [var path]
            && (FoldedModel.IsCircuitName(path) is not null || language == Language.Dem || _program.Rewrites(parsed))
        )
        {
            return ExportFile(parsed, new(path, FoldedModel.IsCircuitName(path) ?? true), language, terminal);
        }

        string? forFiles = language is Language.Dem or Language.Verilog
            ? $"--format {language.Value.ToString().ToLowerInvariant()}"
            : parsed.FirstGiven([_gap, .. _program.Rewriting, .. _lookup.All, _threads])?.Name;
        if (forFiles is not null)
        {
            throw new CommandException($"{forFiles} is for a .stim file, not for a code.");
        }

        if (language == Language.C)
        {
            return ExportHeader(parsed, terminal);
        }

        if (language is { } given && given != Language.Qasm2 && parsed.FirstGiven(_program.ForPrograms) is null)
        {
            return ExportCircuit(parsed, FormatOf(given), terminal);
        }

        // The other dialects are written from the circuit in Stim's language, which cannot hold a correction.
        return parsed.GetValue(_circuit) == Kind.Correction
            ? throw new CommandException(
                "OpenQASM 2 and most back ends cannot act on a single result, so a correction needs --format qasm or qsharp, without --for or --wait."
            )
            : Translate(
                parsed,
                new StringReader(ExportCircuit(parsed, CircuitFormat.Stim, terminal)),
                language,
                terminal
            );
    }

    private void RefuseOptionsOfOtherLanguages(ParseResult parsed, Language? language)
    {
        bool isDecoder = language is Language.C or Language.Verilog;
        if (!isDecoder && parsed.FirstGiven([_name, _gap, .. _lookup.All, _threads]) is { } forDecoders)
        {
            throw new CommandException($"{forDecoders.Name} is for --format c.");
        }

        if (
            (isDecoder || language is Language.Stim or Language.Dem)
            && parsed.FirstGiven(_program.ForPrograms) is { } forPrograms
        )
        {
            throw new CommandException($"{forPrograms.Name} is for a program in OpenQASM, so leave out --format.");
        }
    }

    private string ExportFile(ParseResult parsed, StimFile file, Language? language, Terminal terminal)
    {
        file.RefuseAllBut(parsed, [_format, _name, _gap, .. _lookup.All, _threads, .. _program.All, _output.Option]);
        return language switch
        {
            Language.C or Language.Verilog when parsed.GetValue(_program.NoReset) => throw new CommandException(
                "Write the circuit with --no-reset --format stim first, and export the decoder of that file."
            ),
            Language.C or Language.Verilog => file.Blame(() => ToDecoder(parsed, file, language.Value, terminal)),
            _ when !file.IsCircuit => throw new CommandException(
                $"{file.Name} is an error model and has no gates, so it needs --format c or verilog."
            ),
            Language.Stim when !_program.Rewrites(parsed) => throw new CommandException(
                $"{file.Name} is a Stim circuit already; give --for, --compact or --no-reset, or --format dem, qasm, qasm2, qsharp or c."
            ),
            _ => file.Use(terminal, text =>
                Translate(parsed, _program.Rewrite(parsed, text, terminal), language, terminal)
            ),
        };
    }

    private string Translate(ParseResult parsed, TextReader stim, Language? language, Terminal terminal) =>
        language switch
        {
            Language.Stim => stim.ReadToEnd(),
            Language.Dem => ToModel(FoldedModel.Read(stim, isCircuit: true, terminal.Cancellation), terminal),
            Language.QSharp => _program.ToQSharp(parsed, stim, terminal),
            Language.Qasm2 => _program.ToOpenQasm(parsed, stim, version: 2, terminal),
            Language.Qasm => _program.ToOpenQasm(parsed, stim, version: 3, terminal),
            _ => _program.ToOpenQasm(parsed, stim, version: null, terminal),
        };

    private string ToDecoder(ParseResult parsed, StimFile file, Language language, Terminal terminal)
    {
        bool isModule = language == Language.Verilog;
        string name = isModule ? parsed.GetValue(_name) ?? "decoder" : HeaderName(parsed);
        CText.RequireIdentifier(name);
        FoldedModel folded = file.Read(terminal);
        BuiltLookup Table() =>
            _lookup.Build(parsed, file, folded, forResults: !isModule, parsed.GetValue(_threads), terminal);
        string text = (_lookup.IsWanted(parsed, isImplied: isModule, _gap), isModule) switch
        {
            (_, true) => LookupVerilog.Export(Table(), name),
            (true, _) => LookupCHeader.Export(Table(), name),
            _ => PrunedCHeader.Export(folded, parsed.GetValue(_gap)?.Gap, name, terminal.Cancellation),
        };
        if (SingleFaults.Defeating(folded.ForResults) is { } fault)
        {
            terminal.Tell($"Warning: a single fault defeats {file.Name}: {fault}.");
        }

        return text;
    }

    private string HeaderName(ParseResult parsed) =>
        parsed.GetValue(_name)
        ?? throw new CommandException("--format c needs --name, which every name in the header begins with.");

    private string ExportHeader(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(_circuit) is not null)
        {
            throw new CommandException("A C header holds a decoder and no circuit, so leave out --circuit.");
        }

        _rounds.Refuse(parsed, "--circuit memory or --circuit round");
        string name = HeaderName(parsed);
        PauliChannel? channel = _channel.Read(parsed, _code.Axis(parsed));
        return _decoder.Create(parsed, _code.Load(parsed), channel, terminal.Cancellation).ExportCHeader(name);
    }

    private string ExportCircuit(ParseResult parsed, CircuitFormat format, Terminal terminal)
    {
        Kind kind = parsed.GetValue(_circuit) ?? Kind.Encoder;
        if (kind is Kind.Experiment or Kind.Memory && format != CircuitFormat.Stim)
        {
            string instead = kind == Kind.Memory ? "round" : "correction";
            throw new CommandException(
                "Only Stim has noise and detectors, so an experiment needs --format stim. "
                    + $"For qasm and qsharp, try --circuit {instead}."
            );
        }

        return kind switch
        {
            Kind.Round => Schedule(parsed, terminal, DefaultRoundErrorRate).ExportRound(format),
            Kind.Memory when _rounds.Rounds(parsed) is { } rounds => Schedule(parsed, terminal)
                .ExportMemoryExperiment(rounds),
            Kind.Memory => throw new CommandException("A memory experiment needs --rounds."),
            _ => ExportWithoutRounds(parsed, kind, format, terminal),
        };
    }

    private SyndromeSchedule Schedule(ParseResult parsed, Terminal terminal, double? defaultErrorRate = null)
    {
        CircuitNoise noise = _rounds.ReadNoise(parsed, _code.Axis(parsed), defaultErrorRate);
        return _rounds.Search(parsed, _code.Load(parsed, needsCapability: false), noise, terminal);
    }

    private string ExportWithoutRounds(ParseResult parsed, Kind kind, CircuitFormat format, Terminal terminal)
    {
        _rounds.Refuse(parsed, "--circuit memory or --circuit round");
        PauliChannel? channel = _channel.Read(parsed, _code.Axis(parsed));
        StabilizerCode code = _code.Load(parsed, needsCapability: kind == Kind.Correction);
        return kind switch
        {
            Kind.Encoder => code.ExportEncoder(format),
            Kind.Syndrome => code.ExportSyndromeExtraction(format),
            Kind.Correction => _decoder.Create(parsed, code, channel, terminal.Cancellation).ExportCorrection(format),
            _ => code.ExportStimExperiment(channel ?? throw ChannelOptions.Missing("An experiment")),
        };
    }
}
