namespace AsymQecc;

/// <summary>The latest few shots of a run of any length, in the b8 layout. Its memory serves again for the next few.</summary>
internal sealed class ShotChunk
{
    private const int MaxShots = 1 << 16;
    private const int MaxBits = 1 << 23;

    /// <param name="bits">Those of a shot.</param>
    /// <param name="sweepBits">0 if none are given.</param>
    /// <param name="observables">How many the experiment has.</param>
    /// <param name="appendedBits">How many more bits follow each shot where it is written.</param>
    public ShotChunk(int bits, int sweepBits, int observables, int appendedBits = 0)
    {
        WrittenBits = bits + appendedBits;
        int widest = new[] { 1, WrittenBits, sweepBits, observables }.Max();
        Capacity = Math.Max(1, Math.Min(MaxBits / widest, MaxShots));
        Shots = Rows.Of(Capacity, bits);
        AsWritten = appendedBits == 0 ? Shots : Rows.Of(Capacity, WrittenBits);
        Sweeps = Rows.Of(Capacity, sweepBits);
        Observables = Rows.Of(Capacity, observables);
    }

    public int Capacity { get; }

    public int Count { get; set; }

    public Rows Shots { get; }

    /// <summary>The shots with any appended bits. Another way of reading them would move those too.</summary>
    public Rows AsWritten { get; }

    public int WrittenBits { get; }

    /// <summary>Its rows are empty if all sweep bits are taken as 0.</summary>
    public Rows Sweeps { get; }

    /// <summary>The right answers. They are zeros unless given: a circuit's corrected observables are 0 unless it failed.</summary>
    public Rows Observables { get; }

    /// <summary>Whether those are the right answers, and not zeros for lack of them.</summary>
    public bool HasAnswers { get; init; }

    /// <summary>How often each shot happened, if they come as counts.</summary>
    public IReadOnlyList<long>? Counts { get; init; }

    public long RepeatsOf(int shot) => Counts?[shot] ?? 1;

    /// <summary>Hands over a program's shots, a chunk at a time. An empty list of sweep bits or observables stands for zeros.</summary>
    /// <exception cref="ArgumentException">The shots are not whole, or another list is not as long.</exception>
    public static void Feed(
        FoldedModel folded,
        bool areResults,
        ReadOnlySpan<byte> shots,
        ReadOnlySpan<byte> sweeps,
        ReadOnlySpan<byte> flips,
        Action<ShotChunk> take
    )
    {
        var chunk = new ShotChunk(
            areResults ? folded.ShotBits : folded.Detectors,
            sweeps.IsEmpty ? 0 : folded.SweepBits,
            folded.Observables
        )
        {
            HasAnswers = areResults || !flips.IsEmpty,
        };
        int total = PackedShots.Count(shots, chunk.Shots.Length, nameof(shots));
        PackedShots.RequireRows(sweeps, total, sweeps.IsEmpty ? 0 : folded.SweepBits, nameof(sweeps));
        PackedShots.RequireRows(flips, total, flips.IsEmpty ? 0 : folded.Observables, nameof(flips));
        for (int first = 0; first < total; first += chunk.Count)
        {
            chunk.Count = Math.Min(chunk.Capacity, total - first);
            Copy(shots, first, chunk.Count, chunk.Shots);
            Copy(sweeps, first, chunk.Count, chunk.Sweeps);
            Copy(flips, first, chunk.Count, chunk.Observables);
            take(chunk);
        }
    }

    private static void Copy(ReadOnlySpan<byte> all, int first, int count, Rows rows)
    {
        if (!all.IsEmpty)
        {
            all.Slice(first * rows.Length, count * rows.Length).CopyTo(rows.Bytes);
        }
    }
}
