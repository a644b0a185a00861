using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>One number of a device file: a kind of noise, and which of its Pauli errors. A flip has none.</summary>
internal readonly record struct NoiseParameter(NoiseKind Kind, PauliString Error)
{
    /// <summary>As in "IZ"; empty for a flip.</summary>
    public string Letters =>
        Error == default && Kind != NoiseKind.Erasure ? "" : Error.ToString(Kind.IsOnPairs ? 2 : 1);

    public static NoiseParameter[] OfUnknowns(NoiseTemplate template) =>
        [.. template.Unknowns.Select(each => Of(each.Location, each.Error))];

    public static NoiseParameter Of(NoiseLocation location, int error) =>
        new(
            location.Kind,
            location.Kind.IsFlip || location.Kind.Role is NoiseRole.Other ? default : location.Errors[error]
        );
}

/// <summary>
/// Fits one factor for each <see cref="NoiseParameter"/>. Some parameters have nearly the same symptoms, such as Z during a gate and
/// Z while idling beside it. Sharing out counts would take thousands of sweeps to part them, so this uses Newton's method.
/// </summary>
internal sealed class ParameterFactors
{
    /// <summary>A parameter is held near its start as if by so many errors. That also splits parameters whose symptoms are the same.</summary>
    private const double PriorCount = 0.3;

    /// <summary>A step leaves a parameter at least this share of itself.</summary>
    private const double LeastShare = 0.1;
    private const int Steps = 8;

    private readonly Symptoms _symptoms;

    public ParameterFactors(FitProblem problem)
    {
        NoiseParameter[] ofUnknowns = NoiseParameter.OfUnknowns(problem.Template);
        _symptoms = problem.Symptoms;
        All = [.. ofUnknowns.Distinct()];
        Level = FactorLevel.Of(ofUnknowns, priorCount: 0);
    }

    /// <summary>In the order of the level's groups.</summary>
    public NoiseParameter[] All { get; }

    public FactorLevel Level { get; }

    /// <summary>Moves the factors, and the rates with them, towards those under which the error counts are likeliest.</summary>
    public void Fit(double[] rates, double[] errorCounts, double shots)
    {
        double[][] parts = Parts(rates, shots);
        double[] totals = [.. All.Select((_, parameter) => parts.Sum(symptom => symptom[parameter]))];
        double[] changes = [.. All.Select(_ => 1.0)];
        for (int step = 0; step < Steps; step++)
        {
            // Each count is Poisson, so the log-likelihood is the sum of count × ln(mean) - mean, which is concave.
            (double[] seen, double[][] curvature) = Derivatives(parts, changes, errorCounts);
            for (int i = 0; i < All.Length; i++)
            {
                curvature[i][i] += PriorCount;
            }

            double[] moves = new PositiveMatrix(curvature).Solve(
                seen.Select(
                    (count, i) => count + PriorCount - (changes[i] * (totals[i] + (PriorCount * Level.Factors[i])))
                )
            );
            double length = (1 - LeastShare) / Math.Max(1 - LeastShare, -moves.Min());
            changes = [.. changes.Zip(moves, (change, move) => change * (1 + (length * move)))];
        }

        Level.Scale(rates, changes);
    }

    /// <summary>
    /// How many errors of each parameter so many shots show, and the covariance of the parameters' relative errors if those
    /// counts were certain. Parameters with the same symptoms get a huge one.
    /// </summary>
    public (double[] Errors, double[][] Covariance) Precision(double[] rates, double shots)
    {
        double[][] parts = Parts(rates, shots);
        (double[] errors, double[][] information) = Derivatives(
            parts,
            [.. All.Select(_ => 1.0)],
            [.. parts.Select(symptom => symptom.Sum())]
        );
        for (int i = 0; i < All.Length; i++)
        {
            // All that is assumed is that no parameter causes far more errors than all do together.
            information[i][i] += Math.Pow(Math.Max(errors[i], 1e-9) / errors.Sum(), 2) + (1e-12 * information[i][i]);
        }

        var inverse = new PositiveMatrix(information);
        return (errors, [.. All.Select(parameter => inverse.Solve(All.Select(other => other == parameter ? 1.0 : 0)))]);
    }

    /// <summary>The errors that fall to each parameter, and the lower half of the log-likelihood's curvature, in relative terms.</summary>
    [MethodImpl(Bits.HotLoop)]
    private static (double[] Seen, double[][] Curvature) Derivatives(
        double[][] parts,
        double[] changes,
        double[] errorCounts
    )
    {
        var seen = new double[changes.Length];
        var shares = new double[changes.Length];
        double[][] curvature = [.. changes.Select((_, i) => new double[i + 1])];
        for (int symptom = 0; symptom < parts.Length; symptom++)
        {
            double mean = 0;
            for (int i = 0; i < shares.Length; i++)
            {
                mean += shares[i] = parts[symptom][i] * changes[i];
            }

            for (int i = 0; i < shares.Length && mean > 0; i++)
            {
                shares[i] /= mean;
                double count = errorCounts[symptom] * shares[i];
                seen[i] += count;
                for (int j = 0; j <= i && count > 0; j++)
                {
                    curvature[i][j] += count * shares[j];
                }
            }
        }

        return (seen, curvature);
    }

    /// <summary>For each symptom, the errors that each parameter gives it.</summary>
    private double[][] Parts(double[] rates, double shots)
    {
        double[][] parts = [.. Enumerable.Range(0, _symptoms.Count).Select(_ => new double[All.Length])];
        foreach ((int unknown, int symptom, double times) in _symptoms.Causes)
        {
            parts[symptom][Level.Groups[unknown]] += shots * _symptoms.CopiesOf(symptom) * times * rates[unknown];
        }

        return parts;
    }
}
