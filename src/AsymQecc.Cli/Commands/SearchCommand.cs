using System.CommandLine;

namespace AsymQecc.Cli;

internal sealed class SearchCommand : Command
{
    private const long DefaultRateSeeds = RateContest.DefaultSeeds;

    private readonly RequestOptions _request = new();
    private readonly ChannelOptions _channel;
    private readonly OutputFile _output;
    private readonly Option<long?> _seeds = OptionKinds.Count(
        "--seeds",
        $"How many seeds to try, over all shards. By default {DefaultRateSeeds} with a channel, and otherwise no limit."
    );
    private readonly Option<int?> _threads = OptionKinds.Threads();

    // Job arrays count from 0 or from 1, so shard N is shard 0.
    private readonly Option<(int Index, int Count)?> _shard = OptionKinds.Create<(int, int)>(
        "--shard",
        "Try only share i of N of the seeds. Count the shards from 0 or from 1.",
        "i/N",
        "i/N with i from 0 to N, such as 3/16",
        text =>
            text.Split('/') is [var i, var n]
            && OptionKinds.Whole(n, 1, int.MaxValue) is { } count
            && OptionKinds.Whole(i, 0, count) is { } index
                ? ((int)(index % count), (int)count)
                : null
    );

    public SearchCommand(Terminal terminal)
        : base(
            "search",
            "Try seeds on all cores until one gives a code, and print its attribute. "
                + "With a channel, write the code that fails least often on it."
        )
    {
        _request.N.Description =
            "The number of physical qubits. Without a channel, by default that of our shortest code.";
        _request.Seed.Description = "The first seed to try. By default 0.";
        this.AddAll([.. _request.All, _seeds, _shard, _threads]);
        _channel = new(this);
        _output = new(this);
        SetAction(parsed =>
        {
            if (_channel.Read(parsed, _request.Axis(parsed)) is { } channel)
            {
                SearchByRate(parsed, channel, terminal);
            }
            else
            {
                SearchByCapability(parsed, terminal);
            }
        });
    }

    private void SearchByCapability(ParseResult parsed, Terminal terminal)
    {
        SearchRequest request = _request.Read(parsed);
        int n = parsed.GetValue(_request.N)
            ?? KnownCodes.Shortest(request.K, request.Capability)?.N
            ?? throw new CommandException(RequestCheck.WayOut(request));
        request = RequestOptions.Checked(request with { N = n });

        (int? winner, long tried, long nextSeed) = Race(parsed, null, terminal, (seed, cancellation) =>
            CodeSearch.Run(request with { Seed = seed }, cancellation) is not null
        );
        if (winner is not { } found)
        {
            throw terminal.Cancellation.IsCancellationRequested
                ? new OperationCanceledException($"Interrupted with no code found. To go on, use --seed {nextSeed}.")
                : new CommandException(
                    $"None of {tried} seeds gave a {request.Describe()}. {RequestCheck.WayOut(request)}"
                );
        }

        _output.WriteText(parsed, terminal, [], AttributeText.Of(request with { Seed = found }) + "\n");
    }

    private void SearchByRate(ParseResult parsed, PauliChannel channel, Terminal terminal)
    {
        if (parsed.FirstGiven(_request.TG, _request.TZ, _request.Method, _request.Effort) is { } option)
        {
            throw new CommandException(
                $"With a channel, codes are judged by their rate alone, so leave out {option.Name}."
            );
        }

        int n = parsed.GetValue(_request.N)
            ?? throw new CommandException("A search with a channel needs --n, the number of qubits.");
        var contest = new RateContest(n, parsed.GetValue(_request.K) ?? 1, channel, terminal.Cancellation);
        long nextSeed = 0;

        // The file is opened first, so that a wrong path does not cost a whole search.
        _output.Write(parsed, terminal, [], stream =>
        {
            nextSeed = Race(parsed, DefaultRateSeeds, terminal, (seed, cancellation) =>
            {
                contest.Enter(seed, cancellation);
                return false;
            }).NextSeed;
            stream.Write(System.Text.Encoding.UTF8.GetBytes(contest.ToCodeFile()));
        });
        if (terminal.Cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(
                $"Interrupted; that is the best code so far. To go on, use --seed {nextSeed}."
            );
        }
    }

    /// <summary>Tries this shard's seeds until one succeeds, they run out, or the user interrupts.</summary>
    private (int? Winner, long Tried, long NextSeed) Race(
        ParseResult parsed,
        long? defaultSeeds,
        Terminal terminal,
        Func<int, CancellationToken, bool> succeeds
    )
    {
        int first = parsed.GetValue(_request.Seed) ?? 0;
        long? wanted = parsed.GetValue(_seeds) ?? defaultSeeds;
        (int shard, int shards) = parsed.GetValue(_shard) ?? (0, 1);
        var seeds = SeedRange.Shard(first, wanted, shard, shards);
        var race = new SeedRace(seeds, succeeds);
        int? winner = terminal.WithProgress("seeds", wanted is null ? null : seeds.Count, progress =>
            race.Run(Workers.Options(parsed.GetValue(_threads), terminal.Cancellation), progress)
        );
        return (winner, seeds.Count, first + (race.Finished * shards));
    }
}
