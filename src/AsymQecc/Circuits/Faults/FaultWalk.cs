namespace AsymQecc;

/// <summary>
/// Finds every fault of a circuit. It walks backwards, and knows for each qubit what an error at that moment would
/// flip. So the model lists the latest instruction's faults first. It keeps those that never happen or flip nothing.
/// </summary>
internal class FaultWalk
{
    /// <summary>What each result flips, of those that a rule has named but the walk has not come to.</summary>
    private readonly Dictionary<int, int[]> _awaited = [];

    protected FaultWalk(Circuit circuit)
    {
        Effects = new ErrorEffects(circuit.Qubits);
        Results = circuit.ResultCount;
        Model.Detectors = Detectors = (int)Circuit.Count<DetectorRule>(circuit.Layers);
    }

    protected FaultModel Model { get; } = new();

    protected ErrorEffects Effects { get; }

    /// <summary>How many come before the present moment.</summary>
    protected int Results { get; private set; }

    protected int Detectors { get; private set; }

    protected IReadOnlyDictionary<int, int[]> AllAwaited => _awaited;

    /// <summary>It takes the circuit on trust, and writes out its loops. <see cref="CheckedWalk"/> does neither.</summary>
    public static FaultModel Run(Circuit circuit)
    {
        var walk = new FaultWalk(circuit);
        walk.StepBack(circuit.Layers);
        return walk.Model;
    }

    protected void StepBack(IReadOnlyList<Layer> layers)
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

    protected virtual void StepBack(Instruction instruction, int layer)
    {
        switch (instruction)
        {
            case Gate gate:
                Effects.MoveBefore(gate);
                break;

            case Preparation preparation:
                Effects.Clear(preparation.Qubit);
                break;

            case Measurement measurement:
                Effects.AddToAnticommuting(measurement.Factors, Awaited(--Results));
                if (measurement.FlipProbability > 0)
                {
                    Effects.Spend(Awaited(Results).Length);
                    Model.BeginSource(new FaultLocation(measurement, FirstQubit: 0, layer));
                    Model.Add(measurement.FlipProbability, Awaited(Results));
                }

                if (measurement.Heralded is (var channel, var qubit))
                {
                    Model.BeginSource(new FaultLocation(measurement, FirstQubit: 0, layer));
                    for (int i = 0; i < channel.Errors.Length; i++)
                    {
                        int[] effect = Effects.Of(channel.Errors[i], qubit).ToArray();
                        Model.Add(channel.Probabilities[i], Effects.Xor(effect, Awaited(Results)));
                    }
                }

                _awaited.Remove(Results);
                break;
            case SweptPauli:
                // It changes signs, and no fault.
                break;

            case Feedback feedback:
                Await([feedback.ResultBack], Effects.Of(feedback.Pauli));
                break;

            case Noise noise:
                AddFaults(noise, layer);
                break;

            case DetectorRule detector:
                Await(detector.ResultsBack, [--Detectors]);
                break;

            case ObservableRule observable:
                Model.Observables = Math.Max(Model.Observables, observable.Index + 1);
                Await(observable.ResultsBack, [Targets.Observable(observable.Index)]);
                Effects.AddToAnticommuting(observable.Factors, [Targets.Observable(observable.Index)]);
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

    /// <summary>Passes over results that no rule names, as in turns of a loop that are left out.</summary>
    protected void SkipResults(int count)
    {
        KeyValuePair<int, int[]>[] awaited = [.. _awaited];
        _awaited.Clear();
        Results -= count;
        foreach (KeyValuePair<int, int[]> pair in awaited)
        {
            _awaited[pair.Key - count] = pair.Value;
        }
    }

    protected int[] Awaited(int result) => _awaited.TryGetValue(result, out int[]? targets) ? targets : [];

    private void Await(int[] resultsBack, int[] targets)
    {
        foreach (int back in resultsBack)
        {
            _awaited[Results - back] = Effects.Xor(Awaited(Results - back), targets);
        }
    }

    private void AddFaults(Noise noise, int layer)
    {
        NoiseChannel channel = noise.Channel;
        for (int first = 0; first < noise.Qubits.Length; first += channel.Qubits)
        {
            Model.BeginSource(new FaultLocation(noise, first, layer));
            for (int i = 0; i < channel.Errors.Length; i++)
            {
                Model.Add(channel.Probabilities[i], Effects.Of(channel.Errors[i], noise.Qubits.AsSpan(first)));
            }
        }
    }
}
