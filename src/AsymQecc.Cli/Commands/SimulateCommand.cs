using System.CommandLine;
using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

internal sealed class SimulateCommand : Command
{
    private readonly CodeSource _code;
    private readonly ChannelOptions _channel;
    private readonly RoundOptions _rounds;
    private readonly DecoderOption _decoder;
    private readonly Option<long?> _shots = OptionKinds.Count("--shots", "How many shots to run. By default 1e6.");
    private readonly Option<Pruning?> _gap = StimFile.GapOption();
    private readonly PostselectOption _postselect = new();
    private readonly LookupOptions _lookup = new();
    private readonly Option<int?> _threads = OptionKinds.Threads();
    private readonly Option<int?> _noiseSeed = OptionKinds.NoiseSeed();
    private readonly Option<bool> _json = OptionKinds.Json();

    public SimulateCommand(Terminal terminal)
        : base(
            "simulate",
            "Estimate a code's logical error rate by Monte Carlo, with --rounds under noisy measurement. "
                + "In place of a code it takes a .stim or .dem file. The counts do not depend on the threads."
        )
    {
        this.AddAll([_shots, _threads, _noiseSeed, _gap, .. _lookup.All, _postselect.Option, _json]);
        _code = new(this, terminal);
        _channel = new(this);
        _decoder = new(this);
        _rounds = new(this, _channel);
        SetAction(parsed => Run(parsed, terminal));
    }

    private delegate ShotCounts Simulation(ShotBlocks shots);

    private static void DescribeSchedule(Report report, SyndromeSchedule schedule)
    {
        (CircuitNoise noise, Capability faults) = (schedule.Noise, schedule.FaultCapability);

        // JSON has no infinity.
        static JsonNode Number(double value) => double.IsInfinity(value) ? "inf" : value;
        var noiseJson = new JsonObject
        {
            ["errorRate"] = noise.ErrorRate,
            ["asymmetry"] = Number(noise.Asymmetry),
            ["gateErrorRate"] = noise.GateErrorRate,
            ["measurementErrorRate"] = noise.MeasurementErrorRate,
            ["idleErrorRate"] = noise.IdleErrorRate,
            ["cxAsymmetry"] = Number(noise.CxAsymmetry),
        };
        var scheduleJson = new JsonObject
        {
            ["fingerprint"] = schedule.Fingerprint,
            ["qubits"] = schedule.Qubits,
            ["gates"] = schedule.Gates,
            ["depth"] = schedule.Depth,
            ["tG"] = faults.TG,
            ["tZ"] = faults.TZ,
            ["uncorrectableFault"] = schedule.UncorrectableFault,
            ["checks"] = new JsonArray([.. schedule.Checks.Select(check => JsonValue.Create(check.ToString()))]),
        };
        string decoder = DecoderOption.Word(DecoderKind.MaximumLikelihood);
        report.Add(
            "Code",
            $"{schedule.Code}, {decoder} decoder",
            ("fingerprint", schedule.Code.Fingerprint),
            ("decoder", decoder)
        );
        report.Add("Error rates", noise.ToString(), ("noise", noiseJson));
        report.Add(
            "Schedule",
            $"{schedule.Fingerprint}: {schedule}; corrects {faults} in faults",
            ("schedule", scheduleJson)
        );
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var report = new Report();
        int? rounds = _rounds.Rounds(parsed);
        StimFile? file = StimFile.Among(_code.Files(parsed));
        if (file is null && parsed.FirstGiven([_gap, _postselect.Option, .. _lookup.All]) is { } option)
        {
            throw new CommandException($"{option.Name} is for a .stim or .dem file, not for a code.");
        }

        Simulation simulate =
            file is not null ? OfFile(parsed, file, terminal)
            : rounds is null ? WithPerfectMeasurement(parsed, report, terminal)
            : WithRounds(parsed, rounds.Value, report, terminal);
        long shots = parsed.GetValue(_shots) ?? 1_000_000;
        int seed = parsed.GetValue(_noiseSeed) ?? parsed.GetValue(_code.Request.Seed) ?? 0;
        ShotBlocks? blocks = null;
        terminal.TryWithProgress("shots", shots, progress =>
            simulate(blocks = new(shots, seed, parsed.GetValue(_threads), progress, terminal.Cancellation))
        );

        // An interrupted run still gives its counts so far.
        if (blocks?.SoFar is { Shots: > 0 } counts)
        {
            DescribeCounts(
                report,
                new SimulationResult(counts, _decoder.Kind(parsed) == DecoderKind.MaximumLikelihood, rounds ?? 1),
                seed,
                hasRounds: rounds is not null,
                isOfFile: file is not null
            );
            report.Write(terminal, parsed.GetValue(_json));
        }

        terminal.Cancellation.ThrowIfCancellationRequested();
    }

    private static void DescribeCounts(Report report, SimulationResult result, int seed, bool hasRounds, bool isOfFile)
    {
        (double low, double high) = result.WilsonInterval();
        report.Add("Shots", $"{result.Shots}", ("noiseSeed", seed), ("shots", result.Shots));
        if (isOfFile)
        {
            report.AddKey("discarded", result.Discarded);
        }

        if (result.Discarded > 0)
        {
            report.Add("Discarded", $"{result.Discarded}");
        }

        report.Add("Failures", $"{result.Failures}", ("failures", result.Failures));
        report.AddRate(result.Rate, "95% Wilson interval", low, high);
        if (hasRounds)
        {
            report.Add("Rate per round", $"{result.RatePerRound:0.0000e0}", ("ratePerRound", result.RatePerRound));
        }
        else if (result.ProvedShare is { } proved)
        {
            report.Add("Proved likeliest", $"{100 * proved:0.####}% of shots", ("provedShare", proved));
        }
    }

    private Simulation OfFile(ParseResult parsed, StimFile file, Terminal terminal)
    {
        file.RefuseAllBut(
            parsed,
            [_shots, _threads, _noiseSeed, _code.Request.Seed, _gap, .. _lookup.All, _postselect.Option, _json]
        );
        FoldedModel given = file.Read(terminal);
        FoldedModel folded = file.Blame(() => given.ForResults);
        var selection = PostSelection.ForResults(_postselect.Detectors(parsed), given);
        if (folded.Observables == 0)
        {
            throw new CommandException($"{file.Name} has no observable, so no shot can fail.");
        }

        IBatchDecoder decoder = _lookup.IsWanted(parsed, isImplied: false, _gap)
            ? _lookup.Build(parsed, file, given, forResults: true, parsed.GetValue(_threads), terminal)
            : file.Blame(() => ShotDecoder.Pruned(folded, parsed.GetValue(_gap)?.Gap, terminal.Cancellation));
        return blocks => SampledShots.Simulate(folded, decoder, selection, blocks);
    }

    private Simulation WithPerfectMeasurement(ParseResult parsed, Report report, Terminal terminal)
    {
        _rounds.Refuse(parsed, "--rounds");
        PauliChannel channel = _channel.Read(parsed, _code.Axis(parsed)) ?? throw ChannelOptions.Missing("simulate");
        SyndromeDecoder decoder = _decoder.Create(parsed, _code.Load(parsed), channel, terminal.Cancellation);
        report.AddDecoder(decoder, channel);
        return blocks => MonteCarlo.Run(decoder, new(decoder.Code.N, channel), blocks);
    }

    private Simulation WithRounds(ParseResult parsed, int rounds, Report report, Terminal terminal)
    {
        _decoder.RefuseGuaranteed(parsed, "--rounds");
        CircuitNoise noise = _rounds.ReadNoise(parsed, _code.Axis(parsed));
        StabilizerCode code = _code.Load(parsed, needsCapability: false);
        if (RoundTables.WhyTooLarge(code.N, code.K) is { } reason)
        {
            throw new CommandException(reason);
        }

        SyndromeSchedule schedule = _rounds.Search(parsed, code, noise, terminal);
        DescribeSchedule(report, schedule);
        report.Add("Rounds", $"{rounds}", ("rounds", rounds));
        return blocks => MonteCarlo.Run(schedule, rounds, blocks);
    }
}
