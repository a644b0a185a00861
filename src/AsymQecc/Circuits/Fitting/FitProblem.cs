namespace AsymQecc;

/// <summary>A circuit or a model, ready to be fitted.</summary>
/// <param name="Text">Its text, with the noise left open.</param>
/// <param name="Experiment">As it is with the noise that it starts from. It finds the events of shots.</param>
/// <param name="Effects">What each unknown does.</param>
internal sealed record FitProblem(NoiseText Text, Experiment Experiment, Effects Effects)
{
    /// <summary>A circuit's statements, as the user wrote them.</summary>
    public IReadOnlyList<Statement> Statements { get; private init; } = [];

    /// <summary>How many qubits a circuit uses.</summary>
    public int Qubits { get; private init; }

    public bool IsCircuit => Experiment.Results is not null;

    /// <exception cref="FormatException">The text has a fault, or no detector that noise could flip.</exception>
    /// <exception cref="CostLimitException">It is past a limit.</exception>
    public static FitProblem Read(string text, bool isCircuit, CancellationToken cancellation)
    {
        FitProblem problem = isCircuit ? OfCircuit(text, cancellation) : OfModel(text, cancellation);
        return problem switch
        {
            { Experiment.Detectors: 0 } => throw new FormatException(
                "It has no detectors, so its shots say nothing of its noise."
            ),
            { Effects.Causes.Count: 0 } => throw new FormatException(
                "It has no noise below a half that flips a detector, so there is nothing to fit."
            ),
            _ => problem,
        };
    }

    /// <summary>The experiment as a decoder would get it from the text with this noise.</summary>
    public Experiment With(double[] rates, CancellationToken cancellation) =>
        Experiment.Read(new StringReader(Text.Print(rates)), IsCircuit, cancellation).ForResults;

    private static FitProblem OfCircuit(string text, CancellationToken cancellation)
    {
        // The user's own text is checked first, so that an error names its line.
        List<Statement> statements = [];
        CheckedWalk.Run(CircuitReader.Read(new StringReader(text), cancellation, statements), cancellation);

        // A qubit that is measured and then reset cannot go wrong in between, and so on.
        NoiseText everywhere = CircuitPlaces.Of(text, statements, cancellation);
        (Experiment experiment, Dictionary<Instruction, int> placeOf) = Walk(everywhere, cancellation);
        HashSet<int> harmful =
        [
            .. from origin in experiment.Merged!.Origins
            where !origin.Source.Targets.IsEmpty && placeOf.ContainsKey(origin.Place.Instruction)
            select placeOf[origin.Place.Instruction],
        ];
        NoiseText open = everywhere.Where(place => !everywhere.Places[place].IsAdded || harmful.Contains(place));

        (experiment, placeOf) = Walk(open, cancellation);
        var effects = new Effects(experiment);
        foreach ((FaultSource source, FaultPlace origin, long times, int shift) in experiment.Merged!.Origins)
        {
            if (placeOf.TryGetValue(origin.Instruction, out int place))
            {
                effects.Add(
                    source,
                    shift,
                    open.FirstUnknownOf(place),
                    times,
                    open.Places[place].Kind == NoiseKind.Erasure
                );
            }
            else
            {
                effects.AddFixed(source, shift);
            }
        }

        return new(open, experiment, effects)
        {
            Statements = statements,
            Qubits = Statement.UsedQubits(statements, text).Count,
        };
    }

    /// <summary>Reads the text back, with the place that each of its noisy instructions stands for.</summary>
    private static (Experiment, Dictionary<Instruction, int>) Walk(NoiseText text, CancellationToken cancellation)
    {
        (List<int> starts, List<Statement> statements) = ([], []);
        Circuit circuit = CircuitReader.Read(
            new StringReader(text.Print(text.Start(), starts)),
            cancellation,
            statements
        );
        var placeOf = statements
            .Where(statement => statement.Instructions.Length > 0 && starts.BinarySearch(statement.Start) >= 0)
            .ToDictionary(statement => statement.Instructions[0], statement => starts.BinarySearch(statement.Start));
        return (CheckedWalk.Run(circuit, cancellation).ForResults, placeOf);
    }

    private static FitProblem OfModel(string text, CancellationToken cancellation)
    {
        List<(Statement Statement, double Probability)> errors = [];
        new ModelReader(new StringReader(text), folds: true, cancellation) { Errors = errors }.Read();

        (var open, var placeOf, int copied) = (new NoiseText(), new List<int>(), 0);
        foreach ((Statement statement, double probability) in errors)
        {
            double[]? rates = NoisePlace.RatesOf([probability]);
            placeOf.Add(rates is null ? -1 : open.Places.Count);
            if (rates is not null)
            {
                open.Add(text.Substring(copied, statement.Start - copied));
                open.Add(
                    new NoisePlace(NoiseKind.Other, [], [default], "error" + statement.TagIn(text), "")
                    {
                        Given = rates,
                    }
                );
                copied = statement.FirstTarget;
            }
        }

        open.Add(text.Substring(copied));
        var reader = new ModelReader(new StringReader(open.Print(open.Start())), folds: true, cancellation)
        {
            Errors = [],
        };
        Experiment experiment = reader.Read();
        var effects = new Effects(experiment);
        foreach (FaultSource source in experiment.Shortened.Sources)
        {
            (int error, double times) = reader.Origins[source.Index];
            if (placeOf[error] >= 0)
            {
                effects.Add(source, shift: 0, placeOf[error], times, isExclusive: false);
            }
            else
            {
                effects.AddFixed(source, shift: 0);
            }
        }

        return new(open, experiment, effects);
    }
}
