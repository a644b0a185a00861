using System.Runtime.CompilerServices;

namespace AsymQecc;

/// <summary>
/// Finds the rates that best give the symptoms their counts. Each rate is its start times some factors: one for its
/// parameter, one for its qubits, and so on down to one of its own. Few shots move only the parameters, and many shots let
/// each location go its own way.
/// </summary>
internal sealed class NoiseFactors
{
    // The prior count that holds each kind of factor near 1. The narrower its group, the less is expected of it.
    private const double ForQubits = 5;
    private const double ForKindOnQubits = 10;
    private const double ForParameterOnQubits = 5;
    private const double ForOneLocation = 10;

    /// <summary>The errors of a model have nothing but a factor of their own.</summary>
    private const double ForErrorOfModel = 2;

    private const int TurnsOfParameters = 3;
    private const int SweepsOfOutstanding = 5;
    private const int SweepsOfAll = 40;

    private readonly Symptoms _symptoms;
    private readonly ParameterFactors _parameters;

    /// <summary>The widest groups first.</summary>
    private readonly FactorLevel[] _levels;

    public NoiseFactors(FitProblem problem, double[] start)
    {
        _symptoms = problem.Symptoms;
        Rates = [.. start];
        _parameters = new(problem);
        (NoiseLocation Location, int Error)[] unknowns = [.. problem.Template.Unknowns];
        FactorLevel By<TKey>(double priorCount, Func<NoiseLocation, int, TKey> keyOf)
            where TKey : notnull =>
            FactorLevel.Of(unknowns.Select(each => keyOf(each.Location, each.Error)), priorCount);
        _levels = problem.IsCircuit
            ?
            [
                By(ForQubits, (location, error) => location.SiteOf(error)),
                By(ForKindOnQubits, (location, _) => (location.Kind, location.Site)),
                By(ForParameterOnQubits, (location, error) =>
                    (NoiseParameter.Of(location, error), location.Site, location.Qubits[0])
                ),
                FactorLevel.Of(Enumerable.Range(0, start.Length), ForOneLocation),
            ]
            : [FactorLevel.Of(Enumerable.Range(0, start.Length), ForErrorOfModel)];
    }

    public double[] Rates { get; }

    /// <summary>
    /// The parameters come first, with no other factors but those that stand out, such as that of a bad qubit. With all of
    /// them free, chance would blur what tells the parameters apart.
    /// </summary>
    public void Fit(double[] errorCounts, double shots, CancellationToken cancellation)
    {
        double[] chances = [.. _symptoms.Chances.Select(each => each * shots)];

        void Sweep(int count, bool movesAll)
        {
            for (int sweep = 0; sweep < count; sweep++)
            {
                cancellation.ThrowIfCancellationRequested();
                double[] errors = _symptoms.Share(errorCounts, Rates);
                Array.ForEach(_levels, level => level.Fit(Rates, errors, chances, movesAll));
            }
        }

        Array.ForEach(_levels, level => level.KeepOutstanding(Rates));
        for (int turn = 0; turn < TurnsOfParameters; turn++)
        {
            Sweep(SweepsOfOutstanding, movesAll: false);
            _parameters.Fit(Rates, errorCounts, shots);
        }

        Sweep(SweepsOfAll, movesAll: true);
    }
}
