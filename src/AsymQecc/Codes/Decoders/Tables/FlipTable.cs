using System.ComponentModel;

namespace AsymQecc.Runtime;

/// <summary>
/// For generated code: batches decoded straight from syndromes to flips, for up to three logical qubits.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FlipTable
{
    private const int MaxSyndromeBits = 16;

    /// <summary>Decodes a batch in Stim's b8 layout.</summary>
    /// <param name="table">One character for each syndrome.</param>
    /// <param name="dense">The same at two bits for each, small enough for vector registers; or empty.</param>
    /// <param name="syndromeBits">n - k.</param>
    /// <param name="syndromes">The shots.</param>
    /// <param name="flips">Receives one byte for each shot.</param>
    public static void Decode(
        ReadOnlySpan<byte> table,
        ReadOnlySpan<byte> dense,
        int syndromeBits,
        ReadOnlySpan<byte> syndromes,
        Span<byte> flips
    )
    {
        Require.InRange(syndromeBits, 1, MaxSyndromeBits, nameof(syndromeBits));
        flips = flips.Slice(0, new ShotBatch(syndromes, flips, syndromeBits, logicalQubits: 1).Count);
        int done = 0;
#if NET
        if (!dense.IsEmpty)
        {
            done =
                syndromeBits <= 8
                    ? VectorFlips.FromBytes(dense, syndromes, flips)
                    : VectorFlips.FromPairs(dense, syndromes, flips);
        }
#endif
        if (syndromeBits <= 8)
        {
            ScalarFlips.FromBytes(table, syndromeBits, syndromes.Slice(done), flips.Slice(done));
        }
        else
        {
            ScalarFlips.FromPairs(table, syndromeBits, syndromes.Slice(2 * done), flips.Slice(done));
        }
    }
}
