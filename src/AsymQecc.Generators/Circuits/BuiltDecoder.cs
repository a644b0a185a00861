using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace AsymQecc.Generators;

/// <summary>What became of a circuit or a model. Equal requests get the same object, so identity serves as equality.</summary>
/// <param name="tables">Null after an error.</param>
/// <param name="finding">The error, or a warning.</param>
internal sealed class BuiltDecoder(byte[]? tables, Finding? finding)
{
    public byte[]? Tables { get; } = tables;

    public Finding? Finding { get; } = finding;

    public static BuiltDecoder Build(DecoderRequest request, CancellationToken cancellation)
    {
        if (request.Problem is { } problem)
        {
            return new(null, new(Descriptors.BadCircuit, AttributeArguments.At(0), problem));
        }

        try
        {
            var experiment = Experiment.Read(
                new StringReader(request.Text),
                Experiment.IsCircuitName(request.File) == true,
                cancellation
            );
            byte[] tables = PrunedCompiler.CompileForSource(experiment, request.Gap, cancellation);
            return new(
                tables,
                SingleFaults.Defeating(experiment) is { } fault
                    ? new(
                        Descriptors.NotFaultTolerant,
                        AttributeArguments.At(0),
                        $"A single fault defeats {request.File}: {fault}. Add a check that catches it, or suppress this warning if you mean to study that."
                    )
                    : null
            );
        }
        catch (Exception error) when (error is FormatException or CostLimitException)
        {
            DiagnosticDescriptor kind = error is FormatException ? Descriptors.BadCircuit : Descriptors.PastLimit;
            return new(
                null,
                new(kind, AttributeArguments.At(0), $"{request.File}: {error.Message}")
                {
                    InFile = LineErrors.LineOf(error) is { } line ? Locate(request, line) : null,
                }
            );
        }
    }

    private static Location Locate(DecoderRequest request, int number)
    {
        TextLineCollection lines = SourceText.From(request.Text).Lines;
        TextSpan span = lines[Math.Max(0, Math.Min(number, lines.Count) - 1)].Span;
        return Location.Create(request.Path, span, lines.GetLinePositionSpan(span));
    }
}
