namespace AsymQecc;

/// <summary>
/// Rewrites a circuit with a line for each location of noise: those that it has, and any that it lacks after a gate, a
/// reset or a measurement, on a result, or on a qubit that a layer leaves alone. All else is copied.
/// </summary>
internal sealed class CircuitLocations
{
    private readonly string _lineEnd;
    private readonly List<int> _qubits;
    private readonly GivenNoise _given;
    private readonly NoiseTemplate _written = new();
    private int _unknowns;

    private CircuitLocations(IReadOnlyList<Statement> statements, List<CircuitLayer> layers)
    {
        _qubits = Statement.UsedQubits(statements);
        _given = new(layers);
        string[] lineEnds = ["\r\n", "\n", "\r"];
        _lineEnd = lineEnds.FirstOrDefault(end => statements.Any(statement => statement.Before.Contains(end))) ?? "\n";
    }

    public static NoiseTemplate Of(IReadOnlyList<Statement> statements, CancellationToken cancellation)
    {
        List<CircuitLayer> layers = CircuitLayer.Of(statements);
        var locations = new CircuitLocations(statements, layers);
        foreach (CircuitLayer layer in layers)
        {
            cancellation.ThrowIfCancellationRequested();
            locations.Write(layer);
        }

        return locations._written;
    }

    private void Write(CircuitLayer layer)
    {
        Statement? last = layer.Operations.LastOrDefault()?.Statement;
        foreach ((Statement statement, TimedOperation[] operations) in layer.Statements)
        {
            _written.Add(statement.Before);
            if (statement.Name is Statement.StartOfLoop or Statement.EndOfLoop)
            {
                _written.AddEdge(statement);
            }

            Write(statement, operations);
            if (ReferenceEquals(statement, last))
            {
                AddIdling(layer, statement);
            }
        }
    }

    private void Write(Statement statement, TimedOperation[] operations)
    {
        // Noise must come between two operations on one qubit, so then each needs a line of its own.
        int[] qubits = [.. operations.SelectMany(operation => operation.Qubits)];
        bool overlaps = qubits.Distinct().Count() < qubits.Length && operations[0].Kind is not null;
        NoiseLocation?[] own = [.. operations.Select(OwnLocationOf)];
        if (!overlaps && own.All(location => location is null))
        {
            _written.Add(
                statement.Head + statement.Targets + statement.Comment,
                [.. operations.SelectMany(operation => operation.Instructions)]
            );
            Array.ForEach(operations, AddNoiseAfter);
            return;
        }

        bool isAbstract =
            overlaps && operations.Any(each => each is { Kind: LayerKind.Measurement, Qubits.Length: > 1 });
        for (int i = 0; i < operations.Length; i++)
        {
            _written.Add(i > 0 ? _lineEnd + statement.Indentation : "");
            if (own[i] is { } location)
            {
                // A measurement may have a reset to follow it.
                Add(location);
                _written.Add("", [.. operations[i].Instructions.Skip(1)]);
            }
            else
            {
                _written.Add(statement.Head + operations[i].Targets, operations[i].Instructions);
            }

            _written.Add(i == operations.Length - 1 ? statement.Comment : "");
            if (!isAbstract)
            {
                AddNoiseAfter(operations[i]);
            }
        }

        if (isAbstract)
        {
            DisturbEachOnce(operations);
        }
    }

    /// <summary>
    /// Products that share qubits within one statement stand for a round of checks, and not for steps of a device. Errors
    /// between them, or on two qubits at once, would take over the symptoms of plain errors and mislead the decoder.
    /// </summary>
    private void DisturbEachOnce(TimedOperation[] operations)
    {
        foreach (
            IGrouping<int, TimedOperation> uses in from operation in operations
            from qubit in operation.Qubits
            group operation by qubit
        )
        {
            TimedOperation last = uses.Last();
            if (!_given.Covers(last, uses.Key, NoiseKind.DisturbanceOf(last.Qubits.Length)))
            {
                AddLine(GivenNoise.Channel(NoiseKind.DisturbanceOf(qubits: 1), [uses.Key]), last.Statement);
            }
        }
    }

    /// <summary>The location that is written instead of an operation: a channel, a herald or a measurement.</summary>
    private NoiseLocation? OwnLocationOf(TimedOperation operation)
    {
        Statement statement = operation.Statement;
        NoiseLocation Location(NoiseKind kind, PauliString[] errors, string name, double[]? given) =>
            new(kind, operation.Qubits, errors, name + statement.Tag, operation.Targets)
            {
                Instruction = operation.Instructions[0],
                Line = statement.Line,
                Given = given,
                Runs = statement.Runs,
            };
        switch (operation.Instructions.FirstOrDefault())
        {
            case Measurement { Heralded: var (channel, _) }:
                return Location(NoiseKind.Erasure, channel.Errors, "HERALDED_PAULI_CHANNEL_1", channel.Probabilities);
            case Measurement { FlipProbability: var flip } when operation.Qubits is [var qubit, ..]:
                bool isCovered = _given.Covers(operation, qubit, NoiseKind.WrongResult);
                return flip > 0 || !isCovered
                    ? Location(
                        NoiseKind.WrongResult,
                        [default],
                        statement.Name,
                        NoiseLocation.RatesOf([Math.Min(flip, 1 - flip)])
                    ) with
                    {
                        IsExtra = isCovered,
                        IsInverted = flip > 0.5,
                    }
                    : null;
            default:
                return _given.LocationOf(operation);
        }
    }

    private void AddNoiseAfter(TimedOperation operation)
    {
        LayerKind? layer = operation.ResetAxis is null ? operation.Kind : LayerKind.Reset;
        if (layer is null or LayerKind.Wait)
        {
            return;
        }

        NoiseKind kind =
            layer == LayerKind.Measurement
                ? NoiseKind.DisturbanceOf(operation.Qubits.Length)
                : new(layer.Value, NoiseRole.Error);
        IEnumerable<int[]> sites = kind.IsOnPairs
            ? [operation.Qubits]
            : operation.Qubits.Select(qubit => new[] { qubit });
        foreach (int[] qubits in sites.Where(site => !site.All(qubit => _given.Covers(operation, qubit, kind))))
        {
            AddLine(GivenNoise.Channel(kind, qubits, operation.ResetAxis), operation.Statement);
        }
    }

    private void AddIdling(CircuitLayer layer, Statement last)
    {
        var kind = new NoiseKind(layer.Kind, NoiseRole.Idle);
        IEnumerable<int> busy = layer
            .Operations.Where(each => each.Kind != LayerKind.Wait)
            .SelectMany(each => each.Qubits);
        foreach (int qubit in _qubits.Except(busy).Where(qubit => !_given.Covers(layer, qubit, kind)))
        {
            AddLine(GivenNoise.Channel(kind, [qubit]), last);
        }
    }

    private void AddLine(NoiseLocation location, Statement after) =>
        Add(
            location with
            {
                Head = _lineEnd + after.Indentation + location.Head,
                Runs = after.Runs,
                Line = after.Line,
                IsAdded = true,
            }
        );

    private void Add(NoiseLocation location)
    {
        const int maxUnknowns = 1_000_000;
        _unknowns += location.Errors.Length;
        _written.Add(
            _unknowns <= maxUnknowns
                ? location
                : throw new CostLimitException(
                    Invariant(
                        $"It has more than {maxUnknowns:N0} errors to fit; write the rounds with REPEAT, whose turns share their noise."
                    )
                )
        );
    }
}
