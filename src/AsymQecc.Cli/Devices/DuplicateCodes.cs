namespace AsymQecc.Cli;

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
        List<DeviceCandidate> kept = [];
        foreach (
            IGrouping<long[], DeviceCandidate> same in candidates.GroupBy(
                each => Profile(each.Code, cancellation),
                new SequenceComparer<long>()
            )
        )
        {
            kept.Add(same.First() with { Family = same.Max(each => each.Family) });
            same.Skip(1).ToList().ForEach(duplicate => onDuplicate(duplicate, same.First()));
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
        PauliString element = default;
        for (ulong i = 1; i < Bits.Single(code.SyndromeBits); i++)
        {
            cancellation.ThrowIfCancellationRequested();
            element *= code.Stabilizers[Bits.LowestPosition(i)];
            long mark = (long)Bits.Rotate(Bits.Mixer, element.Weight) * element.Weight;
            for (ulong rest = element.Weight <= MostWeight ? element.Support : 0; rest != 0; rest &= rest - 1)
            {
                for (ulong others = rest; others != 0; others &= others - 1)
                {
                    digests[(Bits.LowestPosition(rest) * code.N) + Bits.LowestPosition(others)] += mark;
                }
            }
        }

        return [code.K, .. digests.Order()];
    }
}
