namespace AsymQecc;

/// <summary>
/// A channel's errors exclude each other, but a decoder is fastest with independent ones. Many channels can be written in
/// both ways. Each independent error multiplies the expectation of an operator that anticommutes with it by 1 - 2p.
/// </summary>
internal static class IndependentErrors
{
    /// <summary>Below this share of a channel, a transform gives only its own rounding.</summary>
    private const double RoundingShare = 1e-14;

    /// <summary>The probabilities of independent errors that give just this channel, or null if none are known.</summary>
    public static double[]? Of(NoiseChannel channel)
    {
        double[] p = channel.Probabilities;
        bool isXyz =
            channel is { Qubits: 1, Errors.Length: 3 }
            && channel.Errors.Distinct().Count(error => error != default) == 3;
        double[]? found = channel switch
        {
            { IsDepolarizing: true, Qubits: 1 } => [.. p.Select(each => RootLoss(4 * each) / 2)],
            { IsDepolarizing: true } => [.. p.Select(each => RootLoss(RootLoss(RootLoss(16 * each))) / 2)],
            _ when isXyz => OfOneQubit(p),
            _ => null,
        };
        return found?.All(each => each is >= 0 and <= 1) == true ? found : null;
    }

    /// <summary>
    /// The same for any channel that lists every error on its qubits, if negative probabilities are allowed. Errors that exclude
    /// each other then have a product with a slightly negative one, which makes up for their coinciding. Null if the channel is
    /// too strong.
    /// </summary>
    public static double[]? Signed(NoiseChannel channel)
    {
        // Pauli errors multiply as their bits add.
        int IndexOf(PauliString error) => (int)(error.X | (error.Z << channel.Qubits));
        if (
            channel.Qubits > 2
            || channel.Errors.Where(error => error != default).Distinct().Count() != channel.Errors.Length
            || channel.Errors.Length != (1 << (2 * channel.Qubits)) - 1
        )
        {
            return null;
        }

        // The logarithm of each expectation is a sum over the errors that anticommute, which a transform undoes.
        var logarithms = new double[channel.Errors.Length + 1];
        for (int seen = 1; seen < logarithms.Length; seen++)
        {
            double flipped = channel
                .Probabilities.Where((_, i) => Bits.IsOdd((ulong)(IndexOf(channel.Errors[i]) & seen)))
                .Sum();
            if (flipped >= 0.5)
            {
                return null;
            }

            logarithms[seen] = Precise.LogOnePlus(-2 * flipped);
        }

        WalshHadamard.Transform(logarithms);
        double rounding = RoundingShare * channel.Probabilities.Sum();
        double ProbabilityOf(PauliString error, int i)
        {
            double rate = logarithms[IndexOf(error)] / logarithms.Length;
            return Math.Abs(rate) < rounding ? channel.Probabilities[i] : Precise.Decayed(2 * rate) / 2;
        }

        return [.. channel.Errors.Select(ProbabilityOf)];
    }

    /// <summary>1 - sqrt(1 - x), without the loss of digits for a small x.</summary>
    private static double RootLoss(double x) => x / (1 + Math.Sqrt(1 - x));

    /// <summary>An error that is likelier than none counts as having happened, which leaves a weaker channel.</summary>
    private static double[] OfOneQubit(double[] p)
    {
        int likeliest = Array.IndexOf(p, p.Max());
        double none = Math.Max(0, 1 - p.Sum());
        if (p[likeliest] <= none)
        {
            return OfWeakChannel(p);
        }

        // Multiplying by that error exchanges it with none, and the other two with each other.
        double[] found = OfWeakChannel([
            .. Enumerable.Range(0, 3).Select(i => i == likeliest ? none : p[3 - i - likeliest]),
        ]);
        found[likeliest] = 1 - found[likeliest];
        return found;
    }

    private static double[] OfWeakChannel(double[] p) =>
        [Own(p[0], p[1], p[2]), Own(p[1], p[2], p[0]), Own(p[2], p[0], p[1])];

    private static double Own(double own, double second, double third)
    {
        double expectation = 1 - (2 * (second + third));
        if (expectation == 0 && own + Math.Max(second, third) == 0.5)
        {
            // Another operator is wholly mixed too, which leaves a choice. This one treats the two alike.
            return RootLoss(2 * (own + Math.Min(second, third))) / 2;
        }

        return RootLoss(4 * (own - ((own + second) * (own + third))) / expectation) / 2;
    }
}
