namespace AsymQecc.Cli;

/// <summary>
/// Runs numbered attempts on several threads, and finds the lowest one that succeeds, whichever thread is fastest.
/// </summary>
internal sealed class SeedRace(long attempts, Func<long, CancellationToken, bool> succeeds)
{
    private readonly Lock _lock = new();
    private readonly Dictionary<long, CancellationTokenSource> _unfinished = [];
    private long _next;
    private long? _winner;

    /// <summary>After a run with no winner: every attempt below this one has failed.</summary>
    public long Finished => _next;

    /// <summary>When cancelled, it still returns a success that it already has.</summary>
    public long? Run(int threads, IProgress<long>? progress, CancellationToken cancellation)
    {
        Task.WaitAll(
            [
                .. Enumerable
                    .Range(0, threads)
                    .Select(_ =>
                        Task.Factory.StartNew(() => Work(progress, cancellation), TaskCreationOptions.LongRunning)
                    ),
            ],
            CancellationToken.None
        );
        return _winner;
    }

    private void Work(IProgress<long>? progress, CancellationToken cancellation)
    {
        using var overtaken = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        long? attempt = null;
        try
        {
            while ((attempt = Take(overtaken)) is { } taken)
            {
                Finish(taken, succeeds(taken, overtaken.Token));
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
            if (_winner is not null || _next >= attempts || overtaken.IsCancellationRequested)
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
