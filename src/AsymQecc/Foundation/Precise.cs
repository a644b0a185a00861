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

    /// <summary>1 - exp(-x) for x ≥ 0, by the same cancellation.</summary>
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
}
