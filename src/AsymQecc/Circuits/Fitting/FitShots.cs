namespace AsymQecc;

/// <summary>
/// The shots of a fit, kept as packed detection events and uncorrected observables. It refuses those that were misread, since
/// a fit would call the mistake noise.
/// </summary>
internal sealed class FitShots(FoldedModel folded, ShotOrigin origin)
{
    private const int MostNamed = 5;
    private const int MaxBytes = 1 << 30;
    private const int MaxShots = 100_000_000;

    private readonly EventFinder _finder = new(folded);
    private readonly Misreadings _mistakes = new(folded, folded.IsCircuit, origin);

    private byte[] _inverted = [];

    public int Count { get; private set; }

    public Rows Events { get; private set; } = Rows.Of(0, folded.Detectors);

    /// <summary>Only a circuit's shots have them. They serve to count failures, and never to fit.</summary>
    public Rows Observables { get; private set; } = Rows.Of(0, folded.Observables);

    /// <summary>For each detector, the share of the shots in which it fired. All shots must have been added.</summary>
    public double[] DetectorRates => field ??= CountRates();

    /// <summary>The same in <see cref="Events"/>, where some may be inverted.</summary>
    public double[] EventRates => [.. DetectorRates.Select((rate, detector) => Inverted(detector, rate))];

    /// <exception cref="CostLimitException">The shots are too many to keep.</exception>
    public void Add(ShotChunk chunk)
    {
        _mistakes.Sample.Add(chunk);
        for (int shot = 0; shot < chunk.Count; shot++)
        {
            Add(chunk.Shots[shot], chunk.Sweeps[shot], chunk.RepeatsOf(shot));
        }
    }

    /// <summary>Returns a warning if they fit better in an order that the user has ruled out.</summary>
    /// <exception cref="ArgumentException">They were read in the wrong way. The message has the remedy.</exception>
    public string? RequireReadRightly()
    {
        Suspect? suspect =
            _mistakes.Sample.Count < Misfit.LeastShots
                ? null
                : _mistakes.BetterThan(_mistakes.Read(_mistakes.Sample.Shots), Misfit.ToAccuse);
        string? remedy = suspect is { IsDenied: false }
            ? suspect.Remedy
            : _mistakes.MissingSweeps(Count > 0 ? Misfit.RandomDetectors(DetectorRates, Count) : []);
        return remedy is not null ? throw new ArgumentException($"The shots do not fit {origin.Experiment}. {remedy}")
            : suspect is null ? null
            : $"Warning: the shots may not fit {origin.Experiment}. {suspect.Remedy}";
    }

    /// <summary>Turns some detectors over in every shot, so that their events are again the rare ones.</summary>
    public void Invert(IEnumerable<int> detectors)
    {
        _inverted = new byte[Events.Length];
        foreach (int detector in detectors)
        {
            Bits.Flip(_inverted, detector);
        }

        for (int shot = 0; shot < Count && _inverted.Any(bits => bits != 0); shot++)
        {
            AddInversions(Events[shot]);
        }
    }

    /// <summary>Turns a detector's rate in <see cref="Events"/> into that in the shots as they came, or the other way.</summary>
    public double Inverted(int detector, double rate) =>
        _inverted.Length > 0 && Bits.Has(_inverted, detector) ? 1 - rate : rate;

    /// <summary>A sentence for each way in which detectors look stuck.</summary>
    public IEnumerable<string> StuckDetectors()
    {
        if (DetectorRates.Max() == 0)
        {
            yield return "No detector fired, so the fit shows only that the noise is too weak for so few shots to measure.";
        }

        if (Misfit.RandomDetectors(EventRates, Count) is [_, ..] random)
        {
            yield return $"Warning: {Name(random)} fired in {Misfit.Percent(random.Min(detector => DetectorRates[detector]))} of the shots or more. "
                + $"A qubit may be stuck, or the shots may be of another {(folded.IsCircuit ? "circuit" : "model")}. The fit takes it for noise, which raises the means.";
        }

        if (Misfit.SilentDetectors(DetectorRates, Count, new(folded)) is [_, ..] silent)
        {
            yield return $"Warning: {Name(silent)} never fired, so a qubit may be stuck.";
        }
    }

    /// <summary>How many of some shots the default decoder of a circuit gets wrong; null if it has no observables to read.</summary>
    public int? Failures(FoldedModel noisy, ArraySegment<int> shots, ParallelOptions parallel)
    {
        if (noisy is not { Observables: > 0, LineOfPauliTerm: null })
        {
            return null;
        }

        var decoder = ShotDecoder.Pruned(noisy, gap: null, parallel.CancellationToken);
        int failures = 0;
        Parallel.ForEach(shots, parallel, shot =>
        {
            var flips = new byte[Observables.Length];
            byte[] events = Events[shot].ToArray();
            AddInversions(events);
            decoder.Decode(new(1, events, areResults: false), flips, verdicts: default, parallel.CancellationToken);
            Interlocked.Add(ref failures, Observables[shot].SequenceEqual(flips) ? 0 : 1);
        });
        return failures;
    }

    private void AddInversions(Span<byte> events)
    {
        for (int i = 0; i < _inverted.Length; i++)
        {
            events[i] ^= _inverted[i];
        }
    }

    private static string Name(int[] detectors) =>
        (detectors.Length == 1 ? "detector " : "detectors ")
        + string.Join(", ", detectors.Take(MostNamed))
        + (detectors.Length > MostNamed ? $" and {detectors.Length - MostNamed} more" : "");

    private void Add(ReadOnlySpan<byte> shot, ReadOnlySpan<byte> sweep, long repeats)
    {
        int most = Math.Min(MaxShots, MaxBytes / (Events.Length + Observables.Length));
        if (Count + repeats > most)
        {
            throw new CostLimitException(Invariant($"A fit keeps at most {most:N0} such shots; give fewer."));
        }

        if ((Count + repeats) * Events.Length > Events.Bytes.Length)
        {
            int capacity = (int)Math.Min(most, (Count + repeats) * 3 / 2);
            Events = Resized(Events, capacity);
            Observables = Resized(Observables, capacity);
        }

        ReadOnlySpan<byte> events = _finder.Find(shot, sweep);
        for (long i = 0; i < repeats; i++, Count++)
        {
            events.CopyTo(Events[Count]);
            _finder.AddObservablesTo(Observables[Count]);
        }
    }

    private double[] CountRates()
    {
        var fired = new int[folded.Detectors];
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
