using AsymQecc;

namespace FirstDecode;

[AsymmetricCode(n: 17, tG: 1, tZ: 3, Seed: 42)]
internal static partial class Seventeen;
