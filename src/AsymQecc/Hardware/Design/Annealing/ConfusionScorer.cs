using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>What maximum likelihood loses to one fault or two.</summary>
/// <param name="Loss">The probability of that.</param>
/// <param name="FatalFaults">How many single faults, with different effects, cause a logical error by themselves.</param>
/// <param name="Faults">How many faults are expected.</param>
internal readonly record struct Confusion(double Loss, int FatalFaults, double Faults);

/// <summary>
/// Sums the probability of each symptom by logical class, and counts all but the largest class as lost. It keeps its
/// memory from call to call, and serves one thread.
/// </summary>
internal sealed class ConfusionScorer
{
    /// <summary>Pairs below this share of all pairs' probability are most in number and least in weight, so they are left out.</summary>
    private const double LeastPairShare = 1e-5;

    /// <summary>About this share of them is lost.</summary>
    private const double LossOfRarePairs = 0.05;

    private readonly List<Symptom> _singles = [];

    private readonly SymptomTable _table = new();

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

    /// <summary>Just that part of an experiment's score, which needs no pairs.</summary>
    public int FatalFaultsOf(FaultModel model)
    {
        MergeSingles(model, period: 0);
        return _table.Rivals;
    }

    /// <summary>Random bits for a detector. The sum of those of a symptom tells it from any other, all but surely.</summary>
    private static ulong KeyOf(int detector)
    {
        ulong key = (ulong)(detector + 1) * Bits.Mixer;
        key = (key ^ (key >> 32)) * Bits.Mixer;
        return key ^ (key >> 29);
    }

    /// <summary>The key of the detectors of three rounds in a row, wherever in time the first that has any lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong KeyOf(ulong first, ulong second, ulong third) =>
        first == 0 ? second ^ Bits.Rotate(third, 21) : first ^ Bits.Rotate(second, 21) ^ Bits.Rotate(third, 42);

    private Confusion Score(FaultModel model, int period, ulong[] experiments)
    {
        MergeSingles(model, period);
        int fatal = _table.Rivals;
        double faults = _singles.Sum(single => single.Probability);
        _singles.Sort((a, b) => b.Probability.CompareTo(a.Probability));
        double leftOut = AddOutcomes([.. _singles], LeastPairShare * faults * faults, isEndless: period > 0);
        return new(experiments.Sum(_table.Loss) + (LossOfRarePairs * leftOut), fatal, faults);
    }

    [MethodImpl(Bits.HotLoop)]
    private void MergeSingles(FaultModel model, int period)
    {
        _singles.Clear();
        _table.Clear(model.FaultCount);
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
            if (_table.Add(KeyOf(first, second, 0), logical, fault.Probability) > _singles.Count + 1)
            {
                _singles.Add(first == 0 ? new(second, 0, logical, 0) : new(first, second, logical, 0));
            }
        }

        for (int i = 0; i < _singles.Count; i++)
        {
            _singles[i] = _singles[i] with { Probability = _table.ProbabilityOf(entry: i + 2) };
        }
    }

    /// <summary>Adds each fault alone, each pair in one round, and in an endless memory each pair in neighbouring rounds.</summary>
    /// <returns>The probability of the pairs that were too rare to add.</returns>
    [MethodImpl(Bits.HotLoop)]
    private double AddOutcomes(Symptom[] singles, double least, bool isEndless)
    {
        var partners = new int[singles.Length];
        int count = singles.Length;
        double rest = 0;
        double leftOut = 0;
        for (int i = 0; i < singles.Length; i++)
        {
            while (count > 0 && singles[i].Probability * singles[count - 1].Probability < least)
            {
                rest += singles[--count].Probability;
            }

            partners[i] = count;
            leftOut += singles[i].Probability * rest;
        }

        SymptomTable table = _table;
        table.Clear((2 * singles.Length) + (partners.Sum() * (isEndless ? 3 : 1) / 2));
        for (int i = 0; i < singles.Length; i++)
        {
            Symptom a = singles[i];
            table.Add(KeyOf(a.First, a.Second, 0), a.Class, a.Probability);
            foreach (ref readonly Symptom b in singles.AsSpan(0, Math.Min(i, partners[i])))
            {
                table.Add(
                    KeyOf(a.First ^ b.First, a.Second ^ b.Second, 0),
                    a.Class ^ b.Class,
                    a.Probability * b.Probability
                );
            }

            foreach (ref readonly Symptom b in singles.AsSpan(0, isEndless ? partners[i] : 0))
            {
                table.Add(
                    KeyOf(a.First, a.Second ^ b.First, b.Second),
                    a.Class ^ b.Class,
                    a.Probability * b.Probability
                );
            }
        }

        return leftOut * (isEndless ? 1.5 : 0.5);
    }

    /// <summary>The keys of a fault's detectors in two rounds, and the observables that it flips.</summary>
    private readonly record struct Symptom(ulong First, ulong Second, ulong Class, double Probability);
}
