namespace AsymQecc;

/// <summary>
/// Spends its work on the strata that narrow the interval most for their cost. It can be asked to go on.
/// </summary>
internal sealed class StratifiedSampler
{
    // A stratum is refined together with the most worthwhile one if it is at least this share as worthwhile.
    private const double WorthwhileShare = 0.4;

    private readonly DecoderEngine _decoder;
    private readonly PauliAxis _prevalent;
    private readonly int _seed;
    private readonly ParallelOptions _parallel;
    private readonly Stratum[] _strata;

    public StratifiedSampler(DecoderEngine decoder, PauliChannel channel, int seed, ParallelOptions parallel)
    {
        int n = decoder.Code.N;
        (_decoder, _seed, _parallel) = (decoder, seed, parallel);
        _prevalent = channel.LikeliestError(decoder.Code.Capability.Prevalent);
        Func<int, int, bool> isSure = decoder.SureCorrections(_prevalent, parallel.CancellationToken);
        _strata =
        [
            .. from rareSites in Enumerable.Range(0, n + 1)
            from phases in Enumerable.Range(0, n - rareSites + 1)
            let stratum = new Stratum(n, rareSites, phases, channel.SwapZWith(_prevalent))
            where stratum.Probability > 0 && !isSure(rareSites, phases)
            select stratum,
        ];
    }

    /// <summary>Goes on until the estimate is enough, is exact, or would take more than so many steps in all.</summary>
    public RateEstimate Refine(double maxSteps, Func<RateEstimate, bool> isEnough)
    {
        while (true)
        {
            RateEstimate estimate = Summarize();
            if (
                isEnough(estimate)
                || Choose(estimate, maxSteps - _strata.Sum(stratum => stratum.Steps)) is not [_, ..] chosen
            )
            {
                return estimate;
            }

            // Results are recorded in a fixed order, so that the sums do not depend on the threads.
            Func<Action>[] parts = [.. chosen.SelectMany(stratum => stratum.Refinement(Decode, _seed))];
            var records = new Action[parts.Length];
            Parallel.For(0, parts.Length, _parallel, i => records[i] = parts[i]());
            Array.ForEach(records, record => record());
        }
    }

    /// <summary>The length of a vector, without squares that could underflow.</summary>
    private static double InQuadrature(double[] distances)
    {
        double longest = distances.DefaultIfEmpty().Max();
        return longest > 0
            ? longest * Math.Sqrt(distances.Sum(distance => distance / longest * (distance / longest)))
            : 0;
    }

    /// <summary>
    /// Sampled strata err independently, so their distances add in quadrature. An unsampled one may fail throughout.
    /// </summary>
    private RateEstimate Summarize()
    {
        Stratum[] sampled = Array.FindAll(_strata, stratum => !stratum.IsUnsampled);
        double rate = Math.Min(1, sampled.Sum(stratum => stratum.Rate));
        double unsampled = _strata.Where(stratum => stratum.IsUnsampled).Sum(stratum => stratum.Probability);
        double below = InQuadrature(Array.ConvertAll(sampled, stratum => stratum.Below));
        double above = InQuadrature(Array.ConvertAll(sampled, stratum => stratum.Above));

        // Even a sum over strata that are all listed is rounded.
        const double rounding = 1e-12;
        double low = Math.Max(0, (rate - below) * (1 - rounding));
        double high = Math.Min(1, (rate + above + unsampled) * (1 + rounding));
        return new RateEstimate(rate, low, high, unsampled, sampled.Sum(stratum => stratum.Decodes));
    }

    private List<Stratum> Choose(RateEstimate estimate, double stepsLeft)
    {
        Stratum[] open = Array.FindAll(_strata, stratum => !stratum.IsExact && stratum.Above > 0);
        double usualSteps = open.Where(stratum => !stratum.IsUnsampled)
            .Select(stratum => stratum.Steps / stratum.Decodes)
            .DefaultIfEmpty(1)
            .Max();
        double spread = estimate.High - estimate.Rate - estimate.Unsampled;

        // An unsampled stratum is taken to be as slow as the slowest so far, and sampling it removes most of its
        // probability.
        double Cost(Stratum stratum) =>
            stratum.IsUnsampled ? Math.Max(stratum.NextSteps, usualSteps * stratum.NextDecodes) : stratum.NextSteps;
        double Gain(Stratum stratum) =>
            stratum.IsUnsampled
                ? RateEstimate.UnsampledWeight * stratum.Above
                : stratum.Above * (stratum.Above / Math.Max(spread, stratum.Above)) / 4;
        double GainPerCost(Stratum stratum) => Gain(stratum) / Cost(stratum);

        var chosen = new List<Stratum>();
        foreach (Stratum stratum in open.OrderByDescending(GainPerCost))
        {
            stepsLeft -= Cost(stratum);
            if (stepsLeft < 0 || (chosen.Count > 0 && GainPerCost(stratum) < WorthwhileShare * GainPerCost(chosen[0])))
            {
                break;
            }

            chosen.Add(stratum);
        }

        return chosen;
    }

    private (bool Fails, long Steps) Decode(PauliString withZPrevalent)
    {
        _parallel.CancellationToken.ThrowIfCancellationRequested();
        PauliString error = withZPrevalent.SwapZWith(_prevalent);
        Verdict verdict = _decoder.Judge(_decoder.Code.Syndrome(error), wantsConfidence: false);
        return (_decoder.Code.FlipsObservable(error * verdict.Correction), verdict.Steps);
    }
}
