namespace AsymQecc;

/// <summary>The sizes up to which tables are built.</summary>
internal static class DecoderLimits
{
    public const int MaxSyndromeBits = 16;
    public const int MaxClassBits = 20;

    public static bool HasTable(int n, int k) => n - k <= MaxSyndromeBits;

    /// <summary>
    /// Whether the 2^(n+k) pairs of syndrome and logical class can be listed, as exact rates and tables of maximum
    /// likelihood need.
    /// </summary>
    public static bool ListsClasses(int n, int k) => HasTable(n, k) && n + k <= MaxClassBits;

    public static CostLimitException NoTable(string subject, StabilizerCode code) =>
        new(
            $"{subject} needs a table, and so n - k <= {MaxSyndromeBits}, "
                + $"and for maximum likelihood n + k <= {MaxClassBits}; "
                + $"this {code} code has {code.SyndromeBits} and {code.N + code.K}."
        );

    public static void RequireClasses(string subject, StabilizerCode code)
    {
        if (!ListsClasses(code.N, code.K))
        {
            throw new CostLimitException(
                $"{subject} needs n - k <= {MaxSyndromeBits} and n + k <= {MaxClassBits}, "
                    + $"but a {code} code has {code.SyndromeBits} and {code.N + code.K}."
            );
        }
    }
}
