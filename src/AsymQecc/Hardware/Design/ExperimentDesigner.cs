namespace AsymQecc;

/// <summary>Designs whole experiments for a device.</summary>
public static class ExperimentDesigner
{
    internal const int DefaultSteps = 24_000;
    internal const int MaxDataQubits = 25;
    internal const int MaxRounds = 10_000;

    private const int MaxFinalists = 4;
    private const double LeastSampling = 0.05;

    /// <summary>For each experiment, at the default steps. The finalists share as much again.</summary>
    internal const int RatedFailures = 1000;
    internal const double RatedWork = 1.5e8;

    /// <summary>A finalist's score counts as so many sampled failures, which decides where samples find few.</summary>
    private const double WeightOfScore = 20;

    /// <summary>
    /// Searches for the circuits that fail least often, and rates them on fresh samples. The result depends on the
    /// arguments alone, and not on the threads, but a later release may find a better one.
    /// </summary>
    /// <param name="code">Any code of up to 25 qubits.</param>
    /// <param name="device">It needs one qubit more than the code.</param>
    /// <param name="rounds">How often the generators are measured, with a wait between each time and the next.</param>
    /// <param name="steps">How many changes to try, or null for the default.</param>
    /// <param name="seed">Chooses the path of the search, and the samples.</param>
    /// <param name="threads">By default, one for each core.</param>
    /// <param name="progress">Receives the number of steps done, from any thread.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The code is too long for the search or for the device, or a number is out of range.</exception>
    public static ExperimentDesign DesignExperiment(
        this StabilizerCode code,
        Device device,
        int rounds,
        int? steps = null,
        int seed = 0,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Design(
            code,
            device,
            rounds,
            Require.AtLeast(steps ?? DefaultSteps, 0, nameof(steps)),
            seed,
            sampling: 1,
            Workers.Options(threads, cancellationToken),
            progress
        );

    /// <summary>Why a code cannot be designed for, if it cannot.</summary>
    internal static string? ObjectionTo(StabilizerCode code, Device device) =>
        code.SyndromeBits == 0 ? $"The {code} code has no generator to measure."
        : code.N > MaxDataQubits
            ? $"An experiment can be designed for at most {MaxDataQubits} data qubits, but the code has {code.N}."
        : code.N >= device.Qubits
            ? $"{device.PlaceOfQubits} of the device gives {device.Qubits} qubits, but the {code} code needs {code.N + 1}, with one helper; raise \"qubits\", or choose a shorter code."
        : null;

    /// <summary>As <see cref="DesignExperiment"/>, with only a share of the sampling.</summary>
    internal static ExperimentDesign Design(
        StabilizerCode code,
        Device device,
        int rounds,
        int steps,
        int seed,
        double sampling,
        ParallelOptions parallel,
        IProgress<long>? progress
    )
    {
        Require.InRange(rounds, 1, MaxRounds, nameof(rounds));
        if (ObjectionTo(Require.NotNull(code, nameof(code)), Require.NotNull(device, nameof(device))) is { } objection)
        {
            throw new ArgumentException(objection);
        }

        var moves = new PlanMoves(code, device, seed, parallel);
        var search = new PlanAnnealer(device, moves, rounds, seed, parallel);
        ScoredPlan[] plans = search.Run(steps, progress);
        if (moves.CorrectsOneError && plans.Any(plan => plan.FatalFaults == 0))
        {
            plans = Array.FindAll(plans, plan => plan.FatalFaults == 0);
        }

        WrittenPlan Write(ScoredPlan scored) => new(code, device, scored.Plan, rounds, parallel.CancellationToken);
        (ShotCounts X, ShotCounts Z) Sample(WrittenPlan written, double share, int stream) =>
            (
                written.X.Sample((int)(share * RatedFailures), share * RatedWork, (4L * seed) + stream, parallel),
                written.Z.Sample((int)(share * RatedFailures), share * RatedWork, (4L * seed) + stream + 1, parallel)
            );

        // The score is blind to three faults, so samples choose among the best plans. Others then rate the winner.
        (WrittenPlan Written, double Rate) Try(ScoredPlan scored)
        {
            WrittenPlan written = Write(scored);
            (ShotCounts x, ShotCounts z) = Sample(
                written,
                Math.Max(sampling / MaxFinalists, Math.Min(sampling, LeastSampling)),
                stream: 0
            );
            double failures = Math.Max(1, x.Failures + z.Failures);
            return (
                written,
                ((failures * (Share(x) + Share(z))) + (WeightOfScore * search.Estimate(scored)))
                    / (failures + WeightOfScore)
            );
        }

        ScoredPlan[] finalists =
        [
            .. plans
                .GroupBy(search.Estimate)
                .Select(same => same.First())
                .Take((int)Math.Ceiling(sampling * MaxFinalists)),
            .. search.Alternatives(plans[0]),
        ];
        WrittenPlan best = finalists is [var only]
            ? Write(only)
            : finalists.Select(Try).OrderBy(each => each.Rate).First().Written;
        return Report(best, Sample(best, sampling, stream: 2));
    }

    private static double Share(ShotCounts counts) => (double)counts.Failures / counts.Shots;

    /// <summary>The two shares are independent, so the distances to the ends of their intervals add in squares.</summary>
    private static ExperimentDesign Report(WrittenPlan written, (ShotCounts X, ShotCounts Z) counts)
    {
        ShotCounts[] both = [counts.X, counts.Z];
        double Margin(Func<double, double, double, double> end) =>
            Math.Sqrt(
                both.Select(each => end(each.Failures, each.Shots, Wilson.Quantile95) - Share(each))
                    .Sum(distance => distance * distance)
            );

        double rate = both.Sum(Share);
        return new()
        {
            MemoryX = written.X.Text,
            MemoryZ = written.Z.Text,
            Rate = rate,
            Low = rate - Margin(Wilson.Low),
            High = rate + Margin(Wilson.High),
            Bare = written.Bare,
            AllBare = written.AllBare,
            Qubits = written.Qubits,
            Gates = written.Round.Gates,
            Depth = written.Round.Depth,
            UncorrectableFault =
                written.X.DefeatingFault is { } ofX ? $"In memory-x, {ofX}."
                : written.Z.DefeatingFault is { } ofZ ? $"In memory-z, {ofZ}."
                : null,
        };
    }
}
