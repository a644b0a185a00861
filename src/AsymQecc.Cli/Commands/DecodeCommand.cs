using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

internal sealed class DecodeCommand : Command
{
    public const string Appended = "--in-includes-appended-observables";

    private readonly CodeSource _code;
    private readonly ChannelOptions _channel;
    private readonly DecoderOption _decoder;
    private readonly OutputFile _output;
    private readonly OutputFile _confidence;
    private readonly Option<string> _input = new("--in")
    {
        Description = "The shots: detection events, or results with --circuit. By default, or with -, standard input.",
        HelpName = "file",
    };
    private readonly Option<string> _model = new("--dem")
    {
        Description = "A Stim detector error model to decode, in place of a code.",
        HelpName = "file",
    };
    private readonly Option<string> _circuit = new("--circuit")
    {
        Description =
            "A Stim circuit. Its raw results go in, and its corrected observables come out, where 1 is a failure.",
        HelpName = "file",
    };
    private readonly Option<Pruning?> _gap = ExperimentFile.GapOption();
    private readonly Option<int?> _threads = OptionKinds.Threads();

    // Any bytes are valid b8, so taking it by default would decode a text file without complaint.
    private readonly Option<ShotFormat?> _format = OptionKinds.Choice(
        "--format",
        "The format of the shots: one of Stim's, a NumPy array, or Qiskit's counts as JSON. By default 01.",
        ShotFormats.All
    );
    private readonly Option<ShotFormat?> _outFormat = OptionKinds.Choice(
        "--out-format",
        "The format of the observables. By default that of the shots, or 01 for npy and counts.",
        ShotFormats.OfStim
    );
    private readonly Option<bool> _appended = new(Appended, "--in_includes_appended_observables")
    {
        Description = "Each shot ends in its observables, as with 'stim detect --append_observables'.",
    };
    private readonly Option<bool> _json = new("--json")
    {
        Description = "Print the numbers of shots and failures in place of the observables.",
    };

    public DecodeCommand(Terminal terminal)
        : base(
            "decode",
            "Decode the results of a circuit, or the detection events of a code or a detector error model."
        )
    {
        this.AddAll(_input, _circuit, _model, _gap, _format, _outFormat, _appended, _json, _threads);
        _output = new(this);
        _confidence = new(
            this,
            "--confidence",
            "A file for the probability that each shot's flips are right, one on each line. "
                + "It needs --circuit, --dem or --decoder maximum-likelihood."
        );
        (_code, _decoder, _channel) = (new(this, terminal), new(this), new(this));
        SetAction(parsed => Run(parsed, terminal));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetValue(_input) ?? InputFile.Standard;
        ExperimentFile? file = (parsed.GetValue(_circuit), parsed.GetValue(_model)) switch
        {
            (null, null) => null,
            ({ } circuit, null) => new(circuit, IsCircuit: true),
            (null, { } model) => new(model, IsCircuit: false),
            _ => throw new CommandException("Give either --circuit, for raw results, or --dem, for detection events."),
        };
        string?[] inputs = [path, file?.Path, .. _code.Inputs(parsed)];
        if (inputs.Count(input => input == InputFile.Standard) > 1)
        {
            string other =
                file is null ? "code"
                : file.IsCircuit ? "circuit"
                : "model";
            throw new CommandException($"The {other} and the shots cannot both come from standard input; give --in.");
        }

        _confidence.RequireApartFrom(_output, parsed, terminal);
        ShotDecoder decoder = file is null ? DecoderOfCode(parsed, terminal) : DecoderOfFile(parsed, file, terminal);
        ShotShape shape = decoder.Shape with { HasAppended = parsed.GetValue(_appended) };
        bool onlyCounts = parsed.GetValue(_json);
        if (onlyCounts && !shape.AreResults && !shape.HasAppended)
        {
            throw new CommandException($"--json counts failures, so it needs the true observables: give {Appended}.");
        }

        using Stream input = InputFile.Open(path, terminal);
        ShotFormat format = parsed.GetValue(_format) ?? ShotFormat.Text;
        var pipeline = new ShotPipeline(decoder, shape);
        ParallelOptions parallel = Workers.Options(parsed.GetValue(_threads), terminal.Cancellation);
        _output.Write(parsed, terminal, inputs, output =>
            _confidence.WriteIfGiven(parsed, terminal, inputs, confidences =>
            {
                var reader = ShotReader.For(format, new(input, InputFile.Describe(path), terminal.Cancellation), shape);
                if (decoder.Notice is { } notice)
                {
                    terminal.Tell(notice);
                }

                ShotWriter? writer = onlyCounts
                    ? null
                    : new(output, parsed.GetValue(_outFormat) ?? format, shape.Observables);
                pipeline.Run(reader, writer, confidences, parallel);
                if (onlyCounts)
                {
                    output.Write(Encoding.UTF8.GetBytes(Terminal.Json(Counts(pipeline)) + "\n"));
                }
            })
        );
        TellOfDoubts(pipeline, terminal);
    }

    private static JsonObject Counts(ShotPipeline run) =>
        new()
        {
            ["shots"] = run.Shots,
            ["failures"] = run.Failures,
            ["unexplained"] = run.Unexplained,
            ["capped"] = run.Capped,
        };

    private static void TellOfDoubts(ShotPipeline run, Terminal terminal)
    {
        if (run.Unexplained > 0)
        {
            terminal.Tell(
                $"{run.Unexplained} of {run.Shots} shots are not explained by the noise, and were not corrected."
            );
        }

        if (run.Capped > 0)
        {
            terminal.Tell(
                $"{run.Capped} of {run.Shots} shots hit the cap on states, and were decoded with a smaller gap."
            );
        }
    }

    private ShotDecoder DecoderOfCode(ParseResult parsed, Terminal terminal)
    {
        if (_confidence.IsGiven(parsed) && _decoder.Kind(parsed) != DecoderKind.MaximumLikelihood)
        {
            throw new CommandException("--confidence needs --circuit, --dem or --decoder maximum-likelihood.");
        }

        if (parsed.GetValue(_gap) is not null)
        {
            throw new CommandException("--gap needs --circuit or --dem.");
        }

        PauliChannel? channel = _channel.Read(parsed, _code.Axis(parsed));
        return ShotDecoder.For(
            _decoder.Create(parsed, _code.Load(parsed), channel, terminal.Cancellation),
            _confidence.IsGiven(parsed)
        );
    }

    private ShotDecoder DecoderOfFile(ParseResult parsed, ExperimentFile file, Terminal terminal)
    {
        string option = file.IsCircuit ? _circuit.Name : _model.Name;
        if (_code.IsGiven(parsed) || _channel.IsGiven(parsed))
        {
            throw new CommandException(
                $"{option} gives both the detectors and the noise, so leave out the code and the channel."
            );
        }

        if (file.IsCircuit && parsed.GetValue(_appended))
        {
            throw new CommandException($"A circuit's results hold its observables, so leave out {Appended}.");
        }

        _decoder.RefuseGuaranteed(parsed, option);
        return file.CreateDecoder(parsed.GetValue(_gap), _confidence.IsGiven(parsed), terminal);
    }
}
