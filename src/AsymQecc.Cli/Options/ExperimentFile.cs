using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>A Stim circuit or a detector error model that a command was given.</summary>
internal sealed record ExperimentFile(string Path, bool IsCircuit)
{
    /// <summary>From this width on, the exact sum takes about a millisecond for a shot, or more.</summary>
    private const int SlowWidth = 18;

    public string Name => InputFile.Describe(Path);

    public static Option<double?> GapOption() =>
        OptionKinds.Create<double>(
            "--gap",
            $"Drops explanations that are this many nats less likely than the best. More is slower and more accurate. By default {PrunedCompiler.DefaultGap}.",
            "nats",
            $"a number above 0 and at most {PrunedCompiler.MaxGap}, such as {PrunedCompiler.DefaultGap}",
            text => OptionKinds.Real(text, PrunedCompiler.MaxGap) is > 0 and var gap ? gap : null
        );

    /// <summary>Runs work on the file's text, and puts the file's name before any complaint.</summary>
    public T Use<T>(Terminal terminal, Func<TextReader, T> work)
    {
        try
        {
            using TextReader text = InputFile.OpenText(Path, terminal);
            return work(text);
        }
        catch (Exception error) when (error is FormatException or CostLimitException)
        {
            throw new CommandException($"{Name}: {error.Message}");
        }
    }

    /// <summary>Without a gap, the sum is exact if it can be.</summary>
    public ShotDecoder CreateDecoder(double? gap, Terminal terminal) => Use(terminal, text =>
        {
            Experiment experiment = Experiment.Read(text, IsCircuit, terminal.Cancellation).RequireDecodable();
            ExperimentDecoder decoder = gap is null
                ? ExactIfNarrow(experiment, terminal)
                : ExperimentDecoder.Pruned(experiment, gap.Value, terminal.Cancellation);
            return ShotDecoder.For(experiment, decoder, terminal.Cancellation);
        });

    private ExperimentDecoder ExactIfNarrow(Experiment experiment, Terminal terminal)
    {
        if (ExperimentDecoder.Exact(experiment, out int width, terminal.Cancellation) is { } exact)
        {
            if (width >= SlowWidth)
            {
                terminal.Tell(
                    $"{Name} is {width} bits wide, so exact decoding is slow. --gap {PrunedCompiler.DefaultGap} is far faster, and nearly as good."
                );
            }

            return exact;
        }

        var pruned = ExperimentDecoder.Pruned(experiment, PrunedCompiler.DefaultGap, terminal.Cancellation);
        string cause = width > 0 ? $"{width} bits wide" : "too long";
        terminal.Tell(
            $"{Name} is {cause}, so the sum is not exact, but pruned as with --gap {PrunedCompiler.DefaultGap}."
        );
        return pruned;
    }
}
