using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Visits the light operators in a coset of the normalizer, given in <see cref="StandardForm"/>: first it picks an X
/// part, then it counts bits over the Z parts that go with it. The capability test and the guaranteed decoder stop at
/// the first such operator. Maximum likelihood adds them all up.
/// </summary>
internal ref struct CosetSearch(
    ReadOnlySpan<PauliString> rareBasis,
    ReadOnlySpan<PauliString> phaseBasis,
    ulong freePhases,
    int maxRareSites,
    int maxWeight
)
{
    private const int StepsBetweenCharges = 1 << 16;
    private const int StepsPerTerm = 24;

    private readonly ReadOnlySpan<PauliString> _rareBasis = rareBasis;
    private readonly ReadOnlySpan<PauliString> _phaseBasis = phaseBasis;
    private long _charged;
    private bool _isSumming;
    private ClassSums _sums;

    /// <summary>If there are any, only an operator that anticommutes with one of them counts.</summary>
    public ReadOnlySpan<PauliString> Detectors { get; init; }

    /// <summary>When it runs out, the search stops with <see cref="GaveUp"/> set.</summary>
    public StepBudget? Budget { get; init; }

    /// <summary>The same for a decoder, which may not allocate a budget.</summary>
    public long MaxSteps { get; init; } = long.MaxValue;

    /// <summary>A sum lowers it, once heavier operators have become negligible.</summary>
    public int MaxWeight { get; private set; } = maxWeight;

    public long Steps { get; private set; }

    public PauliString Found { get; private set; }

    public bool GaveUp { get; private set; }

    /// <summary>Searches the coset of <paramref name="start"/>, which must be a product of pivots.</summary>
    public bool Find(PauliString start) => AddRareSites(start.X, start.Z, 0, maxRareSites) && !GaveUp;

    /// <summary>
    /// Adds the operators of that coset that have exactly the most rare sites to some sums, and returns those.
    /// </summary>
    public ClassSums Sum(PauliString start, ClassSums sums)
    {
        _sums = sums;
        _isSumming = true;
        AddRareSites(start.X, start.Z, 0, maxRareSites);
        return _sums;
    }

    [MethodImpl(Bits.HotLoop)]
    private bool AddRareSites(ulong x, ulong z, int from, int sitesLeft)
    {
        int sites = Bits.Count(x);
        bool isWanted = _isSumming ? sites == maxRareSites : sites <= maxRareSites;
        if (ShouldStop(1) || (isWanted && AddPhases(x, z, 0)))
        {
            return true;
        }

        if (sitesLeft == 1 && _phaseBasis.Length == 1 && sites + 1 == maxRareSites)
        {
            return AddLastSite(x, z, from);
        }

        if (_isSumming && sitesLeft == 2 && _phaseBasis.Length == 1 && sites + 2 == maxRareSites)
        {
            return AddLastTwoSites(x, z, from);
        }

        // Each basis element brings a rare site that no other can cancel, so more than maxRareSites of them are too
        // many.
        for (int i = from; sitesLeft > 0 && i < _rareBasis.Length; i++)
        {
            if (AddRareSites(x ^ _rareBasis[i].X, z ^ _rareBasis[i].Z, i + 1, sitesLeft - 1))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The innermost loop without its calls, for the usual code: each basis element has one rare site, and each X part
    /// two Z parts.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    private bool AddLastSite(ulong x, ulong z, int from)
    {
        ulong phases = _phaseBasis[0].Z;
        foreach (PauliString last in _rareBasis.Slice(from))
        {
            if (Accept(x ^ last.X, z ^ last.Z) || Accept(x ^ last.X, z ^ last.Z ^ phases))
            {
                return true;
            }
        }

        return ShouldStop(2 * (_rareBasis.Length - from));
    }

    /// <summary>
    /// The same one level up. A deep sum spends nearly all its time here, in loops too short to be worth a call, and
    /// rejects almost everything.
    /// </summary>
    [MethodImpl(Bits.HotLoop)]
    private bool AddLastTwoSites(ulong x, ulong z, int from)
    {
        ReadOnlySpan<PauliString> rest = _rareBasis.Slice(from);
        for (int i = 0; i < rest.Length; i++)
        {
            ulong nextX = x ^ rest[i].X;
            ulong nextZ = z ^ rest[i].Z;
            if (
                AnyIsLight(nextX, nextZ, rest.Slice(i + 1), _phaseBasis[0].Z, MaxWeight)
                && AddLastSite(nextX, nextZ, from + i + 1)
            )
            {
                return true;
            }
        }

        return ShouldStop(rest.Length * rest.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyIsLight(ulong x, ulong z, ReadOnlySpan<PauliString> lastSites, ulong phases, int limit)
    {
        foreach (ref readonly PauliString last in lastSites)
        {
            ulong lastX = x ^ last.X;
            ulong lastZ = z ^ last.Z;
            if (Bits.Count(lastX | lastZ) <= limit || Bits.Count(lastX | (lastZ ^ phases)) <= limit)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Bits.HotLoop)]
    private bool AddPhases(ulong x, ulong z, int from)
    {
        if (ShouldStop(1) || Accept(x, z))
        {
            return true;
        }

        // Zs on free qubits never cancel. Once they and the rare sites use up the weight, only a Z under a rare site
        // can be added.
        ulong allowed = Bits.Count(x | (z & freePhases)) < MaxWeight ? freePhases : x & freePhases;
        for (int i = from; allowed != 0 && i < _phaseBasis.Length; i++)
        {
            ulong phases = _phaseBasis[i].Z;
            bool isLast = i + 1 == _phaseBasis.Length;
            if ((phases & allowed) != 0 && (isLast ? Accept(x, z ^ phases) : AddPhases(x, z ^ phases, i + 1)))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accept(ulong x, ulong z) => Bits.Count(x | z) <= MaxWeight && Take(new PauliString(x, z));

    /// <summary>Whether the search is over.</summary>
    [MethodImpl(Bits.HotLoop)]
    private bool Take(PauliString candidate)
    {
        if (_isSumming)
        {
            if (_sums.Add(candidate))
            {
                MaxWeight = _sums.HeaviestThatCounts(maxRareSites, MaxWeight);
            }
            return ShouldStop(StepsPerTerm);
        }

        Found = candidate;
        foreach (PauliString detector in Detectors)
        {
            if (!detector.CommutesWith(candidate))
            {
                return true;
            }
        }

        return Detectors.IsEmpty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ShouldStop(int steps) => (Steps += steps) - _charged >= StepsBetweenCharges && Charge();

    private bool Charge()
    {
        GaveUp = Steps > MaxSteps || Budget?.Spend(Steps - _charged) == false;
        _charged = Steps;
        return GaveUp;
    }
}
