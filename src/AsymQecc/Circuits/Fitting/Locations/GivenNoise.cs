namespace AsymQecc;

/// <summary>Says which operation each channel of a circuit belongs to, and so which operations have no noise yet.</summary>
internal sealed class GivenNoise
{
    private static readonly PauliString[] _letters = NoiseChannel.OnQubit([]).Errors;

    private readonly Dictionary<TimedOperation, NoiseLocation> _locations = [];

    /// <summary>An operation, or a layer for its idling, with a qubit and the kind of noise that it has.</summary>
    private readonly HashSet<(object Owner, int Qubit, NoiseKind Kind)> _covered = [];

    public GivenNoise(IReadOnlyList<CircuitLayer> layers)
    {
        Dictionary<TimedOperation, TimedOperation> measuredNext = MeasurementsAfterNoise(layers);
        foreach (CircuitLayer layer in layers)
        {
            LayerKind kind = layer.Kind;
            Dictionary<int, TimedOperation> latest = [];
            foreach (TimedOperation each in layer.Statements.SelectMany(statement => statement.Operations))
            {
                if (each.Kind is not null)
                {
                    Array.ForEach(each.Qubits, qubit => latest[qubit] = each);
                }
                // A chain of alternatives stays as it is.
                else if (
                    each is
                    { Instructions: [Noise noise], Qubits: [var qubit, ..], Statement.Name: not StimNoise.Alternative }
                )
                {
                    latest.TryGetValue(qubit, out TimedOperation? before);
                    measuredNext.TryGetValue(each, out TimedOperation? after);
                    Add(each, noise.Channel, (layer, kind), before, after);
                }
            }
        }
    }

    /// <summary>The location that stands for one channel of a statement; null if that is not fitted.</summary>
    public NoiseLocation? LocationOf(TimedOperation noise) =>
        _locations.TryGetValue(noise, out NoiseLocation? location) ? location : null;

    public bool Covers(object owner, int qubit, NoiseKind kind) => _covered.Contains((owner, qubit, kind));

    /// <summary>Noise with every Pauli error on one qubit or two, or else the flip of a reset along an axis.</summary>
    public static NoiseLocation Channel(NoiseKind kind, int[] qubits, PauliAxis? resetAxis = null, string tag = "")
    {
        (string name, PauliString[] errors) = (resetAxis, qubits.Length) switch
        {
            (PauliAxis.Z, _) => ("X_ERROR", [PauliString.On(0, PauliAxis.X)]),
            (not null, _) => ("Z_ERROR", [PauliString.On(0, PauliAxis.Z)]),
            (_, 1) => ("PAULI_CHANNEL_1", _letters),
            _ => ("PAULI_CHANNEL_2", NoiseChannel.PairErrors),
        };
        return new(kind, qubits, errors, name + tag, string.Concat(qubits.Select(qubit => Invariant($" {qubit}"))))
        {
            Instruction = new Noise(new(qubits.Length, errors, []), qubits),
        };
    }

    /// <summary>For each channel on one qubit, the measurement of that qubit, if no other operation comes between.</summary>
    private static Dictionary<TimedOperation, TimedOperation> MeasurementsAfterNoise(IEnumerable<CircuitLayer> layers)
    {
        Dictionary<TimedOperation, TimedOperation> found = [];
        Dictionary<int, TimedOperation> measured = [];
        foreach (
            TimedOperation each in layers
                .SelectMany(layer => layer.Statements)
                .SelectMany(each => each.Operations)
                .Reverse()
        )
        {
            if (each is { Kind: LayerKind.Measurement, Qubits: [var qubit] })
            {
                measured[qubit] = each;
            }
            else if (each.Kind is not (null or LayerKind.Wait))
            {
                measured.Clear();
            }
            else if (
                each is { Kind: null, Qubits: [var noisy] }
                && measured.TryGetValue(noisy, out TimedOperation? measurement)
            )
            {
                found[each] = measurement;
            }
        }

        return found;
    }

    private void Add(
        TimedOperation noise,
        NoiseChannel channel,
        (CircuitLayer Layer, LayerKind Kind) around,
        TimedOperation? before,
        TimedOperation? after
    )
    {
        double[]? rates = NoiseLocation.RatesOf(IndependentErrors.Of(channel) ?? channel.Probabilities);
        if (rates is null or [] || channel.Probabilities.Sum() > rates.Length / (rates.Length + 1.0))
        {
            return;
        }

        string tag = noise.Statement.Tag;
        NoiseLocation AsWritten(NoiseKind kind) =>
            new(kind, noise.Qubits, channel.Errors, noise.Statement.Name + tag, noise.Targets)
            {
                Instruction = noise.Instructions[0],
            };
        NoiseLocation Whole(LayerKind layer, NoiseRole role) => Channel(new(layer, role), noise.Qubits, tag: tag);
        (NoiseLocation location, object? owner) = (before, noise.Qubits.Length) switch
        {
            _ when noise.Statement.Name == "E" => (AsWritten(NoiseKind.Other), (object?)null),
            ({ Kind: LayerKind.TwoQubit }, 2) when before.Qubits.SequenceEqual(noise.Qubits) => (
                Whole(LayerKind.TwoQubit, NoiseRole.Error),
                before
            ),
            (_, 2) => (Whole(default, NoiseRole.Other), null),
            _ when channel.Errors is [var flip] && after?.IsFlippedBy(flip) == true => (
                AsWritten(NoiseKind.WrongResult),
                after
            ),
            ({ ResetAxis: { } axis }, _) => (
                Channel(new(LayerKind.Reset, NoiseRole.Error), noise.Qubits, axis, tag),
                before
            ),
            ({ Kind: LayerKind.OneQubit }, _) => (Whole(LayerKind.OneQubit, NoiseRole.Error), before),
            ({ Kind: LayerKind.TwoQubit }, _) => (Whole(default, NoiseRole.Other), null),
            _ => (Whole(around.Kind, NoiseRole.Idle), around.Layer),
        };

        // After a reset, every error either flips the qubit or does nothing.
        bool Counts(PauliString given, PauliString own) =>
            location.Kind.Layer == LayerKind.Reset && location.Kind.IsFlip && before?.ResetAxis is { } axis
                ? !given.CommutesWith(PauliString.On(0, axis))
                : given == own;
        _locations[noise] = location with
        {
            Given = [.. location.Errors.Select(own => rates.Where((_, i) => Counts(channel.Errors[i], own)).Sum())],
            Runs = noise.Statement.Runs,
            Line = noise.Statement.Line,
            IsExtra = owner is not null && Covers(owner, noise.Qubits[0], location.Kind),
        };
        foreach (int qubit in noise.Qubits)
        {
            if (owner is not null)
            {
                _covered.Add((owner, qubit, location.Kind));
            }

            // Any whole channel after a measurement leaves room for what that does to the qubit.
            if (before?.Kind == LayerKind.Measurement && location.Errors.Length > 1)
            {
                _covered.Add((before, qubit, NoiseKind.DisturbanceOf(before.Qubits.Length)));
            }
        }
    }
}
