using System.Text;

namespace AsymQecc;

/// <summary>
/// The text of a circuit or a model, with its noise left open. Each error of each place is an *unknown*, and they are
/// numbered in the order of the text.
/// </summary>
internal sealed class NoiseText
{
    /// <summary>The noise of a two-qubit gate in a plain start, until shots say more.</summary>
    private const double PlainLevel = 0.005;

    /// <summary>An error that a noisy text lacks gets this share of the plain one, too little to change the text's noise.</summary>
    private const double ShareOfMissing = 0.001;

    /// <summary>The text before each place, and then that after the last.</summary>
    private readonly List<StringBuilder> _between = [new()];
    private readonly List<NoisePlace> _places = [];
    private readonly List<int> _firstUnknowns = [0];

    public IReadOnlyList<NoisePlace> Places => _places;

    /// <summary>For each unknown, its place, and which of that place's errors it is.</summary>
    public IEnumerable<(NoisePlace Place, int Error)> Unknowns =>
        _places.SelectMany(place => Enumerable.Range(0, place.Errors.Length).Select(error => (place, error)));

    public bool HasNoise => _places.Exists(place => place.Given?.Any(rate => rate > 0) == true);

    public int FirstUnknownOf(int place) => _firstUnknowns[place];

    public void Add(string text) => _between[_places.Count].Append(text);

    public void Add(NoisePlace place)
    {
        _firstUnknowns.Add(_firstUnknowns[_places.Count] + place.Errors.Length);
        _places.Add(place);
        _between.Add(new());
    }

    public NoiseText Where(Func<int, bool> isKept)
    {
        var kept = new NoiseText();
        for (int place = 0; place <= _places.Count; place++)
        {
            kept.Add(_between[place].ToString());
            if (place < _places.Count && isKept(place))
            {
                kept.Add(_places[place]);
            }
        }

        return kept;
    }

    /// <summary>Unbiased noise everywhere.</summary>
    private double[] Plain() =>
        [.. Unknowns.Select(unknown => PlainLevel * unknown.Place.Kind.PlainShare / unknown.Place.Errors.Length)];

    /// <summary>The text's own noise, with a little of each error that it lacks; or else the plain start.</summary>
    public double[] Start(double shareOfMissing = ShareOfMissing)
    {
        double[] plain = Plain();
        double[] given = [.. Unknowns.Select(unknown => unknown.Place.Given?[unknown.Error] ?? 0)];
        double scale = shareOfMissing * given.Sum() / plain.Sum();
        return HasNoise ? [.. given.Zip(plain, (own, usual) => own > 0 ? own : scale * usual)] : plain;
    }

    public ReadOnlySpan<double> RatesOf(int place, double[] rates) =>
        rates.AsSpan(_firstUnknowns[place], _places[place].Errors.Length);

    /// <summary>A list, if one is given, receives where each place's statement begins.</summary>
    public string Print(double[] rates, List<int>? starts = null)
    {
        var text = new StringBuilder();
        for (int place = 0; place < _places.Count; place++)
        {
            text.Append(_between[place]);
            starts?.Add(text.Length + _places[place].Head.TakeWhile(char.IsWhiteSpace).Count());
            text.Append(_places[place].Print(RatesOf(place, rates)));
        }

        return text.Append(_between[_places.Count]).ToString();
    }
}
