namespace AsymQecc;

/// <summary>Numbers sorted into numbered buckets, in two arrays. A lookup would take ten times the memory.</summary>
internal sealed class Buckets
{
    private readonly int[] _starts;
    private readonly int[] _items;

    /// <param name="count">How many buckets there are.</param>
    /// <param name="fill">Names each bucket and item. It is run twice: to count them, and to place them.</param>
    public Buckets(int count, Action<Action<int, int>> fill)
    {
        _starts = new int[count + 2];
        fill((bucket, _) => _starts[bucket + 2]++);
        for (int i = 1; i < _starts.Length; i++)
        {
            _starts[i] += _starts[i - 1];
        }

        // Placing moves each bucket's start on to its end, which is where the next one starts.
        _items = new int[_starts[count + 1]];
        fill((bucket, item) => _items[_starts[bucket + 1]++] = item);
    }

    public ReadOnlySpan<int> this[int bucket] => _items.AsSpan(_starts[bucket], _starts[bucket + 1] - _starts[bucket]);
}
