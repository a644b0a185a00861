namespace AsymQecc;

/// <summary>
/// A circuit or a model with its noise left open. Each error of each location is an *unknown*, and they are numbered in the
/// order of the text. Given their rates, it can be printed, and a circuit can be had as instructions.
/// </summary>
internal sealed class NoiseTemplate
{
    /// <summary>The noise of a two-qubit gate in a plain start, until shots say more.</summary>
    private const double PlainLevel = 0.005;

    /// <summary>An error that a noisy text lacks gets this share of the plain one, too little to change the text's noise.</summary>
    private const double ShareOfMissing = 0.001;

    private readonly List<Piece> _pieces = [];
    private readonly List<NoiseLocation> _locations = [];
    private readonly List<int> _firstUnknowns = [0];

    public IReadOnlyList<NoiseLocation> Locations => _locations;

    /// <summary>For each unknown, its location, and which of that location's errors it is.</summary>
    public IEnumerable<(NoiseLocation Location, int Error)> Unknowns =>
        _locations.SelectMany(location =>
            Enumerable.Range(0, location.Errors.Length).Select(error => (location, error))
        );

    public int UnknownCount => _firstUnknowns[_locations.Count];

    public bool HasNoise => _locations.Exists(location => location.Given?.Any(rate => rate > 0) == true);

    public int FirstUnknownOf(int location) => _firstUnknowns[location];

    /// <summary>Adds some text that stays as it is, with what it does.</summary>
    public void Add(string text, params Instruction[] instructions) =>
        _pieces.Add(new(text) { Instructions = instructions });

    public void Add(NoiseLocation location)
    {
        _pieces.Add(new("") { Location = _locations.Count });
        _firstUnknowns.Add(_firstUnknowns[_locations.Count] + location.Errors.Length);
        _locations.Add(location);
    }

    /// <summary>Takes the start or the end of a loop.</summary>
    public void AddEdge(Statement edge) => _pieces.Add(new("") { Edge = edge });

    /// <summary>A copy in which each location is replaced, or left out for null.</summary>
    public NoiseTemplate With(Func<NoiseLocation, int, NoiseLocation?> replace)
    {
        var kept = new NoiseTemplate();
        foreach (Piece piece in _pieces)
        {
            if (piece.Location is not { } location)
            {
                kept._pieces.Add(piece);
            }
            else if (replace(_locations[location], location) is { } replacement)
            {
                kept.Add(replacement);
            }
        }

        return kept;
    }

    /// <summary>Unbiased noise everywhere.</summary>
    private double[] Plain() =>
        [.. Unknowns.Select(unknown => PlainLevel * unknown.Location.PlainShareOf(unknown.Error))];

    /// <summary>The text's own noise, with a little of each error that it lacks; or else the plain start.</summary>
    public double[] Start(double shareOfMissing = ShareOfMissing)
    {
        double[] plain = Plain();
        double[] given = [.. Unknowns.Select(unknown => unknown.Location.Given?[unknown.Error] ?? 0)];
        double scale = shareOfMissing * given.Sum() / plain.Sum();
        return HasNoise ? [.. given.Zip(plain, (own, usual) => own > 0 ? own : scale * usual)] : plain;
    }

    public ReadOnlySpan<double> RatesOf(int location, double[] rates) =>
        rates.AsSpan(_firstUnknowns[location], _locations[location].Errors.Length);

    public string Print(double[] rates) =>
        string.Concat(
            _pieces.Select(piece =>
                piece.Location is { } location ? _locations[location].Print(RatesOf(location, rates)) : piece.Text
            )
        );

    /// <summary>The circuit with this noise, and the instruction that each location has become.</summary>
    public (Circuit Circuit, Instruction[] OfLocations) ToCircuit(double[] rates, Circuit sizes)
    {
        Instruction[] noise = [.. _locations.Select((location, i) => location.ToInstruction(RatesOf(i, rates)))];
        var blocks = new Stack<List<Instruction>>([
            [],
        ]);
        foreach (Piece piece in _pieces)
        {
            if (piece.Edge is { Name: Statement.StartOfLoop } start)
            {
                List<Instruction> body = [];
                blocks.Peek().Add(new Repetition(start.Turns, [new(body)]) { Line = start.Line });
                blocks.Push(body);
            }
            else if (piece.Edge is not null)
            {
                blocks.Pop();
            }
            else if (piece.Location is { } location)
            {
                blocks.Peek().Add(noise[location]);
            }
            else
            {
                blocks.Peek().AddRange(piece.Instructions);
            }
        }

        return (sizes with { Layers = [new(blocks.Pop())] }, noise);
    }

    /// <summary>Fixed text, or else a location or the edge of a loop.</summary>
    private readonly record struct Piece(string Text)
    {
        public Instruction[] Instructions { get; init; } = [];

        public int? Location { get; init; }

        public Statement? Edge { get; init; }
    }
}
