namespace AsymQecc;

/// <summary>
/// The walk for a circuit that is to be decoded. It checks that the detectors and observables are deterministic, finds
/// their values without noise, and leaves out the middle of each long loop.
/// </summary>
internal sealed class CheckedWalk : FaultWalk
{
    private const int LeastFoldedTurns = 10;
    private const int MaxTurnsToFindPeriod = 256;

    private readonly TargetSigns _signs;
    private readonly CancellationToken _cancellation;

    /// <summary>The latest first, with their lines.</summary>
    private readonly List<(ResultRule Rule, int Line)> _rules = [];
    private readonly List<(Fold Fold, int FirstSource, int EndSource)> _folds = [];
    private int? _lineOfPauliTerm;
    private bool _isFolding;
    private double _size;

    private CheckedWalk(Circuit circuit, CancellationToken cancellation)
        : base(circuit) => (_signs, _cancellation) = (new(Effects), cancellation);

    /// <exception cref="FormatException">A detector or an observable is not deterministic.</exception>
    /// <exception cref="CostLimitException">The circuit is too large.</exception>
    public static Experiment Run(Circuit circuit, CancellationToken cancellation)
    {
        var walk = new CheckedWalk(circuit, cancellation);
        walk.StepBack(circuit.Layers);
        for (int qubit = 0; qubit < circuit.Qubits; qubit++)
        {
            walk.RequireNoneFlipped([new(qubit, PauliAxis.Z)], $"the |0> that qubit {qubit} starts in", line: 0);
        }

        return walk.Finish(circuit.ResultCount);
    }

    protected override void StepBack(Instruction instruction, int layer)
    {
        _cancellation.ThrowIfCancellationRequested();
        Grow(SizeOf(instruction), instruction.Line);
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
                break;

            case DetectorRule detector:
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

    private static double SizeOf(Instruction instruction) =>
        instruction switch
        {
            Noise({ Qubits: > 0 } channel, var qubits) => 1
                + ((double)qubits.Length / channel.Qubits * Math.Max(1, channel.Errors.Length)),
            DetectorRule detector => 1 + detector.ResultsBack.Length,
            ObservableRule observable => 1 + observable.ResultsBack.Length + observable.Factors.Length,
            Measurement measurement => 1 + measurement.Factors.Length,
            Repetition loop => 1 + loop.Layers.Count,
            _ => 1,
        };

    private void StepBackOver(Repetition loop, int layer)
    {
        (int folds, bool wasFolding) = (_folds.Count, _isFolding);
        int left = RunUntilFolded(loop);
        RequireSpace(left * Circuit.Count<Instruction>(loop.Layers), loop.Line);
        Grow((double)left * loop.Layers.Count, loop.Line);

        // The turns around a fold must be alike, so no loop within them may have a fold of its own.
        _isFolding |= _folds.Count > folds;
        base.StepBack(loop with { Count = left }, layer);
        _isFolding = wasFolding;
    }

    /// <summary>Runs a loop's last turns until they repeat, and returns how many more must be run after the fold.</summary>
    private int RunUntilFolded(Repetition loop)
    {
        int left = loop.Count;
        int detectorsInTurn = (int)Circuit.Count<DetectorRule>(loop.Layers);
        if (_isFolding || left < LeastFoldedTurns || detectorsInTurn == 0)
        {
            return left;
        }

        // Brent's method: compare with one saved moment, and move that on after 1, 2, 4 and so on turns.
        int reach = 0;
        for (int patience = 1; patience <= MaxTurnsToFindPeriod && left > 0; patience *= 2)
        {
            (int[] saved, int end, int firstSource) = (Moment(ref reach), Detectors, Model.SourceCount);
            for (int turns = 1; turns <= patience && left > 0; turns++)
            {
                _isFolding = true;
                StepBack(loop.Layers);
                (_isFolding, left) = (false, left - 1);
                if (Moment(ref reach).AsSpan().SequenceEqual(saved))
                {
                    // The fold keeps away from both ends of the loop by as far as a fault there can reach.
                    int period = end - Detectors;
                    int keptTurns = 2 + (((2 * reach) - 1) / detectorsInTurn);
                    var fold = new Fold(
                        end - period - reach - detectorsInTurn,
                        period,
                        Math.Max(0, left - keptTurns) / turns
                    );
                    if (fold.Count > 0)
                    {
                        _folds.Add((fold, firstSource, Model.SourceCount));
                    }

                    return left - (fold.Count * turns);
                }
            }
        }

        return left;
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
    private Experiment Finish(int allResults)
    {
        var merged = new MergedFaults(Model, -Detectors);
        foreach ((Fold fold, int firstSource, int endSource) in _folds)
        {
            merged.RepeatUndetected(firstSource, endSource, fold.Count);
        }

        Fold[] folds = [.. _folds.Select(each => each.Fold with { First = each.Fold.First - Detectors }).Reverse()];
        ResultRule Renumbered(ResultRule rule) =>
            new(Targets.Shifted(rule.Target, -Detectors), rule.Results - Results, rule.ResultsBack)
            {
                IsInverted = rule.Target < Targets.FirstObservable && _signs.Negative.Contains(rule.Target),
            };
        IEnumerable<ResultRule> signsOfObservables = _signs
            .Negative.Where(target => target >= Targets.FirstObservable)
            .OrderBy(target => target)
            .Select(target => new ResultRule(target, Results: 0, []) { IsInverted = true });
        return new(merged.ToModel(), folds)
        {
            Results = allResults,
            Rules = [.. signsOfObservables, .. _rules.Select(each => Renumbered(each.Rule)).Reverse()],
            LineOfPauliTerm = _lineOfPauliTerm,
            Describe = merged.Describe,
        };
    }
}
