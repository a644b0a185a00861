namespace AsymQecc;

/// <summary>
/// A recipe for an [[N,K]] code. Its capability is a claim, which each build puts to the capability test.
/// </summary>
internal sealed record Construction(string Name, int N, int K, Capability Capability, Func<StabilizerCode> Build);
