using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>What maximum likelihood loses to one fault or two.</summary>
/// <param name="Loss">The probability of that.</param>
/// <param name="Defeats">How many single faults, with different effects, cause a logical error by themselves.</param>
/// <param name="Faults">How many faults are expected.</param>
internal readonly record struct Confusion(double Loss, int Defeats, double Faults);

/// <summary>
/// Sums the probability of each symptom by logical class, and counts all but the largest class as lost. It keeps its
/// memory from call to call, and serves one thread.
/// </summary>
internal sealed class ConfusionScorer
{
    /// <summary>Pairs below this share of all pairs' probability are left out.</summary>
    private const double LeastPairShare = 2e-7;

    private readonly List<Symptom> _singles = [];

    /// <summary>A hash table of symptoms. It leads to the first entry of each, and that to those of its other classes.</summary>
    private int[] _places = [];
    private Entry[] _entries = [];
    private readonly List<int> _confused = [];
    private int _count;
    private int _placeBits;

    /// <summary>Scores a whole experiment.</summary>
    public Confusion OfExperiment(FaultModel model) => Score(model, period: 0, [ulong.MaxValue]);

    /// <summary>
    /// Scores one round of an endless memory, from <see cref="MemoryWriter.WriteOneRound"/>. Each half of the observables
    /// is one experiment's, and their losses add.
    /// </summary>
    public Confusion OfRound(FaultModel model)
    {
        ulong half = Bits.Below(model.Observables / 2);
        return Score(model, period: model.Detectors / 2, [half, ~half]);
    }

    /// <summary>Random bits for a detector. The sum of those of a symptom tells it from any other, all but surely.</summary>
    private static ulong KeyOf(int detector)
    {
        ulong key = (ulong)(detector + 1) * Word.Mixer;
        key = (key ^ (key >> 32)) * Word.Mixer;
        return key ^ (key >> 29);
    }

    /// <summary>The key of the detectors of three rounds in a row, wherever in time the first that has any lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(ulong first, ulong second, ulong third) =>
        first == 0 ? second ^ Bits.Rotate(third, 21) : first ^ Bits.Rotate(second, 21) ^ Bits.Rotate(third, 42);

    private Confusion Score(FaultModel model, int period, ulong[] experiments)
    {
        MergeSingles(model, period);
        int defeats = _confused.Sum(first => Classes(first).Count() - 1);
        double faults = _singles.Sum(single => single.Probability);

        _singles.Sort((a, b) => b.Probability.CompareTo(a.Probability));
        Symptom[] singles = [.. _singles];
        double least = LeastPairShare * faults * faults;
        Clear(singles.Length + (singles.Length * singles.Length * (period > 0 ? 3 : 1) / 2));
        foreach (Symptom single in singles)
        {
            Add(KeyOf(single.First, single.Second, 0), single.Class, single.Probability);
        }

        AddPairs(singles, least, isEndless: period > 0);
        double loss = 0;
        foreach (int first in _confused)
        {
            foreach (ulong observables in experiments)
            {
                loss += LossOf(first, observables);
            }
        }

        return new(loss, defeats, faults);
    }

    [MethodImpl(Bits.HotLoop)]
    private void MergeSingles(FaultModel model, int period)
    {
        _singles.Clear();
        Clear(model.FaultCount);
        for (int i = 0; i < model.FaultCount; i++)
        {
            Fault fault = model.FaultAt(i);
            if (fault.Probability == 0 || fault.Targets.IsEmpty)
            {
                continue;
            }

            (ulong first, ulong second, ulong logical) = (0, 0, 0);
            foreach (int target in fault.Targets)
            {
                if (target >= Targets.FirstObservable)
                {
                    logical ^= Bits.Single(Targets.ObservableOf(target));
                }
                else if (period > 0 && target >= period)
                {
                    second ^= KeyOf(target - period);
                }
                else
                {
                    first ^= KeyOf(target);
                }
            }

            // The first entry is that of no fault.
            if (Add(KeyOf(first, second, 0), logical, fault.Probability) > _singles.Count + 1)
            {
                _singles.Add(first == 0 ? new(second, 0, logical, 0) : new(first, second, logical, 0));
            }
        }

        for (int i = 0; i < _singles.Count; i++)
        {
            _singles[i] = _singles[i] with { Probability = _entries[i + 2].Probability };
        }
    }

    [MethodImpl(Bits.HotLoop)]
    private void AddPairs(Symptom[] singles, double least, bool isEndless)
    {
        for (int i = 0; i < singles.Length; i++)
        {
            Symptom a = singles[i];
            for (
                int j = 0;
                j < (isEndless ? singles.Length : i) && a.Probability * singles[j].Probability >= least;
                j++
            )
            {
                Symptom b = singles[j];
                (ulong logical, double both) = (a.Class ^ b.Class, a.Probability * b.Probability);
                if (j < i)
                {
                    Add(KeyOf(a.First ^ b.First, a.Second ^ b.Second, 0), logical, both);
                }

                if (isEndless)
                {
                    Add(KeyOf(a.First, a.Second ^ b.First, b.Second), logical, both);
                }
            }
        }
    }

    /// <summary>Leaves only the entry of no fault at all. Entries are counted from 1, so that 0 is none.</summary>
    private void Clear(int most)
    {
        _placeBits = Bits.Length((ulong)most + 2) + 1;
        if (_places.Length < 1 << _placeBits)
        {
            (_places, _entries) = (new int[1 << _placeBits], new Entry[1 << (_placeBits - 1)]);
        }

        Array.Clear(_places, 0, 1 << _placeBits);
        _confused.Clear();
        _count = 0;
        Add(key: 0, logical: 0, probability: 1);
    }

    /// <returns>The number of its entry.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(ulong key, ulong logical, double probability)
    {
        (int[] places, Entry[] entries, int place) = (_places, _entries, Bits.Top(key, _placeBits));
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
            entries[link = ++_count] = new() { Key = key, Class = logical };
        }

        entries[link].Probability += probability;
        return link;
    }

    private IEnumerable<int> Classes(int first)
    {
        for (int entry = first; entry != 0; entry = _entries[entry].Next)
        {
            yield return entry;
        }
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

    /// <summary>The keys of a fault's detectors in two rounds, and the observables that it flips.</summary>
    private readonly record struct Symptom(ulong First, ulong Second, ulong Class, double Probability);

    private struct Entry
    {
        public ulong Key;
        public ulong Class;
        public double Probability;
        public int Next;
    }
}
