namespace AsymQecc;

/// <summary>
/// Finds the noise under which some shots are likeliest, by expectation-maximisation: it counts the faults that the
/// shots have under the present noise, fits the noise to those counts, and repeats. Each pass takes more shots than the
/// one before, since the first ones only have to find the way.
/// </summary>
internal sealed class NoiseFit
{
    /// <summary>One shot in so many is set aside to judge the fit, so a fit needs at least as many.</summary>
    private const int OneAsideIn = 10;
    private const int MostAside = 4000;

    private const int Passes = 12;
    private const double GrowthOfPasses = 1.5;
    private const int LeastPass = 1000;

    // The decoder's own gap undercounts rare faults. It is widened by so many nats, and by more while that is cheap.
    private const int FirstWidening = 2;
    private const int MostWidening = 6;
    private const double FewStates = 10;

    /// <summary>An error that the text lacks sets out at this share of a plain one. From less it would grow too slowly.</summary>
    private const double ShareOfMissing = 0.1;

    private readonly List<string> _warnings = [];
    private readonly FaultCounter _counter;

    /// <summary>The shots in a fixed random order, since a file may be sorted, or drift. The last are set aside.</summary>
    private readonly int[] _order;
    private readonly int[] _passes;
    private readonly bool[] _isUnseen;
    private int _widening = FirstWidening;

    /// <exception cref="ArgumentException">The shots were misread, are too few, or look random.</exception>
    /// <exception cref="CostLimitException">The experiment is too wide.</exception>
    public NoiseFit(FitProblem problem, FitShots shots, ParallelOptions parallel)
    {
        (Problem, Shots, Parallel) = (problem, shots, parallel);
        if (shots.RequireReadRightly() is { } doubt)
        {
            _warnings.Add(doubt);
        }

        if (shots.Count < OneAsideIn)
        {
            throw new ArgumentException(
                $"A fit needs at least {OneAsideIn} shots, and does well from 1,000, but there are {shots.Count}."
            );
        }

        var inverted = new InvertedResults(problem, shots);
        shots.Invert(inverted.Detectors);
        if (shots.EventRates.Average() is > Misfit.MostEventRate and var rate)
        {
            throw new ArgumentException(
                Invariant(
                    $"The shots do not fit, since {100 * rate:0}% of the detectors fired, as with random bits. Check that they are this experiment's, and in the right format."
                )
            );
        }

        _counter = new(problem.Symptoms.Model, parallel);
        _order = new SeededRandom(0).Permutation(shots.Count);
        Fitted = shots.Count - Math.Min(MostAside, shots.Count / OneAsideIn);
        _passes = [.. Enumerable.Range(0, Passes).Select(SizeOf)];
        Start = problem.Template.HasNoise ? problem.Template.Start() : ScaledToShots(problem.Template.Start());
        Rates = Start;
        Estimate = Start;
        _isUnseen = problem.FindUnseen();
        Problem = problem with
        {
            Template = problem.Template.With(
                (location, index) => location with { IsInverted = inverted.IsInverted(index), Kept = KeptOf(index) }
            ),
        };
        _warnings.AddRange([.. inverted.Warnings, .. shots.StuckDetectors()]);
    }

    public FitProblem Problem { get; }

    public FitShots Shots { get; }

    public ParallelOptions Parallel { get; }

    /// <summary>What looks wrong with the shots, and then with the fit.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>How many shots are not set aside.</summary>
    public int Fitted { get; }

    public ArraySegment<int> Aside => new(_order, Fitted, _order.Length - Fitted);

    /// <summary>How many shots it counts in all.</summary>
    public long Work => _passes.Sum(pass => (long)pass) + (2 * Aside.Count);

    public double[] Start { get; }

    /// <summary>The best noise so far. It is whole at any moment.</summary>
    public double[] Rates { get; private set; }

    /// <summary>What the start and <see cref="Rates"/> make of the shots that were set aside. Null until it has run to its end.</summary>
    public (FaultCounts Before, FaultCounts After)? OnAside { get; private set; }

    /// <summary>The same, unless the start was kept: what the shots say, even where that is no better.</summary>
    public double[] Estimate { get; private set; }

    public bool HasKeptStart => Rates == Start;

    /// <summary>The text, with the best noise so far.</summary>
    public string Print() => Problem.Template.Print(Rates);

    /// <exception cref="ArgumentException">No noise explains most of the shots.</exception>
    public void Run(IProgress<long>? progress)
    {
        long done = 0;
        void Report(int shots) => progress?.Report(Interlocked.Add(ref done, shots));

        var factors = new NoiseFactors(Problem, ScaledToShots(Problem.Template.Start(ShareOfMissing)));
        int next = 0;
        foreach (int size in _passes)
        {
            next = Math.Min(next, Fitted - size);
            FaultCounts counts = Count(factors.Rates, new(_order, next, size), Report);
            next = (next + size) % Fitted;
            if (2 * counts.Explained < size)
            {
                throw new ArgumentException(
                    $"The shots do not fit, since no faults explain {size - counts.Explained} of the {size} that were tried. Check that they are this experiment's, and in the right format."
                );
            }

            double[] errorCounts = Problem.Symptoms.ErrorCounts(factors.Rates, counts.Counts, counts.Explained);
            factors.Fit(errorCounts, counts.Explained, Parallel.CancellationToken);
            Rates = Estimate = [.. factors.Rates.Select((rate, unknown) => _isUnseen[unknown] ? Start[unknown] : rate)];
            if (counts.States < FewStates && _widening < MostWidening)
            {
                _widening++;
            }
        }

        FaultCounts before = Count(Start, Aside, Report);
        FaultCounts after = Count(Rates, Aside, Report);
        if ((after.Explained, after.LogLikelihood).CompareTo((before.Explained, before.LogLikelihood)) <= 0)
        {
            Rates = Start;
            after = before;
            _warnings.Add(
                "The fit does not beat its start on the shots that were set aside, so the start was written. The means are still those of the shots."
            );
        }

        OnAside = (before, after);
        WarnOf(after);
    }

    private void WarnOf(FaultCounts aside)
    {
        if (aside.Explained < Aside.Count)
        {
            _warnings.Add(
                $"No faults explain {Aside.Count - aside.Explained} of the {Aside.Count} shots that were set aside. The fit leaves such shots out."
            );
        }

        if (2 * aside.Capped > Aside.Count)
        {
            _warnings.Add("Most shots hit the cap on states, so the fit may be rough.");
        }
    }

    /// <summary>The start's probabilities of a location's unseen errors. Fitting the others would otherwise move them a little.</summary>
    private double?[]? KeptOf(int location)
    {
        NoiseTemplate template = Problem.Template;
        int first = template.FirstUnknownOf(location);
        return _isUnseen.AsSpan(first, template.Locations[location].Errors.Length).IndexOf(true) < 0
            ? null
            :
            [
                .. template
                    .Locations[location]
                    .Probabilities(template.RatesOf(location, Start))
                    .Select((p, error) => _isUnseen[first + error] ? p : (double?)null),
            ];
    }

    private int SizeOf(int pass) =>
        (int)Math.Max(Math.Min(Fitted, LeastPass), Fitted / Math.Pow(GrowthOfPasses, Passes - 1 - pass));

    private FaultCounts Count(double[] rates, ArraySegment<int> shots, Action<int> onShots)
    {
        Problem.Symptoms.Set(rates);
        return _counter.Count(Shots.Events, shots, _widening, onShots);
    }

    /// <summary>The same proportions, at the level that fires as many detectors as the shots do.</summary>
    private double[] ScaledToShots(double[] rates)
    {
        // Half an event stands in if there is none. Events cancel in pairs, so the level is found in a few tries.
        double wanted = Math.Max(Shots.EventRates.Sum(), 0.5 / Shots.Count) / Shots.DetectorRates.Length;
        for (int i = 0; i < 3; i++)
        {
            double scale = wanted / Problem.Symptoms.EventRatesFor(rates).Mean;
            rates = [.. rates.Select(rate => rate * scale)];
        }

        return rates;
    }
}
