using System.CommandLine;
using System.Globalization;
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
    private readonly PostselectOption _postselect = new();
    private readonly LookupOptions _lookup = new();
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
    private readonly Option<Pruning?> _gap = StimFile.GapOption();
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
            .. _lookup.All,
            _outFormat,
            _appended,
            .. _shots.ObservableOptions,
            _json,
            _minConfidence,
            _postselect.Option,
            _threads,
        ]);
        _output = new(this);
        _confidence = new(
            this,
            "--confidence",
            "A file for the probability that each shot's flips are right, one on each line. "
                + "It needs --circuit, --dem or --decoder maximum-likelihood."
        );
        _code = new(this, terminal);
        _decoder = new(this);
        _channel = new(this);
        SetAction(parsed => Run(parsed, terminal));
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        StimFile? file = StimFile.Of(parsed.GetValue(_circuit), parsed.GetValue(_model));
        string?[] inputs = _shots.Inputs(parsed, file?.Noun ?? "code", [file?.Path, .. _code.Inputs(parsed)]);
        _confidence.RequireApartFrom(_output, parsed, terminal);
        Decoding decoding = file is null ? DecodingOfCode(parsed, terminal) : DecodingOfFile(parsed, file, terminal);
        RequireTrueObservables(parsed, decoding.Shape);
        ShotShape shape = decoding.Shape with { HasAppended = parsed.GetValue(_appended) };
        void WriteTo(Stream output, Func<ShotBatches> open) =>
            _confidence.WriteIfGiven(parsed, terminal, inputs, confidences =>
                Decode(parsed, terminal, decoding, open(), (output, confidences))
            );

        _shots.Use(parsed, terminal, shape, decoding.Model?.SweepBits ?? 0, open =>
            _output.Write(parsed, terminal, inputs, output => WriteTo(output, open))
        );
    }

    private void Decode(
        ParseResult parsed,
        Terminal terminal,
        Decoding decoding,
        ShotBatches batches,
        (Stream Answers, Stream? Confidences) outputs
    )
    {
        if (decoding.Notice is { } notice)
        {
            terminal.Tell($"{decoding.Name} {notice}");
        }

        ShotWriter? writer = parsed.GetValue(_json)
            ? null
            : new(outputs.Answers, parsed.GetValue(_outFormat) ?? _shots.Format(parsed), batches.Shape.Observables);
        var run = new ShotRun(decoding.Decoder, Workers.Options(parsed.GetValue(_threads), terminal.Cancellation))
        {
            MinConfidence = parsed.GetValue(_minConfidence) ?? 0,
            PostSelection = decoding.PostSelection,
            IsCounted = writer is null || decoding.Decoder.GivesVerdicts,
            OnWarning = terminal.Tell,
        };
        if (decoding.Model is { } folded)
        {
            run.Of(folded, folded.IsCircuit, batches.Reader.OriginFor(decoding.Name));
        }

        foreach (ShotChunk chunk in batches.Read())
        {
            run.Add(chunk);
            Write(chunk, run, writer, outputs.Confidences, terminal.Cancellation);
            writer?.Flush();
        }

        writer?.Finish();
        DecodeReport report = run.Finish();
        if (writer is null)
        {
            outputs.Answers.Write(
                Encoding.UTF8.GetBytes(Terminal.Json(ToJson(report, hasModel: decoding.Model is not null)) + "\n")
            );
        }
    }

    /// <summary>A shot that was counted many times is written as often.</summary>
    private static void Write(
        ShotChunk chunk,
        ShotRun run,
        ShotWriter? writer,
        Stream? confidences,
        CancellationToken cancellation
    )
    {
        if (confidences is null && (writer is null || chunk.Counts is null))
        {
            writer?.Write(run.Answers.Bytes, chunk.Count);
            return;
        }

        for (int shot = 0; shot < chunk.Count; shot++)
        {
            for (long i = 0; i < chunk.RepeatsOf(shot); i++)
            {
                cancellation.ThrowIfCancellationRequested();
                writer?.Write(run.Answers[shot], 1);
                confidences?.Write(
                    Encoding.ASCII.GetBytes(run.Verdicts[shot].Confidence.ToString(CultureInfo.InvariantCulture) + "\n")
                );
            }
        }
    }

    /// <summary>Counting failures needs them, from just one place.</summary>
    private void RequireTrueObservables(ParseResult parsed, ShotShape shape)
    {
        bool areAppended = parsed.GetValue(_appended);
        bool haveFile = _shots.HasObservables(parsed);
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

        if (_postselect.Detectors(parsed) is not null && !parsed.GetValue(_json))
        {
            throw new CommandException(
                "--postselect needs --json, since the answers alone would not say which shots were discarded."
            );
        }

        if (parsed.GetValue(_minConfidence) is not null && !parsed.GetValue(_json))
        {
            throw new CommandException(
                "--min-confidence needs --json. To choose shots yourself, write their --confidence."
            );
        }
    }

    private static JsonObject ToJson(DecodeReport run, bool hasModel)
    {
        JsonObject counts = new()
        {
            ["shots"] = run.Shots,
            ["failures"] = run.Failures,
            ["unexplained"] = run.Unexplained,
            ["capped"] = run.Capped,
            ["discarded"] = run.Discarded,
            ["low"] = run.Low,
            ["high"] = run.High,
        };
        if (hasModel)
        {
            counts["eventRate"] = run.EventRate;
            counts["expectedEventRate"] = run.ExpectedEventRate;
        }

        return counts;
    }

    private bool NeedsConfidence(ParseResult parsed) =>
        _confidence.IsGiven(parsed) || parsed.GetValue(_minConfidence) is not null;

    private Decoding DecodingOfCode(ParseResult parsed, Terminal terminal)
    {
        if (NeedsConfidence(parsed) && _decoder.Kind(parsed) != DecoderKind.MaximumLikelihood)
        {
            string option = _confidence.IsGiven(parsed) ? "--confidence" : _minConfidence.Name;
            throw new CommandException($"{option} needs --circuit, --dem or --decoder maximum-likelihood.");
        }

        if (parsed.FirstGiven([_gap, .. _lookup.All]) is { } forFiles)
        {
            throw new CommandException($"{forFiles.Name} needs --circuit or --dem.");
        }

        PauliChannel? channel = _channel.Read(parsed, _code.Axis(parsed));
        SyndromeDecoder decoder = _decoder.Create(parsed, _code.Load(parsed), channel, terminal.Cancellation);
        return new(
            new SyndromeBatchDecoder(decoder, NeedsConfidence(parsed)),
            new(BitKind.Events, decoder.Code.SyndromeBits, 2 * decoder.Code.K)
        )
        {
            PostSelection = PostSelection.Of(_postselect.Detectors(parsed), decoder.Code.SyndromeBits),
        };
    }

    private Decoding DecodingOfFile(ParseResult parsed, StimFile file, Terminal terminal)
    {
        string option = file.IsCircuit ? _circuit.Name : _model.Name;
        if (_code.IsGiven(parsed) || _channel.IsGiven(parsed))
        {
            throw new CommandException(
                $"{option} gives both the detectors and the noise, so leave out the code and the channel."
            );
        }

        _decoder.RefuseGuaranteed(parsed, option);
        FoldedModel given = file.Blame(() => file.Read(terminal).RequireDecodable());
        FoldedModel folded = file.Blame(() => given.ForResults);
        var selection = PostSelection.ForResults(_postselect.Detectors(parsed), given);
        string? notice = null;
        IBatchDecoder decoder = _lookup.IsWanted(parsed, isImplied: false, _gap, _minConfidence, _confidence.Option)
            ? _lookup.Build(parsed, file, given, forResults: true, parsed.GetValue(_threads), terminal)
            : file.Blame(() =>
                parsed.GetValue(_gap) is { } pruning
                    ? ShotDecoder.Pruned(folded, pruning.Gap, terminal.Cancellation)
                    : ShotDecoder.ExactIfNarrow(folded, NeedsConfidence(parsed), out notice, terminal.Cancellation)
            );
        return new(decoder, ShotShape.Of(folded))
        {
            Model = folded,
            Name = file.Name,
            Notice = notice,
            PostSelection = selection,
        };
    }

    /// <summary>A decoder, with the shape of its shots.  Only that of a Stim file has a model.</summary>
    private sealed record Decoding(IBatchDecoder Decoder, ShotShape Shape)
    {
        public PostSelection? PostSelection { get; init; }

        public FoldedModel? Model { get; init; }

        public string Name { get; init; } = "";

        /// <summary>What to say of how it decodes, once there are shots to decode.</summary>
        public string? Notice { get; init; }
    }
}
