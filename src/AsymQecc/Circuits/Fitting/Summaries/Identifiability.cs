namespace AsymQecc;

/// <summary>Says which parameters the shots of a circuit cannot measure, or only in sum.</summary>
internal sealed class Identifiability
{
    // A parameter is not told apart if the others make it so many times as uncertain as its count alone does, and its
    // standard error is then more than this share of it.
    private const double MostBlur = 3;
    private const double MostDoubt = 0.075;

    /// <summary>Two parameters that are not told apart belong together if their errors have this correlation.</summary>
    private const double LeastCorrelation = 0.5;

    public Identifiability(FitProblem problem, double[] rates, int shots)
    {
        var parameters = new ParameterFactors(problem);
        (double[] errors, double[][] covariance) = parameters.Precision(rates, shots);
        Faults = Enumerable.Range(0, errors.Length).ToDictionary(i => parameters.All[i], i => errors[i]);

        double Correlation(int i, int j) => Math.Abs(covariance[i][j]) / Math.Sqrt(covariance[i][i] * covariance[j][j]);
        bool IsBlurred(int i) => covariance[i][i] > Math.Max(MostDoubt * MostDoubt, MostBlur * MostBlur / errors[i]);
        int[] all = [.. Enumerable.Range(0, errors.Length).Where(i => errors[i] > 0)];
        List<int[]> groups = [];
        foreach (int i in all.Where(IsBlurred))
        {
            // It goes with its closest partner at least, and with a blurred one if there is any.
            int[] partners =
            [
                i,
                .. all.Where(j => j != i)
                    .OrderByDescending(j => (IsBlurred(j), Correlation(i, j)))
                    .Where((j, rank) => rank == 0 || (IsBlurred(j) && Correlation(i, j) > LeastCorrelation)),
            ];
            int[][] joined = [.. groups.Where(group => group.Intersect(partners).Any())];
            groups.RemoveAll(joined.Contains);
            groups.Add([.. joined.SelectMany(group => group).Union(partners)]);
        }

        NotToldApart = [.. groups.Select(group => Array.ConvertAll(group, i => parameters.All[i]))];
    }

    /// <summary>How many faults of each parameter flipped detectors in all the shots. A parameter without any was not measured.</summary>
    public Dictionary<NoiseParameter, double> Faults { get; }

    /// <summary>Groups of parameters whose symptoms are the same, or nearly so.</summary>
    public NoiseParameter[][] NotToldApart { get; }
}
