using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Some faults together: hashes of their events and of the observables that they flip, and their probability.
/// </summary>
internal readonly record struct Pattern(ulong Hash, ulong Flips, double Probability)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pattern operator *(Pattern a, Pattern b) =>
        new(a.Hash ^ b.Hash, a.Flips ^ b.Flips, a.Probability * b.Probability);
}

/// <summary>
/// Adds up patterns by their events and flips. Where the same events come with different flips, a decoder gets only the
/// likeliest right.
/// </summary>
internal sealed class ConfusionTable
{
    /// <summary>Open addressing. An entry without probability is empty.</summary>
    private Pattern[] _entries = [];
    private int _mask;

    /// <summary>For each entry that shares its events with an earlier one, the first such entry and itself.</summary>
    private readonly List<(int First, int Rival)> _rivals = [];

    public void Clear(int capacity)
    {
        int size = 4 << Bits.Length((ulong)capacity);
        if (_entries.Length < size)
        {
            _entries = new Pattern[size];
        }

        _mask = size - 1;
        Array.Clear(_entries, 0, size);
        _rivals.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Pattern pattern)
    {
        Pattern[] entries = _entries;
        int first = -1;
        int at = (int)pattern.Hash & _mask;
        for (; entries[at].Probability != 0; at = (at + 1) & _mask)
        {
            if (entries[at].Hash == pattern.Hash)
            {
                if (entries[at].Flips == pattern.Flips)
                {
                    entries[at] = pattern with { Probability = entries[at].Probability + pattern.Probability };
                    return;
                }

                if (first < 0)
                {
                    first = at;
                }
            }
        }

        entries[at] = pattern;
        if (first >= 0 && pattern.Probability != 0)
        {
            _rivals.Add((first, at));
        }
    }

    /// <summary>The probability of all but the likeliest flips, summed over the events. It spoils the table.</summary>
    public double Failure()
    {
        double failure = 0;
        foreach ((int first, int rival) in _rivals)
        {
            // The first entry keeps the likeliest so far, and the other one fails.
            bool isRivalLikelier = _entries[rival].Probability > _entries[first].Probability;
            failure += _entries[isRivalLikelier ? first : rival].Probability;
            _entries[first] = _entries[isRivalLikelier ? rival : first];
        }

        return failure;
    }
}
