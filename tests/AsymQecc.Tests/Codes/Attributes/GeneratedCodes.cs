namespace AsymQecc.Tests;

// One for each kind of table that the generator can emit.
[AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
public sealed partial class NarrowCode;

[AsymmetricCode(n: 17, tG: 1, tZ: 3, Seed = 7)]
public sealed partial class PackedCode;

[AsymmetricCode(n: 12, tG: 1, tZ: 1, K = 2, Prevalent = PauliAxis.Y)]
public partial struct TwoQubitCode;

[AsymmetricCode(n: 32, tG: 1, tZ: 0, K = 25)]
public sealed partial class ManyQubitCode;

[AsymmetricCode(n: 61, tG: 1, tZ: 14, Seed: 5)]
public sealed partial class TableFreeCode;

[AsymmetricCode(n: 64, tG: 2, tZ: 1, Prevalent = PauliAxis.X)]
public sealed partial class WidestCode;

[StabilizerCode(
    "XZIZZZIZIIIZX",
    "IXZIZZZZZIIIY",
    "ZZXZIIIZZZIIY",
    "IIZXIZIZIZZZY",
    "ZIZZXIZZIIZIX",
    "IZIZZXZIIZZIY",
    "IIZZZIXIZZIZX",
    "ZIIIZZIXZZZIX",
    "ZZZIZIIIXIZZY",
    "IZIIIIZZZXZZX",
    "ZIIZIZZIZIXZY",
    "ZZZIIZZIIZIXX",
    TG = 1,
    Decoder = DecoderKind.MaximumLikelihood,
    ErrorRate = 0.01,
    Asymmetry = 10
)]
public sealed partial class LikeliestCode;

[StabilizerCode("-XZZXI", "X1*Z2*Z3*X4", "-x_xzz", "Z X I X Z")]
public sealed partial record SignedCode;

[StabilizerCode(File = "steane.txt")]
public sealed partial class FileCode;

[StabilizerCode("-XZZXI", "IXZZX", "-XIXZZ", "ZXIXZ", Prevalent = PauliAxis.X)]
[SyndromeRounds(
    ErrorRate = 0.01,
    Asymmetry = 30,
    MeasurementErrorRate = 0.02,
    IdleErrorRate = 1e-4,
    CxAsymmetry = 1,
    Seed = 3
)]
public sealed partial class ScheduledCode;

[AsymmetricCode(n: 25, tG: 1, tZ: 5, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)]
public sealed partial class CosetSumCode;

[AsymmetricCode(n: 21, tG: 0, tZ: 10, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)]
public sealed partial class LocalSumCode;
