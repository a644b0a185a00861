namespace AsymQecc;

/// <summary>One fault of a step.</summary>
/// <param name="Step">Counted with each loop once.</param>
/// <param name="Source">Among the step's.</param>
/// <param name="Fault">Among the source's.</param>
internal readonly record struct StepFault(int Step, int Source, int Fault);

/// <summary>Finds the single faults that a table gets wrong, though maximum likelihood corrects them.</summary>
internal sealed class MissedFaults
{
    /// <summary>Loops are tried with at most so many turns, since a fault in the middle fares the same in all.</summary>
    private const int MostTurns = 12;

    /// <summary>A closer call is a tie, for all that rounding can tell.</summary>
    private const double LeastConfidence = 0.5 + 1e-6;

    private readonly FaultModel _model;

    /// <summary>For each fault of the model.</summary>
    private readonly List<StepFault> _origins = [];

    /// <summary>The steps as they are run.</summary>
    private readonly List<int> _steps = [];
    private readonly Dictionary<int, bool> _isCorrectable = [];
    private readonly CancellationToken _cancellation;

    public MissedFaults(StepLayout layout, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        _model = new() { Observables = layout.Timeline.Observables };
        int firstStep = 0;
        foreach (Passage passage in layout.Passages)
        {
            LooseFault[][][] sources =
            [
                .. passage.Steps.Select(step => layout.Timeline.SourcesOf(step.First, step.Events)),
            ];
            for (int i = 0; i < Math.Min(MostTurns, passage.Turns) * sources.Length; i++)
            {
                AddStep(firstStep + (i % sources.Length), sources[i % sources.Length]);
                _model.Detectors += passage.Steps[i % sources.Length].Events;
            }

            firstStep += sources.Length;
        }
    }

    private ExactDecoder Exact =>
        field ??= new(
            FrontierLayout.Choose(_model, ModelParts.Split(_model), readsPairs: true, _cancellation),
            _cancellation
        );

    private ExactDecoder.Workspace Workspace => field ??= Exact.CreateWorkspace();

    /// <summary>Each comes once, however many turns miss it.</summary>
    public IEnumerable<StepFault> In(LookupProgram program) =>
        Enumerable
            .Range(0, _model.FaultCount)
            .Where(fault => !IsCorrected(fault, program))
            .Where(fault =>
                _isCorrectable.TryGetValue(fault, out bool known) ? known : _isCorrectable[fault] = IsCorrectable(fault)
            )
            .Select(fault => _origins[fault])
            .Distinct();

    private static uint FlipsOf(Fault fault) =>
        (uint)fault.Observables.ToArray().Sum(observable => 1 << Targets.ObservableOf(observable));

    private void AddStep(int step, LooseFault[][] sources)
    {
        _steps.Add(step);
        for (int source = 0; source < sources.Length; source++)
        {
            _model.BeginSource();
            for (int fault = 0; fault < sources[source].Length; fault++)
            {
                _model.Add(sources[source][fault].Probability, sources[source][fault].Targets, _model.Detectors);
                _origins.Add(new(step, source, fault));
            }
        }
    }

    private bool IsCorrected(int index, LookupProgram program)
    {
        _cancellation.ThrowIfCancellationRequested();
        Fault fault = _model.FaultAt(index);
        ReadOnlySpan<int> waiting = fault.Detectors;
        LookupTables tables = program.Tables(areResults: false);
        LookupState state = default;
        int first = 0;
        foreach (int step in _steps)
        {
            int end = first + tables.StepAt(step).Events;
            uint events = 0;
            for (; waiting is [var next, ..] && next < end; waiting = waiting.Slice(1))
            {
                events |= 1u << (next - first);
            }

            state.Take(tables, tables.StepAt(step), events);
            first = end;
        }

        return state.Answer(tables) == FlipsOf(fault);
    }

    private bool IsCorrectable(int index)
    {
        Fault fault = _model.FaultAt(index);
        var events = new byte[Bits.BytesFor(_model.Detectors)];
        foreach (int detector in fault.Detectors)
        {
            Bits.Flip(events, detector);
        }

        var answer = new byte[1];
        return Exact.Decode(events, answer, Workspace, _cancellation) > LeastConfidence && answer[0] == FlipsOf(fault);
    }
}
