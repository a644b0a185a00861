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
        (_terminal, _device) = (terminal, new(command));
        CodeSource.RefuseMistypedOptions(_files);
        command.Add(_files);
    }

    public Option[] Options => _device.All;

    public bool IsGiven(ParseResult parsed) =>
        parsed.FirstGiven(_device.All) is not null || parsed.GetValue(_files) is [_, ..];

    /// <summary>What the ranking means, in a sentence or two.</summary>
    public static string Verdict(Entrant[] ranked)
    {
        ExperimentDesign best = ranked[0].Design;
        string[] equals =
        [
            .. ranked.TakeWhile(entrant => entrant.Design.Low <= best.High).Select(entrant => entrant.Candidate.Name),
        ];
        string winner = equals is [var only]
            ? $"{only} is the best code."
            : $"{string.Join(" and ", equals)} are the best codes, and cannot be told apart.";
        if (
            ranked[0].Candidate.Family != CodeFamily.Symmetric
            && Array.Find(ranked, entrant => entrant.Candidate.Family == CodeFamily.Symmetric) is { } symmetric
            && best.Rate > 0
        )
        {
            winner +=
                $" The best block code with tZ = 0, {symmetric.Candidate.Name}, fails {symmetric.Design.Rate / best.Rate:0.00} times as often.";
        }

        return best.AllBare < best.Low ? $"{winner} A bare qubit beats them all, so no code pays on this device."
            : best.AllBare <= best.High ? $"{winner} A bare qubit does as well."
            : winner;
    }

    public void Run(ParseResult parsed, int k, bool asJson)
    {
        (Device device, int rounds) = (_device.Read(parsed, _terminal), _device.ReadRounds(parsed));
        DeviceCandidate[] own = [.. OwnCodes(parsed, device)];
        void TellOfOwn(DeviceCandidate duplicate, DeviceCandidate kept)
        {
            if (own.Contains(kept))
            {
                _terminal.Tell($"{duplicate.Name} is left out, since it is the same code as {kept.Name}.");
            }
        }

        DeviceCandidate[] candidates = DuplicateCodes.Merge(
            [.. own, .. DeviceCandidates.For(device, k, _terminal.Cancellation)],
            TellOfOwn,
            _terminal.Cancellation
        );
        if (candidates.Length == 0)
        {
            throw new CommandException(
                $"{device.PlaceOfQubits} of the device gives {device.Qubits} qubits, too few for any code of ours with K = {k} and a helper; raise \"qubits\"."
            );
        }

        var contest = new DeviceContest(
            device,
            rounds,
            parsed.GetValue(_device.Steps) ?? ExperimentDesigner.DefaultSteps,
            parsed.GetValue(_device.Seed) ?? 0,
            Workers.Options(parsed.GetValue(_device.Threads), _terminal.Cancellation)
        );
        (Entrant[] finalists, Entrant[] others) = _terminal.WithProgress("designs", total: null, progress =>
            contest.Run(candidates, progress)
        );
        if (asJson)
        {
            _terminal.WriteJson(
                new JsonObject
                {
                    ["candidates"] = new JsonArray([.. finalists.Select(entrant => ToJson(entrant, parsed))]),
                    ["verdict"] = Verdict(finalists),
                    ["screenedOut"] = new JsonArray([
                        .. others.Select(entrant => new JsonObject
                        {
                            ["code"] = entrant.Candidate.Name,
                            ["roughRate"] = entrant.Design.Rate,
                        }),
                    ]),
                }
            );
            return;
        }

        _terminal.WriteTable(
            ["Code", "Rate", "Bare qubit", "Qubits", "Gates", "Survives one fault"],
            finalists.Select(ToRow)
        );
        _terminal.Out.WriteLine(
            $"{Verdict(finalists)} {others.Length} more were screened out. To write the experiments:"
        );
        Array.ForEach(finalists, entrant => _terminal.Out.WriteLine(Terminal.Printable(CommandFor(entrant, parsed))));
    }

    private static string[] ToRow(Entrant entrant)
    {
        ExperimentDesign design = entrant.Design;
        return
        [
            entrant.Candidate.Name,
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

    private JsonObject ToJson(Entrant entrant, ParseResult parsed)
    {
        JsonObject json = DeviceOptions.ToJson(entrant.Design);
        json.Insert(0, "code", entrant.Candidate.Name);
        json["command"] = CommandFor(entrant, parsed);
        return json;
    }

    private string CommandFor(Entrant entrant, ParseResult parsed)
    {
        List<string> words =
        [
            "asymqecc",
            "design",
            .. entrant.Candidate.Arguments,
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

        string folder = Regex.Replace(entrant.Candidate.Name, @"\W+", "-").Trim('-');
        return string.Join(" ", words.Concat(["--out", $"memory-{folder}"]).Select(Quote));
    }

    private IEnumerable<DeviceCandidate> OwnCodes(ParseResult parsed, Device device)
    {
        var reader = new CodeFileOptions(_terminal);
        foreach (string path in (parsed.GetValue(_files) ?? []).Distinct())
        {
            StabilizerCode code = reader.Read(parsed, path);
            if (ExperimentDesigner.ObjectionTo(code, device) is { } objection)
            {
                _terminal.Tell($"{InputFile.Describe(path)} is left out. {objection}");
                continue;
            }

            yield return new(Terminal.Printable(InputFile.Describe(path)), code, path);
        }
    }
}
