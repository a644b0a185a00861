using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Looks for a few faults that together fire no detector but flip an observable. It starts from each fault of round 0,
/// and then tries every fault that would silence the earliest detector. The last fault is looked up by its hash.
/// </summary>
/// <remarks>
/// Two patterns with one hash could only make it report a set that is not hidden, and so claim too little.
/// </remarks>
internal sealed class HiddenFaultSearch
{
    private const int FilterBits = 18;
    private const int StepsPerBranch = 40;

    private readonly int _maxFaults;
    private readonly StepBudget _budget;
    private readonly List<Placed> _firstRound = [];
    private readonly ILookup<ulong, Placed> _byHash;
    private readonly bool[] _mayHaveHash = new bool[1 << FilterBits];

    /// <summary>For each detector, the faults that fire it, with the rare ones last.</summary>
    private readonly Dictionary<int, (Placed[] Faults, ulong[] Hashes, int Prevalent)> _firing;

    /// <summary>Word 2r has the checks of round r that fire, and word 2r + 1 its flags.</summary>
    private readonly ulong[] _events;
    private readonly List<RoundFault> _chosen = [];

    public HiddenFaultSearch(RoundFault[] faults, CircuitNoise noise, int maxFaults, StepBudget budget)
    {
        (_maxFaults, _budget) = (maxFaults, budget);
        _events = new ulong[2 * (maxFaults + 1)];

        // Of faults that look alike, one stands for all: a prevalent one if there is any.
        IEnumerable<IGrouping<Symptom, RoundFault>> alike = faults
            .OrderBy(fault => noise.IsRare(fault.Error))
            .GroupBy(fault => fault.Symptom)
            .Where(same => same.Key != default);
        _firstRound.AddRange(
            alike.Select(same => new Placed(same.First(), same.Key, 0, noise.IsRare(same.First().Error)))
        );

        // Each fault reaches one round further, so a connected set lies within so many rounds.
        Placed[] all =
        [
            .. Enumerable
                .Range(0, maxFaults)
                .SelectMany(round => _firstRound.Select(fault => fault with { Round = round })),
        ];
        _byHash = all.ToLookup(fault => fault.Hash);
        Array.ForEach(all, fault => _mayHaveHash[Bits.Top(fault.Hash, FilterBits)] = true);
        _firing = (maxFaults > 2 ? all : [])
            .OrderBy(fault => fault.IsRare)
            .SelectMany(fault => fault.Detectors, (fault, detector) => (Fault: fault, Detector: detector))
            .GroupBy(pair => pair.Detector, pair => pair.Fault)
            .ToDictionary(
                same => same.Key,
                same => (same.ToArray(), same.Select(fault => fault.Hash).ToArray(), same.Count(fault => !fault.IsRare))
            );
        budget.Spend(StepsPerBranch * _firing.Values.Sum(firing => (long)firing.Faults.Length));
    }

    /// <summary>
    /// Such a set with at most so many rare faults. Null if there is none, or if the budget has run out.
    /// </summary>
    public RoundFault[]? Find(int maxRare) =>
        _firstRound.Exists(first => Continue(first, 0, default, _maxFaults, maxRare))
            ? [.. Enumerable.Reverse(_chosen)]
            : null;

    /// <summary>Adds a fault to those that have this hash and these flips, and completes the set if it can.</summary>
    private bool Continue(Placed fault, ulong hash, PauliString flips, int faultsLeft, int rareLeft)
    {
        rareLeft -= fault.IsRare ? 1 : 0;
        if (rareLeft < 0 || !_budget.Spend(StepsPerBranch))
        {
            return false;
        }

        Toggle(fault);
        bool isFound = Complete(hash ^ fault.Hash, flips * fault.Symptom.Flips, faultsLeft - 1, rareLeft);
        Toggle(fault);
        if (isFound)
        {
            _chosen.Add(fault.Fault);
        }

        return isFound;
    }

    [MethodImpl(Bits.HotLoop)]
    private bool Complete(ulong hash, PauliString flips, int faultsLeft, int rareLeft)
    {
        // A silent set that flips nothing is no part of a smallest hidden one.
        if (hash == 0 || faultsLeft == 0)
        {
            return hash == 0 && flips != default;
        }

        if (faultsLeft == 1)
        {
            return _byHash[hash].Any(last => Continue(last, hash, flips, faultsLeft, rareLeft));
        }

        if (!_firing.TryGetValue(EarliestEvent(), out (Placed[] Faults, ulong[] Hashes, int Prevalent) firing))
        {
            return false;
        }

        int count = rareLeft > 0 ? firing.Faults.Length : firing.Prevalent;
        _budget.Spend(count);
        for (int i = 0; i < count; i++)
        {
            ulong rest = hash ^ firing.Hashes[i];
            bool couldLead = faultsLeft > 2 || rest == 0 || _mayHaveHash[Bits.Top(rest, FilterBits)];
            if (couldLead && Continue(firing.Faults[i], hash, flips, faultsLeft, rareLeft))
            {
                return true;
            }
        }

        return false;
    }

    private int EarliestEvent()
    {
        int word = Array.FindIndex(_events, events => events != 0);
        return (64 * word) + Bits.LowestPosition(_events[word]);
    }

    private void Toggle(Placed fault)
    {
        _events[2 * fault.Round] ^= fault.Symptom.Now;
        _events[(2 * fault.Round) + 1] ^= fault.Symptom.Flags;
        _events[(2 * fault.Round) + 2] ^= fault.Symptom.Next;
    }

    /// <summary>A fault in one round.</summary>
    private sealed record Placed(RoundFault Fault, Symptom Symptom, int Round, bool IsRare)
    {
        private readonly ulong _hashInRoundZero = EventHash.Of(Symptom);

        public ulong Hash => EventHash.Delayed(_hashInRoundZero, Round);

        /// <summary>Numbered as the bits of the search's events.</summary>
        public IEnumerable<int> Detectors =>
            new[] { Symptom.Now, Symptom.Flags, Symptom.Next }.SelectMany(
                (bits, word) => Bits.Positions(bits).Select(bit => (64 * ((2 * Round) + word)) + bit)
            );
    }
}
