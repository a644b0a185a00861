using System.Text.Json;
using System.Text.Json.Nodes;
using AsymQecc.Cli;

namespace AsymQecc.Python;

/// <summary>A request that runs apart from Python's thread, so that Python can show its progress and notice Ctrl+C.</summary>
internal sealed class Job : IProgress<long>, IDisposable
{
    private readonly CancellationTokenSource _interrupt = new();
    private readonly Task<string> _reply;

    public Job(string request) => _reply = Task.Run(() => Answer(request));

    /// <summary>In the unit of its call.</summary>
    public long Done { get; private set; }

    public static string ReplyTo(Exception error)
    {
        Exception cause = error is AggregateException several ? several.GetBaseException() : error;
        (string kind, string message) = cause switch
        {
            CostLimitException => ("limit", cause.Message),
            FormatException or InvalidOperationException => ("value", cause.Message),
            ArgumentException { ParamName: { Length: > 0 } name } => (
                "value",
                Tool.CauseOf(cause)
                    .Replace(name, JsonNamingPolicy.SnakeCaseLower.ConvertName(name), StringComparison.Ordinal)
            ),
            ArgumentException => ("value", Tool.CauseOf(cause)),
            OutOfMemoryException => ("memory", cause.Message),
            _ => ("fault", Tool.CauseOf(cause)),
        };
        return new JsonObject { ["error"] = kind, ["message"] = message }.ToJsonString();
    }

    public void Report(long value) => Done = value;

    public string? Wait(int milliseconds) => _reply.Wait(milliseconds) ? _reply.Result : null;

    public void Cancel() => _interrupt.Cancel();

    public void Dispose() => _interrupt.Dispose();

    private string Answer(string text)
    {
        try
        {
            var request = new Request(JsonNode.Parse(text)!, this, _interrupt.Token);
            JsonNode? value = request.Name.Split('.')[0] switch
            {
                "code" => CodeCalls.Answer(request),
                "program" => ProgramCalls.Answer(request),
                _ => CircuitCalls.Answer(request),
            };
            return new JsonObject { ["value"] = value, ["warnings"] = Request.ListOf(request.Warnings) }.ToJsonString();
        }
        catch (Exception error)
        {
            return ReplyTo(error);
        }
    }
}
