using System.Globalization;
using System.Numerics;

namespace AsymQecc.Tests;

/// <summary>
/// A proof that no [[N,K]] code corrects (TG, TZ), and its checker. It follows docs/proofs.md, and shares no code with
/// the solver.
/// </summary>
internal sealed record Certificate(
    int N,
    int K,
    int TG,
    int TZ,
    IReadOnlyList<(string Kind, int A, int B, BigInteger Weight)> Terms
)
{
    private const int MaxLength = 31;

    private static readonly long[,,] _krawtchouk = Tabulate();

    /// <summary>The numbers f of X or Y sites and z of Z sites that an operator can have.</summary>
    public IEnumerable<(int F, int Z)> Types =>
        from f in Enumerable.Range(0, N + 1)
        from z in Enumerable.Range(0, N - f + 1)
        select (f, z);

    /// <summary>What it supposes of the code beyond its capability: at least B light elements with at most A sites of X or Y.</summary>
    public (int A, int B)[] Suppositions =>
        [.. Terms.Where(term => term.Kind == "light").Select(term => (term.A, term.B))];

    public static Certificate Parse(IEnumerable<string> lines)
    {
        static int Number(string word) => int.Parse(word, CultureInfo.InvariantCulture);
        string[][] words = [.. lines.Select(line => line.Split(' '))];
        int[] claim = Array.ConvertAll(words[0][1..], Number);
        var terms = words[1..]
            .Select(term => (term[0], Number(term[1]), Number(term[2]), BigInteger.Parse(term[3], provider: null)));
        return new(claim[0], claim[1], claim[2], claim[3], [.. terms]);
    }

    public bool IsValid()
    {
        if (
            !Terms.All(term =>
                Types.Contains((term.A, term.B)) && (term.Weight >= 0 || IsEquation(term.Kind, term.A, term.B))
            )
        )
        {
            return false;
        }

        // The largest value that the weighted sum of the constraints can have.
        BigInteger largest = 0;
        foreach ((int f, int z) in Types)
        {
            BigInteger coefficient = Terms.Aggregate(BigInteger.Zero, (sum, term) =>
                sum + (term.Weight * Coefficient(term.Kind, term.A, term.B, f, z))
            );
            long mostElements = Math.Min(Transform(f, z, 0, 0), 1L << (N - K));
            largest += f + z == 0 ? coefficient : BigInteger.Max(coefficient, 0) * mostElements;
        }

        return largest < 0;
    }

    /// <summary>
    /// Whether the capability forbids logical operators of a type, so that the constraint's value must be zero.
    /// </summary>
    public bool IsEquation(string kind, int a, int b) => kind == "logical" && a <= 2 * TG && a + b <= 2 * (TG + TZ);

    /// <summary>What each stabilizer element of type (f, z) adds to the constraint of type (a, b).</summary>
    public long Coefficient(string kind, int a, int b, int f, int z) =>
        kind switch
        {
            "logical" => Transform(a, b, f, z) - ((a, b) == (f, z) ? 1L << (N - K) : 0),
            "shadow" => (f + z) % 2 == 0 ? Transform(a, b, f, z) : -Transform(a, b, f, z),
            "light" => f + z == 0 ? -b
            : f <= a && IsEquation("logical", f, z) ? 1
            : 0,
            _ => throw new FormatException($"'{kind}' is no kind of constraint."),
        };

    /// <summary>Entry [m, x, j] is the coefficient of t^j in (1 - t)^x (1 + t)^(m - x).</summary>
    private static long[,,] Tabulate()
    {
        var table = new long[MaxLength + 1, MaxLength + 1, MaxLength + 1];
        table[0, 0, 0] = 1;
        for (int m = 1; m <= MaxLength; m++)
        {
            for (int x = 0; x <= m; x++)
            {
                (int shorter, int sign) = x == m ? (x - 1, -1) : (x, 1);
                for (int j = 0; j <= m; j++)
                {
                    table[m, x, j] = table[m - 1, shorter, j] + (j > 0 ? sign * table[m - 1, shorter, j - 1] : 0);
                }
            }
        }

        return table;
    }

    private long Transform(int a, int b, int f, int z) =>
        a + f > N ? 0 : checked((1L << a) * _krawtchouk[N - f, z, a] * _krawtchouk[N - a, f, b]);
}
