namespace AsymQecc;

/// <summary>A batch of shots in Stim's b8 layout, each padded to whole bytes.</summary>
internal static class PackedShots
{
    /// <summary>Checks that the shots are whole, and that their flips fit apart from them.</summary>
    public static int Count(ReadOnlySpan<byte> shots, int shotBytes, Span<byte> flips, int flipBytes, string name)
    {
        int count = shots.Length / Math.Max(shotBytes, 1);
        if (count * shotBytes != shots.Length)
        {
            throw new ArgumentException(
                $"Each shot takes {shotBytes} bytes, so {shots.Length} bytes end in the middle of one.",
                name
            );
        }

        if (flips.Length < (long)count * flipBytes)
        {
            throw new ArgumentException(
                $"{count} shots need {(long)count * flipBytes} bytes of flips, but the span holds only {flips.Length}.",
                nameof(flips)
            );
        }

        return shots.Overlaps(flips.Slice(0, count * flipBytes))
            ? throw new ArgumentException($"The flips must not overlap the {name}.", nameof(flips))
            : count;
    }
}
