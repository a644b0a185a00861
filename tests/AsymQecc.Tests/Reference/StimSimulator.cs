using System.Numerics;
using System.Text.RegularExpressions;

namespace AsymQecc.Tests;

/// <summary>
/// Runs Stim's noiseless instructions on a state vector, with random outcomes. Each gate is written as the sum of Pauli
/// operators that defines it, so nothing here shares the library's tables or its stabilizer arithmetic.
/// </summary>
internal sealed class StimSimulator(int qubits, Random random)
{
    private static readonly Complex _i = Complex.ImaginaryOne;

    private Complex[] _state = [1, .. new Complex[(1 << qubits) - 1]];

    public List<bool> Results { get; } = [];

    /// <summary>The number of a result that is reported wrongly, if any.</summary>
    public int? WrongResult { get; init; }

    /// <summary>Each line has one operation, and no arguments.</summary>
    public StimSimulator Run(IEnumerable<string> lines)
    {
        foreach (string[] words in lines.Select(line => line.Split(' ')))
        {
            Run(
                words[0],
                [.. words.Skip(1).Select(word => word.TrimStart('!'))],
                isInverted: words is [_, ['!', ..], ..]
            );
        }

        return this;
    }

    /// <summary>The Pauli product, such as X0*Z2, times a state.</summary>
    private static Complex[] Times(string product, Complex[] state)
    {
        foreach (string factor in product.Split('*', StringSplitOptions.RemoveEmptyEntries))
        {
            (int bit, Complex[] old) = (1 << int.Parse(factor[1..], provider: null), state);
            state =
            [
                .. old.Select(
                    (amplitude, basis) =>
                        factor[0] switch
                        {
                            'X' => old[basis ^ bit],
                            'Y' => old[basis ^ bit] * ((basis & bit) == 0 ? -_i : _i),
                            _ => (basis & bit) == 0 ? amplitude : -amplitude,
                        }
                ),
            ];
        }

        return state;
    }

    private void Run(string name, string[] targets, bool isInverted)
    {
        (string a, string b) = (targets[0], targets[^1]);
        string Letter(int at) => name.Length > at ? name[at..] : "Z";
        string OnAll(char letter) => string.Join("*", targets.Select(qubit => letter + qubit));
        switch (name)
        {
            case "I" or "II":
                break;
            case "X" or "Y" or "Z":
                Apply((1, name + a));
                break;
            case "H" or "S" or "S_DAG":
                Run(name == "H" ? "H_XZ" : name.Replace("S", "SQRT_Z"), targets, isInverted);
                break;
            case ['H' or 'C', '_', ..]:
                Turn(name, a);
                break;
            case ['S', 'Q' or 'P', ..]:
                bool isAdjoint = name.EndsWith("DAG", StringComparison.Ordinal) ^ isInverted;
                Apply((1, ""), (isAdjoint ? _i : -_i, name[1] == 'P' ? a : OnAll(name[5])));
                break;
            case "SWAP" or "ISWAP" or "ISWAP_DAG":
                Complex phase =
                    name == "SWAP" ? 1
                    : name == "ISWAP" ? _i
                    : -_i;
                Apply((1, ""), (phase, OnAll('X')), (phase, OnAll('Y')), (1, OnAll('Z')));
                break;
            case "CXSWAP" or "CZSWAP" or "SWAPCX":
                Run(name[0] == 'C' ? [$"{name[..2]} {a} {b}", $"SWAP {a} {b}"] : [$"SWAP {a} {b}", $"CX {a} {b}"]);
                break;
            case ['C', var letter] when a.StartsWith('r'):
                Apply((1, Results[^int.Parse(a[5..^1], provider: null)] ? letter + b : ""));
                break;
            case [.., 'C', var letter]:
                string control = (name.Length == 3 ? name[0] : 'Z') + a;
                Apply((1, ""), (1, control), (1, letter + b), (-1, $"{control}*{letter}{b}"));
                break;
            case ['R', ..]:
                bool isOne = Measure(Letter(1) + a);
                Apply((1, isOne ? (Letter(1) == "Z" ? "X" : "Z") + a : ""));
                break;
            case ['M', 'R', ..]:
                Run("M" + Letter(2), targets, isInverted);
                Run("R" + Letter(2), targets, isInverted);
                break;
            case ['M', ..]:
                Results.Add(
                    (Results.Count == WrongResult)
                        ^ isInverted
                        ^ (name == "MPAD" ? a == "1" : Measure(name == "MPP" ? a : OnAll(Letter(1)[0])))
                );
                break;
            default:
                throw new ArgumentException($"Unknown instruction {name}.");
        }
    }

    /// <summary>A half turn about the sum of two signed axes, or a third of a turn that takes each of three to the next.</summary>
    private void Turn(string name, string qubit)
    {
        (Complex Sign, string Pauli)[] axes =
        [
            .. Regex
                .Matches(name, "N?[XYZ]")
                .Select(axis => ((Complex)(axis.Length == 1 ? 1 : -1), axis.Value[^1] + qubit)),
        ];
        if (axes.Length == 2)
        {
            Apply(axes);
            return;
        }

        Complex handedness = axes.Aggregate((Complex)(name.Replace("N", "") == "C_XYZ" ? 1 : -1), (sign, axis) =>
            sign * axis.Sign
        );
        Apply([(1, ""), .. axes.Select(axis => (-_i * handedness * axis.Sign, axis.Pauli))]);
    }

    private bool Measure(string product)
    {
        double expectation = _state.Zip(Times(product, _state), (x, y) => (Complex.Conjugate(x) * y).Real).Sum();
        bool isOne = random.NextDouble() < Math.Round((1 - expectation) / 2, 6);
        Apply((1, ""), (isOne ? -1 : 1, product));
        return isOne;
    }

    /// <summary>Applies a sum of products, and normalizes the state.</summary>
    private void Apply(params (Complex Factor, string Product)[] terms)
    {
        var sum = new Complex[_state.Length];
        foreach ((Complex factor, string product) in terms)
        {
            sum = [.. sum.Zip(Times(product, _state), (x, y) => x + (factor * y))];
        }

        double norm = Math.Sqrt(sum.Sum(amplitude => amplitude.Magnitude * amplitude.Magnitude));
        _state = [.. sum.Select(amplitude => amplitude / norm)];
    }
}
