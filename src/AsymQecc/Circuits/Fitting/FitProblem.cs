namespace AsymQecc;

/// <summary>A circuit or a model, ready to be fitted. Its text is read once, and printed once the fit is done.</summary>
/// <param name="Template">It, with the noise left open.</param>
/// <param name="Model">As it is with the noise that it starts from. It finds the events of shots.</param>
/// <param name="Symptoms">What each unknown does.</param>
internal sealed record FitProblem(NoiseTemplate Template, FoldedModel Model, Symptoms Symptoms)
{
    /// <summary>As the user wrote it; null for a model.</summary>
    public Circuit? Circuit { get; private init; }

    /// <summary>How many qubits a circuit uses.</summary>
    public int Qubits { get; private init; }

    /// <summary>What its two-qubit gates apply to their targets.</summary>
    public PauliAxis[] GateAxes { get; private init; } = [];

    public bool IsCircuit => Circuit is not null;

    /// <exception cref="FormatException">The text has a fault, or no detector that noise could flip.</exception>
    /// <exception cref="CostLimitException">It is past a limit.</exception>
    public static FitProblem Read(string text, bool isCircuit, CancellationToken cancellation)
    {
        FitProblem problem = isCircuit ? OfCircuit(text, cancellation) : OfModel(text, cancellation);
        return problem switch
        {
            { Model.Detectors: 0 } => throw new FormatException(
                "It has no detectors, so its shots say nothing of its noise."
            ),
            { Symptoms.Causes.Count: 0 } => throw new FormatException(
                "It has no noise below a half that flips a detector, so there is nothing to fit."
            ),
            _ => problem,
        };
    }

    /// <summary>
    /// For each unknown, whether no shot says anything of it: it flips no detector, and nor does any other of its parameter.
    /// </summary>
    public bool[] FindUnseen()
    {
        NoiseParameter[] parameters = NoiseParameter.OfUnknowns(Template);
        HashSet<NoiseParameter> seen =
        [
            .. parameters.Where(
                (parameter, unknown) => Symptoms.Chances[unknown] > 0 && parameter.Kind != NoiseKind.Other
            ),
        ];
        return
        [
            .. parameters.Select((parameter, unknown) => Symptoms.Chances[unknown] == 0 && !seen.Contains(parameter)),
        ];
    }

    /// <summary>Whether Stim makes an error model of the circuit with this noise only under its approximate_disjoint_errors.</summary>
    public bool HasDisjointErrors(double[] rates)
    {
        static bool IsDisjoint(Instruction instruction) =>
            instruction switch
            {
                Noise({ Errors.Length: > 1 } channel, _) => IndependentErrors.Of(channel) is null,
                _ => instruction is Measurement { Heralded: not null },
            };

        return Circuit is not null && Template.ToCircuit(rates, Circuit).Circuit.Has(IsDisjoint);
    }

    /// <summary>What a decoder would make of the circuit with this noise.</summary>
    public FoldedModel With(double[] rates, CancellationToken cancellation) =>
        CheckedWalk.Run(Template.ToCircuit(rates, Circuit!).Circuit, cancellation).ForResults;

    private static FitProblem OfCircuit(string text, CancellationToken cancellation)
    {
        (Circuit given, List<Statement> statements) = CircuitReader.ReadStatements(text, cancellation);
        NoiseTemplate everywhere = CircuitLocations.Of(statements, cancellation);
        (Circuit noisy, Instruction[] noise) = everywhere.ToCircuit(everywhere.Start(), given);
        FoldedModel folded = CheckedWalk.Run(noisy, cancellation).ForResults;

        // Added noise that can do no harm is dropped, such as that between a qubit's measurement and its reset.
        var harmful = new HashSet<Instruction>(
            folded
                .Merged!.Origins.Where(origin => !origin.Source.Targets.IsEmpty)
                .Select(origin => origin.Location.Instruction),
            new ReferenceComparer<Instruction>()
        );
        bool IsKept(int location) => !everywhere.Locations[location].IsAdded || harmful.Contains(noise[location]);
        NoiseTemplate template = everywhere.With((location, index) => IsKept(index) ? location : null);
        return new(template, folded, SymptomsOf(folded, template, [.. noise.Where((_, location) => IsKept(location))]))
        {
            Circuit = given,
            Qubits = Statement.UsedQubits(statements).Count,
            GateAxes =
            [
                .. statements
                    .SelectMany(statement => statement.Operations)
                    .SelectMany(operation => operation.Instructions)
                    .OfType<ControlledGate>()
                    .Select(gate => gate.TargetAxis)
                    .Distinct()
                    .OrderBy(axis => axis),
            ],
        };
    }

    /// <summary>Each location of the template has its instruction in <paramref name="noise"/>. Other noise is fixed.</summary>
    private static Symptoms SymptomsOf(FoldedModel folded, NoiseTemplate template, Instruction[] noise)
    {
        var locationOf = Enumerable
            .Range(0, noise.Length)
            .ToDictionary(location => noise[location], new ReferenceComparer<Instruction>());
        var symptoms = new Symptoms(folded, template.UnknownCount);
        foreach ((FaultSource source, FaultLocation origin, long times, int shift) in folded.Merged!.Origins)
        {
            if (locationOf.TryGetValue(origin.Instruction, out int location))
            {
                bool isExclusive = template.Locations[location].Kind == NoiseKind.Erasure;
                symptoms.Add(source, shift, template.FirstUnknownOf(location), times, isExclusive);
            }
            else
            {
                symptoms.AddFixed(source, shift);
            }
        }

        return symptoms;
    }

    private static FitProblem OfModel(string text, CancellationToken cancellation)
    {
        var reader = new ModelReader(new StringReader(text), folds: true, cancellation) { Errors = [] };
        FoldedModel folded = reader.Read();
        (NoiseTemplate template, List<int?> locationOf) = TemplateOf(text, reader.Errors);
        double[] start = template.Start();
        var symptoms = new Symptoms(folded, template.UnknownCount);
        foreach (FaultSource source in folded.Shortened.Sources)
        {
            (int error, double times) = reader.Origins[source.Index];
            if (locationOf[error] is { } location)
            {
                folded.Shortened.SetProbability(
                    source.FirstFault,
                    NoiseLocation.ProbabilityOf(times * start[location])
                );
                symptoms.Add(source, shift: 0, location, times, isExclusive: false);
            }
            else
            {
                symptoms.AddFixed(source, shift: 0);
            }
        }

        return new(template, folded, symptoms);
    }

    /// <summary>With the location of each error, or null if it is too likely to be fitted.</summary>
    private static (NoiseTemplate, List<int?>) TemplateOf(string model, List<WrittenError> errors)
    {
        var template = new NoiseTemplate();
        List<int?> locationOf = [];
        int copied = 0;
        foreach ((int start, int firstTarget, double probability) in errors)
        {
            double[]? rates = NoiseLocation.RatesOf([probability]);
            locationOf.Add(rates is null ? null : template.Locations.Count);
            if (rates is not null)
            {
                string tag = Statement.TagIn(model.Substring(start, firstTarget - start));
                template.Add(model.Substring(copied, start - copied));
                template.Add(new NoiseLocation(NoiseKind.Other, [], [default], "error" + tag, "") { Given = rates });
                copied = firstTarget;
            }
        }

        template.Add(model.Substring(copied));
        return (template, locationOf);
    }
}
