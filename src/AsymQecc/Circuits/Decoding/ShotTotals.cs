namespace AsymQecc;

/// <summary>What has become of the shots so far.</summary>
internal sealed class ShotTotals
{
    public long Shots { get; private set; }

    public long Discarded { get; private set; }

    /// <summary>Among the shots that are kept. It means something only if the true observables are known.</summary>
    public long Failures { get; private set; }

    /// <summary>How many of those should fail, by their confidences.</summary>
    public double ExpectedFailures { get; private set; }

    public long Unexplained { get; private set; }

    public long Capped { get; private set; }

    public double Events { get; private set; }

    public void Add(ShotVerdict verdict, bool isFailure, bool isKept, long repeats)
    {
        Shots += repeats;
        Discarded += isKept ? 0 : repeats;
        Failures += isKept && isFailure ? repeats : 0;
        ExpectedFailures += isKept ? (1 - verdict.Confidence) * repeats : 0;
        Unexplained += verdict.Confidence == 0 ? repeats : 0;
        Capped += verdict.IsCapped ? repeats : 0;
        Events += (double)verdict.Fired * repeats;
    }
}
