namespace AsymQecc;

/// <summary>A logical error rate from stratified sampling, with a 95% interval.</summary>
public sealed class RateEstimate
{
    /// <summary>
    /// What is not sampled makes the estimate too low, so it counts for more than an error that could go either way.
    /// </summary>
    internal const double UnsampledWeight = 10;

    internal RateEstimate(double rate, double low, double high, double unsampled, long decodes) =>
        (Rate, Low, High, Unsampled, Decodes) = (rate, low, high, unsampled, decodes);

    /// <summary>The estimate. It is 0 if no failure was seen.</summary>
    public double Rate { get; }

    /// <summary>The interval's lower end.</summary>
    public double Low { get; }

    /// <summary>The interval's upper end, which includes all of <see cref="Unsampled"/>.</summary>
    public double High { get; }

    /// <summary>The probability of the kinds of error that were too unlikely to be worth sampling.</summary>
    public double Unsampled { get; }

    /// <summary>How many errors were decoded.</summary>
    public long Decodes { get; }

    /// <summary>
    /// Whether both ends lie within a share of the estimate, and what was not sampled is too little to bias it.
    /// </summary>
    internal bool IsWithin(double precision) =>
        Math.Max(High - Rate, Rate - Low) <= precision * Rate && UnsampledWeight * Unsampled <= precision * Rate;
}
