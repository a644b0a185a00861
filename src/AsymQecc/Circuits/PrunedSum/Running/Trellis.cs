using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Records each move of a pruned sum from state to state, so that a pass backwards can tell how likely the shot is to
/// have made it. Every state of every list is a node, numbered through the part.
/// </summary>
/// <remarks>
/// The moves into a node have the same heuristics in their ranks, so each is as likely as its rank is against the node's.
/// </remarks>
/// <param name="firstUses">For each step, what to add to the number of one of its sums to get its place in <see cref="Uses"/>.</param>
/// <param name="uses">How many such places there are.</param>
internal sealed class Trellis(int[] firstUses, int uses)
{
    /// <summary>Whole numbers add up alike in any order, so no count depends on the threads. This one stands for 1.</summary>
    public const double Certain = 1L << 30;

    private const int NoSum = -1;
    private const int MaxLength = 1 << 26;

    /// <summary>A cost from here on is a probability that no count would show.</summary>
    private static readonly double[] _probabilities =
    [
        .. Enumerable.Range(0, 24 * Costs.Nat).Select(Costs.ProbabilityOf),
    ];

    private Move[] _moves = new Move[1024];
    private int[] _ranks = new int[1024];
    private double[] _posteriors = [];
    private int _firstUse;

    private Position _at;

    /// <summary>How often the shots have used each sum of each step, in units of 1 / <see cref="Certain"/>.</summary>
    public long[] Uses { get; } = new long[uses];

    /// <summary>The cost of the parts that have ended, against that of no fault in any step. The caller clears it.</summary>
    public double Cost { get; set; }

    /// <summary>Setting it forgets all that came later.</summary>
    public Position At
    {
        get => _at;
        set => _at = value;
    }

    public void BeginStep(int step) => _firstUse = firstUses[step];

    public void AddExpectedCost(int expectedCost) => _at.ExpectedCost += expectedCost;

    /// <summary>The list is about to be replaced. Returns the node of its first state.</summary>
    [MethodImpl(Bits.HotLoop)]
    public int Close<TSlots>(StateList<TSlots> list)
        where TSlots : unmanaged, ISlots<TSlots>
    {
        Grow(ref _ranks, _at.FirstNode + list.Count);
        int first = _at.FirstNode;
        foreach (Ranked<TSlots> state in list.All)
        {
            _ranks[_at.FirstNode++] = state.Rank;
        }

        return first;
    }

    /// <summary>A node leads to a position of the present list, through a sum or else unchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, int position, int rank, int sum = NoSum)
    {
        Grow(ref _moves, _at.Moves + 1);
        _moves[_at.Moves++] = new(node, _at.FirstNode + position, rank, sum == NoSum ? NoSum : _firstUse + sum);
    }

    /// <summary>Counts the moves of a part that ends in this list.</summary>
    [MethodImpl(Bits.HotLoop)]
    public void Finish<TSlots>(StateList<TSlots> list)
        where TSlots : unmanaged, ISlots<TSlots>
    {
        int first = Close(list);
        Grow(ref _posteriors, _at.FirstNode);
        double[] posteriors = _posteriors;
        Array.Clear(posteriors, 0, first);
        double total = 0;
        for (int node = first; node < _at.FirstNode; node++)
        {
            total += posteriors[node] = ProbabilityOf(_ranks[node] - list.Best);
        }

        Cost += ((double)(list.Base + _at.ExpectedCost + list.Best) / Costs.Nat) - Precise.PortableLog(total);
        double unit = Certain / total;
        for (int i = _at.Moves - 1; i >= 0; i--)
        {
            ref readonly Move move = ref _moves[i];
            if (posteriors[move.To] > 0)
            {
                double posterior = posteriors[move.To] * ProbabilityOf(move.Rank - _ranks[move.To]);
                posteriors[move.From] += posterior;
                if (move.Use != NoSum)
                {
                    Uses[move.Use] += (long)(posterior * unit);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ProbabilityOf(int cost) => cost < _probabilities.Length ? _probabilities[cost] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Grow<T>(ref T[] array, int length)
    {
        if (length > array.Length)
        {
            Array.Resize(ref array, length <= MaxLength ? Math.Min(2 * length, MaxLength) : throw TooLong());
        }
    }

    private static CostLimitException TooLong() =>
        new("A shot has too many explanations to be kept in memory; fit fewer rounds.");

    /// <summary>How far the record has come.</summary>
    public struct Position
    {
        /// <summary>That of the present list.</summary>
        public int FirstNode;
        public int Moves;

        /// <summary>That of the events so far, which a list's base leaves out.</summary>
        public long ExpectedCost;
    }

    private readonly record struct Move(int From, int To, int Rank, int Use);
}
