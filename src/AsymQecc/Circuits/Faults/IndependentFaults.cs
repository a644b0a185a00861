namespace AsymQecc;

/// <summary>Merges independent faults that have one effect. It shows when an odd number of them happen.</summary>
internal sealed class IndependentFaults<TEffect>(IEqualityComparer<TEffect>? comparer = null)
    where TEffect : notnull
{
    private readonly Dictionary<TEffect, int> _indexOf = new(comparer);

    /// <summary>In the order in which the effects first came.</summary>
    public List<(TEffect Effect, double Probability)> Merged { get; } = [];

    public void Add(TEffect effect, double probability)
    {
        if (_indexOf.TryGetValue(effect, out int index))
        {
            Merged[index] = (effect, Precise.OneOf(Merged[index].Probability, probability));
        }
        else
        {
            _indexOf[effect] = Merged.Count;
            Merged.Add((effect, probability));
        }
    }
}
