using System.CommandLine;

namespace AsymQecc.Cli;

/// <summary>Runs one command line, and turns every failure into one line and an exit code.</summary>
internal static class Tool
{
    private const int Failed = 1;
    private const int Misused = 2;
    private const int Interrupted = 130;
    private const int ReaderHasGone = 141;

    // EPIPE, on Linux and macOS alike.
    private const int BrokenPipe = 32;

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command("asymqecc", "Short quantum codes for noise with one prevalent Pauli error.")
        {
            new System.CommandLine.Help.HelpOption { Recursive = true },
            new VersionOption { Action = new VersionPrinter() },
            new BoundsCommand(terminal),
            new SearchCommand(terminal),
            new InspectCommand(terminal),
            new RecommendCommand(terminal),
            new DesignCommand(terminal),
            new ExportCommand(terminal),
            new DecodeCommand(terminal),
            new FitCommand(terminal),
            new SimulateCommand(terminal),
            new EstimateCommand(terminal),
            new PlotCommand(terminal),
        };

        // Without response files, a file name may begin with @.
        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Errors.Count > 0)
        {
            string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            string? unknown = parsed
                .CommandResult.Tokens.Select(token => token.Value)
                .Concat(parsed.UnmatchedTokens)
                .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) || command.Length == 0);
            string cause = unknown is null ? parsed.Errors[0].Message : $"'{unknown}' is not known.";
            terminal.Tell($"{cause} See 'asymqecc {command}--help'.");
            return Misused;
        }

        try
        {
            return Invoke(parsed, terminal);
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            // As with "| head": the reader has what it wanted, so there is nothing to say.
            return ReaderHasGone;
        }
        catch (Exception error)
        {
            terminal.Tell(CauseOf(error));
            return Failed;
        }
    }

    internal static string CauseOf(Exception error) =>
        error switch
        {
            // Work on several threads wraps its failures.
            AggregateException { InnerException: { } inner } => CauseOf(inner),

            // The library's messages already name the argument.
            ArgumentException { ParamName: { } name } => error.Message.Replace(
                $" (Parameter '{name}')",
                "",
                StringComparison.Ordinal
            ),
            CommandException or ArgumentException or CostLimitException or IOException or UnauthorizedAccessException =>
                error.Message,
            OutOfMemoryException => "There is not enough memory for this input; use fewer rounds, or fewer --threads.",
            _ =>
                $"This is a fault of asymqecc's own, so please report it with the input: {error.GetType().Name}: {error.Message.ReplaceLineEndings(" ")}",
        };

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        try
        {
            int exitCode = parsed.Invoke(
                new InvocationConfiguration
                {
                    EnableDefaultExceptionHandler = false,
                    Output = terminal.Out,
                    Error = terminal.Error,
                }
            );
            terminal.Out.Flush();
            return exitCode;
        }
        catch (OperationCanceledException interruption)
        {
            terminal.Out.Flush();

            // Only a command's own message, which comes without a token, says more than that.
            terminal.Tell(interruption.CancellationToken.CanBeCanceled ? "Interrupted." : interruption.Message);
            return Interrupted;
        }
    }
}
