namespace AsymQecc;

/// <summary>The table of <see cref="DecoderKind.Guaranteed"/>.</summary>
internal static class GuaranteedCorrections
{
    public static PauliString[] Of(StabilizerCode code, CancellationToken cancellation)
    {
        var corrections = new PauliString[1 << code.SyndromeBits];
        var isSet = new bool[corrections.Length];

        // Guaranteed errors go first: ZZZ must be corrected even where the lighter XX has its syndrome.
        foreach (PauliString error in code.Capability.GuaranteedErrors(code.N))
        {
            cancellation.ThrowIfCancellationRequested();
            ulong syndrome = code.Syndrome(error);
            if (!isSet[syndrome])
            {
                corrections[syndrome] = error;
                isSet[syndrome] = true;
            }
        }

        var lightest = new LightestErrors(code.Stabilizers.ToArray(), code.N, code.Capability.Prevalent, cancellation);
        for (int syndrome = 0; syndrome < corrections.Length; syndrome++)
        {
            if (!isSet[syndrome])
            {
                corrections[syndrome] = lightest.With(syndrome);
            }
        }

        return corrections;
    }
}
