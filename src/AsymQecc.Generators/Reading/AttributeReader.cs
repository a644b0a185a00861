using Microsoft.CodeAnalysis;

namespace AsymQecc.Generators;

/// <summary>Turns an attribute into a request, for the generator and the analyzer alike.</summary>
internal static class AttributeReader
{
    public static IEnumerable<AttributeData> CodeAttributes(INamedTypeSymbol type) =>
        type.GetAttributes()
            .Where(attribute =>
                attribute.OurName()
                    is nameof(AsymmetricCodeAttribute)
                        or nameof(StabilizerCodeAttribute)
                        or nameof(TailoredCodeAttribute)
            );

    public static AttributeData? RoundsAttribute(INamedTypeSymbol type) =>
        type.GetAttributes().FirstOrDefault(attribute => attribute.OurName() == nameof(SyndromeRoundsAttribute));

    public static IEnumerable<AttributeData> DecoderAttributes(INamedTypeSymbol type) =>
        type.GetAttributes()
            .Where(attribute =>
                attribute.OurName() is nameof(CircuitDecoderAttribute) or nameof(LookupDecoderAttribute)
            );

    public static AttributeData? DecoderAttribute(INamedTypeSymbol type) => DecoderAttributes(type).FirstOrDefault();

    public static bool HasLookup(INamedTypeSymbol type) =>
        DecoderAttribute(type)?.OurName() == nameof(LookupDecoderAttribute);

    public static bool HasCodeOrRounds(INamedTypeSymbol type) =>
        CodeAttributes(type).Any() || RoundsAttribute(type) is not null;

    /// <summary>Null if the attribute does not compile.</summary>
    public static DecoderRequest? ReadDecoder(AttributeData data) =>
        BoundAttribute.Of(data) switch
        {
            CircuitDecoderAttribute decoder => new(
                new(AttributeArguments.At(0), decoder.File),
                data.IfGiven<double>(nameof(decoder.Gap))
            ),
            LookupDecoderAttribute lookup => new(new(AttributeArguments.At(0), lookup.File), Gap: null)
            {
                MaxKilobytes = lookup.MaxKilobytes,
                IsForEditor =
                    data.ApplicationSyntaxReference is { } syntax && BuildErrors.IsDesignTime(syntax.SyntaxTree),
            },
            _ => null,
        };

    /// <summary>The request, or null if an attribute does not compile.</summary>
    public static CodeRequest? Read(AttributeData data, INamedTypeSymbol type)
    {
        AttributeData? roundsData = RoundsAttribute(type);
        RoundsRequest? rounds = roundsData is null ? null : ReadRounds(roundsData);
        if (BoundAttribute.Of(data) is not CodeAttribute code || (roundsData is not null && rounds is null))
        {
            return null;
        }

        var options = new CodeOptions(
            code.Decoder,
            data.IfGiven<double>(nameof(code.ErrorRate)),
            data.IfGiven<double>(nameof(code.Asymmetry)),
            code.Fingerprint
        )
        {
            Rounds = rounds,
        };
        return code switch
        {
            StabilizerCodeAttribute given => ReadGiven(given, data, options),
            TailoredCodeAttribute tailored => new TailoredCodeRequest(
                new(tailored.N, new(code.ErrorRate, code.Asymmetry, code.Prevalent))
                {
                    K = tailored.K,
                    Edition = tailored.Edition,
                },
                options
            ),
            _ => ReadSearched((AsymmetricCodeAttribute)code, data, options),
        };
    }

    private static SearchedCodeRequest ReadSearched(
        AsymmetricCodeAttribute code,
        AttributeData data,
        CodeOptions options
    )
    {
        var search = new SearchRequest(code.N, code.TG, code.TZ)
        {
            K = code.K,
            Seed = code.Seed,
            Prevalent = code.Prevalent,
            Method = code.Method,
            Effort = code.Effort,
        };
        bool hasTwoSeeds = data.ConstructorArguments.Last().Value is int seed and not 0 && seed != code.Seed;
        return new(search, hasTwoSeeds, options);
    }

    private static GivenCodeRequest ReadGiven(StabilizerCodeAttribute code, AttributeData data, CodeOptions options)
    {
        static NamedFile? Named(string argument, string? path) => path is null ? null : new(argument, path);

        StringList? inline = code.Generators.Count == 0 ? null : new(code.Generators);
        return new(
            inline,
            data.IfGiven<int>(nameof(code.TG)),
            data.IfGiven<int>(nameof(code.TZ)),
            code.Prevalent,
            options
        )
        {
            Layout = code.Layout,
            File = Named(nameof(code.File), code.File),
            Hx = Named(nameof(code.HxFile), code.HxFile),
            Hz = Named(nameof(code.HzFile), code.HzFile),
        };
    }

    private static RoundsRequest? ReadRounds(AttributeData data) =>
        BoundAttribute.Of(data) is SyndromeRoundsAttribute rounds
            ? new(
                data.IfGiven<double>(nameof(rounds.ErrorRate)),
                data.IfGiven<double>(nameof(rounds.Asymmetry)),
                data.IfGiven<double>(nameof(rounds.GateErrorRate)),
                data.IfGiven<double>(nameof(rounds.MeasurementErrorRate)),
                rounds.IdleErrorRate,
                data.IfGiven<double>(nameof(rounds.CxAsymmetry)),
                rounds.Flags,
                rounds.Seed,
                rounds.Fingerprint
            )
            : null;
}
