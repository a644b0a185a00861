using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>All of a lookup decoder but its entries: the order, the steps, what each reads, and the fields of an entry.</summary>
internal sealed class StepLayout
{
    /// <summary>A belief has a number for each value of the open detectors and the observables.</summary>
    public const int MaxWidth = 18;

    /// <summary>A block of cells then has 128 MB.</summary>
    public const int MaxCellBits = 22;

    /// <summary>An answer is one byte.</summary>
    public const int MaxObservables = 8;

    /// <summary>Outside loops.</summary>
    private const int MaxDetectors = 100_000;

    /// <summary>The limit holds only between steps, so an order may be so wide within one.</summary>
    public const int MostWithinStep = 32;

    /// <summary>If no step has more bits of cells, no other order is tried.</summary>
    private const int CheapCellBits = 17;

    private const int MostEvents = 10;

    /// <summary>Steps are made shorter until the bytes allow each so many beliefs.</summary>
    private const int WantedBeliefs = 48;

    private readonly FoldedModel _folded;
    private readonly List<InputTerm> _terms = [];

    /// <summary>For each step from detection events, and then for each from results.</summary>
    private readonly StepInput[] _inputs;

    private StepLayout(
        FoldedModel folded,
        ReadingOrder order,
        long bytes,
        int beliefBits,
        CancellationToken cancellation
    )
    {
        _folded = folded;
        Order = order;
        Window = Septets.Width - beliefBits - folded.Observables;
        ShotInputs[] sources = folded.IsCircuit
            ? [ShotInputs.OfEvents(folded, order), ShotInputs.OfResults(folded, order)]
            : [ShotInputs.OfEvents(folded, order)];
        Timeline = new(order, place => sources.SelectMany(source => source.KeyOf(order.InWhole(place))));

        int mostEvents = MostEvents;
        do
        {
            Passages = StepPlan.Of(Timeline, mostEvents, cancellation);
        } while (--mostEvents > 1 && WantedBeliefs * Steps.Sum(step => (long)sizeof(uint) << step.Events) > bytes);

        _inputs = [.. from source in sources from step in Steps select source.Compile(step.First, step.Events, _terms)];
    }

    public ReadingOrder Order { get; }

    public Timeline Timeline { get; }

    public List<Passage> Passages { get; }

    /// <inheritdoc cref="LookupHeader.Window"/>
    public int Window { get; }

    /// <summary>Those of a loop come once.</summary>
    private IEnumerable<(int First, int Events)> Steps => Passages.SelectMany(passage => passage.Steps);

    private IEnumerable<StepShape> Shapes => Steps.Select(step => ShapeOf(step.First, step.Events));

    /// <summary>The one with the fewest cells among the orders that are tried.</summary>
    /// <exception cref="CostLimitException">The model is past a limit.</exception>
    public static StepLayout Choose(FoldedModel folded, long bytes, int beliefBits, CancellationToken cancellation)
    {
        if (folded.Observables > MaxObservables)
        {
            throw Refusal($"has {folded.Observables} observables, past the limit of {MaxObservables}");
        }

        if (folded.Shortened.Detectors > MaxDetectors)
        {
            throw Refusal(
                $"has {folded.Shortened.Detectors} detectors outside loops, past the limit of {MaxDetectors}"
            );
        }

        var own = ReadingOrder.Own(folded);
        List<StepLayout> layouts = [];
        int narrowest = int.MaxValue;
        void Try(ReadingOrder? order)
        {
            int width = order?.Width ?? int.MaxValue;
            narrowest = Math.Min(narrowest, width);
            if (width <= MostWithinStep)
            {
                layouts.Add(new(folded, order!, bytes, beliefBits, cancellation));
            }
        }

        bool IsSettled() => layouts.Any(layout => layout.Shapes.All(shape => shape.CellBits <= CheapCellBits));
        Try(own);
        if (!IsSettled() && layouts.Count > 0)
        {
            Try(own.WithinTurns(cancellation));
        }

        if (!IsSettled())
        {
            Try(own.Narrowest(cancellation));
        }

        return layouts
            .Where(layout => layout.Shapes.All(shape => shape is { BitsAfter: <= MaxWidth, CellBits: <= MaxCellBits }))
            .OrderBy(layout => layout.Shapes.Sum(shape => 1L << shape.CellBits))
            .FirstOrDefault()
            ?? throw Refusal($"is {narrowest} bits wide, past the limit of {MaxWidth}");
    }

    public static CostLimitException Refusal(string cause) =>
        new(
            $"This model {cause} for a lookup decoder; use the pruned sum, with [CircuitDecoder], CreateDecoder, or the command without --lookup."
        );

    public StepShape ShapeOf(int first, int events) =>
        new(events, _folded.Observables, Timeline.OpenAt(first), Timeline.OpenAt(first + events));

    /// <summary>The bytes of all but the entries.</summary>
    /// <param name="beliefs">How many rows each step has.</param>
    public byte[] Write(int[] beliefs)
    {
        List<LookupStep> steps = [];
        int entries = 0;
        foreach (Passage passage in Passages)
        {
            int firstOfPassage = steps.Count;
            foreach ((int first, int events) in passage.Steps)
            {
                uint carried = (uint)Bits.Where(Window, Timeline.OpenAt(first + events).Contains);
                steps.Add(new(events, entries, carried, BackTo: 0, Repeats: 0, Input: default));
                entries += beliefs[steps.Count - 1] << events;
            }

            steps[steps.Count - 1] = steps.Last() with { BackTo = firstOfPassage, Repeats = passage.Turns - 1 };
        }

        byte[] ofSteps = Sections.Bytes<LookupStep>([
            .. _inputs.Select((input, i) => steps[i % steps.Count] with { Input = input }),
        ]);
        var header = new LookupHeader(
            _folded.Detectors,
            _folded.Observables,
            _folded.Results ?? -1,
            _folded.SweepBits,
            Window,
            StreamMemory(steps.Count),
            steps.Count,
            TermsAt: Unsafe.SizeOf<LookupHeader>() + ofSteps.Length
        );
        return [.. Sections.Bytes([header]), .. ofSteps, .. Sections.Bytes<InputTerm>([.. _terms])];
    }

    /// <summary>A step is run once its own bits have come, and those of all earlier steps. It then looks back so far at most.</summary>
    private int StreamMemory(int steps)
    {
        StepInput[] inputs = [.. _inputs.Skip(_inputs.Length - steps)];
        int mostAhead = inputs.Max(input => input.Needed);
        return mostAhead
            - inputs.Min(input => input.FirstTerm < input.FirstSweepTerm ? _terms[input.FirstTerm].Offset : mostAhead);
    }
}
