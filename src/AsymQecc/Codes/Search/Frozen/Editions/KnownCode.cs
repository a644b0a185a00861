namespace AsymQecc;

/// <summary>
/// A construction fitted to K logical qubits: enough copies side by side, less any logical qubits to spare.
/// </summary>
internal sealed record KnownCode(Construction Base, int K)
{
    public int Copies => ((K - 1) / Base.K) + 1;

    public int N => Copies * Base.N;

    public string Name =>
        (Copies * Base.K > K ? "subcode of " : "")
        + (Copies > 1 ? $"{Copies} blocks of " : "")
        + (Base.K != K ? $"[[{Base.N},{Base.K}]] " : "")
        + Base.Name;

    /// <summary>The constructions that can be fitted to a request within 64 qubits, in their order.</summary>
    public static IEnumerable<KnownCode> From(IEnumerable<Construction> constructions, int k, Capability capability) =>
        constructions
            .Where(construction => k < PauliString.MaxQubits && construction.Capability.Covers(capability))
            .Select(construction => new KnownCode(construction, k))
            .Where(known => known.N <= PauliString.MaxQubits);

    /// <summary>Among equals, the first in the list.</summary>
    public static KnownCode? Shortest(IEnumerable<Construction> constructions, int k, Capability capability) =>
        From(constructions, k, capability)
            .OrderBy(known => known.N)
            .FirstOrDefault(known => known.IsAffordable(capability));

    public StabilizerCode Build() => CodeTransforms.Subcode(CodeTransforms.SideBySide(Base.Build(), Copies), K);

    public bool IsAffordable(Capability capability) => FrozenCost.IsAffordable(Build(), capability);
}
