namespace AsymQecc;

/// <summary>
/// The walk for a circuit that is to be decoded. It checks that the detectors and observables are deterministic, finds
/// their values without noise, and leaves out the middle of each long loop.
/// </summary>
internal sealed class CheckedWalk : FaultWalk
{
    private const int MaxTurnsToFindPeriod = 256;

    /// <summary>In instructions. A loop without detectors, or a turn with loops of its own, is written out up to this size.</summary>
    private const int MaxPlainSize = 50_000;

    private readonly TargetSigns _signs;
    private readonly HeraldDetectors _heralds = new();
    private readonly CancellationToken _cancellation;

    /// <summary>The latest first, with their lines.</summary>
    private readonly List<(ResultRule Rule, int Line)> _rules = [];
    private readonly List<(Fold Fold, RepeatedSources Sources)> _folds = [];
    private readonly List<RepeatedSources> _idleLoops = [];

    /// <summary>Their rules are counted from the latest.</summary>
    private readonly List<Loop> _ruleLoops = [];
    private int? _lineOfPauliTerm;
    private bool _isFolding;
    private double _size;

    private CheckedWalk(Circuit circuit, CancellationToken cancellation)
        : base(circuit)
    {
        _signs = new(Effects);
        _cancellation = cancellation;
    }

    /// <exception cref="FormatException">A detector or an observable is not deterministic.</exception>
    /// <exception cref="CostLimitException">The circuit is too large.</exception>
    public static FoldedModel Run(Circuit circuit, CancellationToken cancellation)
    {
        CheckedWalk walk = Over(circuit, cancellation);
        FoldedModel folded = walk.Finish(circuit);
        if (!walk._heralds.AreMissing)
        {
            return folded;
        }

        Circuit mended = circuit with { Layers = walk._heralds.Mended(circuit.Layers) };
        return folded with
        {
            WithHeralds = new(() => Over(mended, cancellation).Finish(mended)),
            NumbersWithHeralds = detectors => walk._heralds.MendedNumbers(circuit.Layers, detectors),
        };
    }

    private static CheckedWalk Over(Circuit circuit, CancellationToken cancellation)
    {
        var walk = new CheckedWalk(circuit, cancellation);
        walk.StepBack(circuit.Layers);
        for (int qubit = 0; qubit < circuit.Qubits; qubit++)
        {
            walk.RequireNoneFlipped([new(qubit, PauliAxis.Z)], $"the |0> that qubit {qubit} starts in", line: 0);
        }

        return walk;
    }

    protected override void StepBack(Instruction instruction, int layer)
    {
        _cancellation.ThrowIfCancellationRequested();
        Grow(WalkSizes.Of(instruction), instruction.Line);
        switch (instruction)
        {
            case Gate gate:
                _signs.MoveBefore(gate);
                break;

            case Preparation(var qubit, var basis):
                RequireNoneFlipped([new(qubit, basis)], "the reset", instruction.Line);
                break;

            case Measurement measurement:
                RequireNoneFlipped(measurement.Factors, "the measurement", instruction.Line);
                _signs.MoveBefore(measurement, Awaited(Results - 1));
                if (measurement.Heralded is { } noise)
                {
                    _heralds.Pass(noise, Results - 1, Awaited(Results - 1), Effects);
                }

                break;
            case SweptPauli swept:
                _signs.MoveBefore(swept);
                break;

            case DetectorRule detector:
                _heralds.Pass(detector, Detectors - 1, Results);
                _rules.Add((new(Detectors - 1, Results, detector.ResultsBack), instruction.Line));
                break;

            case ObservableRule observable:
                _rules.Add(
                    (new(Targets.Observable(observable.Index), Results, observable.ResultsBack), instruction.Line)
                );
                if (observable.Factors.Length > 0)
                {
                    _lineOfPauliTerm = instruction.Line;
                }

                break;

            case Repetition loop:
                StepBackOver(loop, layer);
                return;
        }

        base.StepBack(instruction, layer);
    }

    private void StepBackOver(Repetition loop, int layer)
    {
        int folds = _folds.Count + _ruleLoops.Count;
        bool wasFolding = _isFolding;
        int left = MayFold(loop) ? RunUntilFolded(loop) : loop.Count;
        RequireSpace(left * (double)loop.Layers.Sum(each => each.Instructions.Count), loop.Line);
        Grow((double)left * loop.Layers.Count, loop.Line);

        // The turns around a fold must be alike, so no loop within them may have a fold of its own.
        _isFolding |= _folds.Count + _ruleLoops.Count > folds;
        base.StepBack(loop with { Count = left }, layer);
        _isFolding = wasFolding;
    }

    private bool MayFold(Repetition loop)
    {
        if (loop.Count < WalkSizes.FewTurns)
        {
            return false;
        }

        double size = loop.Layers.Count + Circuit.Count<Instruction>(loop.Layers);
        if (Circuit.Count<DetectorRule>(loop.Layers) == 0)
        {
            // Without rules it leaves nothing in the tables, so it may lie within a fold.
            return loop.Count * size > MaxPlainSize && (!_isFolding || Circuit.Count<ObservableRule>(loop.Layers) == 0);
        }

        // Folds do not nest, so this loop leaves it to those within it if that saves more.
        double sizeInFold = WalkSizes.InFold(loop.Layers);
        return !_isFolding
            && (
                sizeInFold <= MaxPlainSize
                || WalkSizes.FewTurns * sizeInFold <= loop.Count * WalkSizes.Folded(loop.Layers)
            );
    }

    /// <summary>Runs a loop's last turns until they repeat, and returns how many more must be run after the fold.</summary>
    private int RunUntilFolded(Repetition loop)
    {
        (int left, bool wasFolding) = (loop.Count, _isFolding);

        // Brent's method: compare with one saved moment, and move that on after 1, 2, 4 and so on turns.
        int reach = 0;
        for (int patience = 1; patience <= MaxTurnsToFindPeriod && left > 0; patience *= 2)
        {
            int[] saved = Moment(ref reach);
            var end = new Mark(Detectors, Results, _rules.Count, Model.SourceCount);
            for (int turns = 1; turns <= patience && left > 0; turns++)
            {
                _isFolding = true;
                StepBack(loop.Layers);
                _isFolding = wasFolding;
                left--;
                if (Moment(ref reach).AsSpan().SequenceEqual(saved))
                {
                    int periods =
                        end.Detectors == Detectors ? FoldIdle(end, left / turns) : Fold(end, turns, left, reach);
                    return left - (periods * turns);
                }
            }
        }

        return left;
    }

    /// <summary>The turns since the mark are a period. Returns how many periods are left out.</summary>
    private int Fold(Mark end, int turns, int left, int reach)
    {
        // The fold keeps away from both ends of the loop by as far as a fault there can reach.
        int period = end.Detectors - Detectors;
        int detectorsInTurn = period / turns;
        int keptTurns = 2 + (((2 * reach) - 1) / detectorsInTurn);
        int count = Math.Max(0, left - keptTurns) / turns;
        if (count > 0)
        {
            _folds.Add(
                (new(Detectors - reach - detectorsInTurn, period, count), new(end.Sources, Model.SourceCount, count))
            );
        }

        return count;
    }

    /// <summary>Likewise for a period without detectors, each of whose repetitions has the very same faults.</summary>
    private int FoldIdle(Mark end, int count)
    {
        int results = end.Results - Results;
        _idleLoops.Add(new(end.Sources, Model.SourceCount, count));
        if (_rules.Count > end.Rules)
        {
            _ruleLoops.Add(new(end.Rules, _rules.Count, count, results));
        }
        else
        {
            SkipResults(count * results);
        }

        return count;
    }

    /// <summary>All that the rest of the walk depends on, with detectors and results counted from here.</summary>
    /// <param name="reach">Grows to the number of later detectors that an error here may flip.</param>
    private int[] Moment(ref int reach)
    {
        List<int> moment = [.. AllAwaited.Keys.OrderBy(result => result).Select(result => result - Results)];
        IEnumerable<int[]> awaited = AllAwaited.OrderBy(pair => pair.Key).Select(pair => pair.Value);
        int[] observables = [.. Enumerable.Range(0, Model.Observables).Select(Targets.Observable)];
        foreach (int[] targets in Effects.All.Concat(awaited).Append(observables))
        {
            moment.Add(targets.Length);
            foreach (int target in targets)
            {
                moment.Add(Targets.Shifted(target, -Detectors));
                moment.Add(_signs.Negative.Contains(target) ? 1 : 0);
                moment.Add(_signs.SweepsOf(target).Length);
                moment.AddRange(_signs.SweepsOf(target));
            }

            reach = Math.Max(reach, Targets.DetectorsAmong(targets) is [.., var last] ? last + 1 - Detectors : 0);
        }

        Effects.Spend(moment.Count);
        return [.. moment];
    }

    /// <summary>What a reset or a measurement leaves behind is unchanged by its own operator, so that flips nothing.</summary>
    private void RequireNoneFlipped(Factor[] product, string cause, int line)
    {
        if (Effects.Of(product) is [var target, ..])
        {
            string name =
                target < Targets.FirstObservable ? "this detector" : $"observable {Targets.ObservableOf(target)}";
            string where = line > 0 ? $" of {string.Join("*", product)} at line {line}" : "";
            throw LineErrors.Fault(
                _rules.First(each => each.Rule.Target == target).Line,
                $"{name} is not deterministic, since it anticommutes with {cause}{where}; let it compare results that agree without noise"
            );
        }
    }

    private void Grow(double size, int line)
    {
        RequireSpace(size, line);
        _size += size;
    }

    private void RequireSpace(double size, int line)
    {
        if (_size + size > ModelLimits.MaxSize)
        {
            throw LineErrors.PastLimit(line, ModelLimits.CircuitTooLarge);
        }
    }

    /// <summary>The turns that were left out have left a gap below the first detector and result.</summary>
    private FoldedModel Finish(Circuit circuit)
    {
        var merged = new MergedFaults(Model, -Detectors, _idleLoops, _folds.Select(each => each.Sources));
        Fold[] folds = [.. _folds.Select(each => each.Fold with { First = each.Fold.First - Detectors }).Reverse()];
        ResultRule WithSign(ResultRule rule, int target) =>
            rule with
            {
                IsInverted = _signs.Negative.Contains(target),
                Sweeps = _signs.SweepsOf(target),
            };
        ResultRule Renumbered(ResultRule rule)
        {
            var moved = new ResultRule(
                Targets.Shifted(rule.Target, -Detectors),
                rule.Results - Results,
                rule.ResultsBack
            );
            return rule.Target < Targets.FirstObservable ? WithSign(moved, rule.Target) : moved;
        }

        // An observable may have many rules, so its sign gets one of its own.
        IEnumerable<ResultRule> signsOfObservables = Enumerable
            .Range(Targets.FirstObservable, Model.Observables)
            .Select(target => WithSign(new(target, Results: 0, []), target))
            .Where(rule => rule.IsInverted || rule.Sweeps.Length > 0);
        ResultRule[] rules = [.. signsOfObservables, .. _rules.Select(each => Renumbered(each.Rule)).Reverse()];
        (FaultModel model, int? approximatedLine) = merged.ToExactModel();
        return new(model, folds)
        {
            Results = circuit.ResultCount,
            SweepBits = circuit.SweepBits,
            Qubits = circuit.Qubits,
            Rules = rules,
            RuleLoops =
            [
                .. _ruleLoops.Select(loop =>
                    loop with
                    {
                        First = rules.Length - loop.End,
                        End = rules.Length - loop.First,
                    }
                ),
            ],
            LineOfPauliTerm = _lineOfPauliTerm,
            ApproximatedLine = approximatedLine,
            Merged = merged,
        };
    }

    /// <summary>Where the walk stood: the detectors and results still before it, and the rules and sources that it had found.</summary>
    private readonly record struct Mark(int Detectors, int Results, int Rules, int Sources);
}
