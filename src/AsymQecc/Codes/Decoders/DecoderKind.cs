namespace AsymQecc;

/// <summary>How a decoder chooses among the errors that have a syndrome.</summary>
public enum DecoderKind
{
    /// <summary>
    /// Corrects every guaranteed error. In a table, each other syndrome gets a lightest error, preferring the prevalent
    /// type.
    /// </summary>
    Guaranteed = 0,

    /// <summary>
    /// Picks the likeliest logical class on one channel, even against the guarantee. No decoder fails less often there.
    /// </summary>
    MaximumLikelihood = 1,
}
