using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace AsymQecc.Generators;

/// <summary>Turns a circuit or a model into the tables of its decoder.</summary>
internal static class DecoderBuilder
{
    public static Outcome Build(DecoderRequest request, CancellationToken cancellation)
    {
        NamedFile file = request.File;
        if (file.Problem is { } problem)
        {
            return new(request, null, new Finding(Descriptors.BadCircuit, file.Argument, problem));
        }

        try
        {
            bool isCircuit = FoldedModel.IsCircuitName(file.Name) == true;
            var folded = FoldedModel.Read(new StringReader(file.Text), isCircuit, cancellation);
            Built built = request.MaxKilobytes is { } kilobytes
                ? BuildTables(folded, kilobytes, request.IsForEditor, cancellation)
                : new BuiltDecoder(
                    PrunedCompiler.CompileForProgram(folded, request.Gap, PrunedCompiler.MaxSourceBytes, cancellation)
                );
            return new(request, built, [.. Warnings(file, folded, built)]);
        }
        catch (Exception error) when (error is FormatException or CostLimitException)
        {
            DiagnosticDescriptor kind = error is FormatException ? Descriptors.BadCircuit : Descriptors.PastLimit;
            Location? place = LineErrors.LineOf(error) is { } line ? Locate(request, line) : null;
            return new(
                request,
                null,
                new Finding(kind, file.Argument, $"{file.Name}: {error.Message}") { InFile = place }
            );
        }
    }

    private static BuiltTables BuildTables(
        FoldedModel folded,
        int kilobytes,
        bool isForEditor,
        CancellationToken cancellation
    )
    {
        if (isForEditor)
        {
            // It still shows a refusal, which is quick.
            _ = new LookupCompiler(folded, forResults: true, kilobytes, cancellation);
            return new(folded, decoder: null);
        }

        return new(folded, new(folded, kilobytes, Workers.Options(threads: null, cancellation), progress: null));
    }

    private static IEnumerable<Finding> Warnings(NamedFile file, FoldedModel folded, Built built)
    {
        if (SingleFaults.Defeating(folded.ForResults) is { } fault)
        {
            yield return new(
                Descriptors.NotFaultTolerant,
                file.Argument,
                $"A single fault defeats {file.Name}: {fault}. Add a check that catches it, or suppress this warning if you mean to study that."
            );
        }

        const string size = nameof(LookupDecoderAttribute.MaxKilobytes);
        if (built is BuiltTables { Decoder: { } decoder } && decoder.Warning(size) is { } warning)
        {
            yield return new(Descriptors.TablesTooSmall, size, warning);
        }
    }

    private static Location Locate(DecoderRequest request, int number)
    {
        TextLineCollection lines = SourceText.From(request.File.Text).Lines;
        TextSpan span = lines[Math.Max(0, Math.Min(number, lines.Count) - 1)].Span;
        return Location.Create(request.Path, span, lines.GetLinePositionSpan(span));
    }
}
