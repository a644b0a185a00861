namespace AsymQecc;

/// <summary>Decodes many shots in the b8 layout, from any thread. It takes their lengths on trust.</summary>
internal interface IBatchDecoder
{
    /// <summary>Enough shots to repay handing them to a thread, and few enough for a cancellation to be noticed soon.</summary>
    int ShotsPerTask { get; }

    /// <summary>Whether it says how sure it is. If not, it leaves the verdicts alone.</summary>
    bool GivesVerdicts { get; }

    /// <summary>Results give corrected observables, and detection events give the likeliest flips.</summary>
    void Decode(ShotSpan shots, Span<byte> answers, Span<ShotVerdict> verdicts, CancellationToken cancellation);
}

/// <summary>Whole shots, one after another.</summary>
internal readonly ref struct ShotSpan(
    int count,
    ReadOnlySpan<byte> bytes,
    bool areResults,
    ReadOnlySpan<byte> sweeps = default
)
{
    public int Count { get; } = count;

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    /// <summary>False for detection events.</summary>
    public bool AreResults { get; } = areResults;

    /// <summary>Empty if all are 0.</summary>
    public ReadOnlySpan<byte> Sweeps { get; } = sweeps;

    public ShotSpan Slice(int first, int length)
    {
        int shotBytes = Bytes.Length / Count;
        int sweepBytes = Sweeps.Length / Count;
        return new(
            length,
            Bytes.Slice(first * shotBytes, length * shotBytes),
            AreResults,
            Sweeps.Slice(first * sweepBytes, length * sweepBytes)
        );
    }
}
