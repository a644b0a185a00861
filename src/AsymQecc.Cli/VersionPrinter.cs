using System.CommandLine;
using System.CommandLine.Invocation;
using System.Reflection;

namespace AsymQecc.Cli;

/// <summary>Answers --version. The parser's own answer is that of the program, and inside Python the command is only a library.</summary>
internal sealed class VersionPrinter : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        parseResult.InvocationConfiguration.Output.WriteLine(
            typeof(Tool).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        );
        return 0;
    }
}
