using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>The options that ask for a lookup decoder.</summary>
internal sealed class LookupOptions
{
    private readonly Option<bool> _lookup = new("--lookup")
    {
        Description =
            "For a narrow .stim or .dem file: builds a table with one load for each round, and an exact failure rate. That takes some seconds.",
    };

    private readonly Option<int?> _kilobytes = OptionKinds.Integer(
        "--max-kilobytes",
        $"With --lookup: the most that the tables may have. By default {LookupCompiler.DefaultKilobytes}; more takes longer.",
        1,
        LookupCompiler.MaxKilobytes
    );

    public Option[] All => [_lookup, _kilobytes];

    /// <param name="parsed">The command line.</param>
    /// <param name="isImplied">Whether another option already asks for a table.</param>
    /// <param name="ofSums">The command's options that a table cannot serve.</param>
    public bool IsWanted(ParseResult parsed, bool isImplied, params Option[] ofSums)
    {
        bool isWanted = isImplied || parsed.GetValue(_lookup);
        return (isWanted, parsed.FirstGiven(ofSums)) switch
        {
            (true, { } option) => throw new CommandException(
                $"A lookup table has no gap and no confidence, so leave out {option.Name}."
            ),
            (false, _) when parsed.GetValue(_kilobytes) is not null => throw new CommandException(
                "--max-kilobytes needs --lookup."
            ),
            _ => isWanted,
        };
    }

    /// <summary>The table for a circuit's results, or else that for detection events.</summary>
    public BuiltLookup Build(
        ParseResult parsed,
        StimFile file,
        FoldedModel folded,
        bool forResults,
        int? threads,
        Terminal terminal
    )
    {
        BuiltLookup built = file.Blame(() =>
        {
            var compiler = new LookupCompiler(
                folded,
                forResults,
                parsed.GetValue(_kilobytes) ?? LookupCompiler.DefaultKilobytes,
                terminal.Cancellation
            );
            return terminal.WithProgress("percent of the table", 100, progress =>
                compiler.Build(Workers.Options(threads, terminal.Cancellation), progress)
            );
        });
        if (built.Warning(_kilobytes.Name) is { } warning)
        {
            terminal.Tell($"Warning: {warning}");
        }

        return built;
    }
}
