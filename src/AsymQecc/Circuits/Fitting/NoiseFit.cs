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

    /// <summary>Random bits fire half the detectors. No decoder could use shots that come this close.</summary>
    private const double MostEventRate = 0.4;

    private readonly FitProblem _problem;
    private readonly FitShots _shots;
    private readonly ParallelOptions _parallel;
    private readonly FaultCounter _counter;

    /// <summary>The shots in a fixed random order, since a file may be sorted, or drift. The last are set aside.</summary>
    private readonly int[] _order;
    private readonly int[] _passes;
    private int _widening = FirstWidening;

    /// <exception cref="ArgumentException">The shots are too few, or look random.</exception>
    /// <exception cref="CostLimitException">The experiment is too wide.</exception>
    public NoiseFit(FitProblem problem, FitShots shots, ParallelOptions parallel)
    {
        (_problem, _shots, _parallel) = (problem, shots, parallel);
        if (shots.Count < OneAsideIn)
        {
            throw new ArgumentException(
                $"A fit needs at least {OneAsideIn} shots, and does well from 1,000, but there are {shots.Count}."
            );
        }

        DetectorRates = shots.DetectorRates();
        if (DetectorRates.Average() is > MostEventRate and var rate)
        {
            throw new ArgumentException(
                Invariant(
                    $"The shots do not fit, since {100 * rate:0}% of the detectors fired, as with random bits. Check that they are this experiment's, and in the right format."
                )
            );
        }

        _counter = new(problem.Effects.Experiment, parallel);
        _order = new SeededRandom(0).Permutation(shots.Count);
        Fitted = shots.Count - Math.Min(MostAside, shots.Count / OneAsideIn);
        _passes = [.. Enumerable.Range(0, Passes).Select(SizeOf)];
        Start = problem.Text.HasNoise ? problem.Text.Start() : ScaledToShots(problem.Text.Start());
        Rates = Start;
    }

    /// <summary>How many shots are not set aside.</summary>
    public int Fitted { get; }

    public ArraySegment<int> Aside => new(_order, Fitted, _order.Length - Fitted);

    /// <summary>How many shots it counts in all.</summary>
    public long Work => _passes.Sum(pass => (long)pass) + (2 * Aside.Count);

    /// <summary>For each detector, the share of the shots in which it fired.</summary>
    public double[] DetectorRates { get; }

    public double[] Start { get; }

    /// <summary>The best noise so far. It is whole at any moment.</summary>
    public double[] Rates { get; private set; }

    /// <summary>What the start and the fit make of the shots that were set aside. Null until it has run to its end.</summary>
    public (FaultCounts Before, FaultCounts After)? OnAside { get; private set; }

    public bool HasKeptStart => Rates == Start;

    /// <exception cref="ArgumentException">No noise explains most of the shots.</exception>
    public void Run(IProgress<long>? progress)
    {
        long done = 0;
        void Report(int shots) => progress?.Report(Interlocked.Add(ref done, shots));

        var factors = new NoiseFactors(_problem, ScaledToShots(_problem.Text.Start(ShareOfMissing)));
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

            double[] arrivals = _problem.Effects.Arrivals(factors.Rates, counts.Counts, counts.Explained);
            factors.Fit(arrivals, counts.Explained, _parallel.CancellationToken);
            Rates = [.. factors.Rates];
            if (counts.States < FewStates && _widening < MostWidening)
            {
                _widening++;
            }
        }

        (FaultCounts before, FaultCounts after) = (Count(Start, Aside, Report), Count(Rates, Aside, Report));
        OnAside = (before, after);
        if ((after.Explained, after.LogLikelihood).CompareTo((before.Explained, before.LogLikelihood)) <= 0)
        {
            Rates = Start;
        }
    }

    private int SizeOf(int pass) =>
        (int)Math.Max(Math.Min(Fitted, LeastPass), Fitted / Math.Pow(GrowthOfPasses, Passes - 1 - pass));

    private FaultCounts Count(double[] rates, ArraySegment<int> shots, Action<int> onShots)
    {
        _problem.Effects.Set(rates);
        return _counter.Count(_shots.Events, shots, _widening, onShots);
    }

    /// <summary>The same proportions, at the level that fires as many detectors as the shots do.</summary>
    private double[] ScaledToShots(double[] rates)
    {
        // Half an event stands in if there is none. Events cancel in pairs, so the level is found in a few tries.
        double wanted = Math.Max(DetectorRates.Sum(), 0.5 / _shots.Count) / DetectorRates.Length;
        for (int i = 0; i < 3; i++)
        {
            double scale = wanted / _problem.Effects.EventRatesFor(rates).Mean;
            rates = [.. rates.Select(rate => rate * scale)];
        }

        return rates;
    }
}
