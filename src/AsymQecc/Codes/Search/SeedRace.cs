namespace AsymQecc;

/// <summary>Every <paramref name="Stride"/>th seed from the first, so that several jobs can share a search.</summary>
internal readonly record struct SeedRange(long First, long Count, int Stride = 1)
{
    /// <summary>One of some shares of so many seeds, or of all that there are.</summary>
    public static SeedRange Shard(int first, long? seeds, int shard = 0, int shards = 1)
    {
        long all = Math.Min(seeds ?? long.MaxValue, (long)int.MaxValue - first + 1);
        return new((long)first + shard, (all - shard + shards - 1) / shards, shards);
    }

    public int this[long index] => (int)(First + (index * Stride));
}

/// <summary>Tries seeds on several threads, and finds the lowest one that succeeds, whichever thread is fastest.</summary>
internal sealed class SeedRace(SeedRange seeds, Func<int, CancellationToken, bool> succeeds)
{
    private readonly object _lock = new();
    private readonly Dictionary<long, CancellationTokenSource> _unfinished = [];
    private long _next;
    private long? _winner;

    /// <summary>After a run with no winner: so many of the first seeds have failed.</summary>
    public long Finished => _next;

    /// <summary>When cancelled, it still returns a success that it already has.</summary>
    public int? Run(ParallelOptions parallel, IProgress<long>? progress)
    {
        CancellationToken cancellation = parallel.CancellationToken;
        Task.WaitAll(
            [
                .. Enumerable
                    .Range(0, parallel.MaxDegreeOfParallelism)
                    .Select(_ =>
                        Task.Factory.StartNew(() => Work(progress, cancellation), TaskCreationOptions.LongRunning)
                    ),
            ],
            CancellationToken.None
        );
        return _winner is { } index ? seeds[index] : null;
    }

    private void Work(IProgress<long>? progress, CancellationToken cancellation)
    {
        using var overtaken = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        long? attempt = null;
        try
        {
            while ((attempt = Take(overtaken)) is { } taken)
            {
                Finish(taken, succeeds(seeds[taken], overtaken.Token));
                progress?.Report(taken + 1);
            }
        }
        catch (OperationCanceledException)
        {
            // Handed back, so that a resumed search begins here at the latest.
            lock (_lock)
            {
                _unfinished.Remove(attempt!.Value);
                _next = Math.Min(_next, attempt.Value);
            }
        }
    }

    private long? Take(CancellationTokenSource overtaken)
    {
        lock (_lock)
        {
            if (_winner is not null || _next >= seeds.Count || overtaken.IsCancellationRequested)
            {
                return null;
            }

            _unfinished.Add(_next, overtaken);
            return _next++;
        }
    }

    private void Finish(long attempt, bool succeeded)
    {
        lock (_lock)
        {
            _unfinished.Remove(attempt);
            if (succeeded && !(_winner < attempt))
            {
                _winner = attempt;
                foreach (
                    KeyValuePair<long, CancellationTokenSource> later in _unfinished.Where(other => other.Key > attempt)
                )
                {
                    later.Value.Cancel();
                }
            }
        }
    }
}
