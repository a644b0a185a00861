namespace AsymQecc;

/// <summary>
/// A Stim circuit that a program gets at run time, with its noise, detectors and observables; or else a detector error
/// model, which has only the last three. It is immutable.
/// </summary>
public sealed class NoisyCircuit
{
    private readonly string _text;

    internal NoisyCircuit(string text, bool isCircuit, CancellationToken cancellation)
    {
        _text = Require.NotNull(text, nameof(text));
        Model = FoldedModel.Read(new StringReader(text), isCircuit, cancellation);

        // It would otherwise be found later, under a token that has served its purpose.
        _ = Model.ForResults;
    }

    /// <summary>Whether it is a detector error model, whose shots are detection events.</summary>
    public bool IsModel => !Model.IsCircuit;

    /// <summary>How many results a shot has; 0 for a model.</summary>
    public int Measurements => Model.Results ?? 0;

    /// <summary>How many detection events a shot has.</summary>
    public int Detectors => Model.Detectors;

    /// <summary>How many bits an answer has.</summary>
    public int Observables => Model.Observables;

    /// <summary>How many sweep bits a shot has.</summary>
    public int SweepBits => Model.SweepBits;

    /// <summary>A sentence on any noise that decoders and samplers only approximate. It is null for nearly every circuit.</summary>
    public string? Approximation => Model.ForResults.Approximation;

    internal FoldedModel Model { get; }

    /// <summary>Reads the text of a Stim circuit.</summary>
    /// <exception cref="FormatException">It is no circuit, or a detector is not deterministic. The message gives the line.</exception>
    /// <exception cref="CostLimitException">It is too large.</exception>
    public static NoisyCircuit Parse(string text, CancellationToken cancellationToken = default) =>
        new(text, isCircuit: true, cancellationToken);

    /// <summary>Reads the text of one of Stim's detector error models.</summary>
    /// <exception cref="FormatException">It is no model. The message gives the line.</exception>
    /// <exception cref="CostLimitException">It is too large.</exception>
    public static NoisyCircuit ParseModel(string text, CancellationToken cancellationToken = default) =>
        new(text, isCircuit: false, cancellationToken);

    /// <summary>Finds its width, and looks for a single fault that defeats it.</summary>
    public CircuitSummary Inspect(CancellationToken cancellationToken = default) => new(Model, cancellationToken);

    /// <summary>Samples shots from its noise. Both lists are in the b8 layout, with each shot padded to whole bytes.</summary>
    /// <returns>The detection events, and the true flips of the observables.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The shots are negative, or too many for one array.</exception>
    public (byte[] Events, byte[] Flips) Sample(int shots, int seed = 0, CancellationToken cancellationToken = default)
    {
        const int mostBytes = 2_000_000_000;
        Require.InRange(
            shots,
            0,
            mostBytes / Bits.BytesFor(Math.Max(1, Math.Max(Detectors, Observables))),
            nameof(shots)
        );
        var sampler = new FaultSampler(Model, new(seed));
        var events = Rows.Of(shots, Detectors);
        var flips = Rows.Of(shots, Observables);
        for (int shot = 0; shot < shots; shot++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            sampler.DrawShot(events[shot], flips[shot]);
        }

        return (events.Bytes, flips.Bytes);
    }

    /// <summary>
    /// The same circuit with the noise under which some shots are likeliest. It needs no noise to start from. If the fit
    /// does not beat its start on the shots that it sets aside, the result has the noise of the start. <c>MeasureNoise</c>
    /// gives the whole report.
    /// </summary>
    /// <param name="shots">Their results, or a model's detection events, in the b8 layout.</param>
    /// <param name="sweeps">Their sweep bits, likewise. Left out, they are 0.</param>
    /// <param name="threads">By default one for each core. The result does not depend on them.</param>
    /// <param name="cancellationToken">Stops the fit.</param>
    /// <exception cref="ArgumentException">
    /// The shots are not whole, are fewer than 10, lack their sweep bits, are in the wrong order, or cannot be this circuit's.
    /// </exception>
    /// <exception cref="FormatException">The circuit has no detector that noise could flip.</exception>
    /// <exception cref="CostLimitException">It is too large.</exception>
    public NoisyCircuit Fit(
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps = default,
        int? threads = null,
        CancellationToken cancellationToken = default
    )
    {
        NoiseFit fit = BeginFit(shots, sweeps, Workers.Options(threads, cancellationToken));
        fit.Run(progress: null);
        return new(fit.Print(), Model.IsCircuit, cancellationToken);
    }

    /// <summary>Builds the pruned sum that <c>[CircuitDecoder]</c> would compile.</summary>
    /// <param name="gap">As <see cref="CircuitDecoderAttribute.Gap"/>. Left out, it is chosen from the noise.</param>
    /// <param name="cancellationToken">Stops the building.</param>
    /// <exception cref="ArgumentOutOfRangeException">The gap is not above 0 and at most 100.</exception>
    /// <exception cref="FormatException">The circuit measures no observable, or the model has no detector.</exception>
    /// <exception cref="CostLimitException">It is too wide.</exception>
    public NoisyCircuitDecoder CreateDecoder(double? gap = null, CancellationToken cancellationToken = default)
    {
        RequireGap(gap);
        return new(Model, folded => ShotDecoder.Pruned(folded, gap, cancellationToken));
    }

    /// <summary>Builds the decoder of exact maximum likelihood. Each bit of the width doubles its time.</summary>
    /// <exception cref="FormatException">The circuit measures no observable, or the model has no detector.</exception>
    /// <exception cref="CostLimitException">It is wider than <see cref="DetectorDecoder.MaxWidth"/>, or too long.</exception>
    public NoisyCircuitDecoder CreateExactDecoder(CancellationToken cancellationToken = default) =>
        new(Model, folded => ShotDecoder.Exact(folded, needsConfidence: true, cancellationToken));

    /// <summary>Builds the table that <c>[LookupDecoder]</c> would compile, which takes some seconds.</summary>
    /// <param name="maxKilobytes">As <see cref="LookupDecoderAttribute.MaxKilobytes"/>.</param>
    /// <param name="threads">By default one for each core. The table does not depend on them.</param>
    /// <param name="progress">Receives roughly how many percent are done.</param>
    /// <param name="cancellationToken">Stops the building.</param>
    /// <exception cref="ArgumentOutOfRangeException">The size is not from 1 to 16,384.</exception>
    /// <exception cref="FormatException">The circuit measures no observable, or the model has no detector.</exception>
    /// <exception cref="CostLimitException">It is too wide, or too long for that size.</exception>
    public LookupDecoder CreateLookupDecoder(
        int maxKilobytes = LookupCompiler.DefaultKilobytes,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        new(
            Model,
            Require.InRange(maxKilobytes, 1, LookupCompiler.MaxKilobytes, nameof(maxKilobytes)),
            Workers.Options(threads, cancellationToken),
            progress
        );

    /// <summary>The circuit as a program without noise, with its sweep bits 0. For Stim it is the text itself.</summary>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public string Export(CircuitFormat format) =>
        format == CircuitFormat.Stim ? CircuitText : CircuitWriter.Print(ReadCircuit(), format);

    /// <summary>The same in the OpenQASM that a back end takes.</summary>
    /// <param name="backend">Who is to run it.</param>
    /// <param name="waitSeconds">How long each <c>I</c> takes, in a dialect that has a delay.</param>
    /// <param name="version">Of OpenQASM, 2 or 3. By default, the one that suits the back end and the circuit.</param>
    /// <exception cref="ArgumentException">The back end lacks that version, or cannot act on a result as the circuit does.</exception>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public ExportedProgram ExportFor(Backend backend, double? waitSeconds = null, int? version = null) =>
        ExportedProgram.Of(ReadCircuit(), backend, version, waitSeconds, nameof(waitSeconds));

    /// <summary>Its faults as a detector error model, whose errors are independent. It approximates other noise as Stim does.</summary>
    /// <exception cref="FormatException">A channel mixes more than wholly, which no such model can.</exception>
    public string ExportModel() => ModelWriter.Print(Model, out _);

    /// <summary>Its pruned sum as a C header, in which every name begins with <paramref name="name"/>.</summary>
    /// <exception cref="ArgumentException">The name is no C identifier, or the gap is out of range.</exception>
    /// <exception cref="CostLimitException">It is too wide or too large, or has more than 64 observables.</exception>
    public string ExportCHeader(string name, double? gap = null, CancellationToken cancellationToken = default)
    {
        RequireGap(gap);
        return PrunedCHeader.Export(Model, gap, Require.NotNull(name, nameof(name)), cancellationToken);
    }

    /// <summary>The same circuit with the qubits that it uses numbered from 0, so that it fits a device.</summary>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public NoisyCircuit Compact(CancellationToken cancellationToken = default) =>
        Parse(CompactQubits.Of(CircuitText, cancellationToken), cancellationToken);

    /// <summary>
    /// The same experiment for a chip that cannot reset a qubit or act on a result. It has the same detectors and
    /// observables, but they add up other results, so decode its shots with the new circuit.
    /// </summary>
    /// <exception cref="CostLimitException">With its loops written out, it is too long.</exception>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public NoisyCircuit WithoutResets(CancellationToken cancellationToken = default) =>
        Parse(ResetRemover.Rewrite(CircuitText, cancellationToken), cancellationToken);

    /// <summary>Its text, in Stim's language.</summary>
    public override string ToString() => _text;

    internal NoiseFit BeginFit(
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps,
        ParallelOptions parallel,
        ShotOrigin? origin = null
    )
    {
        var problem = FitProblem.Read(_text, Model.IsCircuit, parallel.CancellationToken);
        var all = new FitShots(problem.Model, origin ?? ShotOrigin.OfProgram(Model));
        ShotChunk.Feed(Model, Model.IsCircuit, shots, sweeps, flips: default, all.Add);
        return new(problem, all, parallel);
    }

    internal string CircuitText =>
        IsModel ? throw new InvalidOperationException("An error model has no qubits or gates.") : _text;

    internal static void RequireGap(double? gap)
    {
        if (gap is { } given && PrunedCompiler.ObjectionTo(given) is { } objection)
        {
            throw new ArgumentOutOfRangeException(nameof(gap), $"gap {objection}.");
        }
    }

    internal Circuit ReadCircuit() => CircuitReader.Read(new StringReader(CircuitText), CancellationToken.None);
}
