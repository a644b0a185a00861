using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// Decodes the shots of a <see cref="NoisyCircuit"/> by the table that <c>[LookupDecoder]</c> compiles, with one load for each
/// round. It is safe to share between threads. All bits are packed eight to a byte, with the first in the lowest bit, and each
/// shot of a batch is padded to whole bytes.
/// </summary>
public sealed class LookupDecoder
{
    private readonly FoldedModel _folded;
    private readonly ShotScorer _scorer;

    /// <exception cref="FormatException">There is nothing to decode.</exception>
    /// <exception cref="CostLimitException">The model is past a limit.</exception>
    internal LookupDecoder(FoldedModel folded, int kilobytes, ParallelOptions parallel, IProgress<long>? progress)
    {
        _folded = folded;
        OfResults = new LookupCompiler(folded, forResults: true, kilobytes, parallel.CancellationToken).Build(
            parallel,
            progress
        );
        OfEvents = folded.WithHeralds is null
            ? OfResults
            : new LookupCompiler(folded, forResults: false, kilobytes, parallel.CancellationToken).Build(
                parallel,
                progress
            );
        _scorer = new(folded, OfResults, OfEvents);
    }

    /// <inheritdoc cref="NoisyCircuit.Measurements"/>
    public int Measurements => _folded.Results ?? 0;

    /// <inheritdoc cref="NoisyCircuit.Detectors"/>
    public int Detectors => _folded.Detectors;

    /// <inheritdoc cref="NoisyCircuit.Observables"/>
    public int Observables => _folded.Observables;

    /// <inheritdoc cref="NoisyCircuit.SweepBits"/>
    public int SweepBits => _folded.SweepBits;

    /// <summary>The exact probability that the answer for a circuit's results, or for a model's events, is wrong, on its own noise.</summary>
    public double FailureRate => OfResults.FailureRate;

    /// <summary>The size of its tables.</summary>
    public int TableBytes =>
        OfResults.Program.Bytes + (ReferenceEquals(OfEvents, OfResults) ? 0 : OfEvents.Program.Bytes);

    /// <summary>Whether it corrects every single fault that maximum likelihood corrects. If not, larger tables may.</summary>
    public bool CorrectsSingleFaults => !OfResults.MissesFault && !OfEvents.MissesFault;

    /// <summary>The two differ only if results hold heralds that the detection events lack.</summary>
    internal BuiltLookup OfResults { get; }

    internal BuiltLookup OfEvents { get; }

    private LookupProgram Results => _folded.IsCircuit ? OfResults.Program : throw FoldedModel.NoResults();

    /// <summary>Takes a shot's raw results, with any sweep bits 0. Bit i of the answer is corrected observable i, relative to its value without noise.</summary>
    /// <exception cref="ArgumentException">The span does not hold one shot.</exception>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public ulong Read(ReadOnlySpan<byte> measurements) =>
        CompiledLookup.Read(Results.Program, Results.Entries, measurements);

    /// <summary>Takes a shot's raw results and its sweep bits, and gives its corrected observables.</summary>
    /// <exception cref="ArgumentException">A span does not hold one shot.</exception>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public ulong Read(ReadOnlySpan<byte> measurements, ReadOnlySpan<byte> sweep) =>
        CompiledLookup.Read(Results.Program, Results.Entries, measurements, sweep);

    /// <summary>Takes a shot's detection events. Bit i of the answer is the predicted flip of observable i.</summary>
    /// <exception cref="ArgumentException">The span does not hold one shot.</exception>
    public ulong Decode(ReadOnlySpan<byte> events) =>
        CompiledLookup.Decode(OfEvents.Program.Program, OfEvents.Program.Entries, events);

    /// <summary>Decodes the raw results of many shots, on this thread.</summary>
    /// <param name="measurements">The results.</param>
    /// <param name="observables">Receives a byte for each shot, with its corrected observables.</param>
    /// <param name="sweeps">Each shot's sweep bits. Left out, they are 0.</param>
    /// <exception cref="ArgumentException">The last shot is cut short, or another span does not fit the shots.</exception>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public void ReadBatch(
        ReadOnlySpan<byte> measurements,
        Span<byte> observables,
        ReadOnlySpan<byte> sweeps = default
    ) => CompiledLookup.ReadBatch(Results.Program, Results.Entries, measurements, observables, sweeps);

    /// <summary>Decodes the detection events of many shots, on this thread.</summary>
    /// <param name="events">The detection events.</param>
    /// <param name="flips">Receives a byte for each shot, with the predicted flips of its observables.</param>
    /// <exception cref="ArgumentException">The last shot is cut short, or the flips do not fit their span.</exception>
    public void DecodeBatch(ReadOnlySpan<byte> events, Span<byte> flips) =>
        CompiledLookup.DecodeBatch(OfEvents.Program.Program, OfEvents.Program.Entries, events, flips);

    /// <summary>A decoder that takes a circuit's results, or a model's detection events, as they arrive.</summary>
    public StreamingLookup CreateStream() => new(() => OfResults.Program.Program, () => OfResults.Program.Entries);

    /// <summary>The exact failure rate of these tables if the noise is that of another circuit or model, as after some drift.</summary>
    /// <param name="other">It must have the same detectors and observables.</param>
    /// <param name="threads">By default, one for each core.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">It has more or fewer of those.</exception>
    /// <exception cref="CostLimitException">Its faults reach so far that the steps would be too wide.</exception>
    public double FailureRateUnder(
        NoisyCircuit other,
        int? threads = null,
        CancellationToken cancellationToken = default
    )
    {
        FoldedModel noise = Require.NotNull(other, nameof(other)).Model;
        if (noise.Detectors != Detectors || noise.Observables != Observables)
        {
            throw new ArgumentException(
                $"The tables are for {Detectors} detectors and {Observables} observables, but the other noise has {noise.Detectors} and {noise.Observables}.",
                nameof(other)
            );
        }

        // Hidden heralds count if both have them.
        bool areResults = noise.ForResults.Detectors == OfResults.Model.Detectors;
        LookupProgram program = (areResults ? OfResults : OfEvents).Program;
        ReadingOrder order = program.Order.For(areResults ? noise.ForResults : noise);
        return order.Width <= StepLayout.MostWithinStep
            ? TableRate.Of(program, new(order), Workers.Options(threads, cancellationToken))
            : throw TableRate.TooWide(order.Width);
    }

    /// <inheritdoc cref="NoisyCircuitDecoder.ScoreResults"/>
    public DecodeReport ScoreResults(
        ReadOnlySpan<byte> measurements,
        ReadOnlySpan<byte> sweeps = default,
        IEnumerable<int>? postselect = null,
        int? threads = null,
        CancellationToken cancellationToken = default
    ) =>
        _scorer.OfResults(
            measurements,
            sweeps,
            minConfidence: 0,
            postselect,
            Workers.Options(threads, cancellationToken)
        );

    /// <inheritdoc cref="NoisyCircuitDecoder.ScoreEvents"/>
    public DecodeReport ScoreEvents(
        ReadOnlySpan<byte> events,
        ReadOnlySpan<byte> flips,
        IEnumerable<int>? postselect = null,
        int? threads = null,
        CancellationToken cancellationToken = default
    ) => _scorer.OfEvents(events, flips, minConfidence: 0, postselect, Workers.Options(threads, cancellationToken));

    /// <inheritdoc cref="NoisyCircuitDecoder.Simulate"/>
    public SimulationResult Simulate(
        long shots,
        int seed = 0,
        IEnumerable<int>? postselect = null,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    ) => _scorer.Simulate(postselect, new(shots, seed, threads, progress, cancellationToken));

    /// <summary>The tables as a C header, in which every name begins with <paramref name="name"/>.</summary>
    /// <exception cref="ArgumentException">The name is no identifier.</exception>
    public string ExportCHeader(string name) => LookupCHeader.Export(OfResults, Require.NotNull(name, nameof(name)));

    /// <summary>The tables as one Verilog module of that name, which takes a step's detection events in each clock cycle.</summary>
    /// <exception cref="ArgumentException">The name is no identifier.</exception>
    /// <exception cref="FormatException">There is no observable, or no detector.</exception>
    public string ExportVerilog(string name) => LookupVerilog.Export(OfEvents, Require.NotNull(name, nameof(name)));

    /// <inheritdoc cref="BuiltLookup.Warning"/>
    internal string? Warning(string option) => OfResults.Warning(option) ?? OfEvents.Warning(option);
}
