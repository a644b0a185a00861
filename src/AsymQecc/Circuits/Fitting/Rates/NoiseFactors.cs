using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Finds the rates that best give the effects their counts. Each rate is its start times some factors: one for its
/// figure, one for its qubits, and so on down to one of its own. Few shots move only the figures, and many shots let
/// each place go its own way.
/// </summary>
internal sealed class NoiseFactors
{
    // How many sightings hold each kind of factor near 1. The narrower its group, the less is expected of it.
    private const double ForQubits = 5;
    private const double ForKindOnQubits = 10;
    private const double ForFigureOnQubits = 5;
    private const double ForOnePlace = 10;

    /// <summary>The errors of a model have nothing but a factor of their own.</summary>
    private const double ForErrorOfModel = 2;

    private const int TurnsOfFigures = 3;
    private const int SweepsOfOutstanding = 5;
    private const int SweepsOfAll = 40;

    private readonly Effects _effects;
    private readonly FigureFactors _figures;

    /// <summary>The widest groups first.</summary>
    private readonly FactorLevel[] _levels;

    public NoiseFactors(FitProblem problem, double[] start)
    {
        (_effects, Rates, _figures) = (problem.Effects, [.. start], new(problem));
        (NoisePlace Place, int Error)[] unknowns = [.. problem.Text.Unknowns];
        FactorLevel By<TKey>(double sightings, Func<NoisePlace, int, TKey> keyOf)
            where TKey : notnull => FactorLevel.Of(unknowns.Select(each => keyOf(each.Place, each.Error)), sightings);
        _levels = problem.IsCircuit
            ?
            [
                By(ForQubits, (place, error) => place.SiteOf(error)),
                By(ForKindOnQubits, (place, _) => (place.Kind, place.Site)),
                By(ForFigureOnQubits, (place, error) => (Figure.Of(place, error), place.Site, place.Qubits[0])),
                FactorLevel.Of(Enumerable.Range(0, start.Length), ForOnePlace),
            ]
            : [FactorLevel.Of(Enumerable.Range(0, start.Length), ForErrorOfModel)];
    }

    public double[] Rates { get; }

    /// <summary>
    /// The figures come first, with no other factors but those that stand out, such as that of a bad qubit. With all of
    /// them free, chance would blur what tells the figures apart.
    /// </summary>
    public void Fit(double[] arrivals, double shots, CancellationToken cancellation)
    {
        double[] chances = [.. _effects.Chances(Rates.Length).Select(each => each * shots)];

        void Sweep(int count, bool movesAll)
        {
            for (int sweep = 0; sweep < count; sweep++)
            {
                cancellation.ThrowIfCancellationRequested();
                double[] errors = _effects.Share(arrivals, Rates);
                Array.ForEach(_levels, level => level.Fit(Rates, errors, chances, movesAll));
            }
        }

        Array.ForEach(_levels, level => level.KeepOutstanding(Rates));
        for (int turn = 0; turn < TurnsOfFigures; turn++)
        {
            Sweep(SweepsOfOutstanding, movesAll: false);
            _figures.Fit(Rates, arrivals, shots);
        }

        Sweep(SweepsOfAll, movesAll: true);
    }
}
