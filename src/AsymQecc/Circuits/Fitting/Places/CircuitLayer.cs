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

    public List<(Statement Statement, Operation[] Operations)> Statements { get; } = [];

    /// <summary>Those that take time.</summary>
    public IEnumerable<Operation> Operations =>
        Statements.SelectMany(each => each.Operations).Where(operation => operation.Kind is not null);

    public LayerKind Kind =>
        _slowestFirst.Where(kind => Operations.Any(operation => operation.Kind == kind)).Append(LayerKind.Wait).First();

    public static List<CircuitLayer> Of(IEnumerable<Statement> statements, string text)
    {
        List<CircuitLayer> layers = [];
        (CircuitLayer layer, bool mayJoin) = (new(), false);
        foreach (Statement statement in statements.Append(new(Statement.EdgeOfLoop, 0, 0, 0, [])))
        {
            if (statement.Name is not ("TICK" or Statement.EdgeOfLoop))
            {
                layer.Statements.Add((statement, Operation.Of(statement, text)));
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

            (layer, mayJoin) = (new(), statement.Name == "TICK");
        }

        return layers;
    }
}
