namespace AsymQecc;

/// <summary>
/// The table of <see cref="DecoderKind.MaximumLikelihood"/>. A tie stays with the guaranteed decoder's class.
/// </summary>
internal static class LikeliestCorrections
{
    /// <summary>For each syndrome, a correction and the probability that it is right.</summary>
    public static (PauliString[] Corrections, double[] Confidences) Of(
        StabilizerCode code,
        QubitChannels channels,
        CancellationToken cancellation
    )
    {
        PauliString[] corrections = GuaranteedCorrections.Of(code, cancellation);
        var confidences = new double[corrections.Length];
        double[] probabilities = ClassProbabilities.Of(code, channels, cancellation);
        var classes = new double[1 << (2 * code.K)];
        LightestErrors? lightest = null;
        for (int syndrome = 0; syndrome < corrections.Length; syndrome++)
        {
            for (int flips = 0; flips < classes.Length; flips++)
            {
                classes[flips] = probabilities[syndrome | (flips << code.SyndromeBits)];
            }

            int guaranteed = (int)PauliLists.Anticommuting(code.Observables, corrections[syndrome]);
            (int best, confidences[syndrome]) = Likeliest.Among(classes, preferred: guaranteed);
            if (best != guaranteed)
            {
                lightest ??= new LightestErrors(code.NormalizerBasis, code.N, code.Capability.Prevalent, cancellation);
                corrections[syndrome] = lightest.With(syndrome | (best << code.SyndromeBits));
            }
        }

        return (corrections, confidences);
    }
}
