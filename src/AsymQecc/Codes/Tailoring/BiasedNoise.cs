using System.Globalization;

namespace AsymQecc;

/// <summary>A channel as an attribute can state it.</summary>
internal sealed record BiasedNoise(double ErrorRate, double Asymmetry, PauliAxis Prevalent)
{
    public PauliChannel Channel => PauliChannel.Biased(ErrorRate, Asymmetry, Prevalent);

    /// <summary>
    /// The nearest one to any channel, in numbers that are short to write. An attribute needs some errors, so none
    /// count as few.
    /// </summary>
    public static BiasedNoise Nearest(PauliChannel channel, PauliAxis prevalent)
    {
        static double Short(double value) =>
            double.IsInfinity(value)
                ? value
                : double.Parse(value.ToString("g12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

        PauliChannel swapped = channel.SwapZWith(prevalent);
        return channel.ErrorRate > 0
            ? new(Short(channel.ErrorRate), Short(2 * swapped.Pz / (swapped.Px + swapped.Py)), prevalent)
            : new(1e-9, 1, prevalent);
    }
}
