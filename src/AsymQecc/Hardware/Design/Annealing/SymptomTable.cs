using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>Sums probabilities by symptom, which is known by a random key, and by logical class.</summary>
internal sealed class SymptomTable
{
    /// <summary>The first entries of the symptoms that have several classes.</summary>
    private readonly List<int> _confused = [];

    /// <summary>A hash table. It leads to a symptom's first entry, and that to those of its other classes.</summary>
    private int[] _places = [];
    private Entry[] _entries = [];
    private int _count;
    private int _placeBits;

    /// <summary>How many entries are not the first of their symptom.</summary>
    public int Rivals { get; private set; }

    /// <summary>Leaves only the entry of no fault at all. Entries are counted from 1, so that 0 is none.</summary>
    public void Clear(int most)
    {
        _placeBits = Bits.Length((ulong)most + 2) + 1;
        if (_places.Length < 1 << _placeBits)
        {
            _places = new int[1 << _placeBits];
            _entries = new Entry[1 << (_placeBits - 1)];
        }

        Array.Clear(_places, 0, 1 << _placeBits);
        _confused.Clear();
        (_count, Rivals) = (0, 0);
        Add(key: 0, logical: 0, probability: 1);
    }

    /// <returns>The number of its entry.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(ulong key, ulong logical, double probability)
    {
        int[] places = _places;
        Entry[] entries = _entries;
        int place = Bits.Top(key * Bits.Mixer, _placeBits);
        while (places[place] != 0 && entries[places[place]].Key != key)
        {
            place = (place + 1) & ((1 << _placeBits) - 1);
        }

        ref int link = ref places[place];
        while (link != 0 && entries[link].Class != logical)
        {
            if (link == places[place] && entries[link].Next == 0)
            {
                _confused.Add(link);
            }

            link = ref entries[link].Next;
        }

        if (link == 0)
        {
            Rivals += places[place] == 0 ? 0 : 1;
            entries[link = ++_count] = new() { Key = key, Class = logical };
        }

        entries[link].Probability += probability;
        return link;
    }

    public double ProbabilityOf(int entry) => _entries[entry].Probability;

    /// <summary>What the best answers lose, if only some of the observables count.</summary>
    public double Loss(ulong observables)
    {
        double loss = 0;
        foreach (int first in _confused)
        {
            loss += LossOf(first, observables);
        }

        return loss;
    }

    /// <summary>The least that can be lost on one symptom, by any answer for some of the observables.</summary>
    [MethodImpl(Bits.HotLoop)]
    private double LossOf(int first, ulong observables)
    {
        double least = double.MaxValue;
        for (int answer = first; answer != 0; answer = _entries[answer].Next)
        {
            double lost = 0;
            for (int truth = first; truth != 0; truth = _entries[truth].Next)
            {
                lost +=
                    ((_entries[answer].Class ^ _entries[truth].Class) & observables) == 0
                        ? 0
                        : _entries[truth].Probability;
            }

            least = Math.Min(least, lost);
        }

        return least;
    }

    private struct Entry
    {
        public ulong Key;
        public ulong Class;
        public double Probability;
        public int Next;
    }
}
