namespace AsymQecc.Cli;

/// <summary>Reads the shots of a fit. It refuses those that were misread, since a fit would call the mistake noise.</summary>
internal sealed class FitInput(ExperimentFile file, Experiment experiment, Action<string> warn)
{
    private const int MostNamed = 5;

    public FitShots Shots { get; } = new(experiment);

    private double[] Rates => field ??= Shots.DetectorRates();

    public void Read(ShotBatches batches)
    {
        var mistakes = new Misreadings(experiment, batches);
        while (batches.Next() is > 0 and var count)
        {
            mistakes.Sample.Add(count);
            for (int shot = 0; shot < count; shot++)
            {
                Shots.Add(batches.Shots[shot], batches.Sweeps[shot], batches.Reader.Repeats(shot));
            }
        }

        string? remedy =
            mistakes.Sample.Count < Misfit.LeastShots
                ? null
                : mistakes.BetterThan(mistakes.Read(mistakes.Sample.Shots));
        if (remedy is null && Shots.Count > 0 && Misfit.RandomDetectors(Rates, Shots.Count) is not [])
        {
            remedy = mistakes.MissingSweeps;
        }

        if (remedy is not null)
        {
            throw new CommandException($"The shots do not fit {file.Name}. {remedy}");
        }
    }

    public void WarnOfStuckDetectors()
    {
        if (Rates.Max() == 0)
        {
            warn("No detector fired, so the fit shows only that the noise is too weak for so few shots to measure.");
        }

        if (Misfit.RandomDetectors(Rates, Shots.Count) is [_, ..] random)
        {
            warn(
                $"Warning: {Name(random)} fired in {Misfit.Percent(random.Min(detector => Rates[detector]))} of the shots or more. "
                    + $"A qubit may be stuck, or the shots may be of another {file.Noun}. The fit takes it for noise, which raises the means."
            );
        }

        if (Misfit.SilentDetectors(Rates, Shots.Count, new(experiment)) is [_, ..] silent)
        {
            warn($"Warning: {Name(silent)} never fired, so a qubit may be stuck.");
        }
    }

    private static string Name(int[] detectors) =>
        (detectors.Length == 1 ? "detector " : "detectors ")
        + string.Join(", ", detectors.Take(MostNamed))
        + (detectors.Length > MostNamed ? $" and {detectors.Length - MostNamed} more" : "");
}
