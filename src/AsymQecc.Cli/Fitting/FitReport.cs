using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

/// <summary>What a fit that has run to its end has found.</summary>
internal sealed class FitReport(FitProblem problem, FitShots shots, NoiseFit fit)
{
    private const int WorstShown = 3;

    private readonly Report _report = new();

    private (FaultCounts Before, FaultCounts After) OnAside => fit.OnAside.GetValueOrDefault();

    public void TellOfDoubts(Terminal terminal)
    {
        (int aside, FaultCounts after) = (fit.Aside.Count, OnAside.After);
        if (fit.HasKeptStart)
        {
            terminal.Tell(
                $"The fit does not beat its start on the shots that were set aside, so the start was written."
            );
        }

        if (after.Explained < aside)
        {
            terminal.Tell(
                $"No faults explain {aside - after.Explained} of the {aside} shots that were set aside. The fit leaves such shots out."
            );
        }

        if (2 * after.Capped > aside)
        {
            terminal.Tell("Most shots hit the cap on states, so the fit may be rough.");
        }
    }

    public Report Build(ParallelOptions parallel)
    {
        _report.Add(
            "Shots",
            $"{shots.Count}, of which {fit.Aside.Count} were set aside",
            ("shots", shots.Count),
            ("setAside", fit.Aside.Count),
            ("keptStart", fit.HasKeptStart)
        );
        AddScore("Before", fit.Start, OnAside.Before, parallel);
        AddScore("After", fit.Rates, fit.HasKeptStart ? OnAside.Before : OnAside.After, parallel);
        if (problem.IsCircuit)
        {
            (var means, var doubts) = (
                new NoiseMeans(problem, fit.Rates),
                new FigureDoubts(problem, fit.Rates, fit.Fitted)
            );
            AddMeans(means, doubts);
            AddDoubts(means, doubts);
            AddWorst("Worst qubits", "worstQubits", means.Qubits);
            AddWorst("Worst pairs", "worstPairs", means.Pairs);
        }

        return _report;
    }

    private static JsonArray NamesOf(IEnumerable<Figure> figures) =>
        [.. figures.Select(figure => (JsonNode)MeasuredDevice.NameOf(figure))];

    private static string ListOf(IEnumerable<Figure> figures) =>
        string.Join(
            ", ",
            figures
                .GroupBy(figure => figure.Kind)
                .Select(kind =>
                    $"{MeasuredDevice.NameOf(kind.Key)} {string.Join(" ", kind.Select(MeasuredDevice.LettersOf))}".TrimEnd()
                )
        );

    private void AddScore(string label, double[] rates, FaultCounts counts, ParallelOptions parallel)
    {
        JsonObject json = new() { ["logLikelihood"] = counts.LogLikelihood };
        string text = $"log-likelihood {counts.LogLikelihood:0.000} a shot";
        if (problem.IsCircuit)
        {
            int? failures = shots.Failures(problem.With(rates, parallel.CancellationToken), fit.Aside, parallel);
            json["failureRate"] = (double?)failures / fit.Aside.Count;
            text += failures is null ? "" : $", and {failures} failed";
        }

        _report.Add(label, text, (label.ToLowerInvariant(), json));
    }

    private void AddMeans(NoiseMeans means, FigureDoubts doubts)
    {
        foreach (IGrouping<NoiseKind, Figure> kind in means.Figures.GroupBy(figure => figure.Kind))
        {
            IEnumerable<string> largest = kind.OrderByDescending(means.ProbabilityOf)
                .Take(WorstShown)
                .Select(figure => $"{MeasuredDevice.LettersOf(figure)} {means.ProbabilityOf(figure):0.00e0}");
            string parts = kind.Count() > 1 ? $", with {string.Join(", ", largest)}" : "";
            _report.Add(MeasuredDevice.NameOf(kind.Key), $"{kind.Sum(means.ProbabilityOf):0.00e0}{parts}");
        }

        JsonObject each = [];
        foreach (Figure figure in means.Figures)
        {
            each[MeasuredDevice.NameOf(figure)] = new JsonObject
            {
                ["probability"] = means.ProbabilityOf(figure),
                ["faults"] = doubts.Faults[figure],
            };
        }

        // An error that flips no detector keeps its start, which says nothing of the device.
        bool isMeasured = means
            .Figures.Where(figure => figure.Kind.Role == NoiseRole.Idle)
            .GroupBy(figure => figure.Error)
            .All(letter => letter.Any(figure => doubts.Faults[figure] > 0));
        double? asymmetry = isMeasured ? means.Asymmetry : null;
        _report.Add(
            "Asymmetry",
            asymmetry is null ? "not measured" : $"{asymmetry:0.0}, of idling",
            ("means", each),
            ("asymmetry", asymmetry)
        );
    }

    private void AddDoubts(NoiseMeans means, FigureDoubts doubts)
    {
        _report.AddKey("notToldApart", new JsonArray([.. doubts.NotToldApart.Select(NamesOf)]));
        foreach (Figure[] group in doubts.NotToldApart)
        {
            _report.Add("Not told apart", ListOf(means.Figures.Intersect(group)));
        }

        Figure[] unseen = [.. means.Figures.Where(figure => doubts.Faults[figure] == 0)];
        _report.AddKey("unseen", NamesOf(unseen));
        if (unseen.Length > 0)
        {
            _report.Add("Flip no detector", ListOf(unseen));
        }
    }

    private void AddWorst(string label, string key, IEnumerable<NoisySite> sites)
    {
        static JsonNode ToJson(NoisySite site) =>
            site.Low == site.High
                ? new JsonObject { ["qubit"] = site.Low, ["ratio"] = site.Ratio }
                : new JsonObject { ["qubits"] = new JsonArray(site.Low, site.High), ["ratio"] = site.Ratio };
        static string Describe(NoisySite site) =>
            (site.Low == site.High ? $"{site.Low}" : $"{site.Low}-{site.High}") + $" ({site.Ratio:0.0})";

        NoisySite[] worst = [.. sites.Take(WorstShown)];
        string text = worst is [] ? "none" : $"{string.Join(", ", worst.Select(Describe))}, in times the mean";
        _report.Add(label, text, (key, new JsonArray([.. worst.Select(ToJson)])));
    }
}
