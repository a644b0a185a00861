namespace AsymQecc;

/// <summary>An error in the text of a model, with the characters at which it and its targets begin.</summary>
internal readonly record struct WrittenError(int Start, int FirstTarget, double Probability);

/// <summary>
/// Reads Stim's detector error models in one pass, and refuses at the line that passes a limit. Tags and coordinates do
/// not affect decoding, and are dropped.
/// </summary>
/// <param name="text">The model.</param>
/// <param name="folds">Whether to leave out the middle of each long loop.</param>
/// <param name="cancellation">Stops it.</param>
internal sealed class ModelReader(TextReader text, bool folds, CancellationToken cancellation)
{
    /// <summary>A fold within another loop begins so many detectors later, out of reach of the turn before.</summary>
    private const int NestedMargin = 1000;

    private static readonly string[] _verbs = ["error", "detector", "logical_observable", "shift_detectors", "repeat"];

    private readonly StimScanner _scanner = new(text, cancellation);
    private readonly FaultModel _model = new();
    private readonly List<Fold> _folds = [];
    private int[] _targets = new int[16];

    // Doubles, since the text may shift and repeat by up to 2^64.
    private double _shift;
    private double _size;
    private double _foldedDetectors;
    private double _highestDetector = double.NegativeInfinity;

    /// <summary>False within <c>repeat 0</c>, where only the observables count.</summary>
    private bool _isRunning = true;

    /// <summary>In the order of their names.</summary>
    private enum Verb
    {
        Error,
        Detector,
        LogicalObservable,
        ShiftDetectors,
        Repeat,
    }

    /// <summary>If a list is given, it receives each error as it is written, and even those that never happen are kept.</summary>
    public List<WrittenError>? Errors { get; init; }

    /// <summary>Then this says for each source which of them it is, and for how many turns of loops it stands.</summary>
    public List<(int Error, double Times)> Origins { get; } = [];

    /// <exception cref="FormatException">The text is not a model.</exception>
    /// <exception cref="CostLimitException">It is past a limit.</exception>
    public FoldedModel Read()
    {
        ReadBlock(turns: 1);
        _model.Detectors = (int)Math.Max(0, _highestDetector + 1);
        return new(_model, _folds);
    }

    /// <param name="turns">How often the loops around it run it.</param>
    private void ReadBlock(double turns)
    {
        while (_scanner.NextInstruction())
        {
            int start = _scanner.Position;
            Verb verb = ReadVerb();
            _scanner.ReadTagAndArguments();
            if (verb == Verb.Error && _scanner.Arguments is [var probability])
            {
                Errors?.Add(new(start, _scanner.Position, probability));
            }

            Grow(1, _scanner.Line);
            if (verb is Verb.Repeat or Verb.ShiftDetectors)
            {
                ReadCounted(verb, turns);
            }
            else
            {
                ReadTargets(verb);
            }
        }
    }

    private Verb ReadVerb()
    {
        ReadOnlySpan<char> name = _scanner.ReadName();
        for (int verb = 0; verb < _verbs.Length; verb++)
        {
            if (name.Equals(_verbs[verb].AsSpan(), StringComparison.OrdinalIgnoreCase))
            {
                return (Verb)verb;
            }
        }

        throw _scanner.Fault(
            $"{StimScanner.Quote(name)} is not an instruction of a detector error model; "
                + "'stim analyze_errors' makes one from a circuit"
        );
    }

    private void ReadCounted(Verb verb, double turns)
    {
        const string oneNumber = "repeat and shift_detectors each take one whole number";
        ReadOnlySpan<char> word = _scanner.ReadTarget();
        _scanner.Expect(!word.IsEmpty, oneNumber);
        double count = _scanner.ParseWhole(word, start: 0);
        _scanner.Expect(_scanner.ReadTarget().IsEmpty, oneNumber);
        _scanner.EndInstruction(opensBlock: verb == Verb.Repeat);
        if (verb == Verb.Repeat)
        {
            ReadRepetition(count, turns);
        }
        else if (_isRunning)
        {
            _shift += count;
        }
    }

    /// <summary>The body is read as the first turn, and the others are copies of its faults.</summary>
    private void ReadRepetition(double count, double outerTurns)
    {
        var start = new Mark(_scanner.Line, _model.SourceCount, _folds.Count, _size, _shift, _highestDetector);
        bool wasRunning = _isRunning;
        _isRunning &= count > 0;
        _highestDetector = double.NegativeInfinity;
        ReadBlock(outerTurns * count);

        double copies = _isRunning ? count - 1 : 0;
        double period = _shift - start.Shift;
        bool hasDetectors = _highestDetector >= 0;
        int endSource = _model.SourceCount;
        int endFold = _folds.Count;
        if (copies >= WalkSizes.FewTurns && (period == 0 || !hasDetectors))
        {
            // Every turn has the very same faults.
            AddRepeats(start.Source, copies, _ => true);
            _shift += copies * period;
            copies = 0;
        }
        else if (folds && period > 0 && hasDetectors && endFold == start.Fold)
        {
            copies = Fold(start, period, copies, outerTurns);
        }

        // The folds of inner loops are copied with their turn, so no fault may reach from one turn into the next one's.
        if (copies > 0 && endFold > start.Fold && _folds[start.Fold].First + period <= _highestDetector)
        {
            throw _scanner.PastLimit(ModelLimits.TooLarge, start.Line);
        }

        Grow(copies * (1 + _size - start.Size), start.Line);
        Declare(Math.Max(start.HighestDetector, _highestDetector + (copies * period)), start.Line);
        _shift += copies * period;
        for (int copy = 1; copy <= copies; copy++)
        {
            int shift = (int)(copy * period);
            for (int source = start.Source; source < endSource; source++)
            {
                _model.Add(_model.SourceAt(source), shift);
                CopyOrigin(source, times: 1);
            }

            foreach (Fold inner in _folds.GetRange(start.Fold, endFold - start.Fold))
            {
                AddFold(inner.First + shift, inner.Period, inner.Count, start.Line);
            }
        }

        _isRunning = wasRunning;
    }

    /// <summary>Leaves out the middle of a loop if that helps, and returns how many copies of its body remain.</summary>
    private double Fold(Mark start, double period, double copies, double outerTurns)
    {
        // From this detector on, every fault is one of the loop's, and none is missing from a turn before the first.
        double reached = Math.Max(start.HighestDetector, _highestDetector - period);
        double first = Math.Max(Math.Max(1, start.Shift), 1 + reached) + (outerTurns > 1 ? NestedMargin : 0);
        double kept = Math.Ceiling((first - start.Shift + (_highestDetector + 1 - start.Shift)) / period);

        // Folds do not nest, so an inner loop leaves it to the outer one, unless it is too long for that.
        double turnsInFold = Math.Min(outerTurns, WalkSizes.FewTurns) * copies;
        double turnSize = _size - start.Size;
        bool isTooLong =
            _size + (turnsInFold * turnSize) > ModelLimits.MaxSize
            || _shift + (turnsInFold * period) > ModelLimits.MaxIndex;
        bool fitsIfFolded =
            outerTurns * kept * turnSize <= ModelLimits.MaxSize && outerTurns * kept * period <= ModelLimits.MaxIndex;
        if (copies <= kept || (outerTurns > 1 && !(isTooLong && fitsIfFolded)))
        {
            return copies;
        }

        AddFold(first, period, copies - kept, start.Line);

        // Faults without a detector have no place in a fold.
        AddRepeats(start.Source, copies - kept, fault => fault.Detectors.IsEmpty);
        return kept;
    }

    private void AddFold(double first, double period, double count, int line)
    {
        _foldedDetectors += period * count;
        if (_foldedDetectors > CircuitReader.MaxResults)
        {
            throw _scanner.PastLimit(ModelLimits.TooManyFolded, line);
        }

        _folds.Add(new((int)first, (int)period, (int)count));
    }

    /// <summary>Adds one fault that stands for so many repetitions of each chosen one.</summary>
    private void AddRepeats(int firstSource, double count, Func<Fault, bool> isChosen)
    {
        for (int source = firstSource, end = _model.SourceCount; source < end; source++)
        {
            Fault fault = _model.SourceAt(source)[0];
            if (isChosen(fault))
            {
                Grow(1 + fault.Targets.Length, _scanner.Line);
                _model.BeginSource();
                _model.Add(Precise.OddOf(fault.Probability, (long)Math.Min(count, 1L << 62)), fault.Targets);
                CopyOrigin(source, count);
            }
        }
    }

    private void CopyOrigin(int source, double times)
    {
        if (Errors is not null)
        {
            Origins.Add((Origins[source].Error, Origins[source].Times * times));
        }
    }

    private void ReadTargets(Verb verb)
    {
        const string lonelySeparator = "a ^ must stand between two targets";
        bool isError = verb == Verb.Error;
        _scanner.Expect(
            !isError || _scanner.Arguments is [>= 0 and <= 1],
            "an error needs one probability from 0 to 1, as in error(0.01)"
        );
        int count = 0;
        bool followsTarget = false;
        for (ReadOnlySpan<char> word; !(word = _scanner.ReadTarget()).IsEmpty; )
        {
            // A separator only suggests how a matching decoder could split the error.
            bool isSeparator = isError && word is ['^'];
            _scanner.Expect(followsTarget || !isSeparator, lonelySeparator);
            followsTarget = !isSeparator;
            if (followsTarget)
            {
                if (count == _targets.Length)
                {
                    Array.Resize(ref _targets, 2 * count);
                }

                _targets[count++] = ReadTarget(verb, word);
            }
        }

        _scanner.Expect(followsTarget || count == 0, lonelySeparator);
        _scanner.EndInstruction(opensBlock: false);
        bool isKept = isError && _isRunning && (_scanner.Arguments[0] > 0 || Errors is not null);
        if (isKept && OddTargets(count) is { IsEmpty: false } flipped)
        {
            _model.BeginSource();
            _model.Add(_scanner.Arguments[0], flipped);
            if (Errors is not null)
            {
                Origins.Add((Errors.Count - 1, 1));
            }
        }
    }

    /// <summary>Naming a detector or an observable declares it, and all below it.</summary>
    private int ReadTarget(Verb verb, ReadOnlySpan<char> word)
    {
        Grow(1, _scanner.Line);
        switch (verb, word[0])
        {
            case (Verb.Error or Verb.Detector, 'D' or 'd'):
                double detector = _shift + _scanner.ParseWhole(word, start: 1);
                return _isRunning ? Declare(detector, _scanner.Line) : 0;

            case (Verb.Error or Verb.LogicalObservable, 'L' or 'l'):
                double observable = _scanner.ParseWhole(word, start: 1);
                _model.Observables =
                    observable <= ModelLimits.MaxIndex
                        ? Math.Max(_model.Observables, (int)observable + 1)
                        : throw _scanner.PastLimit(ModelLimits.TooHigh("observable"));
                return Targets.Observable((int)observable);

            default:
                throw _scanner.Fault($"{StimScanner.Quote(word)} is not a target that this instruction takes");
        }
    }

    /// <summary>A target that an error names twice is flipped back.</summary>
    private ReadOnlySpan<int> OddTargets(int count)
    {
        Array.Sort(_targets, 0, count);
        int kept = 0;
        foreach (int target in _targets.AsSpan(0, count))
        {
            bool isRepeated = kept > 0 && _targets[kept - 1] == target;
            _targets[kept] = target;
            kept += isRepeated ? -1 : 1;
        }

        return _targets.AsSpan(0, kept);
    }

    private int Declare(double detector, int line)
    {
        _highestDetector = Math.Max(_highestDetector, detector);
        return detector <= ModelLimits.MaxIndex
            ? (int)detector
            : throw _scanner.PastLimit(ModelLimits.TooHigh("detector"), line);
    }

    private void Grow(double amount, int line)
    {
        _size += _isRunning ? amount : 0;
        if (_size > ModelLimits.MaxSize)
        {
            throw _scanner.PastLimit(ModelLimits.TooLarge, line);
        }
    }

    /// <summary>How far the reading had come where a loop began.</summary>
    private readonly record struct Mark(
        int Line,
        int Source,
        int Fold,
        double Size,
        double Shift,
        double HighestDetector
    );
}
