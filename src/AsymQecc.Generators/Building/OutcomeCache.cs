using System.Collections.Concurrent;

namespace AsymQecc.Generators;

/// <summary>
/// Roslyn caches steps by position, so inserting one class would rerun the search of each class below it.
/// This finds outcomes by request instead, for as long as some pipeline still holds them.
/// </summary>
internal sealed class OutcomeCache<TRequest, TOutcome>(Func<TRequest, CancellationToken, TOutcome> build)
    where TRequest : notnull
    where TOutcome : class
{
    private readonly ConcurrentDictionary<TRequest, WeakReference<TOutcome>> _outcomes = new();

    public TOutcome Get(TRequest request, CancellationToken cancellation)
    {
        if (
            _outcomes.TryGetValue(request, out WeakReference<TOutcome>? known)
            && known.TryGetTarget(out TOutcome? cached)
        )
        {
            return cached;
        }

        foreach (TRequest dead in _outcomes.Where(entry => !entry.Value.TryGetTarget(out _)).Select(entry => entry.Key))
        {
            _outcomes.TryRemove(dead, out _);
        }

        TOutcome outcome = build(request, cancellation);
        _outcomes[request] = new(outcome);
        return outcome;
    }
}
