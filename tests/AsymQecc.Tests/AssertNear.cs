namespace AsymQecc.Tests;

internal static class AssertNear
{
    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.True(
            Math.Abs(actual - expected) <= tolerance * expected,
            $"Expected {expected:R} within {tolerance} relative, but got {actual:R}."
        );
}
