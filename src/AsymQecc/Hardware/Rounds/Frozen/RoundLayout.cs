namespace AsymQecc;

/// <summary>
/// Lays checks out in parallel layers. Each gate comes as early as the order on its two qubits allows, which leaves the
/// circuit the same as measuring one check after another. An ancilla is prepared just before its first gate, so that it
/// waits little.
/// </summary>
/// <remarks>
/// Ancillas control along the prevalent axis and are read across it, so a prevalent error on one flips its result and
/// spreads nowhere.
/// </remarks>
internal sealed class RoundLayout
{
    private readonly int _dataQubits;
    private readonly IReadOnlyList<ScheduledCheck> _checks;
    private readonly CircuitNoise _noise;
    private readonly List<List<Instruction>> _layers = [];

    /// <summary>For each qubit, the first layer in which it is free.</summary>
    private readonly int[] _freeFrom;
    private readonly List<(int Check, bool IsFlag)> _results = [];
    private int _lastMeasurement;

    public RoundLayout(int dataQubits, IReadOnlyList<ScheduledCheck> checks, CircuitNoise noise)
    {
        (_dataQubits, _checks, _noise) = (dataQubits, checks, noise);
        _freeFrom = new int[dataQubits + (2 * checks.Count)];
        for (int j = 0; j < checks.Count; j++)
        {
            Place(checks[j], j);
        }
    }

    public int Depth => _layers.Count;

    public int ResultCount => _results.Count;

    /// <summary>What each result is of.</summary>
    public IReadOnlyList<(int Check, bool IsFlag)> Results => _results;

    public Layer[] CleanLayers => [.. _layers.Select(layer => new Layer(layer))];

    private PauliAxis AncillaBasis => _noise.Prevalent == PauliAxis.X ? PauliAxis.Z : PauliAxis.X;

    public Layer[] NoisyLayers()
    {
        NoiseChannel[] afterGate = [.. new[] { PauliAxis.Z, PauliAxis.X, PauliAxis.Y }.Select(_noise.AfterGate)];
        NoiseChannel flip = _noise.AroundMeasurement;
        var live = new SortedSet<int>(Enumerable.Range(0, _dataQubits));
        var layers = new Layer[Depth];
        for (int time = 0; time < Depth; time++)
        {
            List<Instruction> noisy = time == 0 ? [new Noise(_noise.OnData, [.. live])] : [];
            var busy = new List<int>();
            foreach (Instruction instruction in _layers[time])
            {
                switch (instruction)
                {
                    case Preparation { Qubit: var qubit }:
                        noisy.AddRange([instruction, new Noise(flip, qubit)]);
                        live.Add(qubit);
                        busy.Add(qubit);
                        break;

                    case Measurement { Factors: [var (qubit, _)] }:
                        noisy.AddRange([new Noise(flip, qubit), instruction]);
                        live.Remove(qubit);
                        break;

                    case ControlledGate gate:
                        noisy.AddRange([gate, new Noise(afterGate[(int)gate.TargetAxis], gate.Control, gate.Target)]);
                        busy.AddRange([gate.Control, gate.Target]);
                        break;

                    default:
                        throw new InvalidOperationException($"A round has no noise for {instruction}.");
                }
            }

            if (_noise.IdleErrorRate > 0 && live.Except(busy).ToArray() is [_, ..] idle)
            {
                noisy.Add(new Noise(_noise.WhileIdle, idle));
            }

            layers[time] = new Layer(noisy);
        }

        return layers;
    }

    /// <summary>
    /// The faults of one round. Detector i is result i, and detector <see cref="ResultCount"/> + j is that of check j in
    /// the next round. The observables are the given operators on the data at the round's end.
    /// </summary>
    public FaultModel Faults(IEnumerable<PauliString> observables)
    {
        List<Instruction> rules = [.. _results.Select((_, i) => new DetectorRule(ResultCount - i))];
        for (int j = 0; j < _checks.Count; j++)
        {
            int earlierResult = ResultCount - _results.IndexOf((j, false)) + j + 1;
            rules.AddRange([
                new Measurement(Factor.Of(_checks[j].Generator.Pauli)),
                new DetectorRule(1, earlierResult),
            ]);
        }

        rules.AddRange(observables.Select((pauli, i) => new ObservableRule(i) { Factors = Factor.Of(pauli) }));
        return FaultWalk.Run(new Circuit(_dataQubits + ResultCount, [.. NoisyLayers(), new(rules)]));
    }

    private void Place(ScheduledCheck check, int index)
    {
        int ancilla = _dataQubits + _results.Count;
        int flag = ancilla + 1;
        for (int i = 0; i < check.Order.Count; i++)
        {
            if (check.IsFlagged && (i == 1 || i == check.Order.Count - 1))
            {
                PlaceGate(ancilla, flag, _noise.Prevalent);
            }

            PlaceGate(ancilla, check.Order[i], check.Generator.Pauli.AxisAt(check.Order[i]));
        }

        // No result comes before an earlier check's, so every language lists them in the same order.
        _lastMeasurement = Math.Max(_lastMeasurement, _freeFrom[ancilla]);
        Add(_lastMeasurement, Measurement.Of(ancilla, AncillaBasis, check.Generator.IsNegative));
        _results.Add((index, false));
        if (check.IsFlagged)
        {
            Add(_lastMeasurement, Measurement.Of(flag, AncillaBasis));
            _results.Add((index, true));
        }
    }

    private void PlaceGate(int ancilla, int target, PauliAxis letter)
    {
        int time = Math.Max(1, Math.Max(_freeFrom[ancilla], _freeFrom[target]));
        foreach (int qubit in (int[])[ancilla, target])
        {
            if (qubit >= _dataQubits && _freeFrom[qubit] == 0)
            {
                Add(time - 1, new Preparation(qubit, AncillaBasis));
            }

            _freeFrom[qubit] = time + 1;
        }

        Add(time, new ControlledGate(ancilla, target, letter, _noise.Prevalent));
    }

    private void Add(int time, Instruction instruction)
    {
        while (_layers.Count <= time)
        {
            _layers.Add([]);
        }

        _layers[time].Add(instruction);
    }
}
