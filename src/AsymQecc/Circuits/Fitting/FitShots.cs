namespace AsymQecc;

/// <summary>The shots of a fit, kept as packed detection events and uncorrected observables.</summary>
internal sealed class FitShots(Experiment experiment)
{
    private const int MaxBytes = 1 << 30;
    private const int MaxShots = 100_000_000;

    private readonly EventFinder _finder = new(experiment);

    public int Count { get; private set; }

    public Rows Events { get; private set; } = Rows.Of(0, experiment.Detectors);

    /// <summary>Only a circuit's shots have them. They serve to count failures, and never to fit.</summary>
    public Rows Observables { get; private set; } = Rows.Of(0, experiment.Observables);

    /// <summary>From whole shots in the b8 layout. Sweep bits that are all 0 may be left out.</summary>
    public static FitShots Of(Experiment experiment, ReadOnlySpan<byte> shots, ReadOnlySpan<byte> sweeps)
    {
        int shotBytes = Bits.BytesFor(experiment.Results ?? experiment.Detectors);
        int sweepBytes = sweeps.IsEmpty ? 0 : Bits.BytesFor(experiment.SweepBits);
        if (shotBytes == 0 || shots.Length % shotBytes != 0)
        {
            throw new ArgumentException(
                $"A shot has {shotBytes} bytes, so {shots.Length} bytes are not whole shots.",
                nameof(shots)
            );
        }

        int count = shots.Length / shotBytes;
        if (sweeps.Length != (long)count * sweepBytes)
        {
            throw new ArgumentException(
                $"The sweep bits of {count} shots have {(long)count * sweepBytes} bytes, not {sweeps.Length}.",
                nameof(sweeps)
            );
        }

        var all = new FitShots(experiment);
        for (int shot = 0; shot < count; shot++)
        {
            all.Add(shots.Slice(shot * shotBytes, shotBytes), sweeps.Slice(shot * sweepBytes, sweepBytes));
        }

        return all;
    }

    /// <summary>Adds a shot so many times. Sweep bits that are all 0 may be left out.</summary>
    /// <exception cref="CostLimitException">They are too many to keep.</exception>
    public void Add(ReadOnlySpan<byte> shot, ReadOnlySpan<byte> sweep, long repeats = 1)
    {
        int most = Math.Min(MaxShots, MaxBytes / (Events.Length + Observables.Length));
        if (Count + repeats > most)
        {
            throw new CostLimitException(Invariant($"A fit keeps at most {most:N0} such shots; give fewer."));
        }

        if ((Count + repeats) * Events.Length > Events.Bytes.Length)
        {
            int capacity = (int)Math.Min(most, (Count + repeats) * 3 / 2);
            (Events, Observables) = (Resized(Events, capacity), Resized(Observables, capacity));
        }

        ReadOnlySpan<byte> events = _finder.Find(shot, sweep);
        for (long i = 0; i < repeats; i++, Count++)
        {
            events.CopyTo(Events[Count]);
            _finder.AddObservablesTo(Observables[Count]);
        }
    }

    /// <summary>How many of some shots the default decoder of an experiment gets wrong; null if it has no observables to read.</summary>
    public int? Failures(Experiment noisy, ArraySegment<int> shots, ParallelOptions parallel)
    {
        if (noisy is not { Results: not null, Observables: > 0, LineOfPauliTerm: null })
        {
            return null;
        }

        byte[] tables = PrunedCompiler.Compile(noisy, gap: null, PrunedCompiler.MaxBytes, parallel.CancellationToken);
        using var decoders = new ThreadLocal<PrunedDecoder>(() => new(tables));
        int failures = 0;
        Parallel.ForEach(shots, parallel, shot =>
        {
            PrunedDecoder decoder = decoders.Value!;
            decoder.Decode(tables, Events[shot], areResults: false, cancellation: parallel.CancellationToken);
            Interlocked.Add(ref failures, decoder.Answer.StartsWith(Observables[shot]) ? 0 : 1);
        });
        return failures;
    }

    /// <summary>For each detector, the share of the shots in which it fired.</summary>
    public double[] DetectorRates()
    {
        var fired = new int[experiment.Detectors];
        for (int shot = 0; shot < Count; shot++)
        {
            PackedShots.Tally(Events[shot], fired);
        }

        return [.. fired.Select(count => (double)count / Count)];
    }

    private static Rows Resized(Rows rows, int count)
    {
        byte[] bytes = rows.Bytes;
        Array.Resize(ref bytes, count * rows.Length);
        return rows with { Bytes = bytes };
    }
}
