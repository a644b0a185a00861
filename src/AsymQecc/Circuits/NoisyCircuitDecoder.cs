using System.Buffers.Binary;

namespace AsymQecc;

/// <summary>
/// Decodes the shots of a <see cref="NoisyCircuit"/>, exactly or by the pruned sum that <c>[CircuitDecoder]</c> compiles. It is
/// safe to share between threads. All bits are packed eight to a byte, with the first in the lowest bit, and each shot of a
/// batch is padded to whole bytes. A confidence is the probability that the whole answer is right, or 0 if the noise cannot
/// explain the shot.
/// </summary>
public sealed class NoisyCircuitDecoder
{
    private readonly FoldedModel _folded;
    private readonly ShotScorer _scorer;

    /// <summary>The two differ only if results hold heralds that the detection events lack.</summary>
    private readonly ShotDecoder _ofResults;
    private readonly ShotDecoder _ofEvents;

    internal NoisyCircuitDecoder(FoldedModel folded, Func<FoldedModel, ShotDecoder> build)
    {
        _folded = folded.RequireDecodable();
        _ofResults = build(folded.ForResults);
        _ofEvents = folded.WithHeralds is null ? _ofResults : build(folded);
        _scorer = new(folded, _ofResults, _ofEvents);
    }

    /// <inheritdoc cref="NoisyCircuit.Measurements"/>
    public int Measurements => _folded.Results ?? 0;

    /// <inheritdoc cref="NoisyCircuit.Detectors"/>
    public int Detectors => _folded.Detectors;

    /// <inheritdoc cref="NoisyCircuit.Observables"/>
    public int Observables => _folded.Observables;

    /// <inheritdoc cref="NoisyCircuit.SweepBits"/>
    public int SweepBits => _folded.SweepBits;

    private ShotDecoder OfResults => _folded.IsCircuit ? _ofResults : throw FoldedModel.NoResults();

    /// <summary>
    /// Takes a shot's raw results, with any sweep bits 0. Bit i of the answer is corrected observable i, relative to its
    /// value without noise.
    /// </summary>
    /// <exception cref="ArgumentException">The span does not hold one shot.</exception>
    /// <exception cref="InvalidOperationException">This is an error model, or it has more than 64 observables.</exception>
    public ulong Read(ReadOnlySpan<byte> measurements, out double confidence)
    {
        PackedShots.RequireOne(measurements, OfResults.Model.ShotBits, nameof(measurements));
        return DecodeOne(OfResults, new(1, measurements, areResults: true), out confidence);
    }

    /// <summary>Takes a shot's raw results and its sweep bits, and gives its corrected observables.</summary>
    /// <exception cref="ArgumentException">A span does not hold one shot.</exception>
    /// <exception cref="InvalidOperationException">This is an error model, or it has more than 64 observables.</exception>
    public ulong Read(ReadOnlySpan<byte> measurements, ReadOnlySpan<byte> sweep, out double confidence)
    {
        PackedShots.RequireOne(sweep, SweepBits, nameof(sweep));
        PackedShots.RequireOne(measurements, OfResults.Model.ShotBits, nameof(measurements));
        return DecodeOne(OfResults, new(1, measurements, areResults: true, sweep), out confidence);
    }

    /// <summary>Takes a shot's detection events. Bit i of the answer is the likeliest flip of observable i.</summary>
    /// <exception cref="ArgumentException">The span does not hold one shot.</exception>
    /// <exception cref="InvalidOperationException">There are more than 64 observables.</exception>
    public ulong Decode(ReadOnlySpan<byte> events, out double confidence)
    {
        PackedShots.RequireOne(events, Detectors, nameof(events));
        return DecodeOne(_ofEvents, new(1, events, areResults: false), out confidence);
    }

    /// <summary>Decodes the raw results of many shots, on this thread.</summary>
    /// <param name="measurements">The results.</param>
    /// <param name="observables">Receives each shot's corrected observables.</param>
    /// <param name="confidences">Unless it is empty, receives each shot's confidence.</param>
    /// <param name="sweeps">Each shot's sweep bits. Left out, they are 0.</param>
    /// <param name="cancellationToken">Stops the batch.</param>
    /// <exception cref="ArgumentException">The last shot is cut short, or another span does not fit the shots.</exception>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public void ReadBatch(
        ReadOnlySpan<byte> measurements,
        Span<byte> observables,
        Span<double> confidences = default,
        ReadOnlySpan<byte> sweeps = default,
        CancellationToken cancellationToken = default
    ) =>
        OfResults.DecodeChecked(
            measurements,
            areResults: true,
            sweeps,
            observables,
            confidences,
            nameof(measurements),
            cancellationToken
        );

    /// <summary>Decodes the detection events of many shots, on this thread.</summary>
    /// <param name="events">The detection events.</param>
    /// <param name="flips">Receives each shot's likeliest flips of the observables.</param>
    /// <param name="confidences">Unless it is empty, receives each shot's confidence.</param>
    /// <param name="cancellationToken">Stops the batch.</param>
    /// <exception cref="ArgumentException">The last shot is cut short, or another span does not fit the shots.</exception>
    public void DecodeBatch(
        ReadOnlySpan<byte> events,
        Span<byte> flips,
        Span<double> confidences = default,
        CancellationToken cancellationToken = default
    ) =>
        _ofEvents.DecodeChecked(
            events,
            areResults: false,
            sweeps: default,
            flips,
            confidences,
            nameof(events),
            cancellationToken
        );

    /// <summary>
    /// Counts the failures among the raw results of a memory experiment, where a corrected observable of 1 is one. It also
    /// checks that the shots fit the circuit.
    /// </summary>
    /// <param name="measurements">The results.</param>
    /// <param name="sweeps">Each shot's sweep bits. Left out, they are 0.</param>
    /// <param name="minConfidence">Shots below it are discarded.</param>
    /// <param name="postselect">So are the shots in which one of these detectors fired.</param>
    /// <param name="threads">By default, one for each core.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The last shot is cut short, or the sweep bits do not fit the shots.</exception>
    /// <exception cref="InvalidOperationException">This is an error model.</exception>
    public DecodeReport ScoreResults(
        ReadOnlySpan<byte> measurements,
        ReadOnlySpan<byte> sweeps = default,
        double minConfidence = 0,
        IEnumerable<int>? postselect = null,
        int? threads = null,
        CancellationToken cancellationToken = default
    ) =>
        _scorer.OfResults(measurements, sweeps, minConfidence, postselect, Workers.Options(threads, cancellationToken));

    /// <summary>Counts the failures among some detection events, and checks that they fit the noise.</summary>
    /// <param name="events">The detection events.</param>
    /// <param name="flips">The true flips of each shot's observables.</param>
    /// <param name="minConfidence">Shots below it are discarded.</param>
    /// <param name="postselect">So are the shots in which one of these detectors fired.</param>
    /// <param name="threads">By default, one for each core.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The last shot is cut short, or the flips do not fit the shots.</exception>
    public DecodeReport ScoreEvents(
        ReadOnlySpan<byte> events,
        ReadOnlySpan<byte> flips,
        double minConfidence = 0,
        IEnumerable<int>? postselect = null,
        int? threads = null,
        CancellationToken cancellationToken = default
    ) => _scorer.OfEvents(events, flips, minConfidence, postselect, Workers.Options(threads, cancellationToken));

    /// <summary>Samples shots from the noise, and counts this decoder's failures. The counts depend on the seed, and not on the threads.</summary>
    /// <param name="shots">How many shots to run.</param>
    /// <param name="seed">Chooses the faults.</param>
    /// <param name="postselect">The shots in which one of these detectors fires are discarded.</param>
    /// <param name="threads">By default, one for each core.</param>
    /// <param name="progress">Receives the number of shots done, from any thread.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    public SimulationResult Simulate(
        long shots,
        int seed = 0,
        IEnumerable<int>? postselect = null,
        int? threads = null,
        IProgress<long>? progress = null,
        CancellationToken cancellationToken = default
    ) => _scorer.Simulate(postselect, new(shots, seed, threads, progress, cancellationToken));

    /// <summary>A decoder that takes a circuit's results, or a model's detection events, as they arrive.</summary>
    /// <exception cref="InvalidOperationException">This decoder is exact, or there are more than 64 observables.</exception>
    public StreamingDecoder CreateStream()
    {
        _folded.RequireOneWordOfObservables();
        byte[] tables = _ofResults.Tables
            ?? throw new InvalidOperationException(
                "Only the pruned sum takes a shot piece by piece; use CreateDecoder."
            );
        return new(() => tables);
    }

    private static ulong DecodeOne(ShotDecoder decoder, ShotSpan shot, out double confidence)
    {
        decoder.Model.RequireOneWordOfObservables();
        Span<byte> answer = stackalloc byte[sizeof(ulong)];
        Span<ShotVerdict> verdict = stackalloc ShotVerdict[1];
        decoder.Decode(shot, answer, verdict, CancellationToken.None);
        confidence = verdict[0].Confidence;
        return BinaryPrimitives.ReadUInt64LittleEndian(answer);
    }
}
