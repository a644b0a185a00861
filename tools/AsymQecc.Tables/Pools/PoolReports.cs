using AsymQecc.Cli;
using OxyPlot;

namespace AsymQecc.Tables;

/// <summary>The figures of docs/tailored.md.</summary>
internal static class PoolReports
{
    /// <summary>
    /// The pool's rate over that of a search that does not know it, for random sizes and for channels off its grid.
    /// </summary>
    public static void WriteLosses(int questions, int attempts, TextWriter output)
    {
        double Loss(int question)
        {
            var random = new SeededRandom(seed: 1, question);
            int k = 1 + Math.Min(random.Below(5), random.Below(5));
            int n = k + 3 + random.Below(TailoredRequest.LongestFor(k) - k - 2);
            var channel = PauliChannel.Biased(
                Math.Pow(10, -1 - (3 * random.Fraction())),
                Math.Pow(10, 4 * random.Fraction())
            );
            var search = new RateSearch(n, k, channel);
            double fresh = Enumerable
                .Range(1000 * question, attempts)
                .Min(seed => search.Attempt(seed, known: null, CancellationToken.None).Rate);
            return TailoredCodes
                    .BestByLength(TailoredPool.Editions[^1], n, k, channel, CancellationToken.None)
                    .Last()
                    .Rate / fresh;
        }

        double[] losses = [.. Enumerable.Range(0, questions).AsParallel().Select(Loss).Order()];
        output.WriteLine(
            $"Of {questions} ratios: least {losses[0]:0.000}, median {losses[questions / 2]:0.000}, "
                + $"nine in ten within {losses[9 * questions / 10]:0.000}, worst {losses[^1]:0.000}"
        );
        output.WriteLine(
            $"The pool is 5% better in {losses.Count(loss => loss < 1 / 1.05)}, "
                + $"and 5% worse in {losses.Count(loss => loss > 1.05)}."
        );
    }

    public static void Plot(string path)
    {
        const double errorRate = 0.01;
        (string Name, StabilizerCode[] Codes, MarkerType Marker)[] others =
        [
            ("Five-qubit", [NamedCodes.Get("five")], MarkerType.Diamond),
            ("Steane", [NamedCodes.Get("steane")], MarkerType.Square),
            ("XZZX", [XzzxCodes.Surface, XzzxCodes.Cyclic], MarkerType.Triangle),
        ];
        var chart = new RateChart(
            $"One logical qubit at error rate {errorRate}, with maximum likelihood",
            "Physical qubits",
            "Logical error rate",
            x: ChartScale.Linear
        );
        var exact = new OptimalRate(DecoderLimits.MaxClassBits);
        foreach (double asymmetry in new[] { 10, 100 })
        {
            var channel = PauliChannel.Biased(errorRate, asymmetry);
            RatedCode[] best =
            [
                .. TailoredCodes.BestByLength(TailoredPool.Editions[^1], 17, 1, channel, CancellationToken.None),
            ];
            chart.NextColour();
            chart.Add(
                $"Tailored, A = {asymmetry}",
                Enumerable.Range(3, 15).Select(n => ((double)n, best.Last(pick => pick.Code.N <= n).Rate)),
                LineStyle.Solid,
                MarkerType.Circle
            );
            foreach ((string name, StabilizerCode[] codes, MarkerType marker) in others)
            {
                chart.Add(
                    $"{name}, A = {asymmetry}",
                    codes.Select(code => ((double)code.N, exact.Of(code, channel))),
                    LineStyle.None,
                    marker
                );
            }
        }

        File.WriteAllText(path, chart.ToSvg());
    }
}
