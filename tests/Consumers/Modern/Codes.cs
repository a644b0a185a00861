using AsymQecc;

namespace Modern;

/// <summary>A public type, so that each generated member needs its documentation.</summary>
[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
public sealed partial class Nine;

[AsymmetricCode(n: 17, tG: 1, tZ: 3)]
internal readonly partial record struct Seventeen;

[StabilizerCode(File = "five.txt")]
internal sealed partial class Five;
