namespace AsymQecc;

/// <summary>
/// The steps and slots of a frontier sum. A source is applied in the step that reads the first of its detectors, and
/// its other detectors are open from then until they are read. Each holds a slot, a bit of the state, for that time.
/// </summary>
/// <remarks>
/// Take the faults L0 D0, D0 D1 and D1. Step 0 applies the first two and reads D0, which leaves D1 open in bit 1,
/// above the observable. Step 1 applies the third and reads D1. So the width is 2.
/// </remarks>
internal sealed class FrontierLayout
{
    /// <summary>No sum is wider, so no order is looked for beyond it.</summary>
    public const int MaxWidth = 255;

    private readonly List<(int Detector, int Second)> _reads = [];
    private readonly List<int> _firstSteps = [];
    private readonly int[] _widths;
    private readonly int[] _stepOf;
    private readonly int[] _slotOf;

    /// <summary>A layout for one order of the detectors.</summary>
    /// <param name="model">The faults.</param>
    /// <param name="parts">The order goes through them in turn.</param>
    /// <param name="order">The detectors.</param>
    /// <param name="readsPairs">Whether a step may read two, which speeds up a spectral sum and no other.</param>
    public FrontierLayout(FaultModel model, ModelParts parts, int[] order, bool readsPairs)
    {
        (Model, Parts) = (model, parts);
        _stepOf = new int[order.Length];
        _slotOf = new int[order.Length];
        ChooseSteps(order, readsPairs);
        _widths = new int[Steps];
        ChooseSlots();
        Width = _widths.Max();
    }

    /// <summary>
    /// A layout of one part whose steps and slots are given. A detector that no step reads stays open after the last.
    /// </summary>
    public FrontierLayout(FaultModel model, IEnumerable<(int Detector, int Second)> reads, int[] slotOf)
    {
        Model = model;
        Parts = ModelParts.Whole(model);
        _reads = [.. reads];
        _slotOf = slotOf;
        Width = slotOf.Max() + 1;
        _firstSteps = [0, Steps];
        _widths = [.. Enumerable.Repeat(Width, Steps)];
        _stepOf = [.. Enumerable.Range(0, slotOf.Length).Select(StepThatReads)];

        int StepThatReads(int detector) =>
            _reads.TakeWhile(read => read.Detector != detector && read.Second != detector).Count();
    }

    public FaultModel Model { get; }

    public ModelParts Parts { get; }

    public int Steps => _reads.Count;

    /// <summary>The most bits that the state has at once.</summary>
    public int Width { get; }

    /// <summary>The states that one shot of an exact sum visits, summed over the steps.</summary>
    private double Cost => _widths.Sum(width => (double)Bits.Single(Math.Min(width, 62)));

    private Buckets SourcesOfSteps => field ??= new(Steps, add =>
        {
            foreach (FaultSource source in Model.Sources)
            {
                add(Math.Min(FirstOf(source, _stepOf) ?? FirstStepOfPart(source), Steps - 1), source.Index);
            }
        });

    private int[] OpeningSteps => field ??= FirstTouches(_stepOf);

    public static FrontierLayout InOwnOrder(FaultModel model, ModelParts parts, bool readsPairs) =>
        new(
            model,
            parts,
            [.. Enumerable.Range(0, parts.Count).SelectMany(part => parts.DetectorsOf(part).ToArray())],
            readsPairs
        );

    /// <summary>The cheapest layout among the detectors' own order and those that a search suggests.</summary>
    public static FrontierLayout Choose(
        FaultModel model,
        ModelParts parts,
        bool readsPairs,
        CancellationToken cancellation
    )
    {
        FrontierLayout best = InOwnOrder(model, parts, readsPairs);
        foreach (int[] order in new DetectorOrders(model, parts, cancellation).Suggest(Math.Min(best.Width, MaxWidth)))
        {
            var other = new FrontierLayout(model, parts, order, readsPairs);
            if ((other.Width, other.Cost).CompareTo((best.Width, best.Cost)) < 0)
            {
                best = other;
            }
        }

        return best;
    }

    /// <summary>A part ends where the next begins, the last one too.</summary>
    public int FirstStepOf(int part) => _firstSteps[part];

    /// <summary>The detectors that a step reads, with -1 for none. No earlier step touches the second.</summary>
    public (int Detector, int Second) ReadsOf(int step) => _reads[step];

    /// <summary>The first step that touches a detector, or reads it.</summary>
    public int OpeningStepOf(int detector) => OpeningSteps[detector];

    public int WidthAt(int step) => _widths[step];

    public ReadOnlySpan<int> SourcesOf(int step) => SourcesOfSteps[step];

    /// <summary>A target's bit of the state, or -1 for a detector that is read in the step that first touches it.</summary>
    public int BitOf(int target) => target < Targets.FirstObservable ? _slotOf[target] : Parts.BitOf(target);

    /// <summary>The earliest time among a source's detectors, if it has any.</summary>
    private static int? FirstOf(FaultSource source, int[] times)
    {
        int? first = null;
        foreach (int detector in source.Detectors)
        {
            first = Math.Min(first ?? int.MaxValue, times[detector]);
        }

        return first;
    }

    private int FirstStepOfPart(FaultSource source) =>
        source.Targets is [var any, ..] ? FirstStepOf(Parts.PartOf(any)) : 0;

    /// <summary>For each detector, the time of the first source that touches it.</summary>
    private int[] FirstTouches(int[] times)
    {
        int[] touches = [.. times];
        foreach (FaultSource source in Model.Sources)
        {
            int first = FirstOf(source, times) ?? 0;
            foreach (int detector in source.Detectors)
            {
                touches[detector] = Math.Min(touches[detector], first);
            }
        }

        return touches;
    }

    private void ChooseSteps(int[] order, bool readsPairs)
    {
        var positions = new int[order.Length];
        for (int position = 0; position < order.Length; position++)
        {
            positions[order[position]] = position;
        }

        int[] touches = FirstTouches(positions);
        for (int part = 0, position = 0; part < Parts.Count; part++)
        {
            _firstSteps.Add(Steps);
            for (int end = position + Parts.DetectorsOf(part).Length; position < end; position++)
            {
                int detector = order[position];
                bool isPair = readsPairs && position + 1 < end && touches[order[position + 1]] >= position;
                _stepOf[detector] = Steps;
                if (isPair)
                {
                    _stepOf[order[++position]] = Steps;
                }

                _reads.Add((detector, isPair ? order[position] : -1));
            }

            if (Parts.DetectorsOf(part).IsEmpty)
            {
                _reads.Add((-1, -1));
            }
        }

        _firstSteps.Add(Steps);
    }

    /// <summary>Each detector takes the lowest free slot, so that the state shrinks with the frontier.</summary>
    private void ChooseSlots()
    {
        int[] touches = OpeningSteps;
        var opening = new Buckets(Steps, add =>
        {
            foreach (int detector in Enumerable.Range(0, touches.Length).Where(each => touches[each] < _stepOf[each]))
            {
                add(touches[detector], detector);
            }
        });
        _slotOf.AsSpan().Fill(-1);
        var free = new SortedSet<int>();
        for (int part = 0; part < Parts.Count; part++)
        {
            int top = Parts.ObservablesOf(part).Length;
            for (int step = FirstStepOf(part); step < FirstStepOf(part + 1); step++)
            {
                if (_reads[step].Detector is var read and >= 0 && _slotOf[read] >= 0)
                {
                    free.Add(_slotOf[read]);
                }

                foreach (int detector in opening[step])
                {
                    _slotOf[detector] = free.Count > 0 ? free.Min : top++;
                    free.Remove(_slotOf[detector]);
                }

                _widths[step] = top;
                while (free.Remove(top - 1))
                {
                    top--;
                }
            }
        }
    }
}
