namespace AsymQecc;

/// <summary>
/// Finds every fault of a circuit. It walks backwards, and knows for each qubit what an error at that moment would
/// flip. So the model lists the latest instruction's faults first. It keeps those that never happen or flip nothing.
/// </summary>
internal sealed class FaultWalk
{
    private readonly FaultModel _model = new();
    private readonly ErrorEffects _effects;

    /// <summary>What each result flips, of those that a rule has named but the walk has not come to.</summary>
    private readonly Dictionary<int, int[]> _awaited = [];
    private int _results;
    private int _detectors;

    private FaultWalk(Circuit circuit)
    {
        _effects = new ErrorEffects(circuit.Qubits);
        _results = circuit.ResultCount;
        _model.Detectors = _detectors = (int)Circuit.Count<DetectorRule>(circuit.Layers);
    }

    public static FaultModel Run(Circuit circuit)
    {
        var walk = new FaultWalk(circuit);
        walk.StepBack(circuit.Layers);
        return walk._model;
    }

    private void StepBack(IReadOnlyList<Layer> layers)
    {
        for (int layer = layers.Count - 1; layer >= 0; layer--)
        {
            IReadOnlyList<Instruction> instructions = layers[layer].Instructions;
            for (int i = instructions.Count - 1; i >= 0; i--)
            {
                StepBack(instructions[i], layer);
            }
        }
    }

    private void StepBack(Instruction instruction, int layer)
    {
        switch (instruction)
        {
            case Gate gate:
                _effects.MoveBefore(gate);
                break;

            case Preparation preparation:
                _effects.Clear(preparation.Qubit);
                break;

            case Measurement measurement:
                _effects.AddToAnticommuting(measurement.Factors, Awaited(--_results));
                _awaited.Remove(_results);
                break;

            case Noise noise:
                AddFaults(noise, layer);
                break;

            case DetectorRule detector:
                Await(detector.ResultsBack, [--_detectors]);
                break;

            case ObservableRule observable:
                _model.Observables = Math.Max(_model.Observables, observable.Index + 1);
                Await(observable.ResultsBack, [Targets.Observable(observable.Index)]);
                _effects.AddToAnticommuting(observable.Factors, [Targets.Observable(observable.Index)]);
                break;

            case Repetition repetition:
                for (int i = 0; i < repetition.Count; i++)
                {
                    StepBack(repetition.Layers);
                }

                break;

            default:
                throw new InvalidOperationException($"No fault can be followed through {instruction}.");
        }
    }

    private int[] Awaited(int result) => _awaited.TryGetValue(result, out int[]? targets) ? targets : [];

    private void Await(int[] resultsBack, int[] targets)
    {
        foreach (int back in resultsBack)
        {
            _awaited[_results - back] = Targets.Xor(Awaited(_results - back), targets);
        }
    }

    private void AddFaults(Noise noise, int layer)
    {
        NoiseChannel channel = noise.Channel;
        for (int first = 0; first < noise.Qubits.Length; first += channel.Qubits)
        {
            _model.BeginSource(new FaultPlace(noise, first, layer));
            for (int i = 0; i < channel.Errors.Length; i++)
            {
                _model.Add(channel.Probabilities[i], _effects.Of(channel.Errors[i], noise.Qubits.AsSpan(first)));
            }
        }
    }
}
