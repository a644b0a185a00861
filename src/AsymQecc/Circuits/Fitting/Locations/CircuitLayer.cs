namespace AsymQecc;

/// <summary>
/// The statements between two TICKs. Some circuits give noise a layer of its own, which counts as part of the one before.
/// </summary>
internal sealed class CircuitLayer
{
    /// <summary>A layer of several kinds is as slow as the first of these that it has.</summary>
    private static readonly LayerKind[] _slowestFirst =
    [
        LayerKind.Measurement,
        LayerKind.Reset,
        LayerKind.TwoQubit,
        LayerKind.OneQubit,
    ];

    public List<(Statement Statement, TimedOperation[] Operations)> Statements { get; } = [];

    /// <summary>Those that take time.</summary>
    public IEnumerable<TimedOperation> Operations =>
        Statements.SelectMany(each => each.Operations).Where(operation => operation.Kind is not null);

    public LayerKind Kind =>
        _slowestFirst.Where(kind => Operations.Any(operation => operation.Kind == kind)).Append(LayerKind.Wait).First();

    /// <summary>The edges of a loop end a layer too. Each statement that ends one is its last.</summary>
    public static List<CircuitLayer> Of(IEnumerable<Statement> statements)
    {
        List<CircuitLayer> layers = [];
        var layer = new CircuitLayer();
        bool mayJoin = false;
        foreach (Statement statement in statements)
        {
            layer.Statements.Add(
                (
                    statement,
                    Array.ConvertAll(statement.Operations, operation => new TimedOperation(statement, operation))
                )
            );
            if (statement.Name is not ("TICK" or Statement.StartOfLoop or Statement.EndOfLoop or Statement.EndOfText))
            {
                continue;
            }

            if (mayJoin && !layer.Operations.Any())
            {
                layers[layers.Count - 1].Statements.AddRange(layer.Statements);
            }
            else
            {
                layers.Add(layer);
            }

            layer = new();
            mayJoin = statement.Name == "TICK";
        }

        return layers;
    }
}
