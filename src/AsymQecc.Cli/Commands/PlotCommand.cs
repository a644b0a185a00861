using System.CommandLine;

namespace AsymQecc.Cli;

internal sealed class PlotCommand : Command
{
    private readonly CodeSource _code;
    private readonly ChannelOptions _channel;
    private readonly DecoderOption _decoder;
    private readonly OutputFile _output;
    private readonly Option<string[]> _more = new("--code")
    {
        Description = "A code to search for. Repeat it for several.",
        HelpName = "n,tG,tZ[,K[,seed]]",
    };
    private readonly Option<double?> _from = OptionKinds.Number(
        "--from",
        "The lowest error rate. By default 1e-4.",
        most: 1
    );
    private readonly Option<double?> _to = OptionKinds.Number(
        "--to",
        "The highest error rate. By default 0.1.",
        most: 1
    );
    private readonly Option<string> _title = new("--title") { Description = "The heading.", HelpName = "text" };

    public PlotCommand(Terminal terminal)
        : base(
            "plot",
            "Draw the CWEP and the exact or estimated error rate of several codes as a log-log SVG. "
                + "The channel gives the proportions of X, Y and Z."
        )
    {
        this.AddAll(_more, _from, _to, _title);
        _output = new(this);
        _code = new(this, terminal, takesSeveral: true);
        _channel = new(this);
        _decoder = new(this);
        SetAction(parsed => Run(parsed, terminal));
    }

    private static (string, StabilizerCode) Named(string prefix, StabilizerCode code) =>
        ($"{prefix}{code} ({code.Capability.TG},{code.Capability.TZ})", code);

    private static SearchRequest Parse(string text, SearchRequest template)
    {
        int?[] numbers = Array.ConvertAll(text.Split(','), part =>
            (int?)OptionKinds.Whole(part, int.MinValue, int.MaxValue)
        );
        if (numbers is not [{ } n, { } tG, { } tZ, .. { Length: <= 2 } rest] || rest.Contains(null))
        {
            throw new CommandException($"--code must be n,tG,tZ, and then K and a seed if you like, not '{text}'.");
        }

        return template with
        {
            N = n,
            TG = tG,
            TZ = tZ,
            K = rest.ElementAtOrDefault(0) ?? template.K,
            Seed = rest.ElementAtOrDefault(1) ?? template.Seed,
        };
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        double from = parsed.GetValue(_from) ?? 1e-4;
        double to = parsed.GetValue(_to) ?? 0.1;
        PauliChannel shape = _channel.Read(parsed, _code.Request.Axis(parsed), defaultErrorRate: 1)
            ?? PauliChannel.Depolarizing(1);
        if (shape.ErrorRate == 0)
        {
            throw new CommandException("The channel has no errors, so it gives no proportions.");
        }

        if (from < 1e-30 || from >= to)
        {
            throw new CommandException($"--from must be at least 1e-30 and below --to, but they are {from} and {to}.");
        }

        List<(string Name, StabilizerCode Code)> codes = Codes(parsed);
        var chart = new RateChart(
            parsed.GetValue(_title) ?? RateChart.Proportions(shape),
            "Error rate of each qubit",
            "Probability of failure"
        );
        var curves = new RateCurves(shape, from, to, _decoder.Kind(parsed), terminal.Cancellation);
        string svg = terminal.WithProgress("codes", codes.Count, progress =>
        {
            foreach ((int index, (string name, StabilizerCode code)) in codes.Index())
            {
                curves.Draw(chart, name, code);
                progress?.Report(index + 1);
            }

            return chart.ToSvg();
        });
        _output.WriteText(parsed, terminal, _code.Inputs(parsed), svg);
    }

    private List<(string Name, StabilizerCode Code)> Codes(ParseResult parsed)
    {
        SearchRequest template = _code.Request.Read(parsed);
        IEnumerable<SearchRequest> listed = (parsed.GetValue(_more) ?? []).Select(text => Parse(text, template));

        // With --n, the capability belongs to that code. Without it, it is a claim about the files.
        (int? tG, int? tZ) =
            template.N > 0 ? default : (parsed.GetValue(_code.Request.TG), parsed.GetValue(_code.Request.TZ));
        static string Prefix(string path) =>
            path == InputFile.Standard ? "" : Path.GetFileNameWithoutExtension(path) + " ";
        List<(string, StabilizerCode)> codes =
        [
            .. _code.Files(parsed).Select(path => Named(Prefix(path), _code.ReadVerified(parsed, path, tG, tZ))),
            .. _code.HasMatrices(parsed)
                ? [Named("CSS ", _code.ReadVerified(parsed, null, tG, tZ))]
                : Array.Empty<(string, StabilizerCode)>(),
            .. template.N > 0 ? [Named("", _code.Make(parsed))] : Array.Empty<(string, StabilizerCode)>(),
            .. _code.ByName(parsed).Select(each => Named(each.Name + " ", each.Code)),
            .. listed.Select(request => Named("", _code.Search(request))),
        ];
        return codes.Count > 0
            ? codes
            : throw new CommandException("Give some codes: files, --code n,tG,tZ, or --n with --tg and --tz.");
    }
}
