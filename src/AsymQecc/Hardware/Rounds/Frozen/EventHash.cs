namespace AsymQecc;

/// <summary>A linear hash of detection events: that of several faults together is the XOR of theirs.</summary>
internal static class EventHash
{
    // Coprime to 64, so that 64 rounds in a row all differ.
    private const int TurnPerRound = 23;

    private static readonly ulong[] _checks = Words(stream: 0);
    private static readonly ulong[] _flags = Words(stream: 1);

    public static ulong OfOwnRound(Symptom symptom) => Bits.Sum(_checks, symptom.Now) ^ Bits.Sum(_flags, symptom.Flags);

    public static ulong OfNextRound(Symptom symptom) => Bits.Sum(_checks, symptom.Next);

    public static ulong Of(Symptom symptom) => OfOwnRound(symptom) ^ Delayed(OfNextRound(symptom), rounds: 1);

    /// <summary>The hash of the same events some rounds later.</summary>
    public static ulong Delayed(ulong hash, int rounds) => Bits.Rotate(hash, TurnPerRound * rounds % 64);

    private static ulong[] Words(int stream)
    {
        var random = new SeededRandom(seed: 0, stream);
        return [.. Enumerable.Range(0, 64).Select(_ => random.Next())];
    }
}
