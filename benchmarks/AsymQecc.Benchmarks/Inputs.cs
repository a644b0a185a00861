namespace AsymQecc.Benchmarks;

/// <summary>Seeded inputs, too many for a branch predictor to learn.</summary>
internal static class Inputs
{
    public const int Count = 16_384;

    public static T[] Draw<T>(Func<Random, T> draw)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Count).Select(_ => draw(random))];
    }

    public static PauliString Error(this Random random, int qubits, PauliChannel channel) =>
        PauliChannel.Sample([.. Enumerable.Repeat(channel, qubits)], random);

    public static ulong Word(this Random random, int bits) => (ulong)random.NextInt64(1L << bits);
}
