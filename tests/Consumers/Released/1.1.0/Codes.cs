using AsymQecc;

namespace Released;

// Between them, these call every member of AsymQecc.Runtime that release 1.1.0 added.

[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
[SyndromeRounds(ErrorRate = 0.002, Asymmetry = 100)]
internal sealed partial class Scheduled;

[StabilizerCode("-XXXX", "ZZZZ", Prevalent = PauliAxis.Y)]
[SyndromeRounds(ErrorRate = 0.01, Asymmetry = 10, IdleErrorRate = 0.001, CxAsymmetry = 1, Flags = FlagPolicy.All)]
internal sealed partial class TwoQubits;

[TailoredCode(n: 11, K = 2, ErrorRate = 0.01, Asymmetry = 100)]
internal sealed partial class Tailored;

[AsymmetricCode(n: 25, tG: 1, tZ: 5, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)]
internal sealed partial class SummedByCosets;

[AsymmetricCode(n: 21, tG: 0, tZ: 10, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.1, Asymmetry = 10)]
internal sealed partial class SummedByFrontier;
