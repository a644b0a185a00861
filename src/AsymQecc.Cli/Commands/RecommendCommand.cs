using System.CommandLine;
using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

internal sealed class RecommendCommand : Command
{
    private readonly RequestOptions _request = new();
    private readonly ChannelOptions _channel;
    private readonly DecoderOption _decoder;
    private readonly DeviceRecommendation _forDevice;
    private readonly Option<int?> _budget = OptionKinds.Integer(
        "--max-qubits",
        "The most physical qubits to use. Codes are ranked by error rate.",
        1
    );
    private readonly Option<double?> _target = OptionKinds.Number(
        "--target",
        "The highest logical error rate to accept. Codes are ranked by length.",
        most: 1
    );
    private readonly Option<int?> _top = OptionKinds.Integer("--top", "How many codes to list. By default 10.", 1);
    private readonly Option<bool> _json = OptionKinds.Json();

    public RecommendCommand(Terminal terminal)
        : base(
            "recommend",
            "Rank the codes that we can build, for a device, or for a channel and a qubit budget or a target error rate."
        )
    {
        _request.Prevalent.Description = "The prevalent error. By default z, or the likeliest of --px, --py and --pz.";
        _forDevice = new(this, terminal);
        this.AddAll(_budget, _target, _request.K, _request.Seed, _request.Prevalent);
        _channel = new(this);
        _decoder = new(this);
        this.AddAll(_top, _json);
        SetAction(parsed => Run(parsed, terminal));
    }

    private static JsonObject ToJson(RankedCode code) =>
        new()
        {
            ["n"] = code.N,
            ["k"] = code.K,
            ["tG"] = code.Capability.TG,
            ["tZ"] = code.Capability.TZ,
            ["cwep"] = code.Cwep,
            ["decoder"] = DecoderOption.Word(code.Decoder),
            ["logicalErrorRate"] = code.Exact ?? code.Estimate?.Rate,
            ["estimated"] = code.Estimate is not null,
            ["low"] = code.Estimate?.Low,
            ["high"] = code.Estimate?.High,
            ["attribute"] = code.Attribute,
        };

    private static string[] ToRow(RankedCode code) =>
        [$"[[{code.N},{code.K}]]", $"{code.Cwep:0.000e0}", DescribeRate(code), code.Attribute];

    private static string DescribeRate(RankedCode code) =>
        code switch
        {
            { Exact: { } exact } => $"{exact:0.000e0}",
            { Estimate: { Low: > 0 } estimate } =>
                $"{estimate.Rate:0.0e0} (estimate, {estimate.Low:0.0e0} to {estimate.High:0.0e0})",
            { Estimate: not null } => $"at most {code.Rate:0.0e0} (estimate)",
            _ => "at most the CWEP",
        };

    private static string? Hint(CodeRanking ranking, RankedCode[] codes) =>
        ranking.MuchBetterThan(codes) is { } better
            ? $"--decoder maximum-likelihood reaches {DescribeRate(better)}, with {better.Attribute}."
            : null;

    private void Run(ParseResult parsed, Terminal terminal)
    {
        if (_forDevice.IsGiven(parsed))
        {
            RunForDevice(parsed);
            return;
        }

        PauliChannel channel = _channel.Read(parsed, _request.Axis(parsed))
            ?? throw ChannelOptions.Missing("recommend");
        if (parsed.FirstGiven(_budget, _target) is null)
        {
            throw new CommandException("recommend needs --max-qubits or --target.");
        }

        (RankedCode[] codes, string? hint) = terminal.WithProgress("codes rated", total: null, progress =>
            Rank(parsed, channel, progress, terminal)
        );
        if (parsed.GetValue(_json))
        {
            terminal.WriteJson(new JsonArray([.. codes.Select(ToJson)]));
            return;
        }

        terminal.WriteTable(["Code", "CWEP", "Logical error rate", "Attribute"], codes.Select(ToRow));
        if (hint is not null)
        {
            terminal.Out.WriteLine(hint);
        }
    }

    private void RunForDevice(ParseResult parsed)
    {
        if (parsed.FirstGiven([.. Options.Except([.. _forDevice.Options, _request.K, _json])]) is { } option)
        {
            throw new CommandException(
                $"{option.Name} is for a channel, but --device, --rounds and code files are for a device; keep one kind."
            );
        }

        _forDevice.Run(parsed, parsed.GetValue(_request.K) ?? 1, parsed.GetValue(_json));
    }

    private (RankedCode[] Codes, string? Hint) Rank(
        ParseResult parsed,
        PauliChannel channel,
        IProgress<long>? progress,
        Terminal terminal
    )
    {
        PauliAxis prevalent = parsed.GetValue(_request.Prevalent) ?? channel.LikeliestError(PauliAxis.Z);
        SearchRequest template = _request.Read(parsed) with { Prevalent = prevalent };
        int budget = Math.Min(parsed.GetValue(_budget) ?? int.MaxValue, PauliString.MaxQubits);
        double? target = parsed.GetValue(_target);
        int top = parsed.GetValue(_top) ?? 10;

        var ranking = new CodeRanking(template, channel, progress, terminal.Cancellation);
        RankedCode[] codes = ranking.Rank(budget, _decoder.Kind(parsed), target, top);
        if (codes is not [var best, ..])
        {
            throw new CommandException(
                $"We have no code with K = {template.K} that corrects an error within {budget} qubits."
            );
        }

        if (best.Rate > target)
        {
            string closest =
                $"The best, a [[{best.N},{best.K}]] code with {best.Capability}, reaches {best.Rate:0.000e0}.";
            string refusal = $"We have no code within {budget} qubits that reaches {target}.";
            throw new CommandException($"{refusal} {closest} {Hint(ranking, codes)}".TrimEnd());
        }

        codes = CodeRanking.Reaching(codes, target);
        return ([.. codes.Take(top)], parsed.GetValue(_json) ? null : Hint(ranking, codes));
    }
}
