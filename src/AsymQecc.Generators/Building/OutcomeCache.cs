using System.Collections.Concurrent;

namespace AsymQecc.Generators;

/// <summary>
/// Roslyn caches steps by position, so inserting one class would rerun the search of each class below it.
/// This finds outcomes by request instead, for as long as some pipeline still holds them.
/// </summary>
internal sealed class OutcomeCache
{
    private readonly ConcurrentDictionary<Request, WeakReference<Outcome>> _outcomes = new();

    public Outcome Get(Request request, CancellationToken cancellation)
    {
        if (
            _outcomes.TryGetValue(request, out WeakReference<Outcome>? known) && known.TryGetTarget(out Outcome? cached)
        )
        {
            return cached;
        }

        foreach (Request dead in _outcomes.Where(entry => !entry.Value.TryGetTarget(out _)).Select(entry => entry.Key))
        {
            _outcomes.TryRemove(dead, out _);
        }

        Outcome outcome = request is DecoderRequest decoder
            ? DecoderBuilder.Build(decoder, cancellation)
            : CodeBuilder.Build((CodeRequest)request, cancellation);
        _outcomes[request] = new(outcome);
        return outcome;
    }
}
