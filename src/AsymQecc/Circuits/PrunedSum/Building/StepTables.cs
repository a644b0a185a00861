using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Builds the steps of a pruned sum. It goes from the last to the first, since a heuristic depends on the faults to come.
/// </summary>
internal sealed class StepTables<TSlots>(
    FrontierLayout layout,
    CenteredSource[] centeredSources,
    StretchTables<TSlots> stretches,
    SumLimits limits,
    long maxBytes
)
    where TSlots : unmanaged, ISlots<TSlots>
{
    /// <summary>An event's heuristic is this share of a fault that touches it, since one fault may explain several.</summary>
    private const double HeuristicShare = 0.8;

    /// <summary>
    /// The heuristics for a fault's detectors may pass its cost by this much together. More would rank a state far too
    /// low that one rare fault with many detectors explains.
    /// </summary>
    private const int Overestimate = 7 * Costs.Nat / 2;

    private readonly List<Opening> _openings = [];
    private readonly List<Ranked<TSlots>> _sums = [];
    private readonly List<long> _heuristics = [];

    /// <summary>Steps that are alike, as in rounds that are written out, share their sums and heuristics.</summary>
    private readonly Dictionary<byte[], PrunedStep<TSlots>> _known = new(new SequenceComparer<byte>());

    /// <summary>For each detector, the total probability of the faults after the present step that touch it.</summary>
    private readonly double[] _toCome = new double[layout.Model.Detectors];

    /// <summary>The highest heuristic that those faults allow.</summary>
    private readonly int[] _ceilings = [.. Enumerable.Repeat(int.MaxValue, layout.Model.Detectors)];

    /// <summary>Whether it is flipped by those of them that are likelier than not.</summary>
    private readonly bool[] _isExpected = new bool[layout.Model.Detectors];

    /// <summary>The sections of a <see cref="PrunedTables{TSlots}"/>, with those for loops and merging in their place.</summary>
    public byte[][] Build(byte[][] loopsAndGains, CancellationToken cancellation)
    {
        var steps = new PrunedStep<TSlots>[layout.Steps];
        List<int> observables = [];
        for (int part = layout.Parts.Count - 1; part >= 0; part--)
        {
            int last = layout.FirstStepOf(part + 1) - 1;
            for (int step = last; step >= layout.FirstStepOf(part); step--)
            {
                cancellation.ThrowIfCancellationRequested();
                steps[step] = BuildStep(step) with { FirstObservable = step == last ? observables.Count : -1 };
                stretches.Add(step, steps, HeuristicFor);
            }

            observables.AddRange(layout.Parts.ObservablesOf(part).ToArray());
        }

        return
        [
            Sections.Bytes<PrunedStep<TSlots>>(steps),
            Sections.Bytes<Opening>([.. _openings]),
            Sections.Bytes<Ranked<TSlots>>([.. _sums]),
            Sections.Bytes<long>([.. _heuristics]),
            Sections.Bytes<int>([.. observables]),
            .. loopsAndGains,
            .. stretches.ToSections(_openings),
        ];
    }

    private int HeuristicFor(int detector) =>
        _toCome[detector] > 0
            ? Math.Min(_ceilings[detector], (int)(HeuristicShare * Costs.Of(Math.Min(1, _toCome[detector]))))
            : PrunedHeader.Impossible;

    private PrunedStep<TSlots> BuildStep(int step)
    {
        int detector = layout.ReadsOf(step).Detector;
        bool hasSlot = detector >= 0 && layout.BitOf(detector) >= 0;
        FaultSource[] sources = [.. layout.SourcesOf(step).ToArray().Select(layout.Model.SourceAt)];
        int[] others =
        [
            .. sources.SelectMany(source => source.Detectors.ToArray()).Distinct().Where(other => other != detector),
        ];
        int[] heuristicsAfter = [.. others.Select(HeuristicFor)];

        CenteredSource[] centered = [.. sources.Select(source => centeredSources[source.Index])];
        List<Opening> openings = [];
        foreach (CenteredSource source in centered)
        {
            CountAsComing(source);
            openings.AddRange(
                source
                    .Expected.Where(target => target >= Targets.FirstObservable)
                    .Select(observable => new Opening(Detector: -1, (short)layout.BitOf(observable), Constant: 1))
            );
        }

        var row = new long[layout.Width + 1];
        for (int i = 0; i < others.Length; i++)
        {
            int before = layout.OpeningStepOf(others[i]) == step ? 0 : HeuristicFor(others[i]);
            row[layout.BitOf(others[i])] = heuristicsAfter[i] + ((long)(heuristicsAfter[i] - before) << 32);
        }

        IEnumerable<int> opened = others
            .Append(detector)
            .Where(each => each >= 0 && layout.OpeningStepOf(each) == step);
        openings.AddRange(
            opened.Select(each => new Opening(each, (short)layout.BitOf(each), (short)(_isExpected[each] ? 1 : 0)))
        );
        return WithOpenings(
            WithSums([.. centered.Select(source => FaultSum<TSlots>.ChangesOf(source, layout, detector))], row),
            openings
        ) with
        {
            Read = hasSlot ? FaultSum<TSlots>.SlotsOf([detector], layout) : default,
            Touched = FaultSum<TSlots>.SlotsOf(others, layout),
            ReadHeuristic = hasSlot ? HeuristicFor(detector) : 0,
        };
    }

    private void CountAsComing(CenteredSource source)
    {
        foreach (int detector in Targets.DetectorsAmong(source.Expected))
        {
            _isExpected[detector] ^= true;
        }

        foreach ((int[] targets, double probability) in source.Changes.Where(change => change.Probability > 0))
        {
            ReadOnlySpan<int> detectors = Targets.DetectorsAmong(targets);
            foreach (int detector in detectors)
            {
                _toCome[detector] += probability;
                _ceilings[detector] = Math.Min(
                    _ceilings[detector],
                    (Costs.Of(probability) + Overestimate) / detectors.Length
                );
            }
        }
    }

    private PrunedStep<TSlots> WithOpenings(PrunedStep<TSlots> step, List<Opening> openings)
    {
        int[] detectors = [.. openings.Select(opening => opening.Detector).Where(detector => detector >= 0)];
        int first = detectors.DefaultIfEmpty().Min();
        int end = detectors.DefaultIfEmpty(-1).Max() + 1;
        bool isWatched = end - first <= 64 && openings.All(opening => opening.Constant == 0);
        _openings.AddRange(openings);
        return step with
        {
            Watched = isWatched ? Bits.Where(end - first, bit => detectors.Contains(first + bit)) : 0,
            AlwaysOpens = isWatched ? 0 : 1,
            FirstWatched = first,
            Needed = end,
            FirstOpening = _openings.Count - openings.Count,
            EndOpening = _openings.Count,
        };
    }

    private PrunedStep<TSlots> WithSums((FaultSum<TSlots> Effect, double Odds)[][] sources, long[] row)
    {
        (FaultSum<TSlots> Effect, double Odds)[] faults = [.. sources.SelectMany(source => source)];
        byte[] key =
        [
            .. Sections.Bytes<long>(row),
            .. Sections.Bytes<int>([sources.Length, .. sources.Select(source => source.Length)]),
            .. Sections.Bytes<TSlots>([.. faults.Select(fault => fault.Effect.Slots)]),
            .. Sections.Bytes<double>([.. faults.Select(fault => fault.Effect.IsOdd ? -fault.Odds : fault.Odds)]),
        ];
        if (_known.TryGetValue(key, out PrunedStep<TSlots> known))
        {
            return known;
        }

        Ranked<TSlots> Rank((FaultSum<TSlots> Sum, double Odds) each)
        {
            int rank = Costs.Of(each.Odds);
            for (TSlots rest = each.Sum.Slots; !rest.IsEmpty; rest = rest.WithoutLowest)
            {
                rank += (int)row[rest.Lowest];
            }

            return new(each.Sum.Slots, rank);
        }

        ILookup<bool, Ranked<TSlots>> isOdd = FaultSum<TSlots>
            .Likeliest(sources, limits)
            .ToLookup(each => each.Sum.IsOdd, Rank);
        Ranked<TSlots>[] evens = [.. isOdd[false].OrderBy(sum => sum.Rank)];
        int first = _sums.Count;
        _sums.AddRange([.. evens, .. isOdd[true].OrderBy(sum => sum.Rank)]);
        _heuristics.AddRange(row);
        if (((long)_sums.Count * Unsafe.SizeOf<Ranked<TSlots>>()) + ((long)_heuristics.Count * sizeof(long)) > maxBytes)
        {
            throw PrunedCompiler.TooLarge(maxBytes);
        }

        return _known[key] = new()
        {
            FirstEven = first,
            FirstOdd = first + evens.Length,
            EndOdd = _sums.Count,
            LeastEven = evens is [var least, ..] ? least.Rank : int.MaxValue,
            FirstHeuristic = _heuristics.Count - row.Length,
        };
    }
}
