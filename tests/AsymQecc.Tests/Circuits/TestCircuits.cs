namespace AsymQecc.Tests;

internal static class TestCircuits
{
    /// <summary>A repetition code's memory. Data qubits are even, and each odd qubit compares its neighbours.</summary>
    public static string Repetition(int distance, int rounds, double p, bool isLoop = true)
    {
        int checks = distance - 1;
        static string Each(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));

        string data = Each(distance, i => $" {2 * i}");
        string round =
            $"X_ERROR({p}){data}\nCX{Each(checks, i => $" {2 * i} {(2 * i) + 1} {(2 * i) + 2} {(2 * i) + 1}")}\nMR({p}){Each(checks, i => $" {(2 * i) + 1}")}\n";
        string later = round + Each(checks, i => $"DETECTOR rec[{i - checks}] rec[{i - (2 * checks)}]\n");
        return round
            + Each(checks, i => $"DETECTOR rec[{i - checks}]\n")
            + (isLoop ? $"REPEAT {rounds - 1} {{\n{later}}}\n" : Each(rounds - 1, _ => later))
            + $"M({p}){data}\n"
            + Each(checks, i => $"DETECTOR rec[{i - distance}] rec[{i + 1 - distance}] rec[{i - distance - checks}]\n")
            + "OBSERVABLE_INCLUDE(0) rec[-1]\n";
    }

    /// <summary>One shot of that circuit, simulated with plain bits.</summary>
    public static bool[] RepetitionShot(int distance, int rounds, double p, Random random)
    {
        bool Flip() => random.NextDouble() < p;

        var data = new bool[distance];
        List<bool> results = [];
        for (int round = 0; round < rounds; round++)
        {
            data = [.. data.Select(bit => bit ^ Flip())];
            results.AddRange(data.Zip(data.Skip(1), (left, right) => left ^ right ^ Flip()));
        }

        return [.. results, .. data.Select(bit => bit ^ Flip())];
    }

    public static byte[] Packed(IEnumerable<bool> bits) =>
        [.. bits.Chunk(8).Select(eight => (byte)eight.Index().Sum(bit => bit.Item ? 1 << bit.Index : 0))];
}
