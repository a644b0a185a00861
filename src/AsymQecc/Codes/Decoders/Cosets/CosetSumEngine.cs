using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// A sum over the coset search, which reaches the likeliest errors that a fixed amount of work allows.
/// </summary>
internal sealed class CosetSumEngine : SumEngine
{
    // By estimate. The decoder's own limit leaves room for a syndrome that takes more.
    private const long PlannedSteps = CosetSum.MaxSteps * 35 / 100;

    // The sum fails on nearly every error that it does not reach.
    private const double MaxUnreached = 0.1;

    private readonly PauliAxis _prevalent;
    private readonly StandardForm _form;

    /// <summary>Entry f is the greatest weight that is added up among the errors with f rare sites.</summary>
    private readonly List<int> _reach = [];

    /// <exception cref="CostLimitException">Too many errors are out of reach.</exception>
    public CosetSumEngine(StabilizerCode code, QubitChannels channels, CancellationToken cancellation)
        : base(code, channels)
    {
        _prevalent = channels.Mean.LikeliestError(code.Capability.Prevalent);
        _form = new StandardForm(code.N, code.Stabilizers, _prevalent);
        QubitOdds[] odds = OddsOf(_prevalent) ?? throw Refusal("some qubit almost always has an error");
        ChooseReach(odds.Average(qubit => Math.Max(qubit.X, qubit.Y)), odds.Average(qubit => qubit.Z));
        RequireReach(channels.Mean);

        PauliString[] logicals = [.. code.LogicalX, .. code.LogicalZ];
        Data = Sections.Join(
            Sections.Bytes<int>([(int)_prevalent, code.SyndromeBits, PhaseChecks]),
            RuntimeTables.Normalizer(code, _prevalent),
            Sections.Bytes<PauliString>(Array.ConvertAll(logicals, logical => logical.SwapZWith(_prevalent))),
            Sections.Bytes<QubitOdds>(odds),
            Sections.Bytes<SiteBounds>(ClassBounds.Tabulate(odds, LogicalWeights.Of(code, _prevalent, cancellation))),
            Sections.Bytes<int>([.. _reach])
        );
    }

    public override byte[] Data { get; }

    private int PhaseChecks => _form.PhaseBasis.Length - Code.K;

    public override Verdict Judge(ulong syndrome, bool wantsConfidence) =>
        new CosetSum(Data, Cosets).Judge(syndrome, wantsConfidence);

    /// <summary>
    /// With Z-only stabilizers the work varies by syndrome, so the limit could cut a sum short. So could it at the last
    /// number of sites.
    /// </summary>
    protected override bool AddsUp(PauliAxis prevalent, int rareSites, int weight) =>
        prevalent == _prevalent && PhaseChecks == 0 && rareSites + 1 < _reach.Count && weight <= _reach[rareSites];

    /// <summary>Takes in the likeliest kind of error that still fits the work, until none does.</summary>
    private void ChooseReach(double rareOdds, double phaseOdds)
    {
        double steps = 0;
        List<double> nextOdds = [1];
        while (true)
        {
            int NextWeight(int sites) => sites < _reach.Count ? _reach[sites] + 1 : sites;
            double Added(int sites) => Steps(sites, NextWeight(sites)) - Steps(sites, NextWeight(sites) - 1);
            int next = Enumerable
                .Range(0, nextOdds.Count)
                .Where(sites => NextWeight(sites) <= Code.N && steps + Added(sites) <= PlannedSteps)
                .OrderByDescending(sites => nextOdds[sites])
                .DefaultIfEmpty(-1)
                .First();
            if (next < 0)
            {
                return;
            }

            steps += Added(next);
            if (next == _reach.Count)
            {
                _reach.Add(next - 1);
                nextOdds.Add(nextOdds[next] * rareOdds);
            }

            _reach[next]++;
            nextOdds[next] *= phaseOdds;
        }
    }

    /// <summary>About how many steps the errors with so many rare sites take, up to a weight.</summary>
    private double Steps(int sites, int weight)
    {
        if (weight < sites)
        {
            return 0;
        }

        int phaseRank = _form.PhaseBasis.Length;
        double xParts = Math.Max(1, Combinatorics.Binomial(Code.N, sites) / Bits.Single(PhaseChecks));
        double underSites = Combinatorics.SubsetsUpTo(sites, sites);
        double zParts = Math.Min(
            Combinatorics.SubsetsUpTo(phaseRank, phaseRank),
            underSites * Combinatorics.SubsetsUpTo(phaseRank, weight - sites)
        );
        return Combinatorics.SubsetsUpTo(_form.RareBasis.Length, sites) + (xParts * zParts);
    }

    private void RequireReach(PauliChannel channel)
    {
        Capability capability = Code.Capability;
        double unreached = ErrorCounts.Beyond(Code.N, channel, _prevalent, [.. _reach]);
        double unguaranteed = ErrorCounts.Beyond(
            Code.N,
            channel,
            capability.Prevalent,
            ErrorCounts.Guaranteed(capability, stackalloc int[Code.N + 1])
        );
        if (unreached > MaxUnreached || unreached > RoundingMargin * unguaranteed)
        {
            throw Refusal(
                Invariant($"a sum over its cosets would miss the error in a share of {unreached:0.0e0} of all shots")
            );
        }
    }

    private CostLimitException Refusal(string cause) =>
        new(
            $"Maximum likelihood is no good for this {Code} code on this channel: "
                + $"its generators are not local enough for a frontier sum, and {cause}."
        );
}
