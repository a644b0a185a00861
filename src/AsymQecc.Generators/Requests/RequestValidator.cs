namespace AsymQecc.Generators;

/// <summary>The checks of a request that need no search.</summary>
internal static class RequestValidator
{
    public static Finding? Fault(CodeRequest request) =>
        Check(request) is { } finding
            ? request is SearchedCodeRequest searched
                ? finding with
                {
                    Fixes = LengthFixes.For(searched, finding.Descriptor),
                }
                : finding
            : null;

    public static bool IsValid(CodeRequest request) => Check(request) is null;

    /// <summary>
    /// For a valid request: a shorter code, unless a fingerprint shows that the user wants this very one.
    /// </summary>
    public static Finding? Advice(CodeRequest request) =>
        request is SearchedCodeRequest { Options.Fingerprint: null, Search: var search } searched
        && KnownCodes.Shortest(search.K, search.Capability) is { } known
        && known.N < search.N
            ? new Finding(
                Descriptors.ShorterCode,
                "n",
                $"A [[{known.N},{search.K}]] code also corrects {search.Capability}, "
                    + $"with {search.N - known.N} of these {search.N} qubits to spare."
            )
            {
                Fixes = LengthFixes.For(searched, Descriptors.ShorterCode),
            }
            : null;

    private static Finding? Check(CodeRequest request) =>
        (request is TailoredCodeRequest ? TailoredOptions(request.Options) : null)
        ?? Options(request.Options)
        ?? request.Options.Rounds?.Fault()
        ?? request switch
        {
            SearchedCodeRequest { HasTwoSeeds: true } => Bad("Seed", "Seed is given twice; keep one."),
            SearchedCodeRequest { Search: var search } => Finding.Of(RequestCheck.Of(search)),
            TailoredCodeRequest { Tailored: var tailored } => Finding.Of(tailored.Check(TailoredPool.Editions.Count)),
            GivenCodeRequest given => Sources(given)
                ?? Finding.Of(
                    Objection.Below(0, "TG", given.TG)
                        ?? Objection.Below(0, "TZ", given.TZ)
                        ?? Objection.UnlessAxis(given.Prevalent)
                ),
            _ => null,
        };

    private static Finding? Sources(GivenCodeRequest request) =>
        request switch
        {
            { Inline: not null, File: not null } => Bad("File", "Give the generators inline or in a File, not both."),
            { Hx: null, Hz: not null } or { Hx: not null, Hz: null } => Bad(
                request.Files.Last().Argument,
                "A CSS code needs both HxFile and HzFile."
            ),
            { Hx: not null } and ({ Inline: not null } or { File: not null }) => Bad(
                "HxFile",
                "HxFile and HzFile give the whole code, so leave out the other generators."
            ),
            { Hx: not null, Layout: not MatrixLayout.Auto } => Bad(
                "Layout",
                "Hx and Hz have one column for each qubit, so leave out Layout."
            ),
            { Inline: null, Hx: null, File: null or { Name: "" } } => Bad(
                "File",
                "Give the generators, inline or as File = \"name\"."
            ),
            _ when !CodeReader.IsLayout(request.Layout) => Bad(
                "Layout",
                "Layout must be MatrixLayout.Auto, XZ, ZX or Interleaved."
            ),
            _ => null,
        };

    private static Finding? TailoredOptions(CodeOptions options) =>
        options switch
        {
            { Decoder: not DecoderKind.MaximumLikelihood } => Bad(
                "Decoder",
                "A tailored code is picked for its maximum-likelihood decoder, so leave out Decoder."
            ),
            { ErrorRate: null } or { Asymmetry: null } => Bad(
                "",
                "A tailored code is picked for one channel; "
                    + "give both ErrorRate and Asymmetry, as in ErrorRate = 0.01, Asymmetry = 100."
            ),
            _ => null,
        };

    private static Finding? Options(CodeOptions options) =>
        options switch
        {
            { Decoder: DecoderKind.Guaranteed, ErrorRate: null, Asymmetry: null } => null,
            { Decoder: DecoderKind.Guaranteed } => Bad(
                options.ErrorRate is null ? "Asymmetry" : "ErrorRate",
                "ErrorRate and Asymmetry shape only a maximum-likelihood decoder; "
                    + "set Decoder = DecoderKind.MaximumLikelihood, or remove them."
            ),
            { Decoder: not DecoderKind.MaximumLikelihood } => Bad(
                "Decoder",
                "Decoder must be DecoderKind.Guaranteed or MaximumLikelihood."
            ),
            { ErrorRate: null } or { Asymmetry: null } => Bad(
                "Decoder",
                "A maximum-likelihood decoder is built for one channel; "
                    + "give both ErrorRate and Asymmetry, as in ErrorRate = 0.01, Asymmetry = 10."
            ),
            { ErrorRate: not (> 0 and <= 1) } => Bad(
                "ErrorRate",
                Invariant($"ErrorRate must be above 0 and at most 1, but is {options.ErrorRate}.")
            ),
            { Asymmetry: not >= 0 } => Bad(
                "Asymmetry",
                Invariant($"Asymmetry must be zero or more, but is {options.Asymmetry}.")
            ),
            _ => null,
        };

    private static Finding Bad(string argument, string message) => new(Descriptors.BadArgument, argument, message);

    public static Finding? Fault(DecoderRequest request)
    {
        if (FoldedModel.IsCircuitName(request.File.Name) is null)
        {
            return new(
                Descriptors.BadArgument,
                request.File.Argument,
                $"\"{request.File.Name}\" must end in .stim for a circuit, or in .dem for an error model."
            );
        }

        if (request.MaxKilobytes is { } kilobytes && LookupCompiler.ObjectionTo(kilobytes) is { } badSize)
        {
            return new(Descriptors.BadArgument, "MaxKilobytes", $"MaxKilobytes {badSize}.");
        }

        return request.Gap is { } gap && PrunedCompiler.ObjectionTo(gap) is { } objection
            ? new(Descriptors.BadArgument, "Gap", $"Gap {objection}.")
            : null;
    }
}
