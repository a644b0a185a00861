namespace AsymQecc;

/// <summary>Lengths below which no stabilizer code exists, degenerate or not. The Hamming bounds are no such proof.</summary>
internal static class LowerBounds
{
    /// <summary>
    /// At length N - 1 the linear program over the split weight enumerator has no solution.
    /// The <c>bounds</c> command of tools/AsymQecc.Tables finds these and checks each proof in exact arithmetic.
    /// </summary>
    public static readonly (int K, int TG, int TZ, int N)[] LinearProgram =
    [
        (1, 1, 1, 9),
    ];

    public static (int Length, string Proof) Best(int k, Capability capability)
    {
        (int Length, string Proof) best = (Griesmer(k, (2 * capability.MaxWeight) + 1), "Griesmer");
        if (k + (4 * capability.MaxFlips) > best.Length)
        {
            best = (k + (4 * capability.MaxFlips), "Singleton");
        }

        // A code with more logical qubits or a wider capability contains one with fewer or a narrower one.
        foreach ((int provedK, int tG, int tZ, int n) in LinearProgram)
        {
            if (n > best.Length && k >= provedK && capability.Covers(new Capability(tG, tZ)))
            {
                best = (n, "linear programming");
            }
        }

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
