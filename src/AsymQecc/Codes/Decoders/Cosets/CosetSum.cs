using System.ComponentModel;

namespace AsymQecc.Runtime;

/// <summary>
/// For generated code: maximum likelihood for a dense code. It adds up the errors that have the syndrome by their
/// logical class, with no rare site, then one, and so on, until the rest cannot change the answer or a fixed amount of
/// work is done.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct CosetSum
{
    /// <summary>No syndrome takes many more steps.</summary>
    internal const long MaxSteps = 6_000_000;

    private const int MaxClasses = 32;

    // At first, errors that can add only this share to a class are left out. A close call is summed again with less.
    private const double FirstTolerance = 1e-4;
    private const double LeastTolerance = 1e-14;

    // For a confidence, the sum goes on until the further rare sites can add only this share.
    private const double ConfidenceTolerance = 1e-6;

    // A lead below this share could be rounding.
    private const double Rounding = 1e-12;

    private readonly CosetDecoder _guaranteed;
    private readonly CosetDecoder _cosets;
    private readonly PauliAxis _prevalent;
    private readonly ReadOnlySpan<PauliString> _logicals;
    private readonly ReadOnlySpan<QubitOdds> _odds;
    private readonly ClassBounds _bounds;
    private readonly ReadOnlySpan<int> _reach;

    /// <summary>
    /// A decoder over stored data. The guaranteed decoder answers where no error with any weight turns up.
    /// </summary>
    public CosetSum(ReadOnlySpan<byte> data, CosetDecoder guaranteed)
    {
        var sections = new Sections(data);
        ReadOnlySpan<int> header = sections.Next<int>();
        _guaranteed = guaranteed;
        _prevalent = (PauliAxis)header[0];
        _cosets = new CosetDecoder(sections.Next<byte>(), syndromeBits: header[1], default);
        _logicals = sections.Next<PauliString>();
        _odds = sections.Next<QubitOdds>();
        _bounds = new ClassBounds(sections.Next<SiteBounds>(), phaseChecks: header[2]);
        _reach = sections.Next<int>();
    }

    /// <summary>A correction from the likeliest class that it finds.</summary>
    public PauliString Decode(ulong syndrome) => Judge(syndrome, wantsConfidence: false).Correction;

    internal Verdict Judge(ulong syndrome, bool wantsConfidence)
    {
        PauliString start = _cosets.PureError(syndrome);
        (Verdict verdict, double lead) = Sum(start, FirstTolerance, wantsConfidence, stepsSoFar: 0);
        for (double tolerance = FirstTolerance; !verdict.IsProved && lead >= 0 && tolerance > LeastTolerance; )
        {
            tolerance = Math.Max(LeastTolerance, Math.Min(tolerance, lead) / 100);
            (Verdict closer, lead) = Sum(start, tolerance, wantsConfidence, verdict.Steps);
            verdict = closer.IsProved || closer.Steps <= MaxSteps ? closer : verdict with { Steps = closer.Steps };
        }

        return verdict with
        {
            Correction =
                verdict.Confidence > 0 ? verdict.Correction.SwapZWith(_prevalent) : _guaranteed.Decode(syndrome),
        };
    }

    /// <summary>
    /// Beside the verdict: the best class's relative lead if only the errors left out as negligible keep it from a
    /// proof, and else -1.
    /// </summary>
    private (Verdict Verdict, double Lead) Sum(
        PauliString start,
        double tolerance,
        bool wantsConfidence,
        long stepsSoFar
    )
    {
        Span<ClassSum> classes = stackalloc ClassSum[MaxClasses];
        Span<int> seenWeights = stackalloc int[_reach.Length];
        var sums = new ClassSums(classes, _odds, _logicals, _bounds, tolerance);
        var verdict = new Verdict(default, stepsSoFar);
        bool hasLeftOut = false;
        scoped CosetSearch search;
        for (int sites = 0; sites < _reach.Length && verdict.Steps <= MaxSteps; sites++)
        {
            search = _cosets.Search(sites, sums.HeaviestThatCounts(sites, _reach[sites]), MaxSteps - verdict.Steps);
            sums = search.MaxWeight < sites ? sums : search.Sum(start, sums);
            seenWeights[sites] = search.GaveUp ? -1 : search.MaxWeight;
            hasLeftOut |= search.MaxWeight < _reach[sites];

            ClassSum best = sums.Best;
            int rareSites = Bits.Count(best.Likeliest.X);
            int weight = best.Likeliest.Weight;
            double lead = sums.Lead - (Rounding * best.Odds);
            double unseen = _bounds.OfRival(rareSites, weight, seenWeights.Slice(0, sites + 1));
            verdict = new(
                best.Likeliest,
                verdict.Steps + search.Steps,
                lead > unseen,
                best.Odds > 0 ? best.Odds / sums.Total : 0
            );
            if (verdict.IsProved && !wantsConfidence)
            {
                break;
            }

            double further = _bounds.OfRival(rareSites, weight, default, firstSites: sites + 1);
            if (verdict.IsProved && further < ConfidenceTolerance * best.Odds)
            {
                break;
            }

            bool isCloseCall = !verdict.IsProved && best.Odds > 0 && lead < _reach.Length * tolerance * best.Odds;
            if (isCloseCall && hasLeftOut && further < tolerance * best.Odds && tolerance > LeastTolerance)
            {
                return (verdict, Math.Max(0, lead / best.Odds));
            }
        }

        return (verdict, -1);
    }
}
