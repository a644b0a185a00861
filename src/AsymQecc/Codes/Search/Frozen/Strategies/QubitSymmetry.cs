using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>A permutation that rotates runs of adjacent qubits. The length of each run divides its order.</summary>
internal sealed class QubitSymmetry
{
    private const int MaxShortCycles = 4;

    private readonly (ulong Ends, int Distance)[] _wraps;
    private readonly ulong _ends;

    private QubitSymmetry(int qubits, int order, List<(int Start, int Length)> cycles)
    {
        (Qubits, Order, Cycles) = (qubits, order, cycles);
        static ulong LastQubits(IEnumerable<(int Start, int Length)> some) =>
            some.Aggregate(0UL, (ends, cycle) => ends | Bits.Single(cycle.Start + cycle.Length - 1));

        // The last qubits of all cycles of one length move back by the same distance, so one shift serves them.
        _wraps = [.. cycles.GroupBy(cycle => cycle.Length).Select(same => (LastQubits(same), same.Key - 1))];
        _ends = LastQubits(cycles);
    }

    public int Qubits { get; }

    public int Order { get; }

    public IReadOnlyList<(int Start, int Length)> Cycles { get; }

    /// <summary>Cycles of one length, and up to four shorter ones, fixed points among them.</summary>
    public static QubitSymmetry Draw(int qubits, SeededRandom random)
    {
        while (true)
        {
            // The smaller of two draws: few large orders fit, and their spaces are soon exhausted.
            int order = 1 + Math.Min(random.Below(qubits), random.Below(qubits));
            int[] divisors = [.. Enumerable.Range(1, order - 1).Where(length => order % length == 0)];
            int[] shortCycles =
                order == 1
                    ? []
                    : [.. Enumerable.Range(0, random.Below(MaxShortCycles + 1)).Select(_ => random.Pick(divisors))];
            int rest = qubits - shortCycles.Sum();
            if (rest > 0 && rest % order == 0)
            {
                return WithCycles(order, [.. Enumerable.Repeat(order, rest / order), .. shortCycles]);
            }
        }
    }

    /// <summary>
    /// A few long cycles, and often no qubit beside them: the shape of cyclic and quasi-cyclic codes and their
    /// extensions.
    /// </summary>
    public static QubitSymmetry DrawLong(int qubits, SeededRandom random)
    {
        int count = Math.Min(qubits, 1 + Math.Min(random.Below(7), random.Below(7)));
        int order = Math.Max(1, (qubits - Math.Min(random.Below(6), random.Below(6))) / count);
        List<int> lengths = [.. Enumerable.Repeat(order, count)];
        for (int rest = qubits - (order * count); rest > 0; rest -= lengths[lengths.Count - 1])
        {
            lengths.Add(random.Pick([.. Enumerable.Range(1, rest).Where(length => order % length == 0)]));
        }

        return WithCycles(order, lengths);
    }

    private static QubitSymmetry WithCycles(int order, List<int> lengths) =>
        new(lengths.Sum(), order, [.. lengths.Select((length, i) => (lengths.Take(i).Sum(), length))]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Apply(ulong set)
    {
        ulong image = (set & ~_ends) << 1;
        foreach ((ulong ends, int distance) in _wraps)
        {
            image |= (set & ends) >> distance;
        }

        return image;
    }

    /// <summary>Whether a set is the least of its images, and so stands for them all.</summary>
    [MethodImpl(Bits.HotLoop)]
    public bool LeadsOrbit(ulong set)
    {
        ulong image = Apply(set);
        while (image > set)
        {
            image = Apply(image);
        }

        return image == set;
    }

    /// <summary>The adjacency rows of the graph whose edges are the images of one pair of qubits.</summary>
    public ulong[] EdgeOrbit(ulong pair)
    {
        var rows = new ulong[Qubits];
        for (int i = 0; i < Order; i++, pair = Apply(pair))
        {
            ulong first = Bits.Lowest(pair),
                second = pair ^ first;
            rows[Bits.LowestPosition(first)] |= second;
            rows[Bits.LowestPosition(second)] |= first;
        }

        return rows;
    }
}
