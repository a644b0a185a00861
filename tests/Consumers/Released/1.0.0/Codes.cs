using AsymQecc;

namespace Released;

// Between them, these call every member of AsymQecc.Runtime that release 1.0.0 emits.

[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
internal sealed partial class Narrow;

[AsymmetricCode(n: 13, tG: 1, tZ: 2, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)]
internal sealed partial class Likeliest;

[AsymmetricCode(n: 17, tG: 1, tZ: 3, Prevalent = PauliAxis.Y)]
internal sealed partial class Packed;

[AsymmetricCode(n: 16, tG: 1, tZ: 0, K = 10)]
internal sealed partial class ManyQubits;

[AsymmetricCode(n: 61, tG: 1, tZ: 14, Seed: 5)]
internal sealed partial class TableFree;

[StabilizerCode("-XZZXI", "IXZZX", "-XIXZZ", "ZXIXZ")]
internal sealed partial class WithSigns;
