namespace AsymQecc;

/// <summary>
/// Finds a code's light normalizer elements, within a limit on cost that is checked before each search.
/// </summary>
internal sealed class LightOperators
{
    /// <summary>The most steps that one question about a code may take.</summary>
    public const long StepLimit = 300_000_000;

    private readonly StabilizerCode _code;
    private readonly PauliAxis _prevalent;
    private readonly StepBudget _budget;
    private readonly PauliString[] _rareBasis;
    private readonly PauliString[] _phaseBasis;
    private readonly PauliString[] _logicals;
    private readonly ulong _freePhases;

    public LightOperators(
        StabilizerCode code,
        PauliAxis prevalent,
        CancellationToken cancellation,
        long steps = StepLimit
    )
    {
        _code = code;
        _prevalent = prevalent;
        _budget = new StepBudget(steps, cancellation);
        _logicals = [.. code.Observables.ToArray().Select(logical => logical.SwapZWith(prevalent))];

        // A qubit that a weight-1 stabilizer fixes is idle: no logical operator needs it, so lengthening costs nothing
        // here.
        var form = new StandardForm(code.N, code.Stabilizers, prevalent);
        _rareBasis = Array.FindAll(form.RareBasis, element => !IsIdle(element));
        _phaseBasis = Array.FindAll(form.PhaseBasis, element => !IsIdle(element));
        _freePhases = form.FreePhases;
        HasIdleQubit = _rareBasis.Length + _phaseBasis.Length < code.N + code.K;
    }

    private bool HasIdleQubit { get; }

    /// <summary>The steps that a search takes, to within a small factor.</summary>
    /// <param name="rareRank">The size of the rare basis: n for a code without Z-only stabilizers.</param>
    /// <param name="phaseRank">The size of the phase basis: k plus the number of Z-only stabilizers.</param>
    /// <param name="phaseChecks">The number of Z-only stabilizers. Each rules out half of the X parts.</param>
    /// <param name="maxRareSites">The most X or Y sites.</param>
    /// <param name="maxWeight">The most sites.</param>
    public static double EstimateSteps(int rareRank, int phaseRank, int phaseChecks, int maxRareSites, int maxWeight)
    {
        double steps =
            Combinatorics.SubsetsUpTo(rareRank, maxRareSites) + Combinatorics.SubsetsUpTo(phaseRank, maxWeight);
        for (int rareSites = 1; rareSites <= maxRareSites; rareSites++)
        {
            double xParts = Combinatorics.Binomial(rareRank + phaseChecks, rareSites) / Bits.Single(phaseChecks);
            steps += xParts * Combinatorics.SubsetsUpTo(phaseRank, maxWeight - rareSites);
        }

        return steps;
    }

    public double EstimateSteps(int maxRareSites, int maxWeight) =>
        EstimateSteps(
            _rareBasis.Length,
            _phaseBasis.Length,
            _phaseBasis.Length - _code.K,
            Math.Min(maxRareSites, maxWeight),
            maxWeight
        );

    /// <summary>
    /// A logical operator with at most so many non-prevalent sites and so many sites in all, if there is one.
    /// </summary>
    public PauliString? FindLogical(int maxRareSites, int maxWeight) => Find(_logicals, maxRareSites, maxWeight);

    /// <summary>
    /// The least weight of a logical operator with at most so many non-prevalent sites. A Z-only one always exists.
    /// </summary>
    public int LeastLogicalWeight(int maxRareSites)
    {
        // Climb in strides that double the cost, so that weights which cost the same share one search. Then come back
        // down.
        int cleared = 0,
            weight = 1;
        PauliString? found;
        while ((found = FindLogical(maxRareSites, weight)) is null)
        {
            cleared = weight++;
            double affordable = 2 * EstimateSteps(maxRareSites, weight);
            while (weight < _code.N && EstimateSteps(maxRareSites, weight + 1) < affordable)
            {
                weight++;
            }
        }

        while (found is { } logical)
        {
            weight = logical.Weight;
            found = weight - 1 > cleared ? FindLogical(maxRareSites, weight - 1) : null;
        }

        return weight;
    }

    /// <summary>
    /// Whether there is no such logical operator. If not, it gives the weight of one, or null if the search would cost
    /// too much.
    /// </summary>
    public bool RulesOut(int maxRareSites, int maxWeight, out int? found)
    {
        bool isDone = TryFind(_logicals, maxRareSites, maxWeight, out PauliString? logical);
        found = logical?.Weight;
        return isDone && logical is null;
    }

    /// <summary>
    /// Whether any normalizer element but the identity has at most this weight, which is 1 or more.</summary>
    public bool HasAnyUpTo(int weight) => HasIdleQubit || Find(SingleQubitOperators(), weight, weight) is not null;

    private PauliString[] SingleQubitOperators() =>
        [
            .. Enumerable
                .Range(0, _code.N)
                .SelectMany(qubit => new[] { PauliString.On(qubit, PauliAxis.X), PauliString.On(qubit, PauliAxis.Z) }),
        ];

    private bool IsIdle(PauliString element) =>
        element.Weight == 1 && Array.TrueForAll(_logicals, element.CommutesWith);

    private PauliString? Find(PauliString[] detectors, int maxRareSites, int maxWeight)
    {
        if (TryFind(detectors, maxRareSites, maxWeight, out PauliString? found))
        {
            return found;
        }

        throw new CostLimitException(
            $"Checking this {_code} code for operators of weight {maxWeight} with "
                + $"{Math.Min(maxRareSites, maxWeight)} generic sites "
                + Invariant($"is past the limit of {StepLimit:N0} steps.")
        );
    }

    /// <summary>False if the search would pass the limit.</summary>
    private bool TryFind(PauliString[] detectors, int maxRareSites, int maxWeight, out PauliString? found)
    {
        found = null;
        maxRareSites = Math.Min(maxRareSites, maxWeight);
        if (!_budget.Spend(1) || EstimateSteps(maxRareSites, maxWeight) > _budget.Remaining)
        {
            return false;
        }

        var search = new CosetSearch(_rareBasis, _phaseBasis, _freePhases, maxRareSites, maxWeight)
        {
            Detectors = detectors,
            Budget = _budget,
        };
        found = search.Find(default) ? search.Found.SwapZWith(_prevalent) : null;
        return !search.GaveUp;
    }
}
