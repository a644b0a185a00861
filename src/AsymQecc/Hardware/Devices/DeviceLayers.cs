namespace AsymQecc;

/// <summary>A circuit that grows layer by layer. This is the one place where a device's noise is attached.</summary>
internal sealed class DeviceLayers(Device device)
{
    private readonly NoiseChannel?[] _idling =
    [
        .. device.Idling.Select(idle => idle.ErrorRate > 0 ? NoiseChannel.OnQubit(idle) : null),
    ];

    /// <summary>A reset along Z is flipped by an X, and any other by a Z.</summary>
    private readonly NoiseChannel _flipOfZ = NoiseChannel.OnQubit([device.ResetFlip, 0, 0]);
    private readonly NoiseChannel _flipOfOthers = NoiseChannel.OnQubit([0, 0, device.ResetFlip]);
    private readonly List<Layer> _layers = [];
    private List<Instruction> _latest = [];

    /// <summary>A loop that has ended. The next layer's instructions follow it without a TICK, since it ends in one.</summary>
    private Repetition? _loop;

    public IReadOnlyList<Layer> Layers => _layers;

    /// <summary>The qubits that have been reset, and not yet measured.</summary>
    public ulong Live { get; set; }

    /// <summary>The qubits that have been reset at all.</summary>
    public ulong Used { get; private set; }

    /// <summary>How many results there have been, with each loop counted once.</summary>
    public int Results { get; private set; }

    /// <summary>How many layers of each kind run.</summary>
    public int[] Counts { get; } = new int[device.Idling.Count];

    public void Reset(IReadOnlyList<Factor> bases)
    {
        ulong qubits = SetOf(bases);
        if (
            Begin(LayerKind.Reset, bases.Select(basis => new Preparation(basis.Qubit, basis.Axis)), qubits)
            && device.ResetFlip > 0
        )
        {
            ulong alongZ = SetOf(bases.Where(basis => basis.Axis == PauliAxis.Z));
            AddNoise(_flipOfZ, alongZ);
            AddNoise(_flipOfOthers, qubits & ~alongZ);
        }

        Live |= qubits;
        Used |= qubits;
    }

    public void Apply(IReadOnlyList<SingleGate> gates)
    {
        ulong qubits = gates.Aggregate(0UL, (set, gate) => set | Bits.Single(gate.Qubit));
        Begin(LayerKind.OneQubit, gates, qubits);
        AddNoise(device.SingleError, qubits);
    }

    public void Apply(IReadOnlyList<ControlledGate> gates)
    {
        var pairs = new int[2 * gates.Count];
        for (int i = 0; i < gates.Count; i++)
        {
            pairs[2 * i] = gates[i].Control;
            pairs[(2 * i) + 1] = gates[i].Target;
        }

        if (
            Begin(LayerKind.TwoQubit, gates, pairs.Aggregate(0UL, (set, qubit) => set | Bits.Single(qubit)))
            && device.PairError is { } error
        )
        {
            Add(new Noise(error, pairs));
        }
    }

    public void Measure(IReadOnlyList<Factor> bases)
    {
        Begin(
            LayerKind.Measurement,
            bases.Select(basis => new Measurement([basis])
            {
                IsPlain = true,
                FlipProbability = device.MeasurementFlip,
            }),
            SetOf(bases)
        );
        Live &= ~SetOf(bases);
        Results += bases.Count;
    }

    public void Wait()
    {
        Begin(LayerKind.Wait, Bits.Positions(Live).Select(qubit => new SingleGate(Clifford.I, qubit)), Live);
        AddNoise(_idling[(int)LayerKind.Wait], Live);
    }

    /// <summary>Adds a rule, or anything else that takes no time, to the latest layer.</summary>
    public void Add(Instruction instruction) => _latest.Add(instruction);

    /// <summary>Some layer must follow.</summary>
    public void Repeat(int count, Action addLayers)
    {
        int first = _layers.Count;
        int[] before = [.. Counts];
        addLayers();
        _loop = new(count, [.. _layers.Skip(first), new([])]);
        _layers.RemoveRange(first, _layers.Count - first);
        for (int kind = 0; kind < Counts.Length; kind++)
        {
            Counts[kind] += (count - 1) * (Counts[kind] - before[kind]);
        }
    }

    private static ulong SetOf(IEnumerable<Factor> bases) =>
        bases.Aggregate(0UL, (set, basis) => set | Bits.Single(basis.Qubit));

    /// <summary>False if there is nothing to do, and so no layer.</summary>
    private bool Begin(LayerKind kind, IEnumerable<Instruction> operations, ulong busy)
    {
        if (busy == 0)
        {
            return false;
        }

        _latest = _loop is null ? [.. operations] : [_loop, .. operations];
        _loop = null;
        _layers.Add(new(_latest));
        Counts[(int)kind]++;
        AddNoise(_idling[(int)kind], Live & ~busy);
        return true;
    }

    private void AddNoise(NoiseChannel? channel, ulong qubits)
    {
        if (channel is not null && qubits != 0)
        {
            Add(new Noise(channel, [.. Bits.Positions(qubits)]));
        }
    }
}
