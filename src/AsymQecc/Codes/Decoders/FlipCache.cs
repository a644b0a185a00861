using AsymQecc.Runtime;

namespace AsymQecc;

/// <summary>
/// Remembers the flips of recent syndromes, since most shots of a batch hold one of a few light errors.
/// A syndrome and its flips share one word, so threads need no lock.
/// </summary>
internal sealed class FlipCache(DecoderEngine engine)
{
    private const int IndexBits = 15;

    // An empty entry must match no syndrome, not even 0.
    private const ulong Filled = 1UL << 63;

    private readonly ulong[] _entries = new ulong[1 << IndexBits];

    public static bool Fits(StabilizerCode code) => code.N + code.K < 64;

    public void DecodeObservables(ReadOnlySpan<byte> syndromes, Span<byte> flips)
    {
        StabilizerCode code = engine.Code;
        var batch = new ShotBatch(syndromes, flips, code.SyndromeBits, code.K);
        for (int shot = 0; shot < batch.Count; shot++)
        {
            batch.SetFlips(shot, FlipsOf(batch.Syndrome(shot)));
        }
    }

    private ulong FlipsOf(ulong syndrome)
    {
        int flipBits = 2 * engine.Code.K;
        ulong key = Filled | (syndrome << flipBits);

        // Multiplying by the golden ratio spreads similar syndromes over the table.
        ref ulong entry = ref _entries[(syndrome * 0x9E3779B97F4A7C15) >> (64 - IndexBits)];
        ulong flips = Volatile.Read(ref entry) ^ key;
        if (flips >> flipBits != 0)
        {
            flips = PauliLists.Anticommuting(engine.Code.Observables, engine.Decode(syndrome));
            Volatile.Write(ref entry, key | flips);
        }

        return flips;
    }
}
