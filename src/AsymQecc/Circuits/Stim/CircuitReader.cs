namespace AsymQecc;

/// <summary>Reads Stim's circuits. Tags and coordinates do not affect what a circuit does, and are dropped.</summary>
internal sealed class CircuitReader
{
    /// <summary>Instructions and their targets, as they are written.</summary>
    public const int MaxSize = 4_000_000;

    /// <summary>Results, and likewise detectors, with every repetition written out.</summary>
    public const int MaxResults = 1_000_000_000;

    public const int MaxObservable = 1_000_000;

    private readonly StimScanner _scanner;
    private readonly StimTargets _targets;
    private readonly StatementList? _statements;
    private int _size;

    // Doubles, since the text may repeat up to 2^64 times.
    private double _results;
    private double _detectors;
    private double _runs = 1;

    private CircuitReader(StimScanner scanner, StatementList? statements)
    {
        _scanner = scanner;
        _targets = new(scanner);
        _statements = statements;
    }

    public static string TooLong =>
        Invariant($"the instructions and their targets pass the limit of {MaxSize:N0}; write the rounds with REPEAT");

    /// <exception cref="FormatException">The text is not a circuit.</exception>
    /// <exception cref="CostLimitException">It is past a limit.</exception>
    public static Circuit Read(TextReader text, CancellationToken cancellation) =>
        new CircuitReader(new(text, cancellation), statements: null).ReadAll();

    /// <summary>Reads a circuit that is to be edited.</summary>
    /// <inheritdoc cref="Read"/>
    public static (Circuit Circuit, List<Statement> Statements) ReadStatements(
        string text,
        CancellationToken cancellation
    )
    {
        var statements = new StatementList(text);
        Circuit circuit = new CircuitReader(new(new StringReader(text), cancellation), statements).ReadAll();
        return (circuit, statements.Finish());
    }

    private static string WithoutAlias(string name) =>
        name switch
        {
            "CNOT" => "CX",
            "H_XZ" => "H",
            "SQRT_Z" => "S",
            "SQRT_Z_DAG" => "S_DAG",
            "SWAPCZ" => "CZSWAP",
            "CORRELATED_ERROR" => "E",
            _ => name,
        };

    private Circuit ReadAll()
    {
        List<Layer> layers = ReadBlock();
        return new(_targets.QubitCount, layers) { IsWhole = true, SweepBits = _targets.SweepBits };
    }

    private List<Layer> ReadBlock()
    {
        List<Instruction> layer = [];
        List<Layer> layers = [new(layer)];
        for (string previous = "", name; _scanner.NextInstruction(); previous = name)
        {
            int line = _scanner.Line;
            int start = _scanner.Position;
            name = WithoutAlias(_scanner.ReadName().ToString().ToUpperInvariant());
            _scanner.ReadTagAndArguments();
            int firstTarget = _scanner.Position;
            if (++_size > MaxSize)
            {
                throw _scanner.PastLimit(TooLong);
            }

            if (name == "REPEAT")
            {
                layer.Add(ReadRepetition() with { Line = line });
                continue;
            }

            RefuseOtherLanguages(name);
            _targets.Read(name, _results, MaxSize - _size);
            _size += _targets.Count;
            Operation[] operations = [];
            if (name == "TICK")
            {
                _scanner.Expect(
                    _targets.Count == 0 && _scanner.Arguments.Count == 0,
                    "TICK takes no targets or arguments"
                );
                layers.Add(new(layer = []));
            }
            else if (name == StimNoise.Alternative)
            {
                _scanner.Expect(previous == "E" || previous == name, $"{name} must follow E or another {name}");
                Noise chain = StimNoise.Correlated(name, (Noise)layer[layer.Count - 1], _targets, _scanner) with
                {
                    Line = line,
                };
                layer[layer.Count - 1] = chain;
                operations = [new(_targets.ToString(), chain.Qubits, [chain])];
            }
            else if (_statements is null)
            {
                layer.AddRange(Interpret(name, line));
            }
            else
            {
                operations = InterpretEach(name, line);
                layer.AddRange(operations.SelectMany(operation => operation.Instructions));
            }

            _statements?.Add(
                new(name, line) { Operations = operations, Runs = _runs },
                start,
                firstTarget,
                _scanner.Position
            );
            _scanner.EndInstruction(opensBlock: false);
            RequireFewEnough(line);
        }

        return layers;
    }

    private void RefuseOtherLanguages(string name)
    {
        _scanner.Expect(
            name is not ("ERROR" or "SHIFT_DETECTORS" or "LOGICAL_OBSERVABLE"),
            "this is a detector error model, not a circuit; name it .dem, or give it as --dem"
        );
        _scanner.Expect(
            name != "OPENQASM",
            "this is OpenQASM, which has no noise or detectors; give the Stim circuit that it was exported from"
        );
    }

    private Repetition ReadRepetition()
    {
        const string oneNumber = "REPEAT takes one whole number from 1 up";
        (int line, double results, double detectors) = (_scanner.Line, _results, _detectors);
        ReadOnlySpan<char> word = _scanner.ReadTarget();
        double count = word.IsEmpty ? 0 : _scanner.ParseWhole(word, start: 0);
        _scanner.Expect(count > 0 && _scanner.ReadTarget().IsEmpty && _scanner.Arguments.Count == 0, oneNumber);
        _scanner.EndInstruction(opensBlock: true);
        double outerRuns = _runs;
        _runs *= count;
        _statements?.Add(
            new(Statement.StartOfLoop, line) { Turns = (int)Math.Min(count, MaxResults) },
            _scanner.Position
        );
        List<Layer> layers = ReadBlock();
        _statements?.Add(new(Statement.EndOfLoop, line), _scanner.Position);
        _runs = outerRuns;
        _results += (count - 1) * (_results - results);
        _detectors += (count - 1) * (_detectors - detectors);
        RequireFewEnough(line, count);
        return new((int)count, layers);
    }

    private void RequireFewEnough(int line, double repetitions = 0)
    {
        if (Math.Max(repetitions, Math.Max(_results, _detectors)) > MaxResults)
        {
            throw _scanner.PastLimit(
                Invariant($"the results, detectors or repetitions pass the limit of {MaxResults:N0}; use fewer rounds"),
                line
            );
        }
    }

    /// <summary>The statement's operations, one by one.</summary>
    private Operation[] InterpretEach(string name, int line)
    {
        bool namesQubits = name is not ("MPAD" or "QUBIT_COORDS" or "SHIFT_COORDS");
        return
        [
            .. _targets.EachOperation(() =>
                new Operation(_targets.ToString(), namesQubits ? _targets.AllQubits() : [], Interpret(name, line))
            ),
        ];
    }

    private Instruction[] Interpret(string name, int line) =>
        [.. Interpret(name).Select(instruction => instruction with { Line = line })];

    private IEnumerable<Instruction> Interpret(string name)
    {
        PauliAxis axis = StimGates.Axis(name[name.Length - 1]);
        switch (name)
        {
            case "QUBIT_COORDS" or "SHIFT_COORDS":
                return [];

            case "DETECTOR":
                _detectors++;
                return [new DetectorRule(_targets.ResultsBack())];

            case "OBSERVABLE_INCLUDE":
                return [ReadObservable()];

            case "M"
            or "MX"
            or "MY"
            or "MZ":
                return Measure(name, _targets.Products(axis, qubits: 1), isPlain: true);

            case "MR"
            or "MRX"
            or "MRY"
            or "MRZ":
                return Measure(name, _targets.Products(axis, qubits: 1), isPlain: true)
                    .SelectMany(measured =>
                        new Instruction[] { measured, new Preparation(measured.Factors[0].Qubit, axis) }
                    );

            case "MXX"
            or "MYY"
            or "MZZ":
                return Measure(name, _targets.Products(axis, qubits: 2));

            case "MPP":
                return Measure(name, _targets.Products());

            case "MPAD":
                _scanner.Expect(_targets.Qubits().All(value => value <= 1), "MPAD takes the results 0 and 1");
                return Measure(name, _targets.Qubits().Select(value => (Array.Empty<Factor>(), value == 1)));

            case "E":
                return [StimNoise.Correlated(name, chain: null, _targets, _scanner)];

            case "HERALDED_ERASE"
            or "HERALDED_PAULI_CHANNEL_1":
                _results += _targets.Count;
                return StimNoise.Heralds(name, _targets, _scanner);

            default:
                return StimNoise.Of(name, _targets, _scanner) ?? InterpretPlain(name, axis);
        }
    }

    /// <summary>An instruction that has no arguments.</summary>
    private IEnumerable<Instruction> InterpretPlain(string name, PauliAxis axis)
    {
        IEnumerable<Instruction> instructions = name is "R" or "RX" or "RY" or "RZ"
            ? _targets.Qubits().Select(qubit => new Preparation(qubit, axis))
            : StimGates.Of(name, _targets, _scanner)
                ?? throw _scanner.Fault($"{StimScanner.Quote(name.AsSpan())} is not an instruction of a Stim circuit");
        _scanner.Expect(_scanner.Arguments.Count == 0, $"{name} takes no arguments");
        return instructions;
    }

    private Measurement[] Measure(
        string name,
        IEnumerable<(Factor[] Factors, bool IsNegative)> products,
        bool isPlain = false
    )
    {
        double flip = _scanner.Arguments.Count == 0 ? 0 : StimNoise.Probabilities(name, 1, _scanner)[0];
        Measurement[] measurements =
        [
            .. products.Select(product => new Measurement(product.Factors, product.IsNegative)
            {
                IsPlain = isPlain,
                FlipProbability = flip,
            }),
        ];
        _results += measurements.Length;
        return measurements;
    }

    private ObservableRule ReadObservable()
    {
        _scanner.Expect(
            _scanner.Arguments is [>= 0 and var whole] && whole == Math.Floor(whole),
            "OBSERVABLE_INCLUDE needs the observable's number, as in OBSERVABLE_INCLUDE(0)"
        );
        (int[] resultsBack, Factor[] factors) = _targets.ResultsAndFactors(allowsResults: true);
        return _scanner.Arguments[0] <= MaxObservable
            ? new((int)_scanner.Arguments[0], resultsBack) { Factors = factors }
            : throw _scanner.PastLimit(
                Invariant($"the observables are numbered past the limit of {MaxObservable:N0}; number them from 0")
            );
    }
}
