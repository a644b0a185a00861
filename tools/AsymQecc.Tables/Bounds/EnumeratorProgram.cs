using System.Numerics;

namespace AsymQecc.Tables;

/// <summary>Supposes that at least so many stabilizer elements are light, with at most so many sites of X or Y.</summary>
internal readonly record struct LightElements(int RareSites, int Least);

/// <summary>
/// The linear program on a code's split weight enumerator. A counts stabilizer elements by their X/Y sites and their Z
/// sites, and its MacWilliams transform B counts the normalizer. Then A ≥ 0, B ≥ A, the shadow is ≥ 0, and B = A
/// wherever the capability forbids logical operators. If no A satisfies all that, no stabilizer code exists.
/// </summary>
internal sealed class EnumeratorProgram
{
    private const int MaxBits = 200;

    private readonly int _syndromeBits;
    private readonly BigInteger[] _operators;

    private readonly List<Constraint> _rows = [];

    public EnumeratorProgram(int n, int k, Capability capability, LightElements? supposed = null)
    {
        _syndromeBits = n - k;
        var enumerators = new SplitEnumerators(n);
        (int RareSites, int Phases)[] types = enumerators.Types;
        BigInteger[][] transforms =
        [
            .. enumerators.Transforms.Select(transform => Array.ConvertAll(transform, entry => (BigInteger)entry)),
        ];
        _operators = transforms[0];
        bool IsLight((int RareSites, int Phases) type, int mostRareSites) =>
            type.RareSites <= mostRareSites && type.RareSites + type.Phases <= 2 * capability.MaxWeight;

        for (int row = 0; row < types.Length; row++)
        {
            (int rareSites, int phases) = types[row];
            double scale = 1 / (Math.Pow(2, n) * Math.Sqrt((double)_operators[row]));
            BigInteger[] logicals =
            [
                .. transforms.Select(
                    (transform, column) => transform[row] - (column == row ? BigInteger.One << _syndromeBits : 0)
                ),
            ];
            BigInteger[] shadow = [.. transforms.Select((transform, column) => transform[row] * Sign(types[column]))];
            _rows.Add(new($"logical {rareSites} {phases}", 1, logicals, scale));
            _rows.Add(new($"shadow {rareSites} {phases}", 1, shadow, scale));
            if (IsLight(types[row], 2 * capability.TG))
            {
                _rows.Add(
                    new($"logical {rareSites} {phases}", -1, Array.ConvertAll(logicals, BigInteger.Negate), scale)
                );
            }
        }

        if (supposed is (int sites, int least))
        {
            // The first type is the identity's, which counts once.
            BigInteger[] beyondLeast = [-least, .. types.Skip(1).Select(type => IsLight(type, sites) ? 1 : 0)];
            _rows.Add(new($"light {sites} {least}", 1, beyondLeast, Scale: 1 / Math.Pow(2, n / 2.0)));
        }
    }

    /// <summary>
    /// The lines of a certificate that the program has no solution, or null if none turns up.
    /// Floating point only suggests how to add up the rows. The contradiction itself is checked in integers.
    /// </summary>
    public string[]? FindCertificate()
    {
        double[] columnScales = Array.ConvertAll(_operators, count => Math.Sqrt((double)count));
        double[] Scaled(Constraint row) =>
            [.. row.Coefficients.Select((value, j) => (double)value * row.Scale * columnScales[j])];
        double[] multipliers = Simplex.FarkasMultipliers([.. _rows.Select(Scaled)]);

        // The fewest digits that still give a contradiction keep the certificate short.
        for (int bits = 8; bits <= MaxBits; bits += 4)
        {
            BigInteger[] weights =
            [
                .. multipliers.Select(
                    (value, i) => new BigInteger(Math.ScaleB(Math.Max(0, value) * _rows[i].Scale, bits))
                ),
            ];
            if (IsContradiction(weights))
            {
                return
                [
                    .. from row in _rows.Zip(weights)
                    group row.Second * row.First.Sign by row.First.Name into same
                    let weight = same.Aggregate(BigInteger.Add)
                    where !weight.IsZero
                    select $"{same.Key} {weight}",
                ];
            }
        }

        return null;
    }

    private static int Sign((int RareSites, int Phases) type) => (type.RareSites + type.Phases) % 2 == 0 ? 1 : -1;

    /// <summary>
    /// The weighted sum must be ≥ 0 too. But the identity counts once, and no other type more often than the group or
    /// the type allows.
    /// </summary>
    private bool IsContradiction(BigInteger[] weights)
    {
        int[] used = [.. Enumerable.Range(0, weights.Length).Where(i => !weights[i].IsZero)];
        BigInteger most = 0;
        for (int j = 0; j < _operators.Length; j++)
        {
            BigInteger sum = used.Aggregate(BigInteger.Zero, (total, i) =>
                total + (weights[i] * _rows[i].Coefficients[j])
            );
            most +=
                j == 0 ? sum : BigInteger.Max(sum, 0) * BigInteger.Min(_operators[j], BigInteger.One << _syndromeBits);
        }

        return most < 0;
    }

    /// <summary>It says that Coefficients·A ≥ 0.</summary>
    /// <param name="Name">How a certificate names it.</param>
    /// <param name="Sign">-1 for the other half of an equation.</param>
    /// <param name="Coefficients">One for each type of operator.</param>
    /// <param name="Scale">Brings its floating-point form near unit size.</param>
    private sealed record Constraint(string Name, int Sign, BigInteger[] Coefficients, double Scale);
}
