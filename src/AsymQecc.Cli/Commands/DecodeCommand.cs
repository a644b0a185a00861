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
    private readonly ShotOptions _shots;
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

    private readonly Option<double?> _minConfidence = OptionKinds.Number(
        "--min-confidence",
        "With --json, counts the shots below this confidence as discarded, and the failures among the rest.",
        most: 1
    );

    public DecodeCommand(Terminal terminal)
        : base(
            "decode",
            "Decode the results of a circuit, or the detection events of a code or a detector error model."
        )
    {
        _shots = new(this);
        this.AddAll([
            _circuit,
            _model,
            _gap,
            _outFormat,
            _appended,
            .. _shots.ObservableOptions,
            _json,
            _minConfidence,
            _threads,
        ]);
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
        ExperimentFile? file = ExperimentFile.Of(parsed.GetValue(_circuit), parsed.GetValue(_model));
        string?[] inputs = _shots.Inputs(parsed, file?.Noun ?? "code", [file?.Path, .. _code.Inputs(parsed)]);
        _confidence.RequireApartFrom(_output, parsed, terminal);
        ShotDecoder decoder = file is null ? DecoderOfCode(parsed, terminal) : DecoderOfFile(parsed, file, terminal);
        RequireTrueObservables(parsed, decoder.Shape);

        ShotShape shape = decoder.Shape with { HasAppended = parsed.GetValue(_appended) };
        _shots.Use(parsed, terminal, shape, decoder.Experiment?.SweepBits ?? 0, open =>
            _output.Write(parsed, terminal, inputs, output =>
                _confidence.WriteIfGiven(parsed, terminal, inputs, confidences =>
                    Decode(parsed, terminal, (file, decoder), open(), (output, confidences))
                )
            )
        );
    }

    private void Decode(
        ParseResult parsed,
        Terminal terminal,
        (ExperimentFile? File, ShotDecoder Decoder) with,
        ShotBatches batches,
        (Stream Answers, Stream? Confidences) outputs
    )
    {
        if (with.Decoder.Notice is { } notice)
        {
            terminal.Tell(notice);
        }

        MisfitCheck? check = with is ({ } file, { Experiment: { } experiment })
            ? new(file, experiment, batches, terminal.Tell)
            : null;
        ShotWriter? writer = parsed.GetValue(_json)
            ? null
            : new(outputs.Answers, parsed.GetValue(_outFormat) ?? _shots.Format(parsed), batches.Shape.Observables);
        var pipeline = new ShotPipeline(with.Decoder, batches, parsed.GetValue(_minConfidence) ?? 0);
        pipeline.Run(
            writer,
            outputs.Confidences,
            check,
            Workers.Options(parsed.GetValue(_threads), terminal.Cancellation)
        );
        if (writer is null)
        {
            outputs.Answers.Write(Encoding.UTF8.GetBytes(Terminal.Json(Counts(pipeline.Totals, check)) + "\n"));
        }

        check?.Finish(pipeline.Totals, with.Decoder);
        TellOfDoubts(pipeline.Totals, terminal);
    }

    /// <summary>Counting failures needs them, from just one place.</summary>
    private void RequireTrueObservables(ParseResult parsed, ShotShape shape)
    {
        (bool areAppended, bool haveFile) = (parsed.GetValue(_appended), _shots.HasObservables(parsed));
        if (shape.Kind == BitKind.Results && (areAppended || haveFile))
        {
            throw new CommandException(
                $"A circuit's results hold its observables, so leave out {(haveFile ? "--obs-in" : Appended)}."
            );
        }

        if (areAppended && haveFile)
        {
            throw new CommandException($"Give either --obs-in or {Appended}.");
        }

        if (haveFile && shape.Observables == 0)
        {
            throw new CommandException("There are no observables, so leave out --obs-in.");
        }

        if (parsed.GetValue(_json) && shape.Kind == BitKind.Events && !areAppended && !haveFile)
        {
            throw new CommandException(
                $"--json counts failures, so it needs the true observables: give --obs-in or {Appended}."
            );
        }

        if (parsed.GetValue(_minConfidence) is not null && !parsed.GetValue(_json))
        {
            throw new CommandException(
                "--min-confidence needs --json. To choose shots yourself, write their --confidence."
            );
        }
    }

    private static JsonObject Counts(ShotTotals run, MisfitCheck? check)
    {
        JsonObject counts = new()
        {
            ["shots"] = run.Shots,
            ["failures"] = run.Failures,
            ["unexplained"] = run.Unexplained,
            ["capped"] = run.Capped,
            ["discarded"] = run.Discarded,
        };
        if (check is not null)
        {
            counts["eventRate"] = check.RateOf(run);
            counts["expectedEventRate"] = check.Rates.Mean;
        }

        return counts;
    }

    private bool NeedsConfidence(ParseResult parsed) =>
        _confidence.IsGiven(parsed) || parsed.GetValue(_minConfidence) is not null;

    private static void TellOfDoubts(ShotTotals run, Terminal terminal)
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
        if (NeedsConfidence(parsed) && _decoder.Kind(parsed) != DecoderKind.MaximumLikelihood)
        {
            string option = _confidence.IsGiven(parsed) ? "--confidence" : _minConfidence.Name;
            throw new CommandException($"{option} needs --circuit, --dem or --decoder maximum-likelihood.");
        }

        if (parsed.GetValue(_gap) is not null)
        {
            throw new CommandException("--gap needs --circuit or --dem.");
        }

        PauliChannel? channel = _channel.Read(parsed, _code.Axis(parsed));
        return ShotDecoder.For(
            _decoder.Create(parsed, _code.Load(parsed), channel, terminal.Cancellation),
            NeedsConfidence(parsed)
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

        _decoder.RefuseGuaranteed(parsed, option);
        return file.CreateDecoder(parsed.GetValue(_gap), NeedsConfidence(parsed), terminal);
    }
}
