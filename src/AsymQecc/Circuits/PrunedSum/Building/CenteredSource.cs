namespace AsymQecc;

/// <summary>
/// A source of faults, seen from its likeliest outcome, so that no change has a negative cost. A fault that is likelier
/// than not counts as having happened, and its absence as the change.
/// </summary>
/// <param name="Expected">What the likeliest outcome flips: nearly always nothing.</param>
/// <param name="Probability">That outcome's.</param>
/// <param name="Changes">The other outcomes, each with the targets in which it differs.</param>
internal sealed record CenteredSource(int[] Expected, double Probability, (int[] Targets, double Probability)[] Changes)
{
    /// <summary>Which of the source's faults the likeliest outcome is, or -1 for none.</summary>
    public int Likeliest { get; private init; }

    /// <summary>One for each source of a model.</summary>
    public static CenteredSource[] AllOf(FaultModel model) => [.. model.Sources.Select(Of)];

    private static CenteredSource Of(FaultSource source)
    {
        List<(int[] Targets, double Probability)> outcomes =
        [
            ([], Math.Max(0, 1 - source.Faults.Sum(fault => fault.Probability))),
            .. source.Faults.Select(fault => (fault.Targets.ToArray(), fault.Probability)),
        ];
        double highest = outcomes.Max(outcome => outcome.Probability);
        int likeliest = outcomes.FindIndex(outcome => outcome.Probability == highest);
        int[] expected = outcomes[likeliest].Targets;
        outcomes.RemoveAt(likeliest);
        return new(
            expected,
            highest,
            [.. outcomes.Select(other => (Targets.Xor(other.Targets, expected), other.Probability))]
        )
        {
            Likeliest = likeliest - 1,
        };
    }
}
