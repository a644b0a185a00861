namespace AsymQecc;

/// <summary>
/// Finds a code at compile time, and gives this partial type its stabilizers, decoder and error rates as static
/// members. The same arguments give the same code in every release.
/// </summary>
/// <param name="n">The number of physical qubits, at most 64.</param>
/// <param name="tG">How many errors of any type the code corrects.</param>
/// <param name="tZ">How many further errors of the prevalent type it corrects.</param>
/// <param name="Seed">
/// Chooses among the codes with these parameters. It is capitalized so that <c>Seed: 42</c> and <c>Seed = 42</c> both
/// work.
/// </param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class AsymmetricCodeAttribute(int n, int tG, int tZ, int Seed = 0) : CodeAttribute
{
    /// <summary>The number of physical qubits.</summary>
    public int N { get; } = n;

    /// <summary>How many errors of any type the code corrects.</summary>
    public int TG { get; } = tG;

    /// <summary>How many further errors of the prevalent type it corrects.</summary>
    public int TZ { get; } = tZ;

    /// <summary>Chooses among the codes with these parameters. The default is 0.</summary>
    public int Seed { get; set; } = Seed;

    /// <summary>The number of logical qubits. The default is 1.</summary>
    public int K { get; set; } = 1;

    /// <summary>How the code is found.</summary>
    public SearchMethod Method { get; set; }

    /// <summary>
    /// Multiplies the search budget, from 1 to 1,000. Like any other argument, it may change which code is found.
    /// </summary>
    public int Effort { get; set; } = 1;
}
