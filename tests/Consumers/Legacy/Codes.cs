using AsymQecc;

namespace Legacy
{
    /// <summary>A public type, so that each generated member needs its documentation.</summary>
    [AsymmetricCode(n: 9, tG: 1, tZ: 1, Seed: 42)]
    [SyndromeRounds(ErrorRate = 0.002, Asymmetry = 100)]
    public static partial class Nine { }

    [AsymmetricCode(n: 14, tG: 1, tZ: 2, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)]
    internal static partial class Likeliest { }

    [AsymmetricCode(n: 25, tG: 1, tZ: 5, Decoder = DecoderKind.MaximumLikelihood, ErrorRate = 0.01, Asymmetry = 10)]
    internal static partial class Summed { }

    [AsymmetricCode(n: 61, tG: 1, tZ: 14)]
    internal static partial class TableFree { }

    /// <summary>The majority of three bits.</summary>
    [CircuitDecoder("vote.stim")]
    public static partial class Vote { }

    /// <summary>The same from a table.</summary>
    [LookupDecoder("vote.stim")]
    public static partial class TabledVote { }
}
