using System.Globalization;

namespace AsymQecc;

/// <summary>
/// One line of noise that can be fitted. The fit takes its errors to happen independently, each at its own *rate*: the
/// mean number of times that it happens, of which two cancel. For heralded errors, which exclude each other, that is the probability.
/// </summary>
/// <param name="Kind">What it belongs to.</param>
/// <param name="Qubits">Where it acts; none for the error of a model.</param>
/// <param name="Errors">On those qubits. A flip has one.</param>
/// <param name="Head">Its text before the probabilities.</param>
/// <param name="Tail">Its text after them.</param>
internal sealed record NoiseLocation(NoiseKind Kind, int[] Qubits, PauliString[] Errors, string Head, string Tail)
{
    /// <summary>A probability of 0.475. From a half on, no independent error has a rate.</summary>
    public const double MaxRate = 1.5;

    private const double MaxErasure = 0.999;

    /// <summary>What it is in a circuit, but for its probabilities.</summary>
    public Instruction? Instruction { get; init; }

    /// <summary>That of the user's statement which it is, or follows.</summary>
    public int Line { get; init; }

    /// <summary>The rates that the user's text gave; null if it had no such noise.</summary>
    public double[]? Given { get; init; }

    /// <summary>Whether it is a result that is wrong more often than not. Its rate is then that of being right.</summary>
    public bool IsInverted { get; init; }

    /// <summary>For each error, the probability that it keeps, since no shot could show it; or null.</summary>
    public double?[]? Kept { get; init; }

    /// <summary>How often a shot runs it.</summary>
    public double Runs { get; init; } = 1;

    /// <summary>Whether another location already has this kind of noise for the same operation.</summary>
    public bool IsExtra { get; init; }

    /// <summary>Whether it is a line of its own that the user's text lacked.</summary>
    public bool IsAdded { get; init; }

    /// <summary>Its lowest and its highest qubit, which name a qubit or a pair.</summary>
    public (int Low, int High) Site => (Qubits.DefaultIfEmpty().Min(), Qubits.DefaultIfEmpty().Max());

    public static double ProbabilityOf(double rate) => Precise.Decayed(2 * Math.Min(rate, MaxRate)) / 2;

    /// <summary>Null for noise that is too strong to be fitted, such as an error that stands for a gate.</summary>
    public static double[]? RatesOf(double[] independent) =>
        independent.All(p => p <= 0.5)
            ? [.. independent.Select(p => Math.Min(MaxRate, -Precise.LogOnePlus(-2 * Math.Min(p, 0.49)) / 2))]
            : null;

    /// <summary>An error's probability in a plain start, against that of all errors of a two-qubit gate.</summary>
    public double PlainShareOf(int error)
    {
        // An error on both qubits of a measured pair often has the symptom of one on a neighbour, and shots cannot tell the two
        // apart. If they set out as equally likely, the decoder would have to toss a coin.
        const double shareOfJointErrors = 0.1;
        bool isJoint = Kind.Role == NoiseRole.Disturbance && Errors[error].Support == 0b11;
        return (isJoint ? shareOfJointErrors : 1) * Kind.PlainShare / Errors.Length;
    }

    /// <summary>As <see cref="Site"/>, for the qubits that one of its errors hits.</summary>
    public (int Low, int High) SiteOf(int error) =>
        Qubits.Length == 2
        && Errors[error].Support is 0b01 or 0b10
        && Qubits[Bits.LowestPosition(Errors[error].Support)] is var qubit
            ? (qubit, qubit)
            : Site;

    /// <summary>As Stim takes them: the probability that each error, and no other, is what happens.</summary>
    public double[] Probabilities(ReadOnlySpan<double> rates)
    {
        if (Kind == NoiseKind.Erasure)
        {
            double scale = Math.Min(1, MaxErasure / rates.ToArray().Sum());
            return [.. rates.ToArray().Select(rate => rate * scale)];
        }

        if (rates is [var only])
        {
            return [ProbabilityOf(only)];
        }

        // Pauli errors multiply as their bits add.
        static int IndexOf(PauliString error) => (int)(error.X | (error.Z << 2));
        double[] all = [1, .. new double[15]];
        for (int i = 0; i < Errors.Length; i++)
        {
            double[] before = all;
            double p = ProbabilityOf(rates[i]);
            int error = IndexOf(Errors[i]);
            all = new double[before.Length];
            for (int index = 0; index < all.Length; index++)
            {
                all[index] = ((1 - p) * before[index]) + (p * before[index ^ error]);
            }
        }

        double[] found = [.. Errors.Select(error => all[IndexOf(error)])];
        double[] kept = [.. found.Select((p, i) => Kept?[i] ?? p)];
        return kept.Sum() < 1 ? kept : found;
    }

    public string Print(ReadOnlySpan<double> rates) => $"{Head}({string.Join(", ", Written(rates))}){Tail}";

    /// <summary>What its printed line would be read as.</summary>
    public Instruction ToInstruction(ReadOnlySpan<double> rates)
    {
        double[] printed = [.. Written(rates).Select(p => double.Parse(p, CultureInfo.InvariantCulture))];
        Noise WithPrinted(Noise noise) =>
            noise with
            {
                Channel = noise.Channel with { Probabilities = printed },
                Line = Line,
            };
        return Instruction switch
        {
            Noise noise => WithPrinted(noise),
            Measurement { Heralded: { } noise } herald => herald with { Heralded = WithPrinted(noise) },
            Measurement measurement => measurement with { FlipProbability = printed[0] },
            _ => throw new InvalidOperationException("The error of a model is no instruction."),
        };
    }

    /// <summary>In five digits; for an inverted result, with enough to keep its distance from 1.</summary>
    private IEnumerable<string> Written(ReadOnlySpan<double> rates) =>
        Probabilities(rates)
            .Select(p =>
                IsInverted
                    ? (1 - Math.Max(p, 1e-9)).ToString("g10", CultureInfo.InvariantCulture)
                    : p.ToString("g5", CultureInfo.InvariantCulture)
            );
}
