namespace AsymQecc;

/// <summary>Ranks the codes that we can build by their error rate on one channel.</summary>
/// <param name="template">Gives K, the seed and the prevalent error.</param>
/// <param name="channel">
/// The noise. A maximum-likelihood decoder is built for the nearest that an attribute can state.
/// </param>
/// <param name="progress">Receives the number of ratings done.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class CodeRanking(
    SearchRequest template,
    PauliChannel channel,
    IProgress<long>? progress,
    CancellationToken cancellation
)
{
    // Every large code gets a rough estimate. Then a few that could come first get a closer one.
    private const double RoughSteps = RareRates.StepsPerEffort / 100;
    private const double RoughPrecision = 0.4;
    private const double CloserSteps = RareRates.StepsPerEffort / 8;
    private const double CloserPrecision = 0.15;
    private const int CloserLooks = 3;

    // Maximum likelihood is tried on so many codes, and is advised if it fails so many times less often.
    private const int CodesForAdvice = 3;
    private const double MuchBetter = 3;

    private readonly BiasedNoise _noise = BiasedNoise.Nearest(channel, template.Prevalent);
    private readonly Dictionary<string, StratifiedSampler> _samplers = [];
    private long _ratings;

    /// <summary>
    /// The codes within a qubit budget, best first. With a target, it stops at the length by which enough have reached
    /// it.
    /// </summary>
    public RankedCode[] Rank(int maxQubits, DecoderKind decoder, double? target, int enough)
    {
        List<RankedCode> codes = decoder == DecoderKind.MaximumLikelihood ? [.. Tailored(maxQubits).Select(Rate)] : [];
        foreach (
            SearchRequest request in CapabilityCodes.Strongest(
                CapabilityCodes.Shortest(maxQubits, template, KnownCodes.Latest)
            )
        )
        {
            if (codes.Count(code => code.Rate <= target && code.N < request.N) < enough)
            {
                codes.Add(Rate(request, decoder, target));
            }
        }

        // With a target, shorter codes come first. Without one, those with the lowest estimates do.
        RankedCode[] contenders =
        [
            .. codes
                .Where(code => code.Estimate is not null && !(code.Estimate.Low > target))
                .OrderBy(code => target is null ? (code.Estimate!.Rate + code.Rate) : code.N)
                .Take(CloserLooks),
        ];
        return
        [
            .. codes
                .Select(code => contenders.Contains(code) ? Refine(code, CloserSteps, CloserPrecision, target) : code)
                .OrderBy(code => code.Rate),
        ];
    }

    /// <summary>Of ranked codes, those that reach a target, the shortest first. Without a target, all stay as they are.</summary>
    public static RankedCode[] Reaching(RankedCode[] ranked, double? target) =>
        target is null ? ranked : [.. ranked.Where(code => code.Rate <= target).OrderBy(code => code.N)];

    /// <summary>What maximum likelihood makes of the first few codes that are no longer than the very first, if that is much more.</summary>
    public RankedCode? MuchBetterThan(RankedCode[] codes)
    {
        RankedCode first = codes[0];
        if (first.Decoder != DecoderKind.Guaranteed)
        {
            return null;
        }

        RankedCode better = BestWithMaximumLikelihood([.. codes.Where(code => code.N <= first.N).Take(CodesForAdvice)]);
        return MuchBetter * better.Rate < first.Rate ? better : null;
    }

    /// <summary>
    /// The best that maximum likelihood makes of some codes that were ranked, or of a tailored code that is no longer.
    /// </summary>
    private RankedCode BestWithMaximumLikelihood(RankedCode[] codes) =>
        Tailored(codes.Max(code => code.N))
            .Reverse()
            .Take(1)
            .Select(Rate)
            .Concat(
                codes.Select(code =>
                    Rate(
                        template with
                        {
                            N = code.N,
                            TG = code.Capability.TG,
                            TZ = code.Capability.TZ,
                        },
                        DecoderKind.MaximumLikelihood,
                        target: null
                    )
                )
            )
            .OrderBy(code => code.Rate)
            .First();

    /// <summary>The tailored code of each length that beats all shorter ones.</summary>
    private IEnumerable<(TailoredRequest Request, StabilizerCode Picked)> Tailored(int maxQubits)
    {
        int longest = Math.Min(maxQubits, TailoredRequest.LongestFor(template.K));
        var request = new TailoredRequest(longest, _noise) { K = template.K, Edition = TailoredPool.Editions.Count };
        return longest > template.K
            ? TailoredCodes
                .BestByLength(request, TailoredPool.Editions, cancellation)
                .Select(pick => (request with { MaxQubits = pick.Code.N }, pick.Code))
            : [];
    }

    private RankedCode Rate((TailoredRequest Request, StabilizerCode Picked) tailored)
    {
        StabilizerCode code = TailoredCodes.Finish(tailored.Picked, template.Prevalent, cancellation);
        progress?.Report(++_ratings);
        return new(code.N, code.K, code.Capability, channel, _ => code)
        {
            Attribute = AttributeText.Of(tailored.Request),
            Decoder = DecoderKind.MaximumLikelihood,
            Exact = code.CreateMaximumLikelihoodDecoder(_noise.Channel, cancellation)
                .LogicalErrorRate(channel, cancellation),
        };
    }

    private RankedCode Rate(SearchRequest request, DecoderKind kind, double? target)
    {
        var capability = new Capability(request.TG, request.TZ, request.Prevalent);
        var ranked = new RankedCode(request.N, request.K, capability, channel, token =>
            CodeSearch.Run(request, token)!.Code
        )
        {
            Attribute = AttributeText.Of(request),
        };
        bool isExact = DecoderLimits.ListsClasses(request.N, request.K);
        if ((!isExact && kind == DecoderKind.Guaranteed) || TryBuild(request, kind) is not { } decoder)
        {
            return ranked;
        }

        ranked = ranked with
        {
            Decoder = kind,
            Attribute = AttributeText.Of(request, kind == DecoderKind.Guaranteed ? null : _noise),
        };
        if (isExact)
        {
            progress?.Report(++_ratings);
            return ranked with { Exact = decoder.LogicalErrorRate(channel, cancellation) };
        }

        _samplers[ranked.Attribute] = new StratifiedSampler(
            decoder.Engine,
            channel,
            seed: 0,
            Workers.Options(null, cancellation)
        );
        return Refine(ranked, RoughSteps, RoughPrecision, target);
    }

    /// <summary>
    /// Null where maximum likelihood is refused. The code is then listed with its guaranteed decoder.
    /// </summary>
    private SyndromeDecoder? TryBuild(SearchRequest request, DecoderKind kind)
    {
        try
        {
            return CodeSearch.Run(request, cancellation) is { } found
                ? Decoders.Create(found.Code, kind, _noise.Channel, cancellation)
                : null;
        }
        catch (CostLimitException)
        {
            return null;
        }
    }

    private RankedCode Refine(RankedCode code, double steps, double precision, double? target)
    {
        RateEstimate estimate = _samplers[code.Attribute]
            .Refine(steps, soFar => soFar.Low > target || (soFar.IsWithin(precision) && !(soFar.High > target)));
        progress?.Report(++_ratings);
        return code with { Estimate = estimate };
    }
}
