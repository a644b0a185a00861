using AsymQecc;

namespace RepeaterChain;

[AsymmetricCode(n: 5, tG: 1, tZ: 0)]
internal static partial class Five;

[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
internal static partial class Nine;
