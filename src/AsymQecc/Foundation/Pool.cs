using System.Collections.Concurrent;

namespace AsymQecc;

/// <summary>Lends workspaces to threads. It makes a new one only while all the others are in use.</summary>
internal sealed class Pool<T>(Func<T> create)
{
    private readonly ConcurrentBag<T> _idle = [];

    /// <summary>Every workspace, once all have been given back.</summary>
    public IReadOnlyCollection<T> Idle => _idle;

    public Lease Rent() => new(this, _idle.TryTake(out T? idle) ? idle : create());

    /// <summary>A workspace that one thread has to itself, until it disposes of the lease.</summary>
    public readonly struct Lease(Pool<T> pool, T workspace) : IDisposable
    {
        public T Workspace => workspace;

        public void Dispose() => pool._idle.Add(workspace);
    }
}
