namespace AsymQecc;

/// <summary>The Wilson score interval for a share, which stays sound with few failures or none.</summary>
internal static class Wilson
{
    /// <summary>The two-sided 95% quantile of the normal distribution.</summary>
    public const double Quantile95 = 1.959963984540054;

    /// <summary>It comes from the product of the two ends, since the usual difference would cancel.</summary>
    public static double Low(double failures, double shots, double z) =>
        failures * (failures / shots) / CentrePlusSpread(failures, shots, z);

    public static double High(double failures, double shots, double z) =>
        failures >= shots ? 1 : CentrePlusSpread(failures, shots, z) / (shots + (z * z));

    private static double CentrePlusSpread(double failures, double shots, double z) =>
        failures + (z * z / 2) + (z * Math.Sqrt((failures / shots * (shots - failures)) + (z * z / 4)));
}
