namespace AsymQecc;

/// <summary>Says for each detector which bits of a shot give it, and turns those of a step into its <see cref="StepInput"/>.</summary>
internal sealed class ShotInputs
{
    /// <summary>A term reads no more bits, so that four bytes hold them wherever they begin.</summary>
    private const int LongestTerm = 16;

    private const int MostRules = 1_000_000;

    private readonly FoldedModel _folded;

    private readonly ReadingOrder _order;

    /// <summary>For each detector of the shortened model: its own parity, and then any for observables.</summary>
    private readonly List<Parity>[] _parities;

    private ShotInputs(FoldedModel folded, ReadingOrder order)
    {
        _folded = folded;
        _order = order;
        _parities = [.. Enumerable.Range(0, folded.Shortened.Detectors + 1).Select(_ => new List<Parity>())];
    }

    public static ShotInputs OfEvents(FoldedModel folded, ReadingOrder order)
    {
        var inputs = new ShotInputs(folded, order);
        for (int detector = 0; detector < folded.Shortened.Detectors; detector++)
        {
            inputs
                ._parities[detector]
                .Add(new(Observable: -1, Needed: detector + 1, [detector], Sweeps: [], IsInverted: false));
        }

        return inputs;
    }

    /// <summary>What is added to an observable goes with the latest detector before it.</summary>
    public static ShotInputs OfResults(FoldedModel folded, ReadingOrder order)
    {
        var inputs = new ShotInputs(folded, order);
        Loop[] loops = [.. folded.RuleLoops.OrderBy(loop => loop.First)];
        if (loops.Sum(loop => (double)loop.Count * (loop.End - loop.First)) > MostRules)
        {
            throw new CostLimitException(
                "It has a loop without detectors that is too long for a lookup decoder; use [CircuitDecoder]."
            );
        }

        int latest = 0;
        for (LoopCursor cursor = default; cursor.Index < folded.Rules.Count; cursor.MoveOn(loops))
        {
            ResultRule rule = folded.Rules[cursor.Index];
            int results = rule.Results + cursor.Shift;
            bool isDetector = rule.Target < Targets.FirstObservable;
            if (isDetector)
            {
                latest = rule.Target;
            }

            inputs
                ._parities[latest]
                .Add(
                    new(
                        isDetector ? -1 : Targets.ObservableOf(rule.Target),
                        results,
                        [.. rule.ResultsBack.Select(back => results - back)],
                        rule.Sweeps,
                        rule.IsInverted
                    )
                );
        }

        return inputs;
    }

    /// <summary>The same for two places just if they are read alike.</summary>
    public IEnumerable<long> KeyOf(int place) =>
        [
            StartOf(place + 1) - StartOf(place),
            .. ParitiesAt(place, StartOf(place))
                .SelectMany(
                    IEnumerable<long> (parity) =>
                        [
                            parity.Observable,
                            parity.Needed,
                            parity.IsInverted ? 1 : 0,
                            parity.Positions.Length,
                            .. parity.Positions,
                            parity.Sweeps.Length,
                            .. parity.Sweeps,
                        ]
                ),
        ];

    /// <summary>Adds the terms of a step to a list.</summary>
    public StepInput Compile(int first, int count, List<InputTerm> terms)
    {
        List<(int Position, int Bit)> fromShot = [];
        List<(int Position, int Bit)> fromSweep = [];

        int needed = 0;
        uint constant = 0;
        for (int i = 0; i < Math.Max(1, count); i++)
        {
            foreach (Parity parity in ParitiesAt(first + i, StartOf(first)))
            {
                int bit = parity.Observable < 0 ? i : StepInput.ObservableShift + parity.Observable;
                fromShot.AddRange(parity.Positions.Select(position => (position, bit)));
                fromSweep.AddRange(parity.Sweeps.Select(position => (position, bit)));
                constant ^= parity.IsInverted ? 1u << bit : 0;
                needed = Math.Max(needed, parity.Needed);
            }
        }

        int firstTerm = terms.Count;
        terms.AddRange(TermsOf(fromShot));
        int firstSweepTerm = terms.Count;
        terms.AddRange(TermsOf(fromSweep));
        return new(StartOf(first + count) - StartOf(first), needed, firstTerm, firstSweepTerm, terms.Count, constant);
    }

    /// <summary>Bits that move by the same distance share a term.</summary>
    private static IEnumerable<InputTerm> TermsOf(List<(int Position, int Bit)> moves) =>
        from move in moves
        group move by (Distance: move.Position - move.Bit, Part: move.Bit / LongestTerm) into alike
        let lowest = alike.Min(move => move.Bit)
        let term = new InputTerm(
            alike.Key.Distance + lowest,
            alike.Aggregate(0u, (mask, move) => mask ^ (1u << (move.Bit - lowest))),
            lowest
        )
        orderby term.Offset, term.Shift
        select term;

    /// <summary>A step starts where the detector with the number of its first place is complete. The first starts with the shot.</summary>
    private int StartOf(int place)
    {
        int detector = Math.Min(place, _folded.Detectors - 1);
        return detector <= 0 ? 0 : _parities[_folded.InShortened(detector)][0].Needed + LeftOutBefore(detector);
    }

    /// <summary>With their bits counted from a start.</summary>
    private IEnumerable<Parity> ParitiesAt(int place, int start)
    {
        int detector = _folded.Detectors > 0 ? _order.DetectorAt(place) : 0;
        return _parities[_folded.InShortened(detector)]
            .Select(parity => parity.Shifted(LeftOutBefore(detector) - start));
    }

    /// <summary>How many bits of a shot lie in the turns before a detector that the shortened model lacks.</summary>
    private int LeftOutBefore(int detector)
    {
        int bits = 0;
        foreach (Fold fold in _folded.Folds.TakeWhile(fold => fold.First <= detector))
        {
            int turns = Math.Min(fold.Count, (detector - fold.First) / fold.Period);
            bits += turns * (_parities[fold.First + fold.Period][0].Needed - _parities[fold.First][0].Needed);
            detector -= turns * fold.Period;
        }

        return bits;
    }

    /// <summary>Some bits of a shot, which are added to a detector, or else to an observable.</summary>
    /// <param name="Observable">-1 for the detector.</param>
    /// <param name="Needed">The position by which the circuit has them all.</param>
    /// <param name="Positions">The bits.</param>
    /// <param name="Sweeps">The sweep bits that are added too.</param>
    /// <param name="IsInverted">Whether 1 is.</param>
    private sealed record Parity(int Observable, int Needed, int[] Positions, int[] Sweeps, bool IsInverted)
    {
        public Parity Shifted(int by) =>
            this with
            {
                Needed = Needed + by,
                Positions = Array.ConvertAll(Positions, position => position + by),
            };
    }
}
