using System.Runtime.InteropServices;

namespace AsymQecc;

/// <summary>A layout as the steps and terms of an exact sum. Steps that are alike, as in rounds, share terms.</summary>
internal sealed class ExactProgram
{
    // Past either, the spectral tables would take more than 256 MB or some seconds.
    private const long MaxTableSize = 1 << 25;
    private const long MaxTableCost = 1L << 33;

    /// <summary>The layout's width must be below <see cref="ExactTerm.ResultShift"/>.</summary>
    public ExactProgram(FrontierLayout layout, CancellationToken cancellation)
    {
        Steps = new ExactStep[layout.Steps];
        var terms = new List<ExactTerm>();
        var firstTerms = new Dictionary<string, int>();
        for (int step = 0; step < Steps.Length; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            ExactTerm[] own = TermsOf(layout, step);
            string key = MemoryMarshal.Cast<ExactTerm, char>(own).ToString();
            if (!firstTerms.TryGetValue(key, out int first))
            {
                firstTerms[key] = first = terms.Count;
                terms.AddRange(own);
            }

            (int detector, int second) = layout.ReadsOf(step);
            int slot = detector >= 0 && layout.BitOf(detector) >= 0 ? 1 << layout.BitOf(detector) : 0;
            Steps[step] = new ExactStep(layout.WidthAt(step), slot, detector, second, first, own.Length);
        }

        Terms = [.. terms];
    }

    public ExactStep[] Steps { get; }

    public ExactTerm[] Terms { get; }

    /// <summary>The bytes of each <see cref="SpectralStep"/>, or null if they would cost too much.</summary>
    public byte[][]? BuildSpectralTables(CancellationToken cancellation, bool isLimited = true)
    {
        static ExactStep Shape(ExactStep step) =>
            step with
            {
                Detector = 0,
                SecondDetector = Math.Min(step.SecondDetector, 0),
            };

        var builders = new Dictionary<ExactStep, SpectralTables>();
        (long size, long cost) = (0, 0);
        foreach (ExactStep shape in Steps.Select(Shape).Distinct())
        {
            SpectralTables builder = builders[shape] = new(shape, Terms.AsSpan(shape.FirstTerm, shape.TermCount));
            size += builder.Size;
            cost += builder.Cost;
            if (isLimited && (size > MaxTableSize || cost > MaxTableCost))
            {
                return null;
            }
        }

        var tables = builders.ToDictionary(pair => pair.Key, pair => pair.Value.Build(cancellation));
        return Array.ConvertAll(Steps, step => tables[Shape(step)]);
    }

    private static ExactTerm[] TermsOf(FrontierLayout layout, int step)
    {
        (int detector, int second) = layout.ReadsOf(step);
        int MaskOf(Fault fault)
        {
            int mask = 0;
            foreach (int target in fault.Targets)
            {
                mask |=
                    target == detector ? ExactTerm.DetectorBit
                    : target == second ? ExactTerm.SecondDetectorBit
                    : 1 << layout.BitOf(target);
            }

            return mask;
        }

        var terms = new List<ExactTerm>();
        var independent = new IndependentFaults<int>();
        foreach (int index in layout.SourcesOf(step))
        {
            FaultSource source = layout.Model.SourceAt(index);
            if (source.Count == 1)
            {
                independent.Add(MaskOf(source[0]), source[0].Probability);
            }
            else
            {
                terms.AddRange(ExactTerm.OfSource(source.Faults.Select(fault => (MaskOf(fault), fault.Probability))));
            }
        }

        return [.. terms, .. independent.Merged.SelectMany(fault => ExactTerm.OfSource([fault]))];
    }
}
