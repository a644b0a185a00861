namespace AsymQecc;

/// <summary>
/// Lengths below which no stabilizer code exists, degenerate or not. The Hamming bounds are no such proof.
/// </summary>
internal static class LowerBounds
{
    /// <summary>
    /// At length N - 1 the linear program over the split weight enumerator has no solution.
    /// Each has a certificate in the folder proofs, which the tests check: see docs/proofs.md.
    /// </summary>
    public static readonly (int K, int TG, int TZ, int N)[] LinearProgram =
    [
        (1, 1, 1, 9),
        (1, 1, 2, 13),
        (1, 1, 3, 17),
        (1, 1, 4, 21),
        (1, 1, 5, 25),
        (1, 1, 6, 29),
        (1, 1, 7, 31),
        (1, 2, 0, 11),
        (1, 2, 1, 15),
        (1, 2, 2, 19),
        (1, 2, 3, 24),
        (1, 2, 4, 29),
        (1, 2, 5, 31),
        (1, 3, 0, 17),
        (1, 3, 1, 22),
        (1, 3, 2, 26),
        (1, 4, 0, 23),
        (1, 4, 1, 29),
        (2, 1, 0, 8),
        (2, 1, 2, 15),
        (2, 1, 3, 19),
        (2, 1, 4, 23),
        (2, 1, 5, 27),
        (2, 1, 6, 31),
        (2, 2, 0, 14),
        (2, 2, 1, 18),
        (2, 2, 2, 22),
        (2, 2, 3, 26),
        (2, 3, 0, 20),
        (3, 1, 2, 16),
        (3, 1, 3, 20),
        (3, 1, 4, 25),
        (3, 2, 2, 23),
        (4, 1, 0, 10),
        (4, 1, 1, 14),
        (4, 1, 3, 22),
        (4, 2, 0, 15),
        (4, 2, 1, 19),
        (5, 1, 0, 11),
        (5, 1, 1, 15),
        (5, 1, 2, 19),
        (5, 2, 0, 16),
        (6, 1, 0, 12),
        (6, 1, 1, 16),
        (6, 1, 2, 20),
        (6, 2, 0, 17),
        (7, 1, 0, 13),
        (7, 1, 1, 17),
        (8, 1, 0, 14),
        (8, 1, 1, 18),
    ];

    /// <summary>At length N - 1, certificates bound the degenerate codes, and a search of all the others finds none.</summary>
    public static readonly (int K, int TG, int TZ, int N)[] Exhausted = [(2, 1, 1, 12), (3, 1, 1, 13), (4, 1, 2, 18)];

    public static (int Length, string Proof) Best(int k, Capability capability)
    {
        (int Length, string Proof) best = (Griesmer(k, (2 * capability.MaxWeight) + 1), "Griesmer");
        if (k + (4 * capability.MaxRareSites) > best.Length)
        {
            best = (k + (4 * capability.MaxRareSites), "Singleton");
        }

        // A code with more logical qubits or a wider capability contains one with fewer or a narrower one.
        void Raise((int K, int TG, int TZ, int N)[] bounds, string proof)
        {
            foreach ((int provedK, int tG, int tZ, int n) in bounds)
            {
                if (n > best.Length && k >= provedK && capability.Covers(new Capability(tG, tZ)))
                {
                    best = (n, proof);
                }
            }
        }

        Raise(LinearProgram, "linear programming");
        Raise(Exhausted, "exhaustive search");
        return best;
    }

    /// <summary>The Z-only logical operators of any code span a classical [n, k, 2t + 1] code.</summary>
    private static int Griesmer(int k, int distance)
    {
        int length = 0;
        for (int i = 0; i < k; i++, distance = (distance + 1) / 2)
        {
            length += distance;
        }

        return length;
    }
}
