using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>What --gap asks for. Without a gap, the noise decides.</summary>
internal readonly record struct Pruning(double? Gap);

/// <summary>A Stim circuit or a detector error model that a command was given.</summary>
internal sealed record ExperimentFile(string Path, bool IsCircuit)
{
    public string Name => InputFile.Describe(Path);

    public string Noun => IsCircuit ? "circuit" : "model";

    /// <summary>From --circuit and --dem; null for neither.</summary>
    public static ExperimentFile? Of(string? circuit, string? model) =>
        (circuit, model) switch
        {
            (null, null) => null,
            (not null, null) => new(circuit, IsCircuit: true),
            (null, not null) => new(model, IsCircuit: false),
            _ => throw new CommandException("Give either --circuit, for raw results, or --dem, for detection events."),
        };

    public static Option<Pruning?> GapOption() =>
        OptionKinds.Create<Pruning>(
            "--gap",
            "Prunes the sum, at first of explanations that are this many nats less likely than the best. More is slower, and makes the confidence more exact. With auto, the noise decides.",
            "nats|auto",
            $"auto, or a number above 0 and at most {PrunedCompiler.MaxGap}, such as 10",
            text =>
                text == "auto" ? new(Gap: null)
                : OptionKinds.Real(text, PrunedCompiler.MaxGap) is > 0 and var gap ? new(gap)
                : null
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
    public ShotDecoder CreateDecoder(Pruning? pruning, bool needsConfidence, Terminal terminal) => Use(terminal, text =>
        {
            Experiment experiment = Experiment
                .Read(text, IsCircuit, terminal.Cancellation)
                .RequireDecodable()
                .ForResults;
            (ExperimentDecoder decoder, string? notice) = pruning is null
                ? ExactIfNarrow(experiment, needsConfidence, terminal.Cancellation)
                : (ExperimentDecoder.Pruned(experiment, pruning.Value.Gap, terminal.Cancellation), null);
            return ShotDecoder.For(experiment, decoder, terminal.Cancellation) with { Notice = notice };
        });

    private (ExperimentDecoder Decoder, string? Notice) ExactIfNarrow(
        Experiment experiment,
        bool needsConfidence,
        CancellationToken cancellation
    )
    {
        if (ExperimentDecoder.Exact(experiment, needsConfidence, out int width, cancellation) is { } exact)
        {
            bool isSlow = needsConfidence && width >= ExperimentDecoder.SlowWidth;
            string advice =
                $"{Name} is {width} bits wide, so exact confidences are slow. --gap 10 is far faster, and nearly as good.";
            return (exact, isSlow ? advice : null);
        }

        string cause = width > 0 ? $"{width} bits wide" : "too long";
        return (
            ExperimentDecoder.Pruned(experiment, gap: null, cancellation),
            $"{Name} is {cause}, so the sum is not exact, but pruned as with --gap auto."
        );
    }
}
