namespace AsymQecc;

/// <summary>A lookup decoder, with what is known of it.</summary>
/// <param name="Model">What it was built for.</param>
/// <param name="Program">Its bytes.</param>
/// <param name="FailureRate">Exact, on the model's noise.</param>
/// <param name="MissesFault">Whether it gets a single fault wrong that maximum likelihood corrects.</param>
internal sealed record BuiltLookup(FoldedModel Model, LookupProgram Program, double FailureRate, bool MissesFault)
    : IBatchDecoder
{
    private readonly Pool<EventFinder> _finders = new(() => new(Model));

    public int ShotsPerTask => 16 + ((1 << 18) / (64 + Model.Detectors));

    /// <summary>Only for the checks of whether shots fit. Each confidence is just the mean of all.</summary>
    public bool GivesVerdicts => true;

    /// <summary>Null if there is nothing to warn of.</summary>
    /// <param name="option">What the user's front end calls the size.</param>
    public string? Warning(string option) =>
        MissesFault
            ? $"The tables are too small to correct every single fault that can be corrected; raise {option}."
            : null;

    public void Decode(ShotSpan shots, Span<byte> answers, Span<ShotVerdict> verdicts, CancellationToken cancellation)
    {
        LookupBatch.Decode(Program.Tables(shots.AreResults), shots.Count, shots.Bytes, shots.Sweeps, answers);
        if (verdicts.IsEmpty)
        {
            return;
        }

        using Pool<EventFinder>.Lease finder = _finders.Rent();
        for (int i = 0; i < Math.Min(shots.Count, verdicts.Length); i++)
        {
            ShotSpan shot = shots.Slice(i, 1);
            ReadOnlySpan<byte> events = shot.AreResults ? finder.Workspace.Find(shot.Bytes, shot.Sweeps) : shot.Bytes;
            verdicts[i] = new(1 - FailureRate) { Fired = PackedShots.Ones(events, Model.Detectors) };
        }
    }
}
