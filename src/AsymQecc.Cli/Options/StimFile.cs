using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>What --gap asks for. Without a gap, the noise decides.</summary>
internal readonly record struct Pruning(double? Gap);

/// <summary>A Stim circuit or a detector error model that a command was given.</summary>
internal sealed record StimFile(string Path, bool IsCircuit)
{
    public string Name => InputFile.Describe(Path);

    public string Noun => IsCircuit ? "circuit" : "model";

    /// <summary>From --circuit and --dem; null for neither.</summary>
    public static StimFile? Of(string? circuit, string? model) =>
        (circuit, model) switch
        {
            (null, null) => null,
            (not null, null) => new(circuit, IsCircuit: true),
            (null, not null) => new(model, IsCircuit: false),
            _ => throw new CommandException("Give either --circuit, for raw results, or --dem, for detection events."),
        };

    /// <summary>For a command that takes one in place of a code file. Null unless the file's name says so.</summary>
    public static StimFile? Among(string[] paths) =>
        paths is [var path] && FoldedModel.IsCircuitName(path) is { } isCircuit ? new(path, isCircuit) : null;

    /// <summary>Refuses the options of a command that describe a code or its noise: all but these.</summary>
    public void RefuseAllBut(ParseResult parsed, params Option[] allowed)
    {
        if (parsed.FirstGiven([.. parsed.CommandResult.Command.Options.Except(allowed)]) is { } option)
        {
            throw new CommandException($"{Name} gives the whole experiment, so leave out {option.Name}.");
        }
    }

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
        using TextReader text = InputFile.OpenText(Path, terminal);
        return Blame(() => work(text));
    }

    public FoldedModel Read(Terminal terminal)
    {
        FoldedModel folded = Use(terminal, text => FoldedModel.Read(text, IsCircuit, terminal.Cancellation));
        if (folded.Approximation is { } approximation)
        {
            terminal.Tell($"Warning: {Name}: {approximation}");
        }

        return folded;
    }

    /// <summary>Runs more work on what was read, and puts the file's name before any complaint.</summary>
    public T Blame<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is FormatException or CostLimitException)
        {
            throw new CommandException($"{Name}: {error.Message}");
        }
    }
}
