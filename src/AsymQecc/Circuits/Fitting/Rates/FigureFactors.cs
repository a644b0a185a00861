using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>One number of a device file: a kind of noise, and which of its Pauli errors. A flip has none.</summary>
internal readonly record struct Figure(NoiseKind Kind, PauliString Error)
{
    public static Figure Of(NoisePlace place, int error) =>
        new(place.Kind, place.Kind.IsFlip || place.Kind.Role is NoiseRole.Other ? default : place.Errors[error]);
}

/// <summary>
/// Fits one factor for each <see cref="Figure"/>. Some figures have nearly the same effects, such as Z during a gate and
/// Z while idling beside it. Sharing out counts would take thousands of sweeps to part them, so this uses Newton's method.
/// </summary>
internal sealed class FigureFactors
{
    /// <summary>A figure is held near its start as if by so many errors. That also splits figures whose effects are the same.</summary>
    private const double Sightings = 0.3;

    /// <summary>A step leaves a figure at least this share of itself.</summary>
    private const double LeastShare = 0.1;
    private const int Steps = 8;

    private readonly Effects _effects;

    public FigureFactors(FitProblem problem)
    {
        Figure[] ofUnknowns = [.. problem.Text.Unknowns.Select(each => Figure.Of(each.Place, each.Error))];
        (_effects, All) = (problem.Effects, [.. ofUnknowns.Distinct()]);
        Level = FactorLevel.Of(ofUnknowns, sightings: 0);
    }

    /// <summary>In the order of the level's groups.</summary>
    public Figure[] All { get; }

    public FactorLevel Level { get; }

    /// <summary>Moves the factors, and the rates with them, towards those under which the arrivals are likeliest.</summary>
    public void Fit(double[] rates, double[] arrivals, double shots)
    {
        double[][] parts = Parts(rates, shots);
        double[] totals = [.. All.Select((_, figure) => parts.Sum(effect => effect[figure]))];
        double[] changes = [.. All.Select(_ => 1.0)];
        for (int step = 0; step < Steps; step++)
        {
            // Each count is Poisson, so the log-likelihood is the sum of count × ln(mean) - mean, which is concave.
            (double[] seen, double[][] curvature) = Derivatives(parts, changes, arrivals);
            for (int i = 0; i < All.Length; i++)
            {
                curvature[i][i] += Sightings;
            }

            double[] moves = new PositiveMatrix(curvature).Solve(
                seen.Select(
                    (count, i) => count + Sightings - (changes[i] * (totals[i] + (Sightings * Level.Factors[i])))
                )
            );
            double length = (1 - LeastShare) / Math.Max(1 - LeastShare, -moves.Min());
            changes = [.. changes.Zip(moves, (change, move) => change * (1 + (length * move)))];
        }

        Level.Scale(rates, changes);
    }

    /// <summary>
    /// How many errors of each figure so many shots show, and the covariance of the figures' relative errors if those
    /// counts were certain. Figures with the same effects get a huge one.
    /// </summary>
    public (double[] Errors, double[][] Covariance) Precision(double[] rates, double shots)
    {
        double[][] parts = Parts(rates, shots);
        (double[] errors, double[][] information) = Derivatives(
            parts,
            [.. All.Select(_ => 1.0)],
            [.. parts.Select(effect => effect.Sum())]
        );
        for (int i = 0; i < All.Length; i++)
        {
            // All that is assumed is that no figure causes far more errors than all do together.
            information[i][i] += Math.Pow(Math.Max(errors[i], 1e-9) / errors.Sum(), 2) + (1e-12 * information[i][i]);
        }

        var inverse = new PositiveMatrix(information);
        return (errors, [.. All.Select(figure => inverse.Solve(All.Select(other => other == figure ? 1.0 : 0)))]);
    }

    /// <summary>The arrivals that fall to each figure, and the lower half of the log-likelihood's curvature, in relative terms.</summary>
    [MethodImpl(Bits.HotLoop)]
    private static (double[] Seen, double[][] Curvature) Derivatives(
        double[][] parts,
        double[] changes,
        double[] arrivals
    )
    {
        (var seen, var shares) = (new double[changes.Length], new double[changes.Length]);
        double[][] curvature = [.. changes.Select((_, i) => new double[i + 1])];
        for (int effect = 0; effect < parts.Length; effect++)
        {
            double mean = 0;
            for (int i = 0; i < shares.Length; i++)
            {
                mean += shares[i] = parts[effect][i] * changes[i];
            }

            for (int i = 0; i < shares.Length && mean > 0; i++)
            {
                shares[i] /= mean;
                double count = arrivals[effect] * shares[i];
                seen[i] += count;
                for (int j = 0; j <= i && count > 0; j++)
                {
                    curvature[i][j] += count * shares[j];
                }
            }
        }

        return (seen, curvature);
    }

    /// <summary>For each effect, the arrivals that each figure gives it.</summary>
    private double[][] Parts(double[] rates, double shots)
    {
        double[][] parts = [.. Enumerable.Range(0, _effects.Count).Select(_ => new double[All.Length])];
        foreach ((int unknown, int effect, double times) in _effects.Causes)
        {
            parts[effect][Level.Groups[unknown]] += shots * _effects.CopiesOf(effect) * times * rates[unknown];
        }

        return parts;
    }
}
