namespace AsymQecc;

/// <summary>The detectors whose firing discards a shot.</summary>
internal sealed class PostSelection
{
    /// <summary>The bytes of a shot's events that hold such detectors, with their bits there.</summary>
    private readonly (int Index, int Mask)[] _bytes;

    private PostSelection(IEnumerable<int> detectors) =>
        _bytes = [
            .. detectors
                .Distinct()
                .GroupBy(detector => detector / 8, (index, same) => (index, same.Sum(detector => 1 << (detector % 8)))),
        ];

    /// <summary>Null if there are none.</summary>
    /// <exception cref="ArgumentOutOfRangeException">One of them is not among so many.</exception>
    public static PostSelection? Of(IEnumerable<int>? postselect, int detectors) =>
        Checked(postselect, detectors) is { Count: > 0 } chosen ? new(chosen) : null;

    /// <summary>The user numbers the detectors as the circuit does. This is for the events that are found in its results.</summary>
    /// <inheritdoc cref="Of"/>
    public static PostSelection? ForResults(IEnumerable<int>? postselect, FoldedModel folded) =>
        Checked(postselect, folded.Detectors) is { Count: > 0 } chosen
            ? new(folded.NumbersWithHeralds?.Invoke(chosen) ?? chosen)
            : null;

    public bool Discards(ReadOnlySpan<byte> events)
    {
        foreach ((int index, int mask) in _bytes)
        {
            if ((events[index] & mask) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private static HashSet<int> Checked(IEnumerable<int>? postselect, int detectors) =>
        [
            .. (postselect ?? []).Select(detector =>
                detector >= 0 && detector < detectors
                    ? detector
                    : throw new ArgumentOutOfRangeException(
                        nameof(postselect),
                        $"Detector {detector} cannot be post-selected, since there are {detectors}, numbered from 0."
                    )
            ),
        ];
}
