using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Goes through every product of some independent operators but the identity. In Gray-code order, each is the one before
/// times one of them.
/// </summary>
internal ref struct GroupWalk(ReadOnlySpan<PauliString> generators, CancellationToken cancellation)
{
    private readonly ReadOnlySpan<PauliString> _generators = generators;
    private ulong _count;

    public PauliString Current { get; private set; }

    public readonly GroupWalk GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        cancellation.ThrowIfCancellationRequested();
        int next = Bits.LowestPosition(++_count);
        if (next >= _generators.Length)
        {
            return false;
        }

        Current *= _generators[next];
        return true;
    }
}
