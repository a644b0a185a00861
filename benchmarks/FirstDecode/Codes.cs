using AsymQecc;

namespace FirstDecode;

[AsymmetricCode(n: 17, tG: 1, tZ: 3, Seed: 42)]
internal static partial class Seventeen;

[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
[SyndromeRounds(ErrorRate = 0.001, Asymmetry = 100)]
internal static partial class Nine;

[CircuitDecoder("nine.stim")]
internal static partial class NineMemory;
