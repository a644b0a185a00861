namespace AsymQecc.Generators;

/// <summary>
/// Runs a request through the library: it finds or reads the code, verifies it, and builds its tables.
/// </summary>
internal static class CodeBuilder
{
    public static Outcome Build(CodeRequest request, CancellationToken cancellation)
    {
        if (!RequestValidator.IsValid(request))
        {
            return new Outcome(request, null);
        }

        try
        {
            return request switch
            {
                SearchedCodeRequest searched => Search(searched, cancellation),
                TailoredCodeRequest tailored => Pick(tailored, cancellation),
                _ => Verify((GivenCodeRequest)request, cancellation),
            };
        }
        catch (CostLimitException limit)
        {
            return new Outcome(
                request,
                null,
                request is GivenCodeRequest given
                    ? new Finding(
                        Descriptors.PastLimit,
                        given.TG is null ? "TZ" : "TG",
                        $"{limit.Message} Give both TG and TZ, and claim less."
                    )
                    : new Finding(Descriptors.PastLimit, "tG", $"{limit.Message} Lower tG or tZ.")
            );
        }
    }

    private static Outcome Search(SearchedCodeRequest request, CancellationToken cancellation) =>
        CodeSearch.Run(request.Search, cancellation) is { } result
            ? Finish(request, result.Code, result.Origin, [], cancellation)
            : new Outcome(
                request,
                null,
                new Finding(Descriptors.SearchFailed, "n", CodeSearch.DescribeFailure(request.Search))
                {
                    Fixes = LengthFixes.For(request, Descriptors.SearchFailed),
                }
            );

    private static Outcome Pick(TailoredCodeRequest request, CancellationToken cancellation)
    {
        TailoredRequest tailored = request.Tailored;
        RatedCode best = TailoredCodes.BestByLength(tailored, TailoredPool.Editions, cancellation).Last();

        // A fingerprint shows that the user wants this very code.
        List<Finding> hints =
            request.Options.Fingerprint is null
            && TailoredCodes.DescribeUpgrade(tailored, best.Rate, TailoredPool.Editions, cancellation) is { } upgrade
                ? [new(Descriptors.LaterEdition, "Edition", upgrade)]
                : [];
        StabilizerCode code = TailoredCodes.Finish(best.Code, tailored.Noise.Prevalent, cancellation);
        return Finish(request, code, $"the tailored codes of edition {tailored.Edition}", hints, cancellation);
    }

    private static Outcome Verify(GivenCodeRequest request, CancellationToken cancellation)
    {
        if (GivenGenerators.Read(request, out Finding? unreadable) is not { } code)
        {
            return new Outcome(request, null, unreadable!);
        }

        StabilizerCode? verified;
        string? refutation;
        try
        {
            verified = CapabilityTest.Claim(
                code,
                request.TG,
                request.TZ,
                request.Prevalent,
                cancellation,
                out refutation
            );
        }
        catch (CostLimitException)
            when (request is { TG: null, TZ: null }
                && code.StatedCapability is { } stated
                && stated.Prevalent == request.Prevalent
            )
        {
            // Only as a last resort, since an attribute that has built before must keep its capability.
            verified = CapabilityTest.Claim(
                code,
                stated.TG,
                stated.TZ,
                request.Prevalent,
                cancellation,
                out refutation
            );
        }

        return verified is not null
            ? Finish(request, verified, "the generators given", [.. GivenGenerators.Notes(request, code)], cancellation)
            : new Outcome(request, null, FalseClaim(request, code, refutation, cancellation));
    }

    private static Finding FalseClaim(
        GivenCodeRequest request,
        StabilizerCode code,
        string? refutation,
        CancellationToken cancellation
    )
    {
        try
        {
            int claimed = request.TG ?? 0;
            int tG = code.Corrects(new Capability(claimed, 0, request.Prevalent), cancellation)
                ? claimed
                : code.LargestTG(0, request.Prevalent, cancellation) ?? 0;
            int tZ = code.LargestTZ(tG, request.Prevalent, cancellation) ?? 0;
            return new Finding(
                Descriptors.FalseClaim,
                tG < claimed ? "TG" : "TZ",
                $"{refutation} It corrects {new Capability(tG, tZ)}."
            )
            {
                Fixes = [new ArgumentFix($"Claim TG = {tG}, TZ = {tZ}", ("TG", $"{tG}"), ("TZ", $"{tZ}"))],
            };
        }
        catch (CostLimitException)
        {
            // The refutation stands, even where finding what does hold costs too much.
            return new Finding(Descriptors.FalseClaim, request.TZ is null ? "TG" : "TZ", $"{refutation} Claim less.");
        }
    }

    private static Outcome Finish(
        CodeRequest request,
        StabilizerCode code,
        string origin,
        List<Finding> findings,
        CancellationToken cancellation
    )
    {
        if (
            request.Options.Fingerprint is { } pinned
            && !pinned.Equals(code.Fingerprint, StringComparison.OrdinalIgnoreCase)
        )
        {
            return new Outcome(
                request,
                null,
                new Finding(
                    Descriptors.WrongFingerprint,
                    "Fingerprint",
                    $"The code's fingerprint is \"{code.Fingerprint}\", not \"{pinned}\". "
                        + "Undo the change to its arguments or generators, or pin the new code."
                )
            );
        }

        SyndromeSchedule? schedule = null;
        if (request.Options.Rounds is { } rounds)
        {
            schedule = ScheduleBuilder.Build(rounds, code, cancellation);
            findings.AddRange(ScheduleBuilder.Findings(rounds, schedule));
        }

        if (findings.Exists(finding => finding.IsError))
        {
            return new Outcome(request, null, [.. findings]);
        }

        try
        {
            return new Outcome(
                request,
                new BuiltCode(code, origin, request.Options, cancellation) { Schedule = schedule },
                [.. findings]
            );
        }
        catch (CostLimitException refusal)
        {
            return new Outcome(
                request,
                null,
                new Finding(
                    Descriptors.PastLimit,
                    "Decoder",
                    $"{refusal.Message} Use DecoderKind.Guaranteed, or a shorter code."
                )
            );
        }
    }
}
