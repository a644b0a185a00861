using AsymQecc;

namespace QuickStart;

/// <summary>Corrects any one error, plus one Z.</summary>
[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
internal sealed partial class Nine;

/// <summary>Corrects any one error, plus two Zs.</summary>
[AsymmetricCode(n: 13, tG: 1, tZ: 2, Seed: 42)]
internal sealed partial class Thirteen;

/// <summary>The five-qubit code, for comparison.</summary>
[StabilizerCode("XZZXI", "IXZZX", "XIXZZ", "ZXIXZ", TG = 1, TZ = 0)]
internal sealed partial class Five;
