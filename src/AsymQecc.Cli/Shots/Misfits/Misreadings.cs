namespace AsymQecc.Cli;

/// <summary>The usual mistakes in reading a file of shots, each with its remedy. They are tried on a sample.</summary>
internal sealed class Misreadings(Experiment experiment, ShotBatches batches)
{
    public ShotSample Sample { get; } = new(batches);

    public string OtherOrder =>
        batches.Reader.Order == BitOrder.Big
            ? "They fit better with bit 0 first: give --bit-order little."
            : "They fit better with bit 0 last, as Qiskit has it: give --bit-order big.";

    public string? MissingSweeps =>
        experiment.SweepBits > 0 && batches.Sweeps.Length == 0
            ? $"Its {experiment.SweepBits} sweep bits were taken as 0: give them with --sweep."
            : null;

    private RoughCost Costs => field ??= new(experiment);

    public Reading Read(Rows shots) => new(experiment, Costs, shots, Sample.Sweeps);

    /// <summary>Names another way of reading the sample, if one beats the given way.</summary>
    public string? BetterThan(Reading given)
    {
        (Reading best, string? advice) = (given, null);
        if (Sample.Reversed() is { } shots && Read(shots) is var reversed && reversed.Beats(best))
        {
            (best, advice) = (reversed, OtherOrder);
        }

        return
            batches.Reader is BinaryShots { Order: BitOrder.Little }
            && Sample.Transposed() is { } transposed
            && Read(transposed).Beats(best)
            ? "They fit better as ptb64: give --format ptb64."
            : advice;
    }
}
