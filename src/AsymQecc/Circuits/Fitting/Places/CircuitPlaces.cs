namespace AsymQecc;

/// <summary>
/// Rewrites a circuit with a line for each place of noise: those that it has, and any that it lacks after a gate or a
/// reset, on a measurement, or on a qubit that a layer leaves alone. All else is copied.
/// </summary>
internal sealed class CircuitPlaces
{
    private static readonly NoiseKind _wrongResult = new(LayerKind.Measurement, NoiseRole.Error);

    private readonly string _text;
    private readonly string _lineEnd;
    private readonly List<int> _qubits;
    private readonly GivenNoise _given;
    private readonly NoiseText _written = new();
    private int _copied;
    private int _unknowns;

    /// <summary>What begins a line that is indented as the present statement is.</summary>
    private string _newLine = "";

    private CircuitPlaces(string text, List<int> qubits, GivenNoise given)
    {
        (_text, _qubits, _given) = (text, qubits, given);
        _lineEnd =
            text.Contains("\r\n") ? "\r\n"
            : text.Contains('\r') && !text.Contains('\n') ? "\r"
            : "\n";
    }

    public static NoiseText Of(string text, IReadOnlyList<Statement> statements, CancellationToken cancellation)
    {
        List<CircuitLayer> layers = CircuitLayer.Of(statements, text);
        var places = new CircuitPlaces(text, Statement.UsedQubits(statements, text), new(layers, text));
        foreach (CircuitLayer layer in layers)
        {
            cancellation.ThrowIfCancellationRequested();
            places.Write(layer);
        }

        places.CopyTo(text.Length);
        return places._written;
    }

    private void Write(CircuitLayer layer)
    {
        Statement? last = layer.Operations.LastOrDefault()?.Statement;
        foreach ((Statement statement, Operation[] operations) in layer.Statements)
        {
            CopyTo(statement.Start);
            int indent = statement.Start;
            while (indent > 0 && _text[indent - 1] is ' ' or '\t')
            {
                indent--;
            }

            _newLine = _lineEnd + Between(indent, statement.Start);
            Write(statement, operations);
            if (ReferenceEquals(statement, last))
            {
                AddIdling(layer, statement.Runs);
            }
        }
    }

    private void Write(Statement statement, Operation[] operations)
    {
        // Noise must come between two operations on one qubit, so then each needs a line of its own.
        int[] qubits = [.. operations.SelectMany(operation => operation.Qubits)];
        bool overlaps = qubits.Distinct().Count() < qubits.Length && operations[0].Kind is not null;
        NoisePlace?[] own = [.. operations.Select(OwnPlaceOf)];
        int end = statement.FirstTarget + statement.TargetsIn(_text).TrimEnd().Length;
        bool isSplit = overlaps || own.Any(place => place is not null);
        for (int i = 0; isSplit && i < operations.Length; i++)
        {
            _written.Add(i > 0 ? _newLine : "");
            if (own[i] is { } place)
            {
                Add(place);
            }
            else
            {
                _written.Add(Between(statement.Start, statement.FirstTarget) + operations[i].Targets);
            }

            if (i < operations.Length - 1)
            {
                AddNoiseAfter(operations[i]);
            }

            _copied = end;
        }

        // A comment stays on its line.
        bool hasComment = statement.End < _text.Length && _text[statement.End] == '#';
        int endOfLine = hasComment ? _text.IndexOf(_lineEnd, statement.End, StringComparison.Ordinal) : end;
        CopyTo(endOfLine < 0 ? _text.Length : endOfLine);
        foreach (Operation operation in operations.Skip(isSplit ? operations.Length - 1 : 0))
        {
            AddNoiseAfter(operation);
        }
    }

    /// <summary>The place that is written instead of an operation: a channel, a herald or a measurement.</summary>
    private NoisePlace? OwnPlaceOf(Operation operation)
    {
        Statement statement = operation.Statement;
        NoisePlace Place(NoiseKind kind, PauliString[] errors, string name, double[]? given) =>
            new(kind, operation.Qubits, errors, name + statement.TagIn(_text), operation.Targets)
            {
                Given = given,
                Runs = statement.Runs,
            };
        switch (statement.Instructions[0])
        {
            case Measurement { Heralded: var (channel, _) }:
                return Place(NoiseKind.Erasure, channel.Errors, "HERALDED_PAULI_CHANNEL_1", channel.Probabilities);
            case Measurement { FlipProbability: var flip } when operation.Qubits is [var qubit, ..]:
                bool isCovered = _given.Covers(operation, qubit, _wrongResult);
                return NoisePlace.RatesOf([flip]) is { } rates && (flip > 0 || !isCovered)
                    ? Place(_wrongResult, [default], statement.Name, rates) with
                    {
                        IsExtra = isCovered,
                    }
                    : null;
            default:
                return _given.PlaceOf(operation);
        }
    }

    private void AddNoiseAfter(Operation operation)
    {
        LayerKind? layer = operation.ResetAxis is null ? operation.Kind : LayerKind.Reset;
        if (layer is LayerKind.TwoQubit or LayerKind.OneQubit or LayerKind.Reset)
        {
            var kind = new NoiseKind(layer.Value, NoiseRole.Error);
            IEnumerable<int[]> sites =
                layer == LayerKind.TwoQubit ? [operation.Qubits] : operation.Qubits.Select(qubit => new[] { qubit });
            foreach (int[] qubits in sites.Where(site => !_given.Covers(operation, site[0], kind)))
            {
                AddLine(GivenNoise.Channel(kind, qubits, operation.ResetAxis), operation.Statement.Runs);
            }
        }
    }

    private void AddIdling(CircuitLayer layer, double runs)
    {
        var kind = new NoiseKind(layer.Kind, NoiseRole.Idle);
        IEnumerable<int> busy = layer
            .Operations.Where(each => each.Kind != LayerKind.Wait)
            .SelectMany(each => each.Qubits);
        foreach (int qubit in _qubits.Except(busy).Where(qubit => !_given.Covers(layer, qubit, kind)))
        {
            AddLine(GivenNoise.Channel(kind, [qubit]), runs);
        }
    }

    private void AddLine(NoisePlace place, double runs) =>
        Add(place with { Head = _newLine + place.Head, Runs = runs, IsAdded = true });

    private void Add(NoisePlace place)
    {
        const int maxUnknowns = 1_000_000;
        _unknowns += place.Errors.Length;
        _written.Add(
            _unknowns <= maxUnknowns
                ? place
                : throw new CostLimitException(
                    Invariant(
                        $"It has more than {maxUnknowns:N0} errors to fit; write the rounds with REPEAT, whose turns share their noise."
                    )
                )
        );
    }

    private string Between(int start, int end) => _text.Substring(start, end - start);

    private void CopyTo(int position)
    {
        _written.Add(Between(_copied, position));
        _copied = position;
    }
}
