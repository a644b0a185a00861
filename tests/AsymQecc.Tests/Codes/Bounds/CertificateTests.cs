using System.Numerics;

namespace AsymQecc.Tests;

public class CertificateTests
{
    private static readonly Certificate[] _all =
    [
        .. Directory
            .GetFiles(Repository.PathOf("proofs"))
            .Order()
            .Select(path => Certificate.Parse(File.ReadLines(path))),
    ];

    [Fact]
    public void Every_linear_programming_bound_has_a_valid_certificate()
    {
        Assert.Equal(
            LowerBounds.LinearProgram.Order(),
            _all.Where(proof => proof.Suppositions is [])
                .Select(proof => (proof.K, proof.TG, proof.TZ, proof.N + 1))
                .Order()
        );
        Assert.All(_all, proof => Assert.True(proof.IsValid()));
    }

    [Fact]
    public void Every_exhausted_length_has_certificates_that_bound_its_light_elements() =>
        Assert.All(LowerBounds.Exhausted, bound =>
        {
            // None has one site of X or Y or fewer, and at most one has two.
            Certificate[] own = [.. _all.Where(proof => (proof.K, proof.TG, proof.TZ, proof.N + 1) == bound)];
            Assert.True(own.SelectMany(proof => proof.Suppositions).Order().ToArray() is [(1, 1), (2, 1 or 2)]);
            Assert.All(own, proof =>
                Assert.False((proof with { Terms = [.. proof.Terms.Where(term => term.Kind != "light")] }).IsValid())
            );
        });

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 2)]
    [InlineData(1, 3)]
    [InlineData(2, 0)]
    public void A_damaged_certificate_fails(int tG, int tZ)
    {
        Certificate proof = _all.Single(proof => (proof.K, proof.TG, proof.TZ) == (1, tG, tZ));
        var weightiest = proof.Terms.MinBy(term => term.Weight);
        Certificate[] damaged =
        [
            // Codes exist for these two claims.
            proof with
            {
                N = proof.N + 1,
            },
            proof with
            {
                TG = 0,
            },
            proof with
            {
                Terms = [],
            },
            proof with
            {
                Terms = [.. proof.Terms.Where(term => term != weightiest)],
            },
            proof with
            {
                Terms = [.. proof.Terms.Select(term => term with { Weight = -term.Weight })],
            },
            // A tiny change, but it turns an inequality round.
            proof with
            {
                Terms = [.. proof.Terms, ("shadow", 0, 0, -1)],
            },
        ];
        Assert.All(damaged, forged => Assert.False(forged.IsValid()));
    }

    /// <summary>Shor's code and the surface codes are degenerate.</summary>
    [Theory]
    [MemberData(nameof(TestCodes.PublishedNames), MemberType = typeof(TestCodes))]
    public void The_constraints_accept_the_enumerator_of_a_published_code(string name)
    {
        PublishedCode code = PublishedCodes.All[name];
        long[,] elements = SplitEnumerator(code.Generators);
        foreach ((int tG, int tZ) in code.LargestTZ.Index())
        {
            Assert.True(Accepts(new Certificate(code.Generators[0].Length, code.K, tG, tZ, []), elements));
            Assert.False(Accepts(new Certificate(code.Generators[0].Length, code.K, tG, tZ + 1, []), elements));
        }
    }

    private static bool Accepts(Certificate program, long[,] elements)
    {
        bool Holds(string kind, int a, int b)
        {
            Int128 value = program.Types.Aggregate(Int128.Zero, (sum, type) =>
                sum + ((Int128)elements[type.F, type.Z] * program.Coefficient(kind, a, b, type.F, type.Z))
            );
            return program.IsEquation(kind, a, b) ? value == 0 : value >= 0;
        }

        return program.Types.All(type => Holds("logical", type.F, type.Z) && Holds("shadow", type.F, type.Z));
    }

    /// <summary>Visits the whole group, one product at a time.</summary>
    private static long[,] SplitEnumerator(string[] generators)
    {
        static uint Mask(string row, string letters) =>
            row.Aggregate(0u, (mask, c) => (2 * mask) + (letters.Contains(c) ? 1u : 0));
        (uint X, uint Z)[] rows = Array.ConvertAll(generators, row => (Mask(row, "XY"), Mask(row, "ZY")));
        var counts = new long[generators[0].Length + 1, generators[0].Length + 1];
        counts[0, 0] = 1;
        (uint x, uint z) = (0, 0);
        for (int i = 1; i < 1 << rows.Length; i++)
        {
            int row = BitOperations.TrailingZeroCount(i);
            (x, z) = (x ^ rows[row].X, z ^ rows[row].Z);
            counts[BitOperations.PopCount(x), BitOperations.PopCount(z & ~x)]++;
        }

        return counts;
    }
}
