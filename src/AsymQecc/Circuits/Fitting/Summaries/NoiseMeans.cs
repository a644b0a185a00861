namespace AsymQecc;

/// <summary>A circuit's noise in a few numbers: the mean of each figure, and the qubits that are far above those means.</summary>
internal sealed class NoiseMeans
{
    private readonly NoiseText _text;
    private readonly double[] _rates;
    private readonly double[] _chances;

    /// <summary>For each figure, its probabilities added up over a shot.</summary>
    private readonly Dictionary<Figure, double> _totals = [];
    private readonly Dictionary<NoiseKind, double> _operations = [];

    public NoiseMeans(FitProblem problem, double[] rates)
    {
        (_text, _rates, _chances) = (problem.Text, rates, problem.Effects.Chances(rates.Length));
        for (int i = 0; i < _text.Places.Count; i++)
        {
            NoisePlace place = _text.Places[i];
            Add(_operations, place.Kind, place.IsExtra ? 0 : place.Runs);
            double[] probabilities = place.Probabilities(_text.RatesOf(i, rates));
            for (int error = 0; error < probabilities.Length; error++)
            {
                Add(_totals, Figure.Of(place, error), place.Runs * probabilities[error]);
            }
        }
    }

    /// <summary>In the order of a device file.</summary>
    public IEnumerable<Figure> Figures =>
        _totals.Keys.OrderBy(figure => (figure.Kind.Role >= NoiseRole.Erasure, figure.Kind.Layer, figure.Kind.Role));

    /// <summary>Of all idling: Z against the mean of X and Y. Null if no qubit idles.</summary>
    public double? Asymmetry =>
        Idling(PauliAxis.Z) > 0 ? 2 * Idling(PauliAxis.Z) / (Idling(PauliAxis.X) + Idling(PauliAxis.Y)) : null;

    /// <summary>The errors that hit one qubit alone, the worst qubit first.</summary>
    public IEnumerable<NoisySite> Qubits =>
        Ranked((place, error) => place.SiteOf(error) is var site && site.Low == site.High ? site : null);

    /// <summary>The errors of two-qubit gates, the worst pair first.</summary>
    public IEnumerable<NoisySite> Pairs =>
        Ranked((place, _) => place.Kind is (LayerKind.TwoQubit, NoiseRole.Error) ? place.Site : null);

    /// <summary>For one operation, or one qubit in one layer.</summary>
    public double ProbabilityOf(Figure figure) => _totals[figure] / Math.Max(1, _operations[figure.Kind]);

    private static void Add<TKey>(Dictionary<TKey, double> sums, TKey key, double more)
        where TKey : notnull => sums[key] = sums.TryGetValue(key, out double sum) ? sum + more : more;

    private double Idling(PauliAxis axis) =>
        _totals
            .Where(each => each.Key.Kind.Role == NoiseRole.Idle && each.Key.Error == PauliString.On(0, axis))
            .Sum(each => each.Value);

    /// <summary>Only errors that flip detectors count, since the others were not measured.</summary>
    private IEnumerable<NoisySite> Ranked(Func<NoisePlace, int, (int Low, int High)?> siteOf)
    {
        (Figure Figure, (int Low, int High)? Site, double Chances, double Errors)[] seen =
        [
            .. _text
                .Unknowns.Select(
                    (each, i) =>
                        (
                            Figure.Of(each.Place, each.Error),
                            siteOf(each.Place, each.Error),
                            _chances[i],
                            _chances[i] * _rates[i]
                        )
                )
                .Where((_, i) => _chances[i] > 0),
        ];
        var means = seen.GroupBy(each => each.Figure)
            .ToDictionary(all => all.Key, all => all.Sum(each => each.Errors) / all.Sum(each => each.Chances));
        return from each in seen
            where each.Site is not null
            group each by each.Site!.Value into site
            let ratio = site.Sum(each => each.Errors) / site.Sum(each => each.Chances * means[each.Figure])
            orderby ratio descending
            select new NoisySite(site.Key.Low, site.Key.High, ratio);
    }
}

/// <summary>A pair of qubits, or one qubit twice, with its errors over those that the means would give it.</summary>
internal sealed record NoisySite(int Low, int High, double Ratio);
