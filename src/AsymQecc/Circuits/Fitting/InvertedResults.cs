namespace AsymQecc;

/// <summary>
/// Finds the results that are wrong more often than not, as on a qubit whose two states have been mixed up. No rate of errors
/// gives that. So such a result counts as always wrong, and the fit finds how often it is right.
/// </summary>
internal sealed class InvertedResults
{
    private readonly NoiseTemplate _template;
    private readonly Symptoms _symptoms;
    private readonly Lazy<ILookup<int, int>> _oddSymptoms;
    private readonly HashSet<int> _locations = [];
    private readonly List<string> _warnings = [];

    /// <summary>It begins with those that the text has as inverted.</summary>
    public InvertedResults(FitProblem problem, FitShots shots)
    {
        _template = problem.Template;
        _symptoms = problem.Symptoms;
        _oddSymptoms = new(() =>
            _symptoms
                .Causes.Where(cause => cause.Times % 2 == 1)
                .ToLookup(cause => cause.Unknown, cause => cause.Symptom)
        );
        int[] results =
        [
            .. Enumerable
                .Range(0, _template.Locations.Count)
                .Where(location => _template.Locations[location].Kind == NoiseKind.WrongResult),
        ];
        int[] given = [.. results.Where(location => _template.Locations[location].IsInverted)];
        Invert(given, DetectorsOf(given));
        Search(results, shots, _symptoms.EventRatesFor(_template.Start()));
    }

    /// <summary>The detectors that they flip together, in every shot.</summary>
    public HashSet<int> Detectors { get; } = [];

    public IReadOnlyList<string> Warnings => _warnings;

    public bool IsInverted(int location) => _locations.Contains(location);

    /// <summary>Takes the best choice again and again: all the results of one qubit, or else one result.</summary>
    private void Search(int[] results, FitShots shots, EventRates expected)
    {
        double[] rates = shots.DetectorRates;
        double RateOf(int detector) => Detectors.Contains(detector) ? 1 - rates[detector] : rates[detector];
        bool IsWrong(int detector) =>
            Misfit.IsInverted(RateOf(detector), expected.Of(detector), shots.Count, rates.Length);
        double GainOf(int detector) => (RateOf(detector) - 0.5) * (expected.Of(detector) > 0.5 ? -1 : 1);
        if (!Enumerable.Range(0, rates.Length).Any(IsWrong))
        {
            return;
        }

        IEnumerable<int[]> ofQubits = results
            .GroupBy(location => _template.Locations[location].Site)
            .Select(same => same.ToArray());
        (int[] Locations, HashSet<int> Detectors)[] choices =
        [
            .. ofQubits
                .Concat(results.Select(location => new[] { location }))
                .Select(each => (each, DetectorsOf(each))),
        ];
        while (true)
        {
            (int[]? locations, HashSet<int> detectors) = choices
                .Where(choice => choice.Detectors.Any(IsWrong))
                .OrderByDescending(choice => choice.Detectors.Sum(GainOf))
                .FirstOrDefault();
            if (locations is null || detectors.Sum(GainOf) <= 0)
            {
                return;
            }

            int witness = detectors.Where(IsWrong).Min();
            Invert(locations, detectors);
            if (IsInverted(locations[0]))
            {
                _warnings.Add(Describe(locations, witness, rates[witness]));
            }
        }
    }

    private string Describe(int[] locations, int detector, double rate)
    {
        NoiseLocation first = _template.Locations[locations[0]];
        string qubits = (first.Qubits.Length == 1 ? "qubit " : "qubits ") + string.Join(" and ", first.Qubits);
        string results =
            locations.Length == 1
                ? $"The result of {qubits} at line {first.Line} looks"
                : $"The results of {qubits} look";
        return $"Warning: detector {detector} fired in {Misfit.Percent(rate)} of the shots. {results} inverted, or stuck. The fitted circuit has a flip above a half there, and the means count the flip of the opposite result.";
    }

    private void Invert(int[] locations, HashSet<int> detectors)
    {
        _locations.SymmetricExceptWith(locations);
        Detectors.SymmetricExceptWith(detectors);
    }

    private HashSet<int> DetectorsOf(int[] locations)
    {
        HashSet<int> odd = [];
        foreach (
            int detector in locations
                .SelectMany(location => _oddSymptoms.Value[_template.FirstUnknownOf(location)])
                .SelectMany(_symptoms.DetectorsOf)
        )
        {
            if (!odd.Add(detector))
            {
                odd.Remove(detector);
            }
        }

        return odd;
    }
}
