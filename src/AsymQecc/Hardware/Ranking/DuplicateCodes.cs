namespace AsymQecc;

/// <summary>
/// Finds candidates that are one code under two names. A design may reorder the qubits and turn their letters, so codes
/// that differ only in that are the same to it.
/// </summary>
internal static class DuplicateCodes
{
    /// <summary>Heavier elements are too many to go through pair by pair, in a long code.</summary>
    private const int MostWeight = 12;

    /// <summary>Keeps the first of each code, with the family of any of them, and tells of each that it leaves out.</summary>
    public static DeviceCandidate[] Merge(
        DeviceCandidate[] candidates,
        Action<DeviceCandidate, DeviceCandidate> onDuplicate,
        CancellationToken cancellation
    )
    {
        // Only codes of one size can be the same, so most need no profile.
        ILookup<(int, int), DeviceCandidate> bySize = candidates.ToLookup(each => (each.Code.N, each.Code.K));
        long[] KeyOf(StabilizerCode code) =>
            bySize[(code.N, code.K)].Count() == 1 ? [code.N, code.K] : Profile(code, cancellation);

        List<DeviceCandidate> kept = [];
        foreach (
            IGrouping<long[], DeviceCandidate> same in candidates.GroupBy(
                each => KeyOf(each.Code),
                new SequenceComparer<long>()
            )
        )
        {
            kept.Add(same.First() with { Family = same.Max(each => each.Family) });
            foreach (DeviceCandidate duplicate in same.Skip(1))
            {
                onDuplicate(duplicate, same.First());
            }
        }

        return [.. kept];
    }

    /// <summary>
    /// For each qubit and each pair, a digest of the weights of the stabilizer elements that act there. The same code
    /// always gives the same digests. Two others seldom do, and then fare much alike.
    /// </summary>
    private static long[] Profile(StabilizerCode code, CancellationToken cancellation)
    {
        var digests = new long[code.N * code.N];
        foreach (PauliString element in new GroupWalk(code.Stabilizers, cancellation))
        {
            long mark = (long)Bits.Rotate(Bits.Mixer, element.Weight) * element.Weight;
            for (ulong rest = element.Weight <= MostWeight ? element.Support : 0; rest != 0; rest &= rest - 1)
            {
                for (ulong others = rest; others != 0; others &= others - 1)
                {
                    digests[(Bits.LowestPosition(rest) * code.N) + Bits.LowestPosition(others)] += mark;
                }
            }
        }

        return [code.K, .. digests.OrderBy(digest => digest)];
    }
}
