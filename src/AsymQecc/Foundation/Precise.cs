namespace AsymQecc;

/// <summary>Functions that keep their digits near zero, where the plain formulas cancel.</summary>
internal static class Precise
{
    /// <summary>ln(1 + x). Dividing by the rounded increment cancels its rounding error.</summary>
    public static double LogOnePlus(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>1 - exp(-x), by the same cancellation.</summary>
    public static double Decayed(double x)
    {
        double left = Math.Exp(-x);
        return left == 1 ? x
            : x > 1 ? 1 - left
            : (left - 1) * (x / Math.Log(left));
    }

    /// <summary>ln(exp(a) + exp(b)), for any a and b down to minus infinity.</summary>
    public static double LogOfSum(double a, double b)
    {
        (double low, double high) = a < b ? (a, b) : (b, a);
        return double.IsNegativeInfinity(low) ? high : high + LogOnePlus(Math.Exp(low - high));
    }

    /// <summary>Fills <paramref name="powers"/> with 1, x, x², ...</summary>
    public static void Powers(double x, Span<double> powers)
    {
        double power = 1;
        for (int i = 0; i < powers.Length; i++, power *= x)
        {
            powers[i] = power;
        }
    }

    /// <summary>The probability that just one of two independent things happens.</summary>
    public static double OneOf(double a, double b) => (a * (1 - b)) + (b * (1 - a));

    /// <summary>The probability that something happens an odd number of times in so many tries.</summary>
    public static double OddOf(double probability, long tries)
    {
        double odd = 0;
        for (; tries > 0; tries >>= 1, probability = OneOf(probability, probability))
        {
            odd = OneOf(odd, (tries & 1) * probability);
        }

        return odd;
    }

    /// <summary>The natural logarithm of a positive number, by arithmetic that every machine rounds alike.</summary>
    public static double PortableLog(double x)
    {
        const double logOfTwo = 0.6931471805599453;
        int doublings = 0;
        for (; x < 1; x *= 2)
        {
            doublings--;
        }

        for (; x >= 2; x /= 2)
        {
            doublings++;
        }

        // ln x is 2 (y + y³/3 + y⁵/5 + ...) for this y, which is at most 1/3.
        double y = (x - 1) / (x + 1);
        double series = 0;
        for (int power = 21; power > 0; power -= 2)
        {
            series = (series * y * y) + (1.0 / power);
        }

        return (doublings * logOfTwo) + (2 * y * series);
    }
}
