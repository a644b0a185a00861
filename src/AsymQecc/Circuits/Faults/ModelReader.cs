namespace AsymQecc;

/// <summary>
/// Reads Stim's detector error models in one pass, and refuses at the line that passes a limit. Tags and coordinates do
/// not affect decoding, and are dropped.
/// </summary>
/// <param name="text">The model.</param>
/// <param name="folds">Whether to leave out the middle of each long loop.</param>
/// <param name="cancellation">Stops it.</param>
internal sealed class ModelReader(TextReader text, bool folds, CancellationToken cancellation)
{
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

    /// <exception cref="FormatException">The text is not a model.</exception>
    /// <exception cref="CostLimitException">It is past a limit.</exception>
    public Experiment Read()
    {
        ReadBlock(folds);
        _model.Detectors = (int)Math.Max(0, _highestDetector + 1);
        return new(_model, _folds);
    }

    private void ReadBlock(bool mayFold)
    {
        while (_scanner.NextInstruction())
        {
            Verb verb = ReadVerb();
            _scanner.ReadTagAndArguments();
            Grow(1, _scanner.Line);
            if (verb is Verb.Repeat or Verb.ShiftDetectors)
            {
                ReadCounted(verb, mayFold);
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

    private void ReadCounted(Verb verb, bool mayFold)
    {
        const string oneNumber = "repeat and shift_detectors each take one whole number";
        ReadOnlySpan<char> word = _scanner.ReadTarget();
        _scanner.Expect(!word.IsEmpty, oneNumber);
        double count = _scanner.ParseWhole(word, start: 0);
        _scanner.Expect(_scanner.ReadTarget().IsEmpty, oneNumber);
        _scanner.EndInstruction(opensBlock: verb == Verb.Repeat);
        if (verb == Verb.Repeat)
        {
            ReadRepetition(count, mayFold);
        }
        else if (_isRunning)
        {
            _shift += count;
        }
    }

    /// <summary>The body is read as the first repetition, and the others are copies of its faults.</summary>
    private void ReadRepetition(double count, bool mayFold)
    {
        (int line, int firstSource, double size, double shift) = (_scanner.Line, _model.SourceCount, _size, _shift);
        (bool wasRunning, double highestBefore) = (_isRunning, _highestDetector);
        (_isRunning, _highestDetector) = (wasRunning && count > 0, double.NegativeInfinity);
        ReadBlock(mayFold: false);

        (double copies, double period, int end) = (_isRunning ? count - 1 : 0, _shift - shift, _model.SourceCount);
        if (mayFold && period > 0 && _highestDetector >= 0)
        {
            // From this detector on, every fault is one of the loop's, and none is missing from a turn before the first.
            double first = Math.Max(Math.Max(1, shift), 1 + Math.Max(highestBefore, _highestDetector - period));
            double keptCopies = Math.Ceiling((first - shift + (_highestDetector + 1 - shift)) / period);
            if (copies > keptCopies)
            {
                Fold(first, period, copies - keptCopies, firstSource, line);
                copies = keptCopies;
            }
        }

        Grow(copies * (1 + _size - size), line);
        Declare(Math.Max(highestBefore, _highestDetector + (copies * period)), line);
        (_isRunning, _shift) = (wasRunning, _shift + (copies * period));
        for (int copy = 1; copy <= copies; copy++)
        {
            for (int source = firstSource; source < end; source++)
            {
                _model.Add(_model.SourceAt(source), (int)(copy * period));
            }
        }
    }

    private void Fold(double first, double period, double count, int firstSource, int line)
    {
        _foldedDetectors += period * count;
        if (_foldedDetectors > CircuitReader.MaxResults)
        {
            throw _scanner.PastLimit(ModelLimits.TooManyFolded, line);
        }

        _folds.Add(new((int)first, (int)period, (int)count));

        // Faults without a detector have no place in a fold, so their further repetitions are added here.
        for (int source = firstSource, end = _model.SourceCount; source < end; source++)
        {
            if (_model.SourceAt(source)[0] is { Detectors.IsEmpty: true } fault)
            {
                _model.BeginSource();
                _model.Add(Precise.OddOf(fault.Probability, (long)count), fault.Targets);
            }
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
        (int count, bool followsTarget) = (0, false);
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
        if (isError && _isRunning && _scanner.Arguments[0] > 0 && OddTargets(count) is { IsEmpty: false } flipped)
        {
            _model.BeginSource();
            _model.Add(_scanner.Arguments[0], flipped);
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
}
