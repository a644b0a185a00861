namespace AsymQecc;

/// <summary>Finds out whether one fault alone can cause a logical error, whatever the decoder.</summary>
internal static class SingleFaults
{
    /// <summary>
    /// Says how, for the likeliest such fault: it flips an observable and no detector, or it flips the same detectors as
    /// a likelier fault that needs another correction. Null if there is none.
    /// </summary>
    public static string? Defeating(FoldedModel folded)
    {
        Dictionary<int[], Fault> likeliest = new(new SequenceComparer<int>()) { [[]] = new(1, [], 0, 0) };
        foreach (
            Fault fault in folded
                .Shortened.Sources.SelectMany(source => source.Faults)
                .OrderByDescending(fault => fault.Probability)
        )
        {
            if (!likeliest.TryGetValue(fault.Detectors.ToArray(), out Fault rival))
            {
                likeliest[fault.Detectors.ToArray()] = fault;
            }
            else if (Targets.Xor(fault.Observables.ToArray(), rival.Observables.ToArray()) is [var flipped, ..])
            {
                string name = folded.Describe(fault.Targets.ToArray());
                int observable = Targets.ObservableOf(flipped);
                return fault.Detectors.IsEmpty
                    ? Invariant($"{name} flips observable {observable} and no detector")
                    : Invariant(
                        $"{name} flips the same detectors as {folded.Describe(rival.Targets.ToArray())}, but only one of them flips observable {observable}"
                    );
            }
        }

        return null;
    }
}
