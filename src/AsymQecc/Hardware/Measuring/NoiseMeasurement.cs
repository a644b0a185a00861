namespace AsymQecc;

/// <summary>Measures a device's noise from the shots of an experiment.</summary>
public static class NoiseMeasurement
{
    /// <summary>As <see cref="NoisyCircuit.Fit"/>, with the whole report: the asymmetry, the measured device, and any doubts.</summary>
    /// <param name="circuit">The experiment. It needs no noise to start from.</param>
    /// <param name="shots">Their results, or a model's detection events, in the b8 layout.</param>
    /// <param name="sweeps">Their sweep bits, likewise. Left out, they are 0.</param>
    /// <param name="threads">By default one for each core. The result does not depend on them.</param>
    /// <param name="progress">Receives the number of shots counted, from any thread. Most are counted about three times.</param>
    /// <param name="cancellationToken">Stops the fit.</param>
    /// <exception cref="ArgumentException">
    /// The shots are not whole, are fewer than 10, lack their sweep bits, are in the wrong order, or cannot be this circuit's.
    /// </exception>
    /// <exception cref="FormatException">The circuit has no detector that noise could flip.</exception>
    /// <exception cref="CostLimitException">It is too large.</exception>
    public static FitReport MeasureNoise(
        this NoisyCircuit circuit,
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps = default,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        NoiseFit fit = Require
            .NotNull(circuit, nameof(circuit))
            .BeginFit(shots, sweeps, Workers.Options(threads, cancellationToken));
        fit.Run(progress);
        return WithScores(Summarize(fit), fit);
    }

    /// <summary>All but the scores. It serves an interrupted fit too, and takes no token.</summary>
    internal static FitReport Summarize(NoiseFit fit)
    {
        FitProblem problem = fit.Problem;
        EventRates modelled = problem.Symptoms.EventRatesFor(fit.Rates);
        var report = new FitReport(new(() => new(fit.Print(), problem.IsCircuit, CancellationToken.None)))
        {
            Shots = fit.Shots.Count,
            SetAside = fit.Aside.Count,
            KeptStart = fit.HasKeptStart,
            MeasuredDetectorRates = fit.Shots.DetectorRates,
            ModelledDetectorRates =
            [
                .. Enumerable
                    .Range(0, fit.Shots.DetectorRates.Length)
                    .Select(detector => fit.Shots.Inverted(detector, modelled.Of(detector))),
            ],
            HasDisjointErrors = problem.HasDisjointErrors(fit.Rates),
            Warnings = fit.Warnings,
        };
        return problem.IsCircuit ? WithMeans(report, fit) : report;
    }

    /// <summary>For a fit that has run to its end.</summary>
    internal static FitReport WithScores(FitReport report, NoiseFit fit)
    {
        FitScore Score(double[] rates, FaultCounts counts)
        {
            int? failures = fit.Problem.IsCircuit
                ? fit.Shots.Failures(fit.Problem.With(rates, fit.Parallel.CancellationToken), fit.Aside, fit.Parallel)
                : null;
            return new() { LogLikelihood = counts.LogLikelihood, FailureRate = (double?)failures / fit.Aside.Count };
        }

        (FaultCounts before, FaultCounts after) = fit.OnAside.GetValueOrDefault();
        FitScore ofStart = Score(fit.Start, before);
        return report with { Before = ofStart, After = fit.HasKeptStart ? ofStart : Score(fit.Rates, after) };
    }

    private static FitReport WithMeans(FitReport report, NoiseFit fit)
    {
        FitProblem problem = fit.Problem;
        var means = new NoiseMeans(problem, fit.Estimate);
        var seen = new Identifiability(problem, fit.Estimate, fit.Fitted);
        var meanOf = means.Parameters.ToDictionary(
            parameter => parameter,
            parameter => new NoiseMean
            {
                Kind = DeviceFile.NameOf(parameter.Kind),
                Error = parameter.Letters,
                Probability = means.ProbabilityOf(parameter),
                Faults = seen.Faults[parameter],
            }
        );

        // An error that flips no detector keeps its start, which says nothing of the device.
        bool isAsymmetryMeasured = meanOf
            .Where(each => each.Key.Kind.Role == NoiseRole.Idle)
            .GroupBy(each => each.Key.Error)
            .All(letter => letter.Any(each => each.Value.Faults > 0));
        double? ProbabilityOf(NoiseKind kind, string error) =>
            meanOf.FirstOrDefault(each => each.Key.Kind == kind && each.Value.Error == error).Value?.Probability;

        return report with
        {
            Means = [.. means.Parameters.Select(parameter => meanOf[parameter])],
            // It rests on the rarest faults, so shots that could not even improve on the start have not measured it.
            Asymmetry = isAsymmetryMeasured && !fit.HasKeptStart ? means.Asymmetry : null,
            Device = Device.Parse(
                DeviceFile.Write(
                    Math.Max(2, problem.Qubits),
                    problem.GateAxes.DefaultIfEmpty(PauliAxis.Z),
                    ProbabilityOf
                )
            ),
            NotToldApart =
            [
                .. seen.NotToldApart.Select(group => Array.ConvertAll(group, parameter => meanOf[parameter])),
            ],
            WorstQubits = [.. means.Qubits],
            WorstPairs = [.. means.Pairs],
        };
    }
}
