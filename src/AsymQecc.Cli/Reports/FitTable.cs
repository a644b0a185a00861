using System.Text.Json.Nodes;

namespace AsymQecc.Cli;

/// <summary>What <c>fit</c> prints.</summary>
internal static class FitTable
{
    private const int WorstShown = 3;

    public static Report Of(FitReport fit)
    {
        var report = new Report();
        report.Add(
            "Shots",
            $"{fit.Shots}, of which {fit.SetAside} were set aside",
            ("shots", fit.Shots),
            ("setAside", fit.SetAside),
            ("keptStart", fit.KeptStart)
        );
        AddScore(report, "Before", fit.Before, fit);
        AddScore(report, "After", fit.After, fit);
        if (fit.Device is not null)
        {
            AddMeans(report, fit);
            AddDoubts(report, fit);
            AddWorst(report, "Worst qubits", "worstQubits", fit.WorstQubits);
            AddWorst(report, "Worst pairs", "worstPairs", fit.WorstPairs);
        }

        const string option = "approximate_disjoint_errors";
        report.AddKey("stimNeeds", fit.HasDisjointErrors ? option : null);
        if (fit.HasDisjointErrors)
        {
            report.Add("For Stim", $"its error model of the fitted circuit needs {option}");
        }

        return report;
    }

    private static JsonArray NamesOf(IEnumerable<NoiseMean> means) => [.. means.Select(mean => (JsonNode)mean.Name)];

    private static string ListOf(IEnumerable<NoiseMean> means) =>
        string.Join(
            ", ",
            means
                .GroupBy(mean => mean.Kind, mean => mean.Error)
                .Select(kind => $"{kind.Key} {string.Join(" ", kind)}".TrimEnd())
        );

    private static void AddScore(Report report, string label, FitScore score, FitReport fit)
    {
        JsonObject json = new() { ["logLikelihood"] = score.LogLikelihood };
        if (fit.Device is not null)
        {
            json["failureRate"] = score.FailureRate;
        }

        string failures = score.FailureRate is { } rate ? $", and {rate * fit.SetAside:0} failed" : "";
        report.Add(
            label,
            $"log-likelihood {score.LogLikelihood:0.000} a shot{failures}",
            (label.ToLowerInvariant(), json)
        );
    }

    private static void AddMeans(Report report, FitReport fit)
    {
        foreach (IGrouping<string, NoiseMean> kind in fit.Means.GroupBy(mean => mean.Kind))
        {
            IEnumerable<string> largest = kind.OrderByDescending(mean => mean.Probability)
                .Take(WorstShown)
                .Select(mean => $"{mean.Error} {mean.Probability:0.00e0}");
            string parts = kind.Count() > 1 ? $", with {string.Join(", ", largest)}" : "";
            report.Add(kind.Key, $"{kind.Sum(mean => mean.Probability):0.00e0}{parts}");
        }

        JsonObject each = [];
        foreach (NoiseMean mean in fit.Means)
        {
            each[mean.Name] = new JsonObject { ["probability"] = mean.Probability, ["faults"] = mean.Faults };
        }

        report.Add(
            "Asymmetry",
            fit.Asymmetry is null ? "not measured" : $"{fit.Asymmetry:0.0}, of idling",
            ("means", each),
            ("asymmetry", fit.Asymmetry)
        );
    }

    private static void AddDoubts(Report report, FitReport fit)
    {
        report.AddKey("notToldApart", new JsonArray([.. fit.NotToldApart.Select(NamesOf)]));
        foreach (IReadOnlyList<NoiseMean> group in fit.NotToldApart)
        {
            report.Add("Not told apart", ListOf(fit.Means.Intersect(group)));
        }

        NoiseMean[] unseen = [.. fit.Means.Where(mean => mean.Faults == 0)];
        report.AddKey("unseen", NamesOf(unseen));
        if (unseen.Length > 0)
        {
            report.Add("Flip no detector", ListOf(unseen));
        }
    }

    private static void AddWorst(Report report, string label, string key, IEnumerable<NoisySite> sites)
    {
        static JsonNode ToJson(NoisySite site) =>
            site.Qubits is [var qubit]
                ? new JsonObject { ["qubit"] = qubit, ["ratio"] = site.Ratio }
                : new JsonObject { ["qubits"] = new JsonArray(site.Qubits[0], site.Qubits[1]), ["ratio"] = site.Ratio };
        static string Describe(NoisySite site) => $"{string.Join('-', site.Qubits)} ({site.Ratio:0.0})";

        NoisySite[] worst = [.. sites.Take(WorstShown)];
        string text = worst is [] ? "none" : $"{string.Join(", ", worst.Select(Describe))}, in times the mean";
        report.Add(label, text, (key, new JsonArray([.. worst.Select(ToJson)])));
    }
}
