namespace AsymQecc;

/// <summary>Codes from the parity checks of binary BCH codes, which serve where K is too large for a search.</summary>
internal static class BchCodes
{
    public static IEnumerable<Construction> All() => Enumerable.Range(2, 6).SelectMany(Over).Concat(Golay());

    private static IEnumerable<Construction> Over(int m)
    {
        int full = (1 << m) - 1;
        for (int t = 1; 2 * t < Math.Min(full, PauliString.MaxQubits); t++)
        {
            foreach (Construction code in Shortened(m, t).Concat(full <= PauliString.MaxQubits ? CssCodes(m, t) : []))
            {
                yield return code;
            }
        }
    }

    private static IEnumerable<Construction> Shortened(int m, int t)
    {
        int checks = Bits.Count(Roots(m, t).Low) + Bits.Count(Roots(m, t).High);
        int longest = Math.Min((1 << m) - 1, PauliString.MaxQubits);
        return Enumerable
            .Range(checks + 2, Math.Max(0, longest - checks - 1))
            .Select(n => new Construction("shortened BCH code", n, n - checks, new(0, t), () =>
                new(n, XChecks(m, t, n))
            ));
    }

    /// <summary>
    /// X checks for t errors and Z checks for tG errors commute unless a root of one is the inverse of a root of the
    /// other.
    /// </summary>
    private static IEnumerable<Construction> CssCodes(int m, int t)
    {
        int n = (1 << m) - 1;
        ulong xRoots = Roots(m, t).Low;
        foreach (int tG in Enumerable.Range(1, t))
        {
            ulong zRoots = Roots(m, tG).Low;
            int k = n - Bits.Count(xRoots) - Bits.Count(zRoots);
            IEnumerable<PauliString> ZChecks() => XChecks(m, tG, n).Select(row => row.SwapZWith(PauliAxis.X));
            if (k > 0 && !Bits.Positions(zRoots).Any(root => Bits.Has(xRoots, n - root)))
            {
                yield return new("CSS code from BCH codes", n, k, new(tG, t - tG), () =>
                    new(n, XChecks(m, t, n).Concat(ZChecks()))
                );
            }
        }
    }

    /// <summary>
    /// The [23,12,7] Golay code is cyclic, with generator polynomial 0xC75; fewer shifts of it give the shortened
    /// codes.
    /// </summary>
    private static IEnumerable<Construction> Golay() =>
        Enumerable
            .Range(2, 11)
            .Select(k => new Construction("shortened Golay code", k + 11, k, new Capability(0, 3), () =>
                new GraphCode(
                    new ulong[k + 11],
                    [.. Enumerable.Range(0, k).Select(shift => 0xC75UL << shift)],
                    []
                ).ToCode()
            ));

    /// <summary>
    /// The exponents of α^1 to α^2t and their conjugates, as a set of 128 bits. Each gives one check.
    /// </summary>
    private static (ulong Low, ulong High) Roots(int m, int t)
    {
        (ulong low, ulong high) = (0, 0);
        for (int first = 1; first < 2 * t; first += 2)
        {
            for (int i = 0, root = first; i < m; i++, root = 2 * root % ((1 << m) - 1))
            {
                (low, high) = root < 64 ? (low | Bits.Single(root), high) : (low, high | Bits.Single(root - 64));
            }
        }

        return (low, high);
    }

    /// <summary>
    /// The bits of α^(root × qubit) for each odd root below 2t. The code's constructor drops those that repeat.
    /// </summary>
    private static IEnumerable<PauliString> XChecks(int m, int t, int n)
    {
        ulong[] powers = new BinaryField(m).Powers();
        return from i in Enumerable.Range(0, t)
            from bit in Enumerable.Range(0, m)
            select new PauliString(
                Bits.Where(n, qubit => Bits.Has(powers[((2 * i) + 1) * qubit % powers.Length], bit)),
                0
            );
    }
}
