namespace AsymQecc;

/// <summary>What becomes of a data qubit after its last gate in a stage.</summary>
internal enum Exit
{
    /// <summary>It goes to its rest frame.</summary>
    Rest,

    /// <summary>It stays as it is.</summary>
    Stay,

    /// <summary>Its letter of the basis is turned to Z, where the prevalent noise cannot flip it.</summary>
    Park,
}

/// <summary>Batches that run one after another: a round, or a part of an experiment's end.</summary>
internal sealed record Stage(Batch[] Batches, Exit Exit = Exit.Rest)
{
    /// <summary>Whether it only copies letters of the basis, and leaves the other data alone.</summary>
    public bool IsCopy { get; init; }

    /// <summary>Whether the data are measured with its last helpers.</summary>
    public bool ReadsData { get; init; }
}

/// <summary>Turns stages into a device's layers. It resets each qubit, and turns it as its gates need.</summary>
/// <param name="device">The device.</param>
/// <param name="round">Gives the habits.</param>
/// <param name="basis">The letters along which the data are reset and read.</param>
internal sealed class StageWriter(Device device, RoundPlan round, PauliString basis)
{
    private readonly int _data = round.Habits.Length;
    private readonly int _gateAxes = device.GateAxes.Sum(axis => 1 << (int)axis);

    /// <summary>By the device's number of the qubit.</summary>
    private readonly int[] _frames = [.. round.Habits.Select(habit => habit.RestFrame), .. new int[Batch.FirstHelper]];

    /// <summary>For each data qubit, what its remaining gates in the stage need.</summary>
    private readonly Queue<Need>[] _needs = [.. round.Habits.Select(_ => new Queue<Need>())];

    public DeviceLayers Layers { get; } = new(device);

    /// <summary>An operator of the code, as the device has it now.</summary>
    public Factor[] OnDevice(PauliString pauli) =>
        Array.ConvertAll(Factor.Of(pauli), factor => OnDevice(factor.Qubit, factor.Axis));

    /// <returns>The operator behind each result, in order: the identity for a flag, and one letter for a data qubit.</returns>
    public List<PauliString> Write(Stage stage)
    {
        int axes =
            stage is { IsCopy: true, Exit: Exit.Park } && device.GateAxes.Contains(PauliAxis.Z)
                ? Need.AlongZ(default).Axes
                : _gateAxes;
        foreach (Batch batch in stage.Batches)
        {
            foreach (Coupling coupling in batch.Couplings.Where(each => !each.IsLink))
            {
                _needs[coupling.Target].Enqueue(new(batch.LetterOf(coupling), axes));
            }
        }

        List<PauliString> measured = [];
        ulong withoutGates = stage.IsCopy ? 0 : Bits.Where(_data, qubit => _needs[qubit].Count == 0);
        for (int i = 0; i < stage.Batches.Length; i++)
        {
            Batch batch = stage.Batches[i];
            for (int first = 0, end = 0; first < batch.Couplings.Length; first = end)
            {
                ulong busy = 0;
                for (; end < batch.Couplings.Length && batch.Couplings[end].Slot == batch.Couplings[first].Slot; end++)
                {
                    busy |= batch.Couplings[end].Qubits;
                }

                Reset(batch, withoutGates | (round.ResetsLate ? busy : batch.Qubits));
                WriteSlot(batch, batch.Couplings.AsSpan(first, end - first), stage.Exit);
            }

            Measure(batch, stage, isLast: i == stage.Batches.Length - 1, measured);
        }

        return measured;
    }

    private Factor OnDevice(int qubit, PauliAxis letter) => new(qubit, Frames.AxisOf(letter, _frames[qubit]));

    /// <summary>The helpers that a batch uses follow the data without a gap.</summary>
    private int NumberOf(int qubit, Batch batch) =>
        qubit < Batch.FirstHelper ? qubit : _data + Bits.Count(batch.Helpers & Bits.Below(qubit));

    /// <summary>A reset can have any basis, so a data qubit starts in the frame of its first gate.</summary>
    private void Reset(Batch batch, ulong wanted)
    {
        List<Factor> bases = [];
        for (ulong rest = wanted; rest != 0; rest &= rest - 1)
        {
            int qubit = NumberOf(Bits.LowestPosition(rest), batch);
            if (!Bits.Has(Layers.Live, qubit))
            {
                _frames[qubit] =
                    qubit >= _data ? 0
                    : _needs[qubit].Count > 0 ? NextFrame(qubit)
                    : _frames[qubit];
                bases.Add(OnDevice(qubit, qubit >= _data ? PauliAxis.X : basis.AxisAt(qubit)));
            }
        }

        Layers.Reset(bases);
    }

    private void WriteSlot(Batch batch, ReadOnlySpan<Coupling> couplings, Exit exit)
    {
        List<SingleGate> turns = [];
        List<ControlledGate> gates = [];
        ulong busy = 0;
        foreach (Coupling coupling in couplings)
        {
            int control = NumberOf(coupling.Helper, batch);
            int target = NumberOf(coupling.Target, batch);
            Turn(control, Need.AlongZ(PauliAxis.Z).Choose(_frames[control], favourite: 0), turns);
            Turn(
                target,
                coupling.IsLink
                    ? new Need(PauliAxis.Z, _gateAxes).Choose(_frames[target], favourite: 0)
                    : NextFrame(target),
                turns
            );
            gates.Add(new(control, target, OnDevice(target, batch.LetterOf(coupling)).Axis));
            busy |= Bits.Single(target);
            if (!coupling.IsLink)
            {
                _needs[target].Dequeue();
            }
        }

        TurnIdle(~busy, exit, isEnd: false, turns);
        Layers.Apply(gates);
    }

    private void Measure(Batch batch, Stage stage, bool isLast, List<PauliString> measured)
    {
        bool readsData = isLast && stage.ReadsData;
        TurnIdle(readsData ? 0 : ulong.MaxValue, stage.Exit, isLast, []);
        List<Factor> bases = [];
        foreach (int helper in Bits.Positions(batch.Helpers))
        {
            bases.Add(OnDevice(NumberOf(helper, batch), PauliAxis.X));
            measured.Add(batch.CheckOf(helper));
        }

        for (int qubit = 0; qubit < _data && readsData; qubit++)
        {
            bases.Add(OnDevice(qubit, basis.AxisAt(qubit)));
            measured.Add(basis.Within(Bits.Single(qubit)));
        }

        Layers.Measure(bases);
    }

    private int NextFrame(int qubit) => _needs[qubit].Peek().Choose(_frames[qubit], round.Habits[qubit].RestFrame);

    /// <summary>Writes the layer of turns, with those that the habits of some idle data add to it.</summary>
    private void TurnIdle(ulong idle, Exit exit, bool isEnd, List<SingleGate> turns)
    {
        for (ulong rest = idle & Layers.Live & Bits.Below(_data); rest != 0; rest &= rest - 1)
        {
            int qubit = Bits.LowestPosition(rest);
            (int restFrame, Turning turning) = round.Habits[qubit];
            int frame = (IsDone: _needs[qubit].Count == 0, exit, turning) switch
            {
                (IsDone: true, Exit.Park, _) => Need.AlongZ(basis.AxisAt(qubit)).Choose(_frames[qubit], restFrame),
                (IsDone: true, Exit.Rest, _) when isEnd || turning != Turning.Late => restFrame,
                (IsDone: false, _, Turning.Early) => NextFrame(qubit),
                (IsDone: false, _, Turning.Home) => restFrame,
                _ => _frames[qubit],
            };
            Turn(qubit, frame, turns);
        }

        Layers.Apply(turns);
    }

    private void Turn(int qubit, int frame, List<SingleGate> turns)
    {
        if (frame != _frames[qubit])
        {
            turns.Add(new(Frames.Turn(_frames[qubit], frame), qubit));
            _frames[qubit] = frame;
        }
    }
}
