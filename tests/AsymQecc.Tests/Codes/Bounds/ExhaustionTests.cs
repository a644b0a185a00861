using System.Numerics;
using AsymQecc.Tables;

namespace AsymQecc.Tests;

/// <summary>A search that finds nothing is a proof only if it would have found anything.</summary>
public class ExhaustionTests
{
    [Theory]
    [InlineData(5, 1, 0)]
    [InlineData(8, 3, 0)]
    [InlineData(9, 1, 1)]
    [InlineData(12, 2, 1)]
    [InlineData(13, 3, 1)]
    public void It_finds_the_codes_that_exist(int n, int k, int tZ)
    {
        StabilizerCode? code = Exhaustion.Find(n, k, weight: 2 + (2 * tZ), excuses: 0, _ => true, TextWriter.Null);
        Assert.Equal(k, code?.K);
        Assert.True(BruteForce.Corrects([.. code!.Generators.Select(row => row.Pauli.ToString(n))], tG: 1, tZ));
    }

    [Theory]
    [InlineData(4, 1, 1)]
    [InlineData(4, 2, 1)]
    [InlineData(5, 2, 1)]
    [InlineData(4, 1, 2)]
    [InlineData(5, 1, 2)]
    [InlineData(5, 2, 2)]
    public void It_reaches_the_enumerators_of_all_tiny_codes(int n, int k, int weight) =>
        Assert.Equal(Enumerators(AllGroups(n, n - k), n, weight, excuses: 0), Reached(n, k, weight, excuses: 0));

    [Theory]
    [InlineData(6, 1, 20_000)]
    [InlineData(7, 1, 4000)]
    [InlineData(7, 2, 4000)]
    public void It_reaches_the_enumerators_of_random_degenerate_codes(int n, int excuses, int draws)
    {
        var random = new Random(n);
        IEnumerable<int[]> groups = Enumerable.Range(0, draws).Select(_ => RandomGroup(n, n - 1, random));
        SortedSet<string> expected = Enumerators(groups, n, weight: 2, excuses);
        Assert.NotEmpty(expected);
        Assert.Superset(expected, Reached(n, k: 1, weight: 2, excuses, until: expected));
    }

    [Theory]
    [InlineData(7, 3, 3, 1)] // Hamming's code
    [InlineData(8, 3, 3, 0)]
    [InlineData(23, 11, 7, 1)] // Golay's code
    public void It_lists_the_perfect_classical_codes_once(int length, int checks, int distance, int count) =>
        Assert.Equal(count, ClassicalCode.All(length, checks, distance).Length);

    // An operator is a number here, with its X bits and then its Z bits.
    private static bool Commute(int one, int other, int n) =>
        BitOperations.PopCount((uint)((one & (other >> n)) ^ (other & (one >> n)))) % 2 == 0;

    private static (int Rare, int Weight) TypeOf(int pauli, int n) =>
        (int.PopCount(pauli % (1 << n)), int.PopCount((pauli % (1 << n)) | (pauli >> n)));

    private static int[] Span(int[] generators) =>
        generators.Aggregate<int, int[]>([0], (group, row) => [.. group, .. group.Select(element => element ^ row)]);

    private static string Enumerator(int[] generators, int n) =>
        string.Concat(Span(generators).Select(element => TypeOf(element, n)).Order());

    /// <summary>Each stabilizer group once, by its reduced echelon form.</summary>
    private static IEnumerable<int[]> AllGroups(int n, int generators) =>
        generators == 0
            ?
            [
                [],
            ]
            : from rows in AllGroups(n, generators - 1)
            let first = rows is [.., var last] ? 2 << int.Log2(last) : 1
            let leading = rows.Sum(row => 1 << int.Log2(row))
            from next in Enumerable.Range(first, (1 << (2 * n)) - first)
            where (next & leading) == 0 && Array.TrueForAll(rows, row => Commute(row, next, n))
            select (int[])[.. rows, next];

    private static int[] RandomGroup(int n, int generators, Random random)
    {
        int[] rows = [];
        while (rows.Length < generators)
        {
            int next = random.Next(1 << (2 * n));
            if (Array.TrueForAll(rows, row => Commute(row, next, n)) && !Span(rows).Contains(next))
            {
                rows = [.. rows, next];
            }
        }

        return rows;
    }

    /// <summary>Of the groups that miss just so many light operators, all of them their own elements with two sites of X or Y.</summary>
    private static SortedSet<string> Enumerators(IEnumerable<int[]> groups, int n, int weight, int excuses)
    {
        int[] light = [.. Enumerable.Range(1, (1 << (2 * n)) - 1).Where(pauli => TypeOf(pauli, n).Weight <= weight)];
        bool Counts(int[] rows) =>
            light.Where(pauli => Array.TrueForAll(rows, row => Commute(row, pauli, n))).Take(excuses + 1).ToArray()
                is var unseen
            && unseen.Length == excuses
            && unseen.All(pauli => TypeOf(pauli, n).Rare == 2 && Span(rows).Contains(pauli));
        return [.. groups.Where(Counts).Select(rows => Enumerator(rows, n))];
    }

    private static SortedSet<string> Reached(int n, int k, int weight, int excuses, SortedSet<string>? until = null)
    {
        SortedSet<string> reached = [];
        bool Take(StabilizerCode code) =>
            reached.Add(Enumerator([.. code.Generators.Select(row => (int)(row.Pauli.X | (row.Pauli.Z << n)))], n))
            && until?.IsSubsetOf(reached) == true;
        Exhaustion.Find(n, k, weight, excuses, Take, TextWriter.Null);
        return reached;
    }
}
