namespace AsymQecc.Tests;

/// <summary>Bridges between the library's types and the strings that <see cref="BruteForce"/> works on.</summary>
internal static class TestCodes
{
    public static TheoryData<string> PublishedNames => [.. PublishedCodes.All.Keys];

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(0, count)];

    public static StabilizerCode Published(string name) => PublishedCodes.All[name].Build();

    public static StabilizerCode Found(int n, int tG, int tZ, int k = 1, int seed = 0) =>
        CodeSearch.Find(n, tG, tZ, k, seed)
        ?? throw new InvalidOperationException($"No [[{n},{k}]] ({tG},{tZ}) code with seed {seed}.");

    /// <summary>A code of 3 to 6 qubits with random signs, small enough for brute force over all errors.</summary>
    public static StabilizerCode Small(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(3, 7);
        return new StabilizerCode(
            n,
            BruteForce
                .RandomCode(n, random.Next(3) == 0 ? random.Next(1, n) : 1, random)
                .Select(row => new SignedPauliString(PauliString.Parse(row), random.Next(2) == 0))
        );
    }

    public static string[] Rows(this StabilizerCode code) => code.Stabilizers.Rows(code.N);

    public static string[] Rows(this ReadOnlySpan<PauliString> operators, int n) =>
        [.. operators.ToArray().Select(pauli => pauli.ToString(n))];

    public static char Letter(this PauliAxis axis) => axis.ToString()[0];
}
