namespace AsymQecc.Cli;

/// <summary>A command cannot do what was asked. The message is all that the user sees.</summary>
internal sealed class CommandException(string message) : Exception(message);
