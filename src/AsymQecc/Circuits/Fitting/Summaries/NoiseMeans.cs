namespace AsymQecc;

/// <summary>A circuit's noise in a few numbers: the mean of each parameter, and the qubits that are far above those means.</summary>
internal sealed class NoiseMeans
{
    private readonly NoiseTemplate _template;
    private readonly double[] _rates;
    private readonly double[] _chances;

    /// <summary>For each parameter, its probabilities added up over a shot.</summary>
    private readonly Dictionary<NoiseParameter, double> _totals = [];
    private readonly Dictionary<NoiseKind, double> _operations = [];

    public NoiseMeans(FitProblem problem, double[] rates)
    {
        _template = problem.Template;
        _rates = rates;
        _chances = problem.Symptoms.Chances;
        for (int i = 0; i < _template.Locations.Count; i++)
        {
            NoiseLocation location = _template.Locations[i];
            Add(_operations, location.Kind, location.IsExtra ? 0 : location.Runs);
            double[] probabilities = location.Probabilities(_template.RatesOf(i, rates));
            for (int error = 0; error < probabilities.Length; error++)
            {
                Add(_totals, NoiseParameter.Of(location, error), location.Runs * probabilities[error]);
            }
        }
    }

    /// <summary>In the order of a device file.</summary>
    public IEnumerable<NoiseParameter> Parameters =>
        _totals.Keys.OrderBy(parameter =>
            (parameter.Kind.Role is not (NoiseRole.Error or NoiseRole.Idle), parameter.Kind.Layer, parameter.Kind.Role)
        );

    /// <summary>Of all idling: Z against the mean of X and Y. Null if no qubit idles.</summary>
    public double? Asymmetry =>
        Idling(PauliAxis.Z) > 0 ? 2 * Idling(PauliAxis.Z) / (Idling(PauliAxis.X) + Idling(PauliAxis.Y)) : null;

    /// <summary>The errors that hit one qubit alone, the worst qubit first.</summary>
    public IEnumerable<NoisySite> Qubits =>
        Ranked((location, error) => location.SiteOf(error) is var site && site.Low == site.High ? site : null);

    /// <summary>The errors of two-qubit gates and measurements, the worst pair first.</summary>
    public IEnumerable<NoisySite> Pairs => Ranked((location, _) => location.Kind.IsOnPairs ? location.Site : null);

    /// <summary>For one operation, or one qubit in one layer.</summary>
    public double ProbabilityOf(NoiseParameter parameter) =>
        _totals[parameter] / Math.Max(1, _operations[parameter.Kind]);

    private static void Add<TKey>(Dictionary<TKey, double> sums, TKey key, double more)
        where TKey : notnull => sums[key] = sums.TryGetValue(key, out double sum) ? sum + more : more;

    private double Idling(PauliAxis axis) =>
        _totals
            .Where(each => each.Key.Kind.Role == NoiseRole.Idle && each.Key.Error == PauliString.On(0, axis))
            .Sum(each => each.Value);

    /// <summary>Only errors that flip detectors count, since the others were not measured.</summary>
    private IEnumerable<NoisySite> Ranked(Func<NoiseLocation, int, (int Low, int High)?> siteOf)
    {
        (NoiseParameter NoiseParameter, (int Low, int High)? Site, double Chances, double Errors)[] seen =
        [
            .. _template
                .Unknowns.Select(
                    (each, i) =>
                        (
                            NoiseParameter.Of(each.Location, each.Error),
                            siteOf(each.Location, each.Error),
                            _chances[i],
                            _chances[i] * _rates[i]
                        )
                )
                .Where((_, i) => _chances[i] > 0),
        ];
        var means = seen.GroupBy(each => each.NoiseParameter)
            .ToDictionary(all => all.Key, all => all.Sum(each => each.Errors) / all.Sum(each => each.Chances));
        return from each in seen
            where each.Site is not null
            group each by each.Site!.Value into site
            let ratio = site.Sum(each => each.Errors) / site.Sum(each => each.Chances * means[each.NoiseParameter])
            orderby ratio descending
            select new NoisySite(site.Key.Low == site.Key.High ? [site.Key.Low] : [site.Key.Low, site.Key.High], ratio);
    }
}
