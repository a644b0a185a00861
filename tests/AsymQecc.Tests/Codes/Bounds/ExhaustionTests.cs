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
    [InlineData(5, 1, 2)]
    public void It_reaches_the_enumerators_of_all_tiny_codes(int n, int k, int weight)
    {
        SortedSet<string> expected = Enumerators(AllGroups(n, n - k), n, weight, excuses: 0);
        Assert.NotEmpty(expected);
        Assert.Equal(expected, Reached(n, k, weight, excuses: 0));
    }

    /// <summary>
    /// The proofs use the weights 4 and 6, where the codes are too many to list. So all qubits but two are held to those of a
    /// known code, and no rule of the search may strike it out.
    /// </summary>
    [Theory]
    [InlineData(9, 1, 1)]
    [InlineData(12, 2, 1)]
    [InlineData(13, 3, 1)]
    [InlineData(13, 1, 2)]
    public void It_finds_each_planted_code(int n, int k, int tZ)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            var random = new Random(seed);
            PauliString[] rows = InNormalForm(CodeSearch.Find(n, tG: 1, tZ, k, seed: k == 1 ? seed : 0)!, random);
            int Column(int qubit, Func<PauliString, ulong> part) =>
                rows.Index().Sum(row => (int)((part(row.Item) >> qubit) & 1) << row.Index);
            var classical = new ClassicalCode(
                rows.Count(row => row.X != 0),
                [.. Enumerable.Range(0, n).Select(qubit => Column(qubit, row => row.X))]
            );
            int[] free = [random.Next(n), random.Next(n)];
            var search = new SyndromeSearch(classical, k, weight: 2 + (2 * tZ))
            {
                IsAllowed = (qubit, x) => free.Contains(qubit) || x == Column(qubit, row => row.Z),
            };

            Assert.NotNull(search.Find(excuses: 0, code => code.Stabilizers.SequenceEqual(rows)));
        }
    }

    [Theory]
    [InlineData(9, 7, 5)]
    [InlineData(11, 8, 5)]
    [InlineData(12, 10, 7)]
    public void It_lists_each_planted_classical_code(int length, int checks, int distance)
    {
        int[] Weights(int[] columns) =>
            [
                .. Span([.. columns.Index().Skip(checks).Select(column => column.Item | (1 << column.Index))])
                    .Skip(1)
                    .Select(int.PopCount)
                    .Order(),
            ];
        var random = new Random(length);
        string[] planted =
        [
            .. Enumerable
                .Range(0, 20_000)
                .Select(_ => Weights([.. Enumerable.Range(0, length).Select(_ => random.Next(1 << checks))]))
                .Where(weights => weights[0] >= distance)
                .Select(weights => string.Join(' ', weights))
                .Distinct(),
        ];

        Assert.InRange(planted.Length, 2, int.MaxValue);
        Assert.Empty(
            planted.Except(
                ClassicalCode.All(length, checks, distance).Select(code => string.Join(' ', Weights(code.Columns)))
            )
        );
    }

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

    /// <summary>
    /// An equivalent code as the search would write it, with its qubits shuffled. The X parts are in reduced echelon form, on the
    /// first qubits. So are the rows of Z alone, on the others. The first row with X or Y on a qubit has X there.
    /// </summary>
    private static PauliString[] InNormalForm(StabilizerCode code, Random random)
    {
        PauliString[] rows = code.Stabilizers.ToArray();
        int done = 0;
        bool Reduce(int qubit, Func<PauliString, ulong> part)
        {
            int pivot = Array.FindIndex(rows, done, row => Bits.Has(part(row), qubit));
            if (pivot >= 0)
            {
                (rows[done], rows[pivot]) = (rows[pivot], rows[done]);
                rows = [.. rows.Select((row, i) => i != done && Bits.Has(part(row), qubit) ? row * rows[done] : row)];
                done++;
            }

            return pivot >= 0;
        }

        int[] shuffled = [.. Enumerable.Range(0, code.N)];
        random.Shuffle(shuffled);
        int[] units = [.. shuffled.Where(qubit => Reduce(qubit, row => row.X))];
        int[] order = [.. units, .. shuffled.Except(units)];
        Array.ForEach(order[units.Length..], qubit => Reduce(qubit, row => row.Z));

        ulong turned = Bits.Where(code.N, qubit => Bits.Has(rows.First(row => Bits.Has(row.X, qubit)).Z, qubit));
        ulong Moved(ulong bits) => Bits.Where(code.N, i => Bits.Has(bits, order[i]));
        return [.. rows.Select(row => new PauliString(Moved(row.X), Moved(row.Z ^ (row.X & turned))))];
    }

    // An operator is a number here, with its X bits and then its Z bits.
    private static bool Commute(int one, int other, int n) =>
        BitOperations.PopCount((uint)((one & (other >> n)) ^ (other & (one >> n)))) % 2 == 0;

    private static (int Rare, int Weight) TypeOf(int pauli, int n) =>
        (int.PopCount(pauli % (1 << n)), int.PopCount((pauli % (1 << n)) | (pauli >> n)));

    private static int[] Span(int[] generators) =>
        generators.Aggregate<int, int[]>([0], (group, row) => [.. group, .. group.Select(element => element ^ row)]);

    /// <summary>How many elements have each type, with one character for each count.</summary>
    private static string Enumerator(int[] generators, int n)
    {
        char[] counts = new char[(n + 1) * (n + 1)];
        Array.Fill(counts, '0');
        foreach (int element in Span(generators))
        {
            (int rare, int weight) = TypeOf(element, n);
            counts[(rare * (n + 1)) + weight]++;
        }

        return new(counts);
    }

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
