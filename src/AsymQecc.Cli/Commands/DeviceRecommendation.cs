using System.CommandLine;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace AsymQecc.Cli;

/// <summary>The part of <c>recommend</c> that takes a device.</summary>
internal sealed class DeviceRecommendation
{
    private readonly Terminal _terminal;
    private readonly DeviceOptions _device;
    private readonly Argument<string[]> _files = new("code-file")
    {
        Description = "With --device: codes of your own, to compete with ours.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public DeviceRecommendation(Command command, Terminal terminal)
    {
        _terminal = terminal;
        _device = new(command);
        CodeSource.RefuseMistypedOptions(_files);
        command.Add(_files);
    }

    public Option[] Options => _device.All;

    public bool IsGiven(ParseResult parsed) =>
        parsed.FirstGiven(_device.All) is not null || parsed.GetValue(_files) is [_, ..];

    public void Run(ParseResult parsed, int k, bool asJson)
    {
        Device device = _device.Read(parsed, _terminal);
        int rounds = _device.ReadRounds(parsed);
        var reader = new CodeFileOptions(_terminal);
        var own = (parsed.GetValue(_files) ?? [])
            .Distinct()
            .ToDictionary(InputFile.Describe, path => reader.Read(parsed, path));
        DeviceRanking ranking = _terminal.WithProgress("designs", total: null, progress =>
            device.RankCodes(
                rounds,
                k,
                own,
                parsed.GetValue(_device.Steps),
                parsed.GetValue(_device.Seed) ?? 0,
                parsed.GetValue(_device.Threads),
                progress,
                _terminal.Cancellation
            )
        );
        _terminal.Tell(ranking.Warnings);
        if (asJson)
        {
            _terminal.WriteJson(
                new JsonObject
                {
                    ["candidates"] = new JsonArray([.. ranking.Finalists.Select(entrant => ToJson(entrant, parsed))]),
                    ["verdict"] = Terminal.Printable(ranking.Verdict),
                    ["screenedOut"] = new JsonArray([
                        .. ranking.ScreenedOut.Select(entrant => new JsonObject
                        {
                            ["code"] = Terminal.Printable(entrant.Name),
                            ["roughRate"] = entrant.Design.Rate,
                        }),
                    ]),
                }
            );
            return;
        }

        _terminal.WriteTable(
            ["Code", "Rate", "Bare qubit", "Qubits", "Gates", "Survives one fault"],
            ranking.Finalists.Select(ToRow)
        );
        _terminal.Out.WriteLine(DeviceOptions.Caveat);
        _terminal.Out.WriteLine(
            $"{Terminal.Printable(ranking.Verdict)} {ranking.ScreenedOut.Count} more were screened out. To write the experiments:"
        );
        foreach (RankedDesign entrant in ranking.Finalists)
        {
            _terminal.Out.WriteLine(Terminal.Printable(CommandFor(entrant, parsed)));
        }
    }

    private static string[] ToRow(RankedDesign entrant)
    {
        ExperimentDesign design = entrant.Design;
        return
        [
            Terminal.Printable(entrant.Name),
            DeviceOptions.DescribeRate(design),
            $"{design.AllBare:0.00e0}",
            $"{design.Qubits}",
            $"{design.Gates}",
            design.UncorrectableFault is null ? "yes" : "no",
        ];
    }

    /// <summary>For a POSIX shell.</summary>
    private static string Quote(string word) =>
        Regex.IsMatch(word, @"\A[\w./,:+=-]+\z") ? word : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    private JsonObject ToJson(RankedDesign entrant, ParseResult parsed)
    {
        JsonObject json = DeviceOptions.ToJson(entrant.Design);
        json.Insert(0, "code", Terminal.Printable(entrant.Name));
        json["command"] = CommandFor(entrant, parsed);
        return json;
    }

    private string CommandFor(RankedDesign entrant, ParseResult parsed)
    {
        List<string> words =
        [
            "asymqecc",
            "design",
            .. ArgumentsFor(entrant.Candidate, parsed),
            "--device",
            parsed.GetValue(_device.File)!,
            "--rounds",
            $"{_device.ReadRounds(parsed)}",
        ];
        if (entrant.Steps != ExperimentDesigner.DefaultSteps)
        {
            words.AddRange(["--steps", $"{entrant.Steps}"]);
        }

        if (parsed.GetValue(_device.Seed) is { } seed)
        {
            words.AddRange(["--design-seed", $"{seed}"]);
        }

        string folder = Regex.Replace(Terminal.Printable(entrant.Name), @"\W+", "-").Trim('-');
        return string.Join(" ", words.Concat(["--out", $"memory-{folder}"]).Select(Quote));
    }

    /// <summary>The words that give a code to <c>design</c>.</summary>
    private string[] ArgumentsFor(DeviceCandidate candidate, ParseResult parsed)
    {
        StabilizerCode code = candidate.Code;
        string[] withK = code.K == 1 ? [] : ["--k", $"{code.K}"];
        return candidate switch
        {
            { WellKnown: { } name } => ["--named", name, .. withK],
            { Searched: { } request } =>
            [
                "--n",
                $"{code.N}",
                "--tg",
                $"{request.TG}",
                "--tz",
                $"{request.TZ}",
                .. withK,
            ],
            { TailoredFor: { } noise } =>
            [
                "--n",
                $"{code.N}",
                "--tailored",
                $"{noise.ErrorRate},{noise.Asymmetry}",
                .. withK,
            ],
            _ => [parsed.GetValue(_files)!.First(path => InputFile.Describe(path) == candidate.Name)],
        };
    }
}
