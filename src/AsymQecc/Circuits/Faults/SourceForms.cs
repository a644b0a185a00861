namespace AsymQecc;

/// <summary>A fault apart from any model.</summary>
internal readonly record struct LooseFault(int[] Targets, double Probability)
{
    public bool IsUndetected => Targets[0] >= AsymQecc.Targets.FirstObservable;

    /// <summary>The same fault so many detectors later.</summary>
    public LooseFault Shifted(int detectors) =>
        this with
        {
            Targets = Array.ConvertAll(Targets, target => AsymQecc.Targets.Shifted(target, detectors)),
        };
}

/// <summary>The ways in which the sources of a walk can be written. Faults that flip nothing are left out.</summary>
internal sealed class SourceForms(FaultModel raw)
{
    /// <summary>Taken as independent, two faults of a rare source coincide at most this often.</summary>
    private const double MaxCoincidence = 0.01;

    private readonly Dictionary<NoiseChannel, double[]?> _signed = [];

    /// <summary>Independent faults that are just the same as the source, if it can be had so by itself.</summary>
    public List<LooseFault>? Independent(FaultSource source) =>
        source.Count > 1 && ChannelOf(source) is { } channel && IndependentErrors.Of(channel) is { } exact
            ? With(source, exact)
        : Exclusive(source) is { Count: <= 1 } only ? only
        : null;

    /// <summary>The same with <see cref="IndependentErrors.Signed"/> probabilities.</summary>
    public List<LooseFault>? Signed(FaultSource source)
    {
        if (ChannelOf(source) is not { } channel)
        {
            return null;
        }

        if (!_signed.TryGetValue(channel, out double[]? signed))
        {
            signed = _signed[channel] = IndependentErrors.Signed(channel);
        }

        return signed is null ? null : With(source, signed);
    }

    /// <summary>As they are. Faults that exclude each other and have one effect simply add up.</summary>
    public static List<LooseFault> Exclusive(FaultSource source)
    {
        List<LooseFault> faults = [];
        foreach (LooseFault fault in With(source, probabilities: null))
        {
            int same = faults.FindIndex(other => other.Targets.AsSpan().SequenceEqual(fault.Targets));
            if (same >= 0)
            {
                faults[same] = fault with { Probability = Math.Min(1, faults[same].Probability + fault.Probability) };
            }
            else
            {
                faults.Add(fault);
            }
        }

        return faults;
    }

    /// <summary>Whether Stim's approximation is close, which takes the faults as independent.</summary>
    public bool IsRare(FaultSource source)
    {
        (double total, double pairs) = (0, 0);
        foreach (LooseFault fault in Exclusive(source))
        {
            pairs += total * fault.Probability;
            total += fault.Probability;
        }

        // Two independent faults could cancel a herald, and so leave an error that it denies.
        return pairs <= MaxCoincidence && ChannelOf(source) is not null;
    }

    private static List<LooseFault> With(FaultSource source, double[]? probabilities)
    {
        List<LooseFault> faults = [];
        for (int i = 0; i < source.Count; i++)
        {
            double probability = probabilities?[i] ?? source[i].Probability;
            if (probability != 0 && !source[i].Targets.IsEmpty)
            {
                faults.Add(new(source[i].Targets.ToArray(), probability));
            }
        }

        return faults;
    }

    private NoiseChannel? ChannelOf(FaultSource source) => (raw.LocationOf(source).Instruction as Noise)?.Channel;
}
