namespace AsymQecc;

/// <summary>
/// Writes one memory experiment, with its detectors and observables. With rounds R, waits w, copies C and votes V, its
/// stages are C R w R w ... R w R C. Where it votes, they are C R V R V w R ... R w V R V R C: each end has three
/// readings of a logical operator, and two rounds that see any error which would flip all three.
/// </summary>
internal sealed class MemoryWriter
{
    private readonly StageWriter _writer;
    private readonly RoundPlan _round;
    private readonly EndPlan _end;
    private readonly PauliString[] _checks;

    /// <summary>The products of checks that the basis fixes.</summary>
    private readonly List<ulong> _fixed;

    /// <summary>The latest result of each check, and of each logical operator at the present end.</summary>
    private readonly Dictionary<PauliString, int> _latest = [];

    private MemoryWriter(Device device, RoundPlan round, EndPlan end)
    {
        _writer = new(device, round, end.Basis.Letters);
        _round = round;
        _end = end;
        _checks = [.. round.Batches.SelectMany(batch => batch.Checks).Where(check => check != default)];
        _fixed = ProductBasis.Products(_checks, end.Basis.Letters);
    }

    private DeviceLayers Layers => _writer.Layers;

    private Exit EndExit => _end.Parks ? Exit.Park : Exit.Stay;

    public static DeviceLayers Write(Device device, RoundPlan round, EndPlan end, int rounds)
    {
        var writer = new MemoryWriter(device, round, end);
        writer.WriteStages(rounds);
        return writer.Layers;
    }

    /// <summary>
    /// One wait and one round of an endless memory, for scoring. Its detectors are those of its own results, and then as
    /// many of a perfect round after it. Its observables are the logical operators of both experiments.
    /// </summary>
    public static DeviceLayers WriteOneRound(Device device, Plan plan)
    {
        var writer = new StageWriter(device, plan.Round, basis: default);
        DeviceLayers layers = writer.Layers;
        layers.Live = Bits.Below(plan.Round.Habits.Length);
        layers.Wait();
        List<PauliString> checks = writer.Write(new(plan.Round.Batches));
        for (int back = checks.Count; back > 0; back--)
        {
            layers.Add(new DetectorRule(back));
        }

        foreach (PauliString check in checks)
        {
            layers.Add(new Measurement(writer.OnDevice(check)));
            layers.Add(check == default ? new DetectorRule() : new DetectorRule(1, 1 + checks.Count));
        }

        PauliString[] logicals = [.. plan.X.Basis.Logicals, .. plan.Z.Basis.Logicals];
        for (int i = 0; i < logicals.Length; i++)
        {
            layers.Add(new ObservableRule(i) { Factors = writer.OnDevice(logicals[i]) });
        }

        return layers;
    }

    private void WriteStages(int rounds)
    {
        if (_end.CopiedFirst != 0)
        {
            int result = Layers.Results;
            _writer.Write(Copies(_end.CopiedFirst)).ForEach(_ => Detect(result++));
        }

        if (_end.Votes is not null)
        {
            Round();
            Vote(isOpening: true, isInnermost: false);
            Round();
            Vote(isOpening: true, isInnermost: true);
        }
        else if (rounds > 1)
        {
            Round();
        }

        WriteMiddle(Math.Max(0, rounds - 2));
        if (rounds > 1)
        {
            Layers.Wait();
        }

        if (_end.Votes is not null)
        {
            Vote(isOpening: false, isInnermost: true);
            Round();
            Vote(isOpening: false, isInnermost: false);
        }

        Round(new(_round.Batches, EndExit) { ReadsData = _end.CopiedLast == 0 });
        if (_end.CopiedLast != 0)
        {
            int first = Layers.Results;
            List<PauliString> measured = _writer.Write(Copies(_end.CopiedLast) with { ReadsData = true });
            for (int i = 0; i < Bits.Count(_end.CopiedLast); i++)
            {
                Detect([first + i, .. Readings(measured[i])]);
            }
        }

        DetectReadout();
    }

    /// <summary>After a vote, the first of these rounds looks further back than the others, so it stays out of their loop.</summary>
    private void WriteMiddle(int rounds)
    {
        void WaitAndRound()
        {
            Layers.Wait();
            Round();
        }

        if (rounds == 1 || (rounds > 1 && _end.Votes is not null))
        {
            WaitAndRound();
            rounds--;
        }

        if (rounds > 0)
        {
            Layers.Repeat(rounds, WaitAndRound);
        }
    }

    /// <summary>The latest results are those of the data.</summary>
    private IEnumerable<int> Readings(PauliString pauli) =>
        Bits.Positions(pauli.Support).Select(qubit => Layers.Results - _round.Habits.Length + qubit);

    private IEnumerable<int> LatestOf(ulong checks) => Bits.Positions(checks).Select(i => _latest[_checks[i]]);

    private int[] Back(IEnumerable<int> results) => [.. results.Select(result => Layers.Results - result)];

    private void Detect(params int[] results) => Layers.Add(new DetectorRule(Back(results)));

    private Stage Copies(ulong qubits)
    {
        int helpers = _round.Batches[0].Checks.Length;
        Batch CopyAtOnce(IEnumerable<int> some) =>
            new(
                [.. some.Select(qubit => _end.Basis.Letters.Within(Bits.Single(qubit)))],
                [.. some.Select((qubit, i) => new Coupling(Batch.FirstHelper + i, qubit, Slot: 0))]
            );
        return new(
            [
                .. Bits.Positions(qubits)
                    .GroupBy(qubit => Bits.Count(qubits & Bits.Below(qubit)) / helpers)
                    .Select(CopyAtOnce),
            ],
            EndExit
        )
        {
            IsCopy = true,
        };
    }

    private void Round(Stage? stage = null)
    {
        int first = Layers.Results;
        bool isFirstRound = _latest.Count == 0;
        List<PauliString> measured = _writer.Write(stage ?? new(_round.Batches));
        for (int i = 0; i < _round.Batches.Sum(batch => Bits.Count(batch.Helpers)); i++)
        {
            Compare(measured[i], first + i);
        }

        foreach (ulong factors in isFirstRound ? _fixed : [])
        {
            Detect([.. LatestOf(factors)]);
        }
    }

    /// <summary>The observable joins the innermost votes of the two ends, so no detector may.</summary>
    private void Vote(bool isOpening, bool isInnermost)
    {
        int result = Layers.Results;
        foreach (PauliString logical in _writer.Write(new(_end.Votes!)))
        {
            Compare(logical, result);
            if (logical != default && isInnermost)
            {
                Layers.Add(new ObservableRule(Array.IndexOf(_end.Basis.Logicals, logical), Back([result])));
                if (isOpening)
                {
                    _latest.Remove(logical);
                }
            }
            else if (logical != default && isOpening)
            {
                Detect(result);
            }

            result++;
        }
    }

    /// <summary>A flag's result is a detector by itself. Any other is compared with the one before, if there is one.</summary>
    private void Compare(PauliString check, int result)
    {
        if (check == default)
        {
            Detect(result);
            return;
        }

        if (_latest.TryGetValue(check, out int before))
        {
            Detect(result, before);
        }

        _latest[check] = result;
    }

    private void DetectReadout()
    {
        foreach (ulong factors in _fixed)
        {
            Detect([.. LatestOf(factors), .. Readings(PauliLists.Product(_checks, factors))]);
        }

        for (int i = 0; i < _end.Basis.Logicals.Length; i++)
        {
            PauliString logical = _end.Basis.Logicals[i];
            Layers.Add(
                _end.Votes is null
                    ? new ObservableRule(i, Back(Readings(logical)))
                    : new DetectorRule(Back([_latest[logical], .. Readings(logical)]))
            );
        }
    }
}
