using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>
/// One step of an exact frontier sum. The sum's state is a distribution over a few bits: first the observables, and
/// then a slot for each detector that faults have touched but that has not been read. A step applies some faults, and
/// reads a detector. Generated code holds these as bytes.
/// </summary>
/// <param name="Width">The bits of the state. Any above them are zero.</param>
/// <param name="Slot">
/// The bit, as a mask, where earlier steps left the detector; or 0. The step's own faults may use it anew.
/// </param>
/// <param name="Detector">The detector that is read, or -1 if there is none.</param>
/// <param name="SecondDetector">A second one that no earlier step touches, as with a flag; or -1.</param>
/// <param name="FirstTerm">Where its faults begin among the program's terms.</param>
/// <param name="TermCount">How many terms they have.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct ExactStep(
    int Width,
    int Slot,
    int Detector,
    int SecondDetector,
    int FirstTerm,
    int TermCount
)
{
    /// <summary>The step's two results in a shot: the detector in bit 0, and the second in bit 1.</summary>
    public int Results(ReadOnlySpan<byte> events) => Bit(events, Detector) | (Bit(events, SecondDetector) << 1);

    private static int Bit(ReadOnlySpan<byte> events, int index) => index >= 0 && Bits.Has(events, index) ? 1 : 0;
}

/// <summary>
/// One outcome of a source of faults. A source's terms lie together, and exactly one of them happens.
/// </summary>
/// <param name="Probability">The outcome's.</param>
/// <param name="Mask">
/// The bits of the state that it flips, with <see cref="DetectorBit"/> and <see cref="SecondDetectorBit"/>.
/// </param>
/// <param name="SourceLength">How many terms its source has.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct ExactTerm(double Probability, int Mask, int SourceLength)
{
    public const int ResultShift = 28;
    public const int DetectorBit = 1 << ResultShift;
    public const int SecondDetectorBit = 2 << ResultShift;

    /// <summary>The terms of a source. What its faults leave over is the probability that nothing happens.</summary>
    public static IEnumerable<ExactTerm> OfSource(IEnumerable<(int Mask, double Probability)> faults)
    {
        (int Mask, double Probability)[] listed = [.. faults];
        (int Mask, double Probability)[] merged =
        [
            .. listed
                .Prepend((Mask: 0, Probability: Math.Max(0, 1 - listed.Sum(fault => fault.Probability))))
                .Where(outcome => outcome.Probability > 0)
                .GroupBy(outcome => outcome.Mask, (mask, same) => (mask, same.Sum(outcome => outcome.Probability))),
        ];
        return merged.Select(outcome => new ExactTerm(outcome.Probability, outcome.Mask, merged.Length));
    }
}
