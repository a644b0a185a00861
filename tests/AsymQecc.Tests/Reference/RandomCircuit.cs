using System.Numerics;

namespace AsymQecc.Tests;

/// <summary>A seeded random circuit on three qubits, whose detectors and observables are found by running it.</summary>
internal sealed class RandomCircuit
{
    public const int Qubits = 3;

    private const int Runs = 48;

    private static readonly string[] _singles = (
        "I X Y Z H S S_DAG SQRT_X SQRT_X_DAG SQRT_Y SQRT_Y_DAG H_XY H_YZ H_NXY H_NXZ H_NYZ "
        + "C_XYZ C_ZYX C_NXYZ C_NZYX C_XNYZ C_XYNZ C_ZNYX C_ZYNX R RX RY"
    ).Split(' ');

    private static readonly string[] _pairs = (
        "CX CY CZ XCX XCY XCZ YCX YCY YCZ SWAP ISWAP ISWAP_DAG CXSWAP SWAPCX CZSWAP II MXX MYY MZZ "
        + "SQRT_XX SQRT_YY SQRT_ZZ SQRT_XX_DAG SQRT_YY_DAG SQRT_ZZ_DAG"
    ).Split(' ');

    private readonly Random _random;

    /// <param name="seed">Chooses the lines.</param>
    /// <param name="arrange">Makes the circuit from a supply of random lines. By default it takes 70 of them.</param>
    public RandomCircuit(int seed, Func<Func<string>, string[]>? arrange = null)
    {
        _random = new(seed);
        Lines = arrange?.Invoke(NextLine) ?? ["M 0", .. Enumerable.Range(0, 70).Select(_ => NextLine())];
        List<bool>[] runs = [.. Enumerable.Range(0, Runs).Select(_ => Run(Lines))];
        Noiseless = runs[0];

        // A result whose column is a sum of earlier columns, up to a constant, closes a deterministic parity.
        Dictionary<int, (ulong Column, BigInteger Sum)> pivots = [];
        for (int result = 0; result < Noiseless.Count; result++)
        {
            ulong column = runs.Aggregate(0UL, (bits, run) =>
                (2 * bits) + (run[result] == Noiseless[result] ? 0UL : 1)
            );
            BigInteger sum = BigInteger.One << result;
            while (
                column != 0 && pivots.TryGetValue(BitOperations.Log2(column), out (ulong Column, BigInteger Sum) pivot)
            )
            {
                (column, sum) = (column ^ pivot.Column, sum ^ pivot.Sum);
            }

            if (column == 0)
            {
                Parities.Add([.. Enumerable.Range(0, result + 1).Where(each => !(sum >> each).IsEven)]);
            }
            else
            {
                pivots[BitOperations.Log2(column)] = (column, sum);
            }
        }
    }

    public string[] Lines { get; }

    public List<bool> Noiseless { get; }

    /// <summary>The results in each. They are detectors and observables in turn.</summary>
    public List<int[]> Parities { get; } = [];

    public string Rules =>
        string.Concat(
            Parities.Select(
                (parity, i) =>
                    (i % 2 == 0 ? $"\nOBSERVABLE_INCLUDE({i / 2})" : "\nDETECTOR")
                    + string.Concat(parity.Select(result => $" rec[{result - Noiseless.Count}]"))
            )
        );

    public List<bool> Run(IEnumerable<string> lines, int? wrongResult = null) =>
        new StimSimulator(Qubits + 1, _random) { WrongResult = wrongResult }
            .Run(lines)
            .Results;

    /// <summary>The detectors and observables that differ from their values without noise, as Stim names them.</summary>
    public string Flipped(List<bool> results) =>
        string.Join(
            " ",
            Parities
                .Index()
                .Where(parity => parity.Item.Count(result => results[result] != Noiseless[result]) % 2 == 1)
                .OrderBy(parity => parity.Index % 2 == 0)
                .Select(parity => $"{"LD"[parity.Index % 2]}{parity.Index / 2}")
        );

    private string NextLine()
    {
        string Any(params string[] words) => words[_random.Next(words.Length)];

        int[] qubits = [0, 1, 2];
        _random.Shuffle(qubits);
        string product = string.Join("*", qubits.Take(_random.Next(1, 4)).Select(qubit => Any("X", "Y", "Z") + qubit));
        string measurement = $"{Any("M", "MX", "MY", "MR", "MRX", "MRY")} {Any("", "!")}{qubits[0]}";
        string single = $"{Any(_singles)} {qubits[0]}";
        return Any(
            single,
            single,
            measurement,
            measurement,
            measurement,
            $"{Any(_pairs)} {qubits[0]} {qubits[1]}",
            $"{Any("MPP", "MPP", "SPP", "SPP_DAG")} {Any("", "!")}{product}",
            Any($"C{Any("X", "Y", "Z")} rec[-1] {qubits[0]}", $"MPAD {Any("0", "1")}")
        );
    }
}
