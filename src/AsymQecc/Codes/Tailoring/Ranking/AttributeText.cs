using System.Globalization;

namespace AsymQecc;

/// <summary>Attributes for a user to paste, with their defaults left out.</summary>
internal static class AttributeText
{
    /// <summary>With noise, it asks for a maximum-likelihood decoder.</summary>
    public static string Of(SearchRequest request, BiasedNoise? decodedFor = null) =>
        Invariant($"[AsymmetricCode(n: {request.N}, tG: {request.TG}, tZ: {request.TZ}, Seed: {request.Seed}")
        + Shared(request.K, request.Prevalent)
        + (request.Method == SearchMethod.Auto ? "" : $", Method = SearchMethod.{request.Method}")
        + (request.Effort == 1 ? "" : $", Effort = {request.Effort}")
        + (decodedFor is null ? "" : $", Decoder = DecoderKind.MaximumLikelihood, {Arguments(decodedFor)}")
        + ")]";

    public static string Of(TailoredRequest request) =>
        $"[TailoredCode(n: {request.MaxQubits}, {Arguments(request.Noise)}"
        + Shared(request.K, request.Noise.Prevalent)
        + (request.Edition == 1 ? "" : $", Edition = {request.Edition}")
        + ")]";

    /// <summary>
    /// C# that reads back exactly. The shortest such form differs between hosts, so it tries 15 digits and then takes
    /// 17.
    /// </summary>
    public static string Literal(double value)
    {
        if (double.IsInfinity(value))
        {
            return "double.PositiveInfinity";
        }

        string brief = value.ToString("g15", CultureInfo.InvariantCulture);
        bool isExact =
            double.TryParse(brief, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) && read == value;
        return isExact ? brief : value.ToString("g17", CultureInfo.InvariantCulture);
    }

    private static string Arguments(BiasedNoise noise) =>
        $"ErrorRate = {Literal(noise.ErrorRate)}, Asymmetry = {Literal(noise.Asymmetry)}";

    private static string Shared(int k, PauliAxis prevalent) =>
        (k == 1 ? "" : $", K = {k}") + (prevalent == PauliAxis.Z ? "" : $", Prevalent = PauliAxis.{prevalent}");
}
