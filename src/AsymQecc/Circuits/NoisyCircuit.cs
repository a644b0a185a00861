namespace AsymQecc;

/// <summary>A Stim circuit that a program gets at run time, with its noise, detectors and observables. It is immutable.</summary>
public sealed class NoisyCircuit
{
    private readonly string _text;
    private readonly Experiment _experiment;

    private NoisyCircuit(string text, CancellationToken cancellation)
    {
        (_text, _experiment) = (text, Experiment.Read(new StringReader(text), isCircuit: true, cancellation));

        // It would otherwise be found later, under a token that has served its purpose.
        _ = _experiment.ForResults;
    }

    /// <summary>How many results a shot has.</summary>
    public int Measurements => _experiment.Results ?? 0;

    /// <summary>How many detection events a shot has.</summary>
    public int Detectors => _experiment.Detectors;

    /// <summary>How many bits an answer has.</summary>
    public int Observables => _experiment.Observables;

    /// <summary>How many sweep bits a shot has.</summary>
    public int SweepBits => _experiment.SweepBits;

    /// <summary>Reads the text of a Stim circuit.</summary>
    /// <exception cref="FormatException">It is no circuit, or a detector is not deterministic. The message gives the line.</exception>
    /// <exception cref="CostLimitException">It is too large.</exception>
    public static NoisyCircuit Parse(string text, CancellationToken cancellationToken = default) =>
        new(Require.NotNull(text, nameof(text)), cancellationToken);

    /// <summary>
    /// The same circuit with the noise under which some shots are likeliest. It needs no noise to start from. If the fit
    /// does not beat its start on the shots that it sets aside, the result has the noise of the start.
    /// </summary>
    /// <param name="shots">Their results in the b8 layout, each padded to whole bytes.</param>
    /// <param name="sweeps">Their sweep bits, likewise. Left out, they are 0.</param>
    /// <param name="threads">By default one for each core. The result does not depend on them.</param>
    /// <param name="cancellationToken">Stops the fit.</param>
    /// <exception cref="ArgumentException">The shots are not whole, are fewer than 10, or cannot be this circuit's.</exception>
    /// <exception cref="FormatException">The circuit has no detector that noise could flip.</exception>
    /// <exception cref="CostLimitException">It is too large.</exception>
    public NoisyCircuit Fit(
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps = default,
        int? threads = null,
        CancellationToken cancellationToken = default
    )
    {
        ParallelOptions parallel = Workers.Options(threads, cancellationToken);
        var problem = FitProblem.Read(_text, isCircuit: true, cancellationToken);
        var fit = new NoiseFit(problem, FitShots.Of(problem.Experiment, shots, sweeps), parallel);
        fit.Run(progress: null);
        return new(problem.Text.Print(fit.Rates), cancellationToken);
    }

    /// <summary>Builds the decoder that <c>[CircuitDecoder]</c> would compile.</summary>
    /// <param name="gap">As <see cref="CircuitDecoderAttribute.Gap"/>. Left out, it is chosen from the noise.</param>
    /// <param name="cancellationToken">Stops the building.</param>
    /// <exception cref="ArgumentOutOfRangeException">The gap is not above 0 and at most 100.</exception>
    /// <exception cref="FormatException">The circuit measures no observable.</exception>
    /// <exception cref="CostLimitException">It is too wide, or has more than 64 observables.</exception>
    public NoisyCircuitDecoder CreateDecoder(double? gap = null, CancellationToken cancellationToken = default) =>
        gap is { } given && PrunedCompiler.ObjectionTo(given) is { } objection
            ? throw new ArgumentOutOfRangeException(nameof(gap), $"gap {objection}.")
            : new(this, PrunedCompiler.CompileForProgram(_experiment, gap, PrunedCompiler.MaxBytes, cancellationToken));

    /// <summary>The circuit in Stim's language.</summary>
    public override string ToString() => _text;
}
