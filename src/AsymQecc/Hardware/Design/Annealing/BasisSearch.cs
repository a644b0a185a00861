namespace AsymQecc;

/// <summary>Finds pairs of product bases whose logical operators anticommute.</summary>
internal static class BasisSearch
{
    private const int Starts = 24;
    private const int StepsForQubit = 8;
    private const int MaxPairs = 4;

    /// <summary>The best few. Strong bases come first. The logical operators of weak ones must be measured, so should be light.</summary>
    /// <param name="code">The code.</param>
    /// <param name="light">Light elements of its stabilizer group.</param>
    /// <param name="seed">Chooses the path.</param>
    /// <param name="parallel">The threads.</param>
    public static (ProductBasis X, ProductBasis Z)[] Pairs(
        StabilizerCode code,
        PauliString[] light,
        int seed,
        ParallelOptions parallel
    )
    {
        var found = new ProductBasis[Starts];
        Parallel.For(0, Starts, parallel, start =>
        {
            var random = new SeededRandom(seed, ~start);
            found[start] = Climb(code, Grow(code, light, random), light, start % 2 == 0 ? Weakness : Cost, random);
        });

        // The logical operators of the standard form always give one pair.
        PauliString allZ = new(0, Bits.Below(code.N));
        ProductBasis[] bases =
        [
            .. found,
            ProductBasis.Of(code, code.LogicalX.ToArray().Aggregate(allZ, Impose)),
            ProductBasis.Of(code, code.LogicalZ.ToArray().Aggregate(allZ, Impose)),
        ];
        bases = [.. bases.GroupBy(basis => basis.Letters).Select(same => same.First()).OrderBy(Cost)];
        (ProductBasis X, ProductBasis Z)[] pairs =
        [
            .. from index in Enumerable.Range(0, bases.Length)
            from other in bases.Skip(index + 1)
            let x = bases[index]
            let z = other.PairedWith(x)
            where z is not null
            orderby Cost(x) + Cost(z)
            select ZLast(code, x, z),
        ];

        // Pairs that read other logical operators come before more pairs that read the same.
        int StrongOnes((ProductBasis X, ProductBasis Z) pair) => (pair.X.IsStrong ? 1 : 0) + (pair.Z.IsStrong ? 1 : 0);
        ulong ClassOf(ProductBasis basis) => PauliLists.Anticommuting(code.Observables, basis.Logicals[0]);
        return
        [
            .. pairs
                .Where(pair => StrongOnes(pair) == StrongOnes(pairs[0]))
                .GroupBy(pair => (ClassOf(pair.X), ClassOf(pair.Z)))
                .SelectMany(same => same.Select((pair, rank) => (pair, rank)))
                .OrderBy(each => each.rank)
                .Take(MaxPairs)
                .Select(each => each.pair),
        ];
    }

    /// <summary>The names mean little, but where one of the two is nearer to the code's logical Z, it gets that one.</summary>
    private static (ProductBasis X, ProductBasis Z) ZLast(StabilizerCode code, ProductBasis one, ProductBasis other)
    {
        int Nearness(ProductBasis basis) =>
            (basis.Logicals[0].CommutesWith(code.LogicalZ[0]) ? 1 : 0)
            - (basis.Logicals[0].CommutesWith(code.LogicalX[0]) ? 1 : 0);
        return Nearness(one) > Nearness(other) ? (other, one) : (one, other);
    }

    private static double Weakness(ProductBasis basis) =>
        (200.0 * basis.Hidden[0]) + (30.0 * basis.Hidden[1]) + basis.Hidden[2];

    private static double Cost(ProductBasis basis) =>
        basis.IsStrong
            ? basis.Hidden[2]
            : 1e6 + (1e3 * basis.Logicals.Sum(logical => logical.Weight)) + Weakness(basis);

    private static PauliString Impose(PauliString letters, PauliString element) =>
        letters.Within(~element.Support) * element;

    /// <summary>Joins elements that agree wherever they overlap. In a code like the surface code, that finds one whole type of checks.</summary>
    private static PauliString Grow(StabilizerCode code, PauliString[] light, SeededRandom random)
    {
        PauliString letters = random.Pick(light);
        bool Adds(PauliString element) =>
            (element.Support & ~letters.Support) != 0
            && element.Within(letters.Support) == letters.Within(element.Support);

        while (
            light
                .Where(Adds)
                .OrderByDescending(element => (element.Support & letters.Support) != 0)
                .ThenBy(_ => random.Next())
                .FirstOrDefault()
                is { Weight: > 0 } next
        )
        {
            letters = Impose(letters, next);
        }

        return Impose(
            Enumerable
                .Range(0, code.N)
                .Aggregate(default(PauliString), (all, qubit) =>
                    all * PauliString.On(qubit, (PauliAxis)random.Below(3))
                ),
            letters
        );
    }

    private static ProductBasis Climb(
        StabilizerCode code,
        PauliString letters,
        PauliString[] light,
        Func<ProductBasis, double> cost,
        SeededRandom random
    )
    {
        var best = ProductBasis.Of(code, letters);
        for (int step = 0; step < StepsForQubit * code.N; step++)
        {
            PauliString change =
                step % 2 == 0 ? random.Pick(light) : PauliString.On(random.Below(code.N), (PauliAxis)random.Below(3));
            if (ProductBasis.Of(code, Impose(best.Letters, change)) is var next && cost(next) <= cost(best))
            {
                best = next;
            }
        }

        return best;
    }
}
